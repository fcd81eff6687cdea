package ll2741.ssh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import ll2741.net.Address;

/**
 * Where SSH finds host keys and the user's own keys.
 *
 * @param home our home folder, which has the {@code known_hosts} that we add to
 * @param openSshFolder the user's {@code .ssh}, which is only ever read
 * @param agent the path of the agent's socket, or the name of its pipe; empty for none
 */
public record SshEnvironment(Path home, Path openSshFolder, String agent) {
  static final String PIPE_PREFIX = "\\\\.\\pipe\\";

  /** Returns the files and the agent that OpenSSH would use for whoever is running this program. */
  public static SshEnvironment ofUser(Path home) {
    Path folder = Path.of(System.getProperty("user.home"), ".ssh");
    String homeVariable = System.getenv("HOME");
    if (!Files.isDirectory(folder) && homeVariable != null) {
      folder = Path.of(homeVariable, ".ssh");
    }
    // Windows sets no variable, since its agent always has this pipe. No other system has the name.
    String agent =
        Objects.requireNonNullElse(
            System.getenv("SSH_AUTH_SOCK"), PIPE_PREFIX + "openssh-ssh-agent");
    return new SshEnvironment(home, folder, agent);
  }

  /** Returns true if either {@code known_hosts} has a key for this host. */
  public boolean knowsKeyOf(Address host) throws IOException {
    return !KnownHosts.read(this, host).keys().isEmpty();
  }

  /**
   * Returns a key file's path. {@code ~} is the folder that holds {@code .ssh}; any other relative
   * name is in our home.
   */
  Path keyFile(String name) {
    return name.startsWith("~/") || name.startsWith("~\\")
        ? openSshFolder.resolveSibling(name.substring(2))
        : home.resolve(name);
  }
}
