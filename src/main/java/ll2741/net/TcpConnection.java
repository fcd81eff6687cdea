package ll2741.net;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.net.StandardSocketOptions;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.SocketChannel;
import java.nio.channels.UnsupportedAddressTypeException;
import java.util.Arrays;
import java.util.Optional;
import jdk.net.ExtendedSocketOptions;
import ll2741.time.Doorbell;
import ll2741.time.Threads;
import org.jspecify.annotations.Nullable;

/** A connection over TCP. */
public final class TcpConnection implements Connection {
  private static final int CONNECT_MILLIS = 15_000;
  private static final int READ_SIZE = 16 * 1024;

  /**
   * Reading stops while more than this is unsent, so a peer cannot fill memory with replies that it
   * never reads.
   */
  private static final int MAX_UNSENT = 256 * 1024;

  private final String peer;
  private final ByteQueue unsent = new ByteQueue();
  private final ByteBuffer inbox = ByteBuffer.allocate(READ_SIZE);
  private Doorbell bell = new Doorbell();
  private @Nullable SocketChannel channel;
  private @Nullable SelectionKey key;
  private @Nullable Failure failure;
  private State state = State.OPENING;

  private boolean readable = true;
  private boolean unwritable;
  private boolean closing;

  private TcpConnection(String peer) {
    this.peer = peer;
  }

  /** Starts to connect, and returns at once. {@link #close} cancels. */
  public static Connection dial(Address address) {
    TcpConnection connection = new TcpConnection(address.toString());
    Threads.start("dial", () -> connection.connect(address));
    return connection;
  }

  static Connection accepted(SocketChannel channel) throws IOException {
    TcpConnection connection =
        new TcpConnection(Address.of((InetSocketAddress) channel.getRemoteAddress()).toString());
    // A small buffer: a caller who does not read costs little, and ATTN stops output sooner.
    channel.setOption(StandardSocketOptions.SO_SNDBUF, 32 * 1024);
    connection.adopt(channel);
    return connection;
  }

  private void connect(Address address) {
    Failure why = Failure.UNKNOWN_HOST;
    try {
      for (InetAddress each : InetAddress.getAllByName(address.host())) {
        why = attempt(new InetSocketAddress(each, address.port()));
        if (why == null) {
          return;
        }
      }
    } catch (UnknownHostException e) {
      why = Failure.UNKNOWN_HOST;
    }
    end(why);
  }

  private @Nullable Failure attempt(InetSocketAddress address) {
    try {
      SocketChannel attempt = SocketChannel.open();
      synchronized (this) {
        channel = attempt;
        if (closing) {
          release();
        }
      }
      attempt.socket().connect(address, CONNECT_MILLIS);
      adopt(attempt);
      return null;
    } catch (SocketTimeoutException e) {
      return Failure.TIMED_OUT;
    } catch (ConnectException e) {
      return Failure.REFUSED;
    } catch (IOException | UnsupportedAddressTypeException e) {
      release();
      return Failure.UNREACHABLE;
    }
  }

  private synchronized void adopt(SocketChannel open) throws IOException {
    channel = open;
    open.configureBlocking(false);
    open.setOption(StandardSocketOptions.TCP_NODELAY, true);
    open.socket().setOOBInline(true);
    enableKeepAlive(open);
    key = TcpSelector.SHARED.register(open, this);
    state = State.OPEN;
    flush();
    bell.ring();
  }

  private static void enableKeepAlive(SocketChannel open) throws IOException {
    open.setOption(StandardSocketOptions.SO_KEEPALIVE, true);
    // On Windows, Java has these options from 17.0.10. Without them the system waits two hours.
    if (open.supportedOptions().contains(ExtendedSocketOptions.TCP_KEEPIDLE)) {
      open.setOption(ExtendedSocketOptions.TCP_KEEPIDLE, 60);
      open.setOption(ExtendedSocketOptions.TCP_KEEPINTERVAL, 15);
      open.setOption(ExtendedSocketOptions.TCP_KEEPCOUNT, 4);
    }
  }

  @Override
  public synchronized void watch(Doorbell newBell) {
    bell = newBell;
  }

  @Override
  public synchronized State state() {
    return state;
  }

  @Override
  public synchronized Optional<Failure> failure() {
    return Optional.ofNullable(failure);
  }

  @Override
  public synchronized byte[] read() {
    if (state != State.OPEN || channel == null || !readable || unsent.size() > MAX_UNSENT) {
      return NOTHING;
    }
    try {
      int count = channel.read(inbox.clear());
      if (count > 0) {
        return Arrays.copyOf(inbox.array(), count);
      }
      if (count < 0) {
        end(null);
      } else {
        readable = false;
        updateInterestOps();
      }
    } catch (IOException e) {
      unwritable = true;
      end(Failure.LOST);
    }
    return NOTHING;
  }

  @Override
  public synchronized boolean ready() {
    return state != State.OPENING && unsent.isEmpty() && !unwritable;
  }

  @Override
  public synchronized boolean isDeserted() {
    return unwritable;
  }

  @Override
  public synchronized void write(byte[] bytes) {
    if (bytes.length > 0 && !closing && !unwritable) {
      unsent.add(bytes);
      if (unsent.size() == bytes.length && key != null) {
        flush();
      }
    }
  }

  @Override
  public synchronized void writeUrgent(byte[] bytes) {
    if (bytes.length > 0 && !closing && !unwritable) {
      unsent.addUrgent(bytes);
      if (key != null) {
        flush();
      }
    }
  }

  private void flush() {
    try {
      if (!unsent.isEmpty()) {
        unsent.drainTo(requireNonNull(channel));
        updateInterestOps();
      }
    } catch (IOException e) {
      // The peer's last bytes may still be unread, so it is read() that reports the end.
      unwritable = true;
      unsent.clear();
    }
  }

  /** Tells the selector what this connection is waiting for. */
  private void updateInterestOps() {
    if (key != null && key.isValid()) {
      int wanted =
          (readable ? 0 : SelectionKey.OP_READ) | (unsent.isEmpty() ? 0 : SelectionKey.OP_WRITE);
      if ((wanted & ~key.interestOps()) != 0) {
        key.interestOps(wanted);
        TcpSelector.SHARED.wake();
      } else {
        key.interestOps(wanted);
      }
    }
  }

  /** Called on the selector's thread when the socket is ready. */
  synchronized void selected() {
    if (key != null && key.isValid()) {
      readable |= key.isReadable();
      flush();
      if (closing) {
        finishClosing();
      }
      updateInterestOps();
      bell.ring();
    }
  }

  @Override
  public synchronized void close() {
    if (closing) {
      return;
    }
    closing = true;
    state = State.ENDED;
    if (key == null) {
      release();
    } else {
      TcpSelector.SHARED.linger(this);
      finishClosing();
      updateInterestOps();
    }
  }

  /**
   * Once all output is sent, discards input until the peer closes. Closing with unread input would
   * send a reset, and the peer could lose our last lines.
   */
  private void finishClosing() {
    readable = !unsent.isEmpty();
    if (unsent.isEmpty()) {
      try {
        if (requireNonNull(channel).shutdownOutput().read(inbox.clear()) < 0) {
          release();
        }
      } catch (IOException e) {
        release();
      }
    }
  }

  /** Closes the socket at once. */
  synchronized void release() {
    try {
      if (channel != null) {
        channel.close();
      }
    } catch (IOException e) {
      // There is nothing more to be done with it.
    }
    if (key != null) {
      TcpSelector.SHARED.wake();
    }
  }

  private synchronized void end(@Nullable Failure why) {
    state = State.ENDED;
    failure = closing ? null : why;
    bell.ring();
  }

  @Override
  public String peer() {
    return peer;
  }
}
