package ll2741.ui.state;

import java.awt.EventQueue;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import javax.swing.JComponent;
import javax.swing.Timer;
import ll2741.client.Stage;
import ll2741.client.Status;
import ll2741.time.Clock;
import ll2741.typewriter.Typewriter;
import ll2741.typewriter.View;

/**
 * The typewriter's and the session's state, as the window shows them. Any thread may report a
 * change. The watchers are called on the event thread, once a frame at most.
 */
public final class TerminalState {
  public static final int FRAME_MILLIS = 16;
  private static final int FLOOD_FRAME_MILLIS = 150;

  private final Typewriter typewriter;
  private final Clock clock;
  private final List<BiConsumer<View, Status>> watchers = new CopyOnWriteArrayList<>();
  private final AtomicBoolean refreshDue = new AtomicBoolean();
  private final Timer nextFrame = new Timer(0, event -> refresh());
  private volatile Status latest = Status.LOCAL;
  private volatile Stage stage = Stage.CONNECTING;
  private volatile Optional<Status.Connected> lastHost = Optional.empty();
  private Status shown = Status.LOCAL;
  private long lastRefresh;
  private long lastLine;
  private int frameMillis = FRAME_MILLIS;

  public TerminalState(Typewriter typewriter, Clock clock) {
    this.typewriter = typewriter;
    this.clock = clock;
    nextFrame.setRepeats(false);
  }

  /** Calls the watcher with the state now, and after every change. */
  public void watch(BiConsumer<View, Status> watcher) {
    watchers.add(watcher);
    watcher.accept(typewriter.view(), shown);
  }

  /** As {@link #watch}, until the component's window is closed. */
  public void watchFor(JComponent component, BiConsumer<View, Status> watcher) {
    watch(watcher);
    component.addPropertyChangeListener(
        "ancestor",
        event -> {
          if (event.getNewValue() == null) {
            watchers.remove(watcher);
          }
        });
  }

  /** Returns the status at the last refresh. */
  public Status status() {
    return shown;
  }

  public Stage stage() {
    return stage;
  }

  /** Returns the host that is connected, or else the one that was connected last. */
  public Optional<Status.Connected> lastHost() {
    return lastHost;
  }

  public void setStatus(Status status) {
    latest = status;
    lastHost = status.current().or(() -> lastHost);
    changed();
  }

  public void setStage(Stage newStage) {
    stage = newStage;
    changed();
  }

  /**
   * Asks for a refresh, from any thread. However often it is asked, there is one a frame at most.
   */
  public void changed() {
    if (refreshDue.compareAndSet(false, true)) {
      EventQueue.invokeLater(
          () -> {
            long early = frameMillis - (clock.nanos() - lastRefresh) / Clock.MILLISECOND;
            if (early > 0) {
              nextFrame.setInitialDelay((int) early);
              nextFrame.restart();
            } else {
              refresh();
            }
          });
    }
  }

  /** Brings the window up to date now. */
  public void refresh() {
    refreshDue.set(false);
    lastRefresh = clock.nanos();
    View view = typewriter.view();
    // When pages go by between frames no one can read them, and painting only slows the printing.
    frameMillis =
        view.printLine() - lastLine > Typewriter.PAGE_LINES ? FLOOD_FRAME_MILLIS : FRAME_MILLIS;
    lastLine = view.printLine();
    shown = latest;
    watchers.forEach(watcher -> watcher.accept(view, shown));
  }
}
