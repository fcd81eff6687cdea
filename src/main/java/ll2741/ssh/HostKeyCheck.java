package ll2741.ssh;

import com.jcraft.jsch.HostKey;
import com.jcraft.jsch.HostKeyRepository;
import com.jcraft.jsch.JSch;
import com.jcraft.jsch.JSchException;
import com.jcraft.jsch.UserInfo;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import ll2741.net.Failure;
import ll2741.net.Question;
import ll2741.store.Trouble;
import org.jspecify.annotations.Nullable;

/** Decides whether a host's key is to be trusted. It returns OK to JSch, or else throws. */
final class HostKeyCheck implements HostKeyRepository {
  private final JSch jsch;
  private final KnownHosts known;
  private final Questions questions;
  private final SshCall call;

  HostKeyCheck(JSch jsch, KnownHosts known, Questions questions, SshCall call) {
    this.jsch = jsch;
    this.known = known;
    this.questions = questions;
    this.call = call;
  }

  @Override
  public int check(String host, byte[] blob) {
    HostKey offered;
    try {
      offered = new HostKey(host, blob);
    } catch (JSchException e) {
      throw new SshFailure(Failure.SSH_FAULT, "Its host key cannot be read.");
    }
    String fingerprint = offered.getFingerPrint(jsch);
    for (KnownHosts.Entry entry : known.revoked()) {
      if (entry.key().equals(offered.getKey())) {
        throw new SshFailure(Failure.HOST_KEY_REVOKED, "See " + place(entry) + ".");
      }
    }
    if (known.keys().stream().anyMatch(entry -> entry.key().equals(offered.getKey()))) {
      return OK;
    }
    // The types that are known were asked for first. So another type is a change too, or else an
    // impostor could pass for a new host just by having no key of those types.
    List<String> places =
        known.keys().stream()
            .filter(entry -> toHostKey(entry) != null)
            .map(HostKeyCheck::place)
            .toList();
    if (!places.isEmpty()) {
      throw new SshFailure(
          Failure.HOST_KEY_CHANGED,
          "Someone may be posing as it. If its owner confirms the new key, "
              + fingerprint
              + ", delete "
              + String.join(" and ", places)
              + ", and connect again.");
    }
    askToTrust(offered, fingerprint);
    return OK;
  }

  private static String place(KnownHosts.Entry entry) {
    return "line " + entry.line() + " of " + entry.file();
  }

  private void askToTrust(HostKey offered, String fingerprint) {
    String description = offered.getType() + " key is " + fingerprint;
    if (!call.attended()) {
      throw new SshFailure(
          Failure.HOST_KEY_UNKNOWN,
          "Its " + description + ". To accept it, connect once from the window or a terminal.");
    }
    questions.tell(
        "The host "
            + call.address()
            + " is not known here. Its "
            + offered.getType()
            + " key has the fingerprint\n"
            + fingerprint);
    if (!questions.ask(Question.Kind.HOST_KEY, "Trust it (yes or no)? ").equals("yes")) {
      throw new SshFailure(Failure.HOST_KEY_UNKNOWN, "You did not accept it.");
    }
    try {
      known.add(offered.getType(), offered.getKey());
    } catch (IOException e) {
      questions.tell(
          "The key is trusted this once, and cannot be kept in "
              + known.ownFile()
              + ": "
              + Trouble.reason(e)
              + ".");
    }
  }

  /** Returns null for a line that is damaged, or whose type of key we would never be offered. */
  private static @Nullable HostKey toHostKey(KnownHosts.Entry entry) {
    try {
      return entry.type().matches("ssh-ed25519|ssh-rsa|ecdsa-sha2-nistp\\d+")
          ? new HostKey("", Base64.getDecoder().decode(entry.key()))
          : null;
    } catch (JSchException | IllegalArgumentException | IndexOutOfBoundsException e) {
      return null;
    }
  }

  /** JSch asks the server first for the types of key that this returns. */
  @Override
  public HostKey[] getHostKey() {
    List<HostKey> keys = new ArrayList<>();
    for (KnownHosts.Entry entry : known.keys()) {
      HostKey key = toHostKey(entry);
      if (key != null) {
        keys.add(key);
      }
    }
    return keys.toArray(HostKey[]::new);
  }

  @Override
  public HostKey[] getHostKey(String host, @Nullable String type) {
    return getHostKey();
  }

  @Override
  public String getKnownHostsRepositoryID() {
    return known.ownFile().toString();
  }

  // JSch calls these three only after an answer other than OK.

  @Override
  public void add(HostKey key, UserInfo user) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void remove(String host, String type) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void remove(String host, String type, byte[] key) {
    throw new UnsupportedOperationException();
  }
}
