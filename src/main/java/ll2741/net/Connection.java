package ll2741.net;

import java.util.Optional;
import ll2741.time.Doorbell;
import org.jspecify.annotations.Nullable;

/**
 * A two-way byte stream to a peer. No method waits: the owner looks, does what it can, and sleeps
 * on the bell it gave to {@link #watch}. So one thread serves a whole session.
 */
public interface Connection {
  /** What {@link #read} gives when there is nothing to read. */
  @SuppressWarnings("MutablePublicArray") // It is empty.
  byte[] NOTHING = {};

  /** How far a connection has got. */
  enum State {
    OPENING,
    OPEN,
    /** All that the peer sent has been read, and no more will come. */
    ENDED
  }

  /** Names the bell to ring whenever any other method may have a new answer. */
  void watch(Doorbell bell);

  State state();

  /** Why it ended or did not open; empty while it lives, and after an orderly close. */
  Optional<Failure> failure();

  /** Sentences that say more of the {@link #failure}, or what to do about it; empty for none. */
  default String failureDetail() {
    return "";
  }

  /** While it is opening: the next thing that the user must read or answer, or null. */
  default @Nullable Question takeQuestion() {
    return null;
  }

  /** Some of what has arrived; empty if nothing has. */
  byte[] read();

  /**
   * Says how much the reader could use now. A network that allocates passes this on, which is how a
   * slow printer holds a host back. TCP cannot.
   */
  default void allow(int bytes) {}

  /** Whether the peer is keeping up. A writer of bulk waits for this, to keep its queue bounded. */
  boolean ready();

  /** Whether a write has found the peer gone, though what it sent may still be unread. */
  default boolean isDeserted() {
    return false;
  }

  /** Queues bytes for the peer. After a failure or {@link #close} they are dropped. */
  void write(byte[] bytes);

  /**
   * As {@link #write}, but the last byte is TCP's urgent data: the peer hears of it ahead of the
   * bytes before it. Other networks send it like the rest.
   */
  default void writeUrgent(byte[] bytes) {
    write(bytes);
  }

  /** Whether an interrupt can overtake the data. Without one, a data mark stands for both. */
  default boolean hasInterrupt() {
    return false;
  }

  /** Interrupts the peer, if the network can. */
  default void interrupt() {}

  /** Sends a break beside the data, if the network has one. SSH has. */
  default void sendBreak() {}

  /** How many interrupts have come since the last call. */
  default int takeInterrupts() {
    return 0;
  }

  /** Hangs up, once what was written has gone or has had a few seconds to go. */
  void close();

  /** Who is at the other end, for a log. */
  String peer();
}
