package ll2741.testing;

import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import ll2741.time.Clock;
import ll2741.time.Doorbell;

/** A clock that stands still, at 16:18:02 on 1 October 1971, until a test moves it. */
public final class ManualClock implements Clock {
  private final Map<Doorbell, Long> waiting = new HashMap<>();
  private long nanos;

  @Override
  public synchronized long nanos() {
    return nanos;
  }

  @Override
  public ZonedDateTime now() {
    return ZonedDateTime.parse("1971-10-01T16:18:02Z").plusNanos(nanos());
  }

  @Override
  public void await(Doorbell bell, long deadline) {
    synchronized (this) {
      if (nanos >= deadline) {
        return;
      }
      waiting.put(bell, deadline);
    }
    Changes.announce();
    try {
      bell.await(NEVER);
    } finally {
      synchronized (this) {
        waiting.remove(bell);
      }
    }
  }

  public synchronized void advance(long by) {
    nanos += by;
    waiting.keySet().forEach(Doorbell::ring);
  }

  /**
   * Advances only if this many threads have come to wait since it last did so. Called in a loop, it
   * keeps time from running away from a thread that a busy machine has held up.
   */
  public synchronized void advanceInStepWith(int threads, long by) {
    if (waiting.size() >= threads) {
      advance(by);
      waiting.clear();
    }
  }

  /**
   * Waits until some thread is waiting for a time no further off than this, and then lets it come.
   */
  public void elapse(long by) {
    elapse(by, by);
  }

  /** Waits until some thread is waiting for a time within a reach, and then lets some time pass. */
  public void elapse(long by, long reach) {
    Changes.await(() -> isAwaited(reach), () -> "no one waits for " + reach + " ns");
    advance(by);
  }

  private synchronized boolean isAwaited(long by) {
    return waiting.values().stream()
        .anyMatch(deadline -> deadline > nanos && deadline <= nanos + by);
  }

  /** Lets every short wait pass at once, until the condition holds. */
  public void runUntil(BooleanSupplier condition, Supplier<String> description) {
    Changes.await(
        () -> {
          if (condition.getAsBoolean()) {
            return true;
          }
          synchronized (this) {
            waiting.values().stream()
                .filter(deadline -> deadline > nanos && deadline <= nanos + SECOND / 2)
                .min(Long::compare)
                .ifPresent(next -> advance(next - nanos));
          }
          return false;
        },
        description);
  }
}
