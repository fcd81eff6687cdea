package ll2741.net;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import ll2741.time.Clock;
import ll2741.time.Doorbell;
import ll2741.time.Threads;

/** The one selector thread for all TCP connections. It tells each when it can read or write. */
final class TcpSelector {
  static final TcpSelector SHARED = new TcpSelector();

  private final Selector selector;
  private final Doorbell work = new Doorbell();
  private final ClosingConnections closing = new ClosingConnections();

  private TcpSelector() {
    try {
      selector = Selector.open();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Threads.start("tcp", this::run);
  }

  SelectionKey register(SocketChannel channel, TcpConnection connection) throws IOException {
    return channel.register(selector, 0, connection);
  }

  /** Wakes the thread, so that a change of interest set, or a close, takes effect now. */
  void wake() {
    selector.wakeup();
    work.ring();
  }

  /** Releases the connection if it has not finished closing in a few seconds. */
  void linger(TcpConnection connection) {
    closing.add(connection, System.nanoTime());
    wake();
  }

  private void run() {
    try {
      while (selector.isOpen()) {
        selector.select(
            key -> ((TcpConnection) key.attachment()).selected(),
            closing.releaseExpired(System.nanoTime()));
        // Wait on the bell when idle: a thread in select delays Java's exit by a third of a second.
        while (selector.keys().isEmpty()) {
          work.await(Clock.NEVER);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
