package ll2741.net;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import ll2741.time.Doorbell;

/** One end of a connection within this process. The reader's allowance holds the writer back. */
public final class Pipe implements Connection {
  private final Object lock;
  private final Pipe other;
  private final Deque<byte[]> arrived = new ArrayDeque<>();
  private Doorbell bell = new Doorbell();
  private int unread;
  private int allowed;
  private int interrupts;
  private boolean closed;

  /** Makes a connection and gives one end of it. */
  public Pipe() {
    lock = new Object();
    other = new Pipe(this);
  }

  private Pipe(Pipe first) {
    lock = first.lock;
    other = first;
  }

  public Pipe otherEnd() {
    return other;
  }

  @Override
  public void watch(Doorbell newBell) {
    synchronized (lock) {
      bell = newBell;
    }
  }

  @Override
  public State state() {
    synchronized (lock) {
      return closed || (other.closed && arrived.isEmpty()) ? State.ENDED : State.OPEN;
    }
  }

  @Override
  public Optional<Failure> failure() {
    return Optional.empty();
  }

  @Override
  public byte[] read() {
    synchronized (lock) {
      byte[] bytes = arrived.isEmpty() ? NOTHING : arrived.remove();
      unread -= bytes.length;
      allowed = Math.max(0, allowed - bytes.length);
      return bytes;
    }
  }

  @Override
  public void allow(int bytes) {
    synchronized (lock) {
      if (bytes > allowed) {
        other.bell.ring();
      }
      allowed = bytes;
    }
  }

  @Override
  public boolean ready() {
    synchronized (lock) {
      return other.allowed > other.unread;
    }
  }

  @Override
  public void write(byte[] bytes) {
    synchronized (lock) {
      if (!closed && !other.closed && bytes.length > 0) {
        other.arrived.add(bytes.clone());
        other.unread += bytes.length;
        other.bell.ring();
      }
    }
  }

  @Override
  public boolean hasInterrupt() {
    return true;
  }

  @Override
  public void interrupt() {
    synchronized (lock) {
      other.interrupts++;
      other.bell.ring();
    }
  }

  @Override
  public int takeInterrupts() {
    synchronized (lock) {
      int count = interrupts;
      interrupts = 0;
      return count;
    }
  }

  @Override
  public void close() {
    synchronized (lock) {
      closed = true;
      other.bell.ring();
    }
  }

  @Override
  public String peer() {
    return "this terminal";
  }
}
