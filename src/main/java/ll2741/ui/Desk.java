package ll2741.ui;

import java.awt.BorderLayout;
import java.awt.EventQueue;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.Timer;
import ll2741.client.Hosting;
import ll2741.client.Profile;
import ll2741.client.Request;
import ll2741.client.Session;
import ll2741.client.SessionListener;
import ll2741.client.Stage;
import ll2741.client.Status;
import ll2741.client.TelnetOperands;
import ll2741.time.Clock;
import ll2741.typewriter.Typewriter;
import ll2741.typewriter.View;
import org.jspecify.annotations.Nullable;

/** The parts of the window that its menus work on, and the session's state as they show it. */
final class Desk implements SessionListener {
  private static final int FLOOD_FRAME_MILLIS = 150;
  final JFrame frame = new JFrame(TerminalWindow.TITLE);
  final JPanel top = new JPanel(new BorderLayout());
  final HintLine hints = new HintLine();
  final Dialogs dialogs = new Dialogs(frame);
  final Errands errands = new Errands(frame, dialogs, hints);
  final Session session;
  final Hosting hosting;
  final Typewriter typewriter;
  final Settings settings;
  final Machine machine;
  final Keys keys;
  final Deck deck;

  private final Clock clock;
  private final Launch launch;
  private final Runnable onEnd;
  private final List<BiConsumer<View, Status>> watchers = new CopyOnWriteArrayList<>();
  private final AtomicBoolean refreshDue = new AtomicBoolean();
  private final AtomicBoolean statusChanged = new AtomicBoolean();
  private final Timer nextFrame = new Timer(0, event -> refresh());
  private volatile Status status = Status.LOCAL;
  private volatile Stage stage = Stage.CONNECTING;
  private volatile Optional<Status.Connected> lastHost = Optional.empty();
  private volatile @Nullable LineMonitor monitor;
  private Status shown = Status.LOCAL;
  private long lastRefresh;
  private long lastLine;
  private int frameMillis = Machine.FRAME_MILLIS;

  Desk(
      Session session,
      Hosting hosting,
      Settings settings,
      Clock clock,
      Launch launch,
      Runnable onEnd) {
    this.session = session;
    this.hosting = hosting;
    this.settings = settings;
    this.clock = clock;
    this.launch = launch;
    this.onEnd = onEnd;
    typewriter = session.typewriter();
    machine = new Machine(typewriter, settings, clock);
    keys = new Keys(this);
    deck = new Deck(keys::attention, () -> TrainMenu.popup(this));
    nextFrame.setRepeats(false);
  }

  /** Tells the watcher of the state now, and after every change. */
  void watch(BiConsumer<View, Status> watcher) {
    watchers.add(watcher);
    watcher.accept(typewriter.view(), shown);
  }

  /** As {@link #watch}, until the component's window is closed. */
  void watchFor(JComponent component, BiConsumer<View, Status> watcher) {
    watch(watcher);
    component.addPropertyChangeListener(
        "ancestor",
        event -> {
          if (event.getNewValue() == null) {
            watchers.remove(watcher);
          }
        });
  }

  Status status() {
    return shown;
  }

  /**
   * The setting that governs Backspace now. APL has its own, since it is written in overstrikes.
   */
  Setting<Boolean> trueBackspace() {
    return shown.current().filter(host -> host.profile() == Profile.HERCULES_APL).isPresent()
        ? settings.aplTrueBackspace
        : settings.trueBackspace;
  }

  void request(Request request) {
    hints.dismiss();
    machine.returnToPrintLine();
    session.request(request);
  }

  /**
   * Asks for a refresh, from any thread. However often it is asked, there is one a frame at most.
   */
  void changed() {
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
  void refresh() {
    refreshDue.set(false);
    lastRefresh = clock.nanos();
    View view = typewriter.view();
    // When pages go by between frames no one can read them, and painting only slows the printing.
    frameMillis =
        view.printLine() - lastLine > Typewriter.PAGE_LINES
            ? FLOOD_FRAME_MILLIS
            : Machine.FRAME_MILLIS;
    lastLine = view.printLine();
    if (statusChanged.getAndSet(false)) {
      shown = status;
      deck.show(shown);
      frame.setTitle(
          shown.current().map(host -> host.name() + " – ").orElse("") + TerminalWindow.TITLE);
    }
    machine.show(view);
    deck.show(view);
    showProgress(view);
    TelnetOperands again =
        lastHost
            .map(Status.Connected::again)
            .or(() -> launch.session().first())
            .orElse(TelnetOperands.LINCOLN);
    hints.setHint(
        settings.hints.get() || stage == Stage.DISCONNECTED
            ? Hints.of(stage, view, shown, again)
            : "");
    watchers.forEach(watcher -> watcher.accept(view, shown));
  }

  private void showProgress(View view) {
    Optional<Status.Progress> file = shown.current().flatMap(Status.Connected::progress);
    Status.Progress work =
        file.orElse(new Status.Progress("", view.pasteSize() - view.pasteLeft(), view.pasteSize()));
    String words =
        file.isEmpty() && view.pasteLeft() == 0
            ? ""
            : String.format(
                Locale.ROOT,
                "%s: %,d of %,d lines. ATTN (Esc) stops it.",
                file.isEmpty() ? "Pasting" : "Sending " + work.file(),
                work.sent(),
                work.lines());
    hints.setProgress(words, work.sent(), work.lines());
  }

  void monitorWith(@Nullable LineMonitor lineMonitor) {
    monitor = lineMonitor;
  }

  @Override
  public void status(Status newStatus) {
    Optional<Status.Connected> before = status.current();
    Optional<Status.Connected> now = newStatus.current();
    status = newStatus;
    statusChanged.set(true);
    lastHost = now.or(() -> lastHost);
    if (now.isPresent()
        && !now.map(Status.Connected::control).equals(before.map(Status.Connected::control))) {
      EventQueue.invokeLater(() -> remember(now.get()));
    }
    changed();
  }

  private void remember(Status.Connected host) {
    settings.recent.set(new Recent(host.profile(), host.again()).before(settings.recent.get()));
    if (!host.control().isEmpty() && launch.session().control().isEmpty()) {
      settings.control.set(host.control());
    }
  }

  @Override
  public void stage(Stage newStage) {
    stage = newStage;
    changed();
  }

  @Override
  public void notice(String sentence) {
    EventQueue.invokeLater(() -> hints.notice(sentence));
  }

  @Override
  public void problem(String sentence) {
    launch.errors().accept(sentence);
    EventQueue.invokeLater(() -> hints.problem(sentence));
  }

  @Override
  public boolean isMonitoring() {
    return monitor != null;
  }

  @Override
  public void traffic(boolean sent, String hex, String words) {
    Optional.ofNullable(monitor).ifPresent(open -> open.add(sent, hex, words));
  }

  @Override
  public void ended() {
    EventQueue.invokeLater(onEnd);
  }
}
