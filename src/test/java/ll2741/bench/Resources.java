package ll2741.bench;

import java.io.File;
import java.lang.management.ManagementFactory;

/** What this process is holding, for a benchmark that looks for leaks. */
record Resources(long heapKb, int threads, int descriptors) {
  private static final int HEAP_NOISE_KB = 1024;

  /** Collects garbage, and then counts. */
  static Resources inUse() {
    System.gc();
    return new Resources(
        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1024,
        ManagementFactory.getThreadMXBean().getThreadCount(),
        new File("/dev/fd").list().length);
  }

  boolean isBackTo(Resources before) {
    return heapKb < before.heapKb + HEAP_NOISE_KB
        && threads <= before.threads
        && descriptors <= before.descriptors;
  }
}
