package ll2741.testing;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Lets a test wait for other threads without polling: whatever changes says so here. */
public final class Changes {
  /** Only so that a broken test fails, and does not hang. */
  public static final int PATIENCE_SECONDS = Integer.getInteger("patience", 30);

  private static final Semaphore CHANGED = new Semaphore(0);

  private Changes() {}

  public static void announce() {
    CHANGED.release();
  }

  /** As {@link #await}, for a change that nothing announces, such as one inside a library. */
  public static void poll(BooleanSupplier condition, Supplier<String> description) {
    await(
        () -> {
          Thread.yield();
          announce();
          return condition.getAsBoolean();
        },
        description);
  }

  /** The description is for the failure. */
  public static void await(BooleanSupplier condition, Supplier<String> description) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    try {
      for (CHANGED.drainPermits(); !condition.getAsBoolean(); CHANGED.drainPermits()) {
        if (System.nanoTime() > deadline
            || !CHANGED.tryAcquire(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
          throw new AssertionError("gave up waiting: " + description.get());
        }
      }
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
