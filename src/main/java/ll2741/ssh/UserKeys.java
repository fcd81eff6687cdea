package ll2741.ssh;

import com.jcraft.jsch.AgentIdentityRepository;
import com.jcraft.jsch.AgentProxyException;
import com.jcraft.jsch.Identity;
import com.jcraft.jsch.IdentityRepository;
import com.jcraft.jsch.JSch;
import com.jcraft.jsch.SSHAgentConnector;
import com.jcraft.jsch.WindowsSSHAgentConnector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Vector;

/** The keys to offer a server: the agent's, and then a saved host's own or the usual files. */
final class UserKeys implements IdentityRepository {
  private static final List<String> USUAL_FILES = List.of("id_ed25519", "id_ecdsa", "id_rsa");

  private final String agent;
  private final List<KeyFile> files = new ArrayList<>();
  private final List<String> unreadable = new ArrayList<>();

  /**
   * Throws if the call names a key file that cannot be read. An unreadable default file is skipped.
   */
  UserKeys(JSch jsch, SshEnvironment environment, SshCall call, Questions questions)
      throws IOException {
    agent = environment.agent();
    int tries = Passwords.tries(call);
    if (!call.identity().isEmpty()) {
      try {
        files.add(KeyFile.read(jsch, environment.keyFile(call.identity()), questions, tries));
      } catch (InvalidPathException e) {
        throw new IOException(call.identity() + ": no file can have that name here", e);
      }
      return;
    }
    for (String name : USUAL_FILES) {
      Path file = environment.openSshFolder().resolve(name);
      try {
        if (Files.exists(file)) {
          files.add(KeyFile.read(jsch, file, questions, tries));
        }
      } catch (IOException e) {
        unreadable.add(String.valueOf(e.getMessage()));
      }
    }
  }

  /** JSch calls this only if the server takes keys, so otherwise the agent is never contacted. */
  @Override
  @SuppressWarnings("JdkObsolete") // The interface is JSch's.
  public Vector<Identity> getIdentities() {
    List<Identity> held = agentsKeys();
    Vector<Identity> keys = new Vector<>(held);
    // A server allows only a few tries, so the agent's copy of a wanted key goes before its others.
    keys.sort(Comparator.comparing(key -> files.stream().noneMatch(file -> file.isSameAs(key))));
    files.stream().filter(file -> held.stream().noneMatch(file::isSameAs)).forEach(keys::add);
    return keys;
  }

  /** An agent that is not running has no keys. */
  private List<Identity> agentsKeys() {
    try {
      return agent.isEmpty()
          ? List.of()
          : new AgentIdentityRepository(
                  agent.startsWith(SshEnvironment.PIPE_PREFIX)
                      ? new WindowsSSHAgentConnector(agent)
                      : new SSHAgentConnector(Path.of(agent)))
              .getIdentities();
    } catch (AgentProxyException | InvalidPathException e) {
      return List.of();
    }
  }

  /** Returns a sentence for each key that might have worked, and could not be used. */
  List<String> troubles() {
    List<String> sentences = new ArrayList<>();
    unreadable.forEach(why -> sentences.add("A key could not be read: " + why + "."));
    files.stream()
        .filter(KeyFile::stayedLocked)
        .forEach(
            file ->
                sentences.add("The right passphrase was not given for " + file.getName() + "."));
    return sentences;
  }

  /** Wipes the private keys from memory, once the login is over. */
  @Override
  public void removeAll() {
    files.forEach(KeyFile::clear);
    files.clear();
  }

  @Override
  public String getName() {
    return "the agent and the key files";
  }

  @Override
  public int getStatus() {
    return RUNNING;
  }

  @Override
  public boolean add(byte[] identity) {
    return false;
  }

  @Override
  public boolean remove(byte[] blob) {
    return false;
  }
}
