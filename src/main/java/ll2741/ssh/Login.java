package ll2741.ssh;

import com.jcraft.jsch.JSch;
import com.jcraft.jsch.JSchAlgoNegoFailException;
import com.jcraft.jsch.JSchException;
import com.jcraft.jsch.JSchSessionDisconnectException;
import com.jcraft.jsch.Logger;
import com.jcraft.jsch.Session;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ll2741.net.Failure;

/** Checks a server's key and logs in to it, and turns whatever goes wrong into its true cause. */
final class Login {
  /** JSch's own list, without the certificates, which {@link KnownHosts} could not check. */
  private static final String HOST_KEY_ALGORITHMS =
      "ssh-ed25519,ecdsa-sha2-nistp256,ecdsa-sha2-nistp384,ecdsa-sha2-nistp521,rsa-sha2-512,rsa-sha2-256";

  /** JSch has no exception class for a refused login, so this matches its message. */
  private static final Pattern REFUSED = Pattern.compile("(?s)Auth \\w+ for methods '(.*)'");

  private final JSch jsch = new JSch();
  private final SshCall call;
  private final HostKeyCheck hostKeys;
  private final UserKeys userKeys;
  private final Passwords passwords;

  /** Reads the files, so that a bad one is reported before the host is called. */
  Login(SshCall call, SshEnvironment environment, Questions questions) {
    this.call = call;
    passwords = new Passwords(questions, call);
    try {
      hostKeys =
          new HostKeyCheck(jsch, KnownHosts.read(environment, call.address()), questions, call);
      userKeys = new UserKeys(jsch, environment, call, questions);
    } catch (IOException e) {
      throw new SshFailure(Failure.FILE_UNREADABLE, e.getMessage() + ".");
    }
  }

  /** Waits until the user is logged in, or else throws an {@link SshFailure}. */
  Session logIn(Transport transport, Logger logger) {
    try {
      Session session = jsch.getSession(call.user(), call.address().host(), call.address().port());
      session.setProxy(transport);
      session.setLogger(logger);
      session.setDaemonThread(true);
      session.setHostKeyRepository(hostKeys);
      session.setIdentityRepository(userKeys);
      session.setUserInfo(passwords);
      session.setConfig("StrictHostKeyChecking", "yes");
      session.setConfig("server_host_key", HOST_KEY_ALGORITHMS);
      session.setConfig("PreferredAuthentications", "publickey,keyboard-interactive,password");
      session.connect();
      return session;
    } catch (JSchException e) {
      throw transport.failure().orElseGet(() -> explain(e));
    } finally {
      userKeys.removeAll();
    }
  }

  private SshFailure explain(JSchException e) {
    Matcher refused = REFUSED.matcher(String.valueOf(e.getMessage()));
    if (!refused.matches()) {
      return explainFault(e);
    }
    if (passwords.wereAsked()) {
      return new SshFailure(Failure.WRONG_PASSWORD);
    }
    List<String> sentences = new ArrayList<>(userKeys.troubles());
    if (sentences.isEmpty()) {
      String methods = SshFailure.quote(refused.group(1));
      sentences.add(
          methods.contains("publickey")
              ? "It accepts no key of yours for this user, and asked for no password."
              : "It offers only these ways to log in: " + methods + ".");
    }
    return new SshFailure(Failure.LOGIN_REFUSED, String.join(" ", sentences));
  }

  /** Explains an exception of JSch's, during the login or after it. */
  static SshFailure explainFault(Throwable fault) {
    if (fault instanceof JSchAlgoNegoFailException mismatch) {
      return new SshFailure(
          Failure.NO_COMMON_ALGORITHM,
          "For its "
              + purpose(mismatch.getAlgorithmName())
              + " it offers only "
              + SshFailure.quote(mismatch.getServerProposal().replace(",", ", "))
              + ".");
    }
    if (fault instanceof JSchSessionDisconnectException disconnect) {
      String reason = SshFailure.quote(disconnect.getDescription());
      return new SshFailure(Failure.LOST, reason.isEmpty() ? "" : "It said: " + reason);
    }
    return new SshFailure(Failure.SSH_FAULT, "What it sent was damaged, or out of turn.");
  }

  private static String purpose(String setting) {
    return switch (setting.replaceFirst("\\..*", "")) {
      case "kex" -> "key exchange";
      case "server_host_key" -> "host key";
      case "mac" -> "MAC";
      default -> setting.replaceFirst("\\..*", "");
    };
  }
}
