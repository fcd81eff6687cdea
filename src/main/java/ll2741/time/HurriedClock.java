package ll2741.time;

import java.time.ZonedDateTime;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A clock that skips every short wait, so that paced work keeps its order and takes no time. A long
 * wait is a timeout on some event, so it takes real time.
 */
public final class HurriedClock implements Clock {
  private static final long LONGEST_SKIP = 20 * SECOND;

  private final Clock real;
  private final AtomicLong skipped = new AtomicLong();

  public HurriedClock(Clock real) {
    this.real = real;
  }

  @Override
  public long nanos() {
    return real.nanos() + skipped.get();
  }

  @Override
  public ZonedDateTime now() {
    return real.now();
  }

  @Override
  public void await(Doorbell bell, long deadline) {
    long left = deadline - nanos();
    if (left <= LONGEST_SKIP) {
      skipped.addAndGet(Math.max(0, left));
    } else {
      real.await(bell, deadline == NEVER ? NEVER : deadline - skipped.get());
    }
  }
}
