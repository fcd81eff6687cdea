package ll2741.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * OpenSSH's own sshd on loopback, with scratch keys. Whoever runs the tests can log in to it with a
 * key from {@link #newUserKey}, and gets a shell script in place of a shell.
 */
public final class OpenSsh implements AutoCloseable {
  /**
   * As root, sshd needs a folder and a user of its own, which only installing it provides. This
   * gives it both in a private mount namespace, and so changes nothing on the machine.
   */
  private static final String WITH_PRIVATE_ACCOUNT =
      """
      set -e
      (cat /etc/passwd; echo sshd:x:65533:65534::/run/sshd:/usr/sbin/nologin) > passwd
      mount --bind passwd /etc/passwd
      mount -t tmpfs tmpfs /run
      mkdir -m 755 /run/sshd
      exec "$@"
      """;

  private static final String USER = System.getProperty("user.name");

  public final int port = SocketPeer.freePort();

  private final Path folder;
  private final List<Process> processes = new ArrayList<>();
  private final ProcessLog log = new ProcessLog();

  /** Returns when it is listening. Each setting is a line of sshd_config. */
  public OpenSsh(Path folder, String hostKeyType, String script, String... settings)
      throws IOException {
    this.folder = Files.createDirectories(folder).toAbsolutePath();
    run(Map.of(), "ssh-keygen", "-q", "-t", hostKeyType, "-N", "", "-f", "host");
    Files.writeString(folder.resolve("script"), script);
    Files.writeString(
        folder.resolve("config"),
        String.join("\n", settings)
            + """

            ListenAddress 127.0.0.1:%d
            HostKey "%2$s/host"
            AuthorizedKeysFile "%2$s/authorized"
            ForceCommand exec /bin/sh '%2$s/script'
            PidFile none
            StrictModes no
            UsePAM no
            PasswordAuthentication no
            KbdInteractiveAuthentication no
            PermitUserRC no
            PrintLastLog no
            """
                .formatted(port, this.folder));
    List<String> command = new ArrayList<>();
    if (USER.equals("root") && !hasOwnAccount()) {
      command.addAll(List.of("unshare", "--mount", "sh", "-c", WITH_PRIVATE_ACCOUNT, "sh"));
    }
    command.addAll(List.of(findSshd(), "-D", "-e", "-f", this.folder.resolve("config").toString()));
    start(command);
    awaitLog("Server listening");
  }

  private static boolean hasOwnAccount() throws IOException {
    return Files.isDirectory(Path.of("/run/sshd"))
        && Files.readString(Path.of("/etc/passwd")).contains("\nsshd:");
  }

  /** It will only start by its whole path. */
  private static String findSshd() throws IOException {
    return Stream.concat(
            Arrays.stream(System.getenv("PATH").split(File.pathSeparator)), Stream.of("/usr/sbin"))
        .map(each -> Path.of(each, "sshd").toAbsolutePath())
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> new IOException("sshd is neither on the PATH nor in /usr/sbin"))
        .toString();
  }

  private void start(List<String> command) throws IOException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    processes.add(process);
    log.follow(process);
  }

  public void awaitLog(String text) {
    log.await(Pattern.quote(text), 1);
  }

  /** Runs a tool in the scratch folder, and returns what it printed. */
  public String run(Map<String, String> environment, String... command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().putAll(environment);
    Process process = builder.start();
    String printed = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(command[0] + ": " + printed);
    }
    return printed;
  }

  /** Makes the one key that may log in. The options are ssh-keygen's, such as its type. */
  public Path newUserKey(String passphrase, String... options) throws IOException {
    Stream<String> command = Stream.of("ssh-keygen", "-q", "-N", passphrase, "-f", "user");
    run(Map.of(), Stream.concat(command, Arrays.stream(options)).toArray(String[]::new));
    Files.move(folder.resolve("user.pub"), folder.resolve("authorized"));
    return folder.resolve("user");
  }

  /** Starts a scratch agent that holds a key, and returns its socket. */
  public String startAgent(Path key) throws IOException {
    String socket = folder.resolve("agent").toString();
    start(List.of("ssh-agent", "-d", "-a", socket));
    awaitLog("SSH_AUTH_SOCK");
    run(Map.of("SSH_AUTH_SOCK", socket), "ssh-add", key.toString());
    return socket;
  }

  public String address() {
    return USER + "@127.0.0.1:" + port;
  }

  public String knownHostsLine() throws IOException {
    return "[127.0.0.1]:" + port + " " + Files.readString(folder.resolve("host.pub"));
  }

  /** The host key's, as ssh-keygen gives it. */
  public String fingerprint() throws IOException {
    return run(Map.of(), "ssh-keygen", "-l", "-f", "host.pub").split(" ", -1)[1];
  }

  /** Kills the server and all that it has started, without disconnecting callers first. */
  @Override
  public void close() {
    for (Process process : processes) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
    }
  }
}
