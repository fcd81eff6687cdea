package ll2741.ssh;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.Arrays;
import ll2741.net.ByteQueue;

/**
 * The host's output, between JSch's thread and the session. When it is full, that thread waits. It
 * then gives the server no more window, which holds the host back.
 */
final class Inbox extends OutputStream {
  private static final int CAPACITY = 128 * 1024;
  private static final int READ_SIZE = 32 * 1024;

  private final ByteQueue queue = new ByteQueue();
  private final Runnable onArrival;
  private final Runnable onEnd;
  private boolean abandoned;

  Inbox(Runnable onArrival, Runnable onEnd) {
    this.onArrival = onArrival;
    this.onEnd = onEnd;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      while (queue.size() >= CAPACITY) {
        wait();
      }
    } catch (InterruptedException e) {
      throw new InterruptedIOException();
    }
    if (!abandoned) {
      queue.add(Arrays.copyOfRange(bytes, offset, offset + length));
      onArrival.run();
    }
  }

  /** JSch calls this when the channel ends, for whatever reason. */
  @Override
  public void close() {
    onEnd.run();
  }

  synchronized byte[] take() {
    notifyAll();
    return queue.take(READ_SIZE);
  }

  synchronized boolean isEmpty() {
    return queue.isEmpty();
  }

  /** Drops what is here and all that is still to come. */
  synchronized void abandon() {
    abandoned = true;
    queue.clear();
    notifyAll();
  }
}
