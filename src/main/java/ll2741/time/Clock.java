package ll2741.time;

import java.time.ZonedDateTime;

/** The source of time, and the one way that a thread waits for it. */
public interface Clock {
  /** A deadline that does not come. */
  long NEVER = Long.MAX_VALUE;

  long MILLISECOND = 1_000_000;
  long SECOND = 1000 * MILLISECOND;

  /** The machine's own clock. */
  Clock SYSTEM = new SystemClock();

  /** Nanoseconds since an arbitrary start. Never negative, and never goes back. */
  long nanos();

  /** The local date and time of day. */
  ZonedDateTime now();

  /** Waits until the bell has rung or {@link #nanos} has reached the deadline. */
  void await(Doorbell bell, long deadline);
}
