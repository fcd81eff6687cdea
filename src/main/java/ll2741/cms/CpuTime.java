package ll2741.cms;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;

/**
 * Processor time that the current thread has used.
 *
 * @param virtual the time in user mode
 * @param total that, and the time in the operating system
 */
public record CpuTime(Duration virtual, Duration total) {
  /**
   * The reading for a new thread. It spares start-up a real reading, which loads Java's management
   * classes.
   */
  static final CpuTime NONE = new CpuTime(Duration.ZERO, Duration.ZERO);

  /** Returns all the time that this thread has used so far. */
  public static CpuTime used() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return new CpuTime(
        Duration.ofNanos(threads.getCurrentThreadUserTime()),
        Duration.ofNanos(threads.getCurrentThreadCpuTime()));
  }

  /** Returns the time used since this reading was taken. */
  public CpuTime elapsed() {
    CpuTime now = used();
    Duration all = now.total.minus(total);
    Duration own = now.virtual.minus(virtual);
    // User time is counted in coarser ticks, so it can appear greater than the total.
    return new CpuTime(own.compareTo(all) > 0 ? all : own, all);
  }
}
