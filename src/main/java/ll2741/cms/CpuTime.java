package ll2741.cms;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;

/** Processor time that this thread has used: its own work, and that with the system's added. */
public record CpuTime(Duration virtual, Duration total) {
  /** The reading when a thread starts. Taking a real one first loads Java's management classes. */
  static final CpuTime NONE = new CpuTime(Duration.ZERO, Duration.ZERO);

  /** All the time used so far. */
  public static CpuTime used() {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    return new CpuTime(
        Duration.ofNanos(threads.getCurrentThreadUserTime()),
        Duration.ofNanos(threads.getCurrentThreadCpuTime()));
  }

  /** The time used since this reading was taken. */
  public CpuTime elapsed() {
    CpuTime now = used();
    Duration all = now.total.minus(total);
    Duration own = now.virtual.minus(virtual);
    // The system counts user time in coarser ticks, so it can seem the greater.
    return new CpuTime(own.compareTo(all) > 0 ? all : own, all);
  }
}
