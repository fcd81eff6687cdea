package ll2741.time;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * A wake-up signal, which tells one thread that it should check its inputs again. A ring is
 * remembered until the next wait, so none is lost between looking and waiting.
 */
public final class Doorbell {
  private final Semaphore rings = new Semaphore(0);

  /** Wakes the waiting thread. Any thread may ring, holding any lock. */
  public void ring() {
    if (rings.availablePermits() == 0) {
      rings.release();
    }
  }

  /** Waits for a ring, for at most the given real time. */
  public void await(long nanos) {
    try {
      if (rings.tryAcquire(nanos, TimeUnit.NANOSECONDS)) {
        rings.drainPermits();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }
}
