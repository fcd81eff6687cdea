package ll2741.ui.dialog;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Passes the connection's traffic to the line monitor while one is open. Any thread may use it. */
public final class LineTap {
  private volatile @Nullable LineMonitor monitor;

  void setMonitor(@Nullable LineMonitor newMonitor) {
    monitor = newMonitor;
  }

  public boolean isOpen() {
    return monitor != null;
  }

  public void add(boolean sent, String hex, String words) {
    Optional.ofNullable(monitor).ifPresent(open -> open.add(sent, hex, words));
  }
}
