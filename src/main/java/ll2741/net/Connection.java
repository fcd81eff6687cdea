package ll2741.net;

import java.util.Optional;
import ll2741.time.Doorbell;
import org.jspecify.annotations.Nullable;

/**
 * A two-way byte stream to a peer. No method blocks: the owner polls, does what it can, and then
 * waits on the bell that it gave to {@link #watch}. So one thread can serve a whole session.
 */
public interface Connection {
  /** What {@link #read} returns when there is nothing to read. */
  @SuppressWarnings("MutablePublicArray") // It is empty.
  byte[] NOTHING = {};

  /** How far a connection has got. */
  enum State {
    OPENING,
    OPEN,
    /** All that the peer sent has been read, and no more will come. */
    ENDED
  }

  /** Sets the bell to ring whenever another method's result may have changed. */
  void watch(Doorbell bell);

  State state();

  /** Returns why it ended or did not open; empty while it is open, and after an orderly close. */
  Optional<Failure> failure();

  /**
   * Returns sentences that explain the {@link #failure}, or what to do about it; empty for none.
   */
  default String failureDetail() {
    return "";
  }

  /** Returns the next thing that the user must read or answer while it is opening, or null. */
  default @Nullable Question takeQuestion() {
    return null;
  }

  /** Returns some of the bytes that have arrived; empty if none have. */
  byte[] read();

  /**
   * Sets how many bytes the reader could use now. NCP passes this on as an allocation, which is how
   * a slow printer holds a host back. TCP ignores it.
   */
  default void allow(int bytes) {}

  /**
   * Returns true if the peer is keeping up. A writer of bulk data waits for this, to keep the queue
   * bounded.
   */
  boolean ready();

  /**
   * Returns true if a write has failed because the peer has gone. What it sent may still be unread.
   */
  default boolean isDeserted() {
    return false;
  }

  /** Queues bytes for the peer. After a failure or {@link #close} they are dropped. */
  void write(byte[] bytes);

  /**
   * As {@link #write}, but the last byte is TCP urgent data, of which the peer is notified ahead of
   * the bytes before it. Other networks send it as ordinary data.
   */
  default void writeUrgent(byte[] bytes) {
    write(bytes);
  }

  /**
   * Returns true if the network has an out-of-band interrupt. If not, a data mark also counts as
   * one.
   */
  default boolean hasInterrupt() {
    return false;
  }

  /** Interrupts the peer, if the network can. */
  default void interrupt() {}

  /** Sends an out-of-band break, if the network has one, as SSH does. */
  default void sendBreak() {}

  /** Returns how many interrupts have arrived since the last call. */
  default int takeInterrupts() {
    return 0;
  }

  /** Closes the connection, allowing a few seconds for what was written to be sent. */
  void close();

  /** Returns the peer's address, for a log. */
  String peer();
}
