package ll2741.net;

import java.lang.ref.WeakReference;
import java.util.Queue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import ll2741.time.Clock;

/**
 * The connections that have been closed, but are still sending their last bytes or waiting for the
 * peer to close.
 */
final class ClosingConnections {
  private static final long LINGER = 5 * Clock.SECOND;

  /** Each holds a file descriptor, so refused callers must not pile up. */
  private static final int MAX_LINGERING = 512;

  private record Closing(WeakReference<TcpConnection> connection, long deadline) {}

  private final Queue<Closing> closing = new LinkedBlockingQueue<>();

  void add(TcpConnection connection, long now) {
    closing.add(new Closing(new WeakReference<>(connection), now + LINGER));
  }

  /**
   * Releases the connections whose time is up, and the oldest if there are too many. Returns the
   * milliseconds until the next timeout, or 0 if there is none.
   */
  long releaseExpired(long now) {
    for (Closing next = closing.peek(); next != null; next = closing.peek()) {
      long left = next.deadline() - now;
      if (left > 0 && closing.size() <= MAX_LINGERING) {
        return TimeUnit.NANOSECONDS.toMillis(left) + 1;
      }
      TcpConnection connection = closing.remove().connection().get();
      if (connection != null) {
        connection.release();
      }
    }
    return 0;
  }
}
