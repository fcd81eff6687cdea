package ll2741.ssh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.jcraft.jsch.Proxy;
import com.jcraft.jsch.SocketFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ll2741.net.Address;
import ll2741.net.Connection;
import ll2741.net.Failure;
import ll2741.net.TcpConnection;
import ll2741.time.Clock;
import ll2741.time.Doorbell;
import org.jspecify.annotations.Nullable;

/**
 * The TCP connection under SSH, as the streams that JSch wants. It keeps the timeouts, and
 * remembers why the line failed, since JSch reports a line that drops in a login as a wrong
 * password.
 */
final class Transport implements Proxy {
  /**
   * How long the server may take to send its version, and may be quiet before it is sent a
   * keep-alive.
   */
  private static final long TIMEOUT = 15 * Clock.SECOND;

  /** RFC 4253 lets other lines come before a server's version, but they do not take long. */
  private static final long TIMEOUT_AFTER_OTHER_TEXT = 3 * Clock.SECOND;

  private static final int TIMEOUTS_BEFORE_GIVING_UP = 4;
  private static final int MAX_BEFORE_VERSION = 16 * 1024;
  private static final char TELNET_IAC = 0xFF;
  private static final Pattern VERSION = Pattern.compile("(?md)^SSH-(.*)\n");

  private final Connection tcp;
  private final Clock clock;
  private final Runnable onChange;
  private final Doorbell bell = new Doorbell();
  private ByteBuffer unread = ByteBuffer.allocate(0);
  private boolean hasVersion;
  private volatile Runnable keepAlive = () -> {};
  private volatile @Nullable SshFailure failure;

  /** Starts to connect. The listener is told whenever {@link #ready} may have a new answer. */
  Transport(Address address, Clock clock, Runnable onChange) {
    this.clock = clock;
    this.onChange = onChange;
    tcp = TcpConnection.dial(address);
    tcp.watch(bell);
  }

  /** Sets the action that sends a keep-alive to a quiet server. It must not block. */
  void setKeepAlive(Runnable sender) {
    keepAlive = sender;
  }

  /** Returns why reading failed, if it has. */
  Optional<SshFailure> failure() {
    return Optional.ofNullable(failure);
  }

  boolean ready() {
    return tcp.ready();
  }

  @Override
  public void connect(@Nullable SocketFactory unused, String host, int port, int timeout) {
    while (tcp.state() == Connection.State.OPENING) {
      clock.await(bell, Clock.NEVER);
    }
    if (tcp.state() == Connection.State.ENDED) {
      throw new SshFailure(tcp.failure().orElse(Failure.REFUSED));
    }
  }

  /** Returns null if nothing came in time, and no bytes at the end of the connection. */
  private byte @Nullable [] receive(long deadline) {
    while (true) {
      byte[] bytes = tcp.read();
      if (bytes.length > 0 || tcp.state() == Connection.State.ENDED) {
        return bytes;
      }
      if (clock.nanos() >= deadline) {
        return null;
      }
      clock.await(bell, deadline);
      onChange.run();
    }
  }

  /**
   * Reads up to the server's version line. JSch would skip other text for ever, and report no
   * error.
   */
  private void readVersion() throws IOException {
    StringBuilder received = new StringBuilder();
    long deadline = clock.nanos() + TIMEOUT;
    Matcher version = VERSION.matcher(received);
    while (!version.reset().find()) {
      boolean isOther =
          received.length() > MAX_BEFORE_VERSION || received.indexOf("" + TELNET_IAC) == 0;
      byte[] bytes = isOther ? null : receive(deadline);
      if ((bytes == null || bytes.length == 0) && received.isEmpty()) {
        throw fail(
            bytes == null ? Failure.TIMED_OUT : Failure.REFUSED,
            "It did not name itself as an SSH server does.");
      }
      if (bytes == null || bytes.length == 0) {
        throw fail(Failure.NOT_SSH, describe(received.toString()));
      }
      received.append(new String(bytes, ISO_8859_1));
      deadline = Math.min(deadline, clock.nanos() + TIMEOUT_AFTER_OTHER_TEXT);
    }
    if (version.group(1).matches("(?s)1\\.(?!99).*")) {
      throw fail(Failure.NO_COMMON_ALGORITHM, "It speaks only version 1 of SSH.");
    }
    unread = ByteBuffer.wrap(received.substring(version.start()).getBytes(ISO_8859_1));
    hasVersion = true;
  }

  private static String describe(String received) {
    return received.charAt(0) == TELNET_IAC
        ? "It speaks TELNET: call it as name:port, with no user name."
        : "It said: " + SshFailure.quote(received.strip().lines().findFirst().orElse(""));
  }

  private void fill() throws IOException {
    if (!hasVersion) {
      readVersion();
    }
    for (int timeouts = 1; !unread.hasRemaining(); timeouts++) {
      byte[] bytes = receive(clock.nanos() + TIMEOUT);
      if (bytes == null && timeouts == TIMEOUTS_BEFORE_GIVING_UP) {
        throw fail(Failure.SILENT, "");
      } else if (bytes == null) {
        keepAlive.run();
      } else if (bytes.length == 0) {
        throw fail(Failure.LOST, "");
      } else {
        unread = ByteBuffer.wrap(bytes);
      }
    }
  }

  private IOException fail(Failure why, String detail) {
    failure = new SshFailure(why, detail);
    return new IOException("the line failed");
  }

  @Override
  public InputStream getInputStream() {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        fill();
        return unread.get() & 0xFF;
      }

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        fill();
        int count = Math.min(length, unread.remaining());
        unread.get(into, offset, count);
        return count;
      }
    };
  }

  @Override
  public OutputStream getOutputStream() {
    return new OutputStream() {
      @Override
      public void write(int value) {
        tcp.write(new byte[] {(byte) value});
      }

      @Override
      public void write(byte[] bytes, int offset, int length) {
        tcp.write(Arrays.copyOfRange(bytes, offset, offset + length));
      }
    };
  }

  @Override
  public @Nullable Socket getSocket() {
    return null;
  }

  @Override
  public void close() {
    tcp.close();
    bell.ring();
  }
}
