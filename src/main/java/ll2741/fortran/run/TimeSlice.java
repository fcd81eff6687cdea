package ll2741.fortran.run;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * Shares the processor by elapsed time. A run yields, so that a user with only a line to type does
 * not wait behind programs that loop. But a yield may give another process several milliseconds, so
 * a run that yielded often would crawl. The runs that are competing therefore divide one slice.
 */
final class TimeSlice {
  private static final long NANOS = 4_000_000;

  /** How many runs have yielded, and are waiting to get the processor back. */
  private static final AtomicInteger WAITING = new AtomicInteger();

  private long start = System.nanoTime();

  @SuppressWarnings("ThreadPriorityCheck")
  void yieldIfUsedUp() {
    if (System.nanoTime() - start > NANOS / (1 + WAITING.get())) {
      WAITING.incrementAndGet();
      Thread.yield();
      WAITING.decrementAndGet();
      start = System.nanoTime();
    }
  }
}
