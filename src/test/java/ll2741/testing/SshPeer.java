package ll2741.testing;

import static ll2741.testing.Wire.latin;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.sshd.common.channel.Channel;
import org.apache.sshd.common.channel.RequestHandler;
import org.apache.sshd.common.config.keys.PublicKeyEntry;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.apache.sshd.common.session.Session;
import org.apache.sshd.common.util.buffer.Buffer;
import org.apache.sshd.server.Environment;
import org.apache.sshd.server.ExitCallback;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.auth.UserAuthNoneFactory;
import org.apache.sshd.server.channel.ChannelSession;
import org.apache.sshd.server.channel.ChannelSessionFactory;
import org.apache.sshd.server.command.Command;

/**
 * Apache MINA's SSH server on loopback, whose shell a test drives with literal bytes. It lets
 * anyone in with no authentication, until the test says otherwise.
 */
public final class SshPeer implements AutoCloseable {
  public final SshServer server = SshServer.setUpDefaultServer();
  public final KeyPair hostKey = newKey("EC");

  /** The type of each channel request, and after a break its length. */
  public final List<String> requests = new CopyOnWriteArrayList<>();

  private volatile Shell shell;

  public SshPeer() {
    server.setHost("127.0.0.1");
    server.setKeyPairProvider(KeyPairProvider.wrap(hostKey));
    server.setUserAuthFactories(List.of(UserAuthNoneFactory.INSTANCE));
    server.setShellFactory(channel -> new Shell());
    server.setChannelFactories(
        List.of(
            new ChannelSessionFactory() {
              @Override
              public Channel createChannel(Session session) {
                return new RecordingChannel();
              }
            }));
  }

  /** Starts to listen, and returns the port. */
  public int start() throws IOException {
    server.start();
    return server.getPort();
  }

  public static KeyPair newKey(String algorithm) {
    try {
      KeyPairGenerator generator = KeyPairGenerator.getInstance(algorithm);
      generator.initialize(algorithm.equals("EC") ? 256 : 2048);
      return generator.generateKeyPair();
    } catch (GeneralSecurityException e) {
      throw new AssertionError(e);
    }
  }

  /** The type and the Base64 of a key, as OpenSSH's files have them. */
  public static String publicHalf(KeyPair key) {
    return PublicKeyEntry.toString(key.getPublic());
  }

  public String knownHostsName() {
    return "[127.0.0.1]:" + server.getPort();
  }

  public String knownHostsLine() {
    return knownHostsName() + " " + publicHalf(hostKey) + "\n";
  }

  public boolean hasShell() {
    return shell != null;
  }

  /** Waits for the caller to open a shell. */
  public Shell shell() {
    Changes.await(this::hasShell, () -> "a shell");
    return shell;
  }

  @Override
  public void close() throws IOException {
    server.stop(true);
  }

  private final class RecordingChannel extends ChannelSession {
    @Override
    protected RequestHandler.Result handleInternalRequest(
        String type, boolean wantReply, Buffer buffer) throws IOException {
      requests.add(type.equals("break") ? "break " + buffer.rawUInt(buffer.rpos()) : type);
      Changes.announce();
      return super.handleInternalRequest(type, wantReply, buffer);
    }
  }

  /** The far end of the terminal session. Text is in the form of {@link Wire#latin}. */
  public final class Shell implements Command {
    public Environment environment;
    public ChannelSession channel;
    public OutputStream errors;
    public volatile boolean destroyed;
    private InputStream in;
    private OutputStream out;
    private ExitCallback exit;

    public void send(String text) throws IOException {
      out.write(latin(text));
      out.flush();
    }

    public void expect(String text) throws IOException {
      assertThat(Wire.show(in.readNBytes(latin(text).length))).isEqualTo(text);
    }

    public void exit() {
      exit.onExit(0);
    }

    @Override
    public void start(ChannelSession started, Environment given) {
      channel = started;
      environment = given;
      shell = this;
      Changes.announce();
    }

    @Override
    public void destroy(ChannelSession ended) {
      destroyed = true;
      Changes.announce();
    }

    @Override
    public void setInputStream(InputStream stream) {
      in = stream;
    }

    @Override
    public void setOutputStream(OutputStream stream) {
      out = stream;
    }

    @Override
    public void setErrorStream(OutputStream stream) {
      errors = stream;
    }

    @Override
    public void setExitCallback(ExitCallback callback) {
      exit = callback;
    }
  }
}
