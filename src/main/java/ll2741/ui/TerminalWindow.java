package ll2741.ui;

import static java.util.Objects.requireNonNull;

import java.awt.EventQueue;
import java.awt.Image;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import ll2741.client.Hosting;
import ll2741.client.Session;
import ll2741.client.SessionOptions;
import ll2741.client.TelnetOperands;
import ll2741.store.Trouble;
import ll2741.time.Clock;
import ll2741.ui.dialog.BackgroundWork;
import ll2741.ui.dialog.Dialogs;
import ll2741.ui.dialog.ImpDialog;
import ll2741.ui.dialog.LineTap;
import ll2741.ui.paper.TypeBall;
import ll2741.ui.settings.RecentHost;
import ll2741.ui.settings.Settings;
import ll2741.ui.widget.Theme;
import ll2741.ui.widget.Widgets;
import org.jspecify.annotations.Nullable;

/** The application's window, from its opening to its closing. */
public final class TerminalWindow {
  static final String TITLE = Theme.APPLICATION;

  private final Settings settings;
  private final Queue<String> earlyComplaints = new ConcurrentLinkedQueue<>();
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();

  private volatile @Nullable MainFrame frame;
  private volatile @Nullable SessionRelay relay;
  private volatile @Nullable BackgroundWork work;
  private volatile @Nullable Thread motor;

  /** Reads the settings. */
  public TerminalWindow(Path home) {
    settings = new Settings(home, this::complain);
  }

  /** Shows a problem to the user, now or as soon as there is a window. Any thread may call it. */
  public void complain(String sentence) {
    SessionRelay current = relay;
    if (current == null) {
      earlyComplaints.add(sentence);
    } else {
      current.problem(sentence);
    }
  }

  /**
   * Shows why the program cannot start, since a double-clicked jar has no console. Waits for OK.
   */
  public static void showFailure(String sentence) {
    CompletableFuture.runAsync(
            () -> Dialogs.errorAtStart(TITLE + " cannot start. " + Widgets.sentence(sentence)),
            EventQueue::invokeLater)
        .join();
  }

  /** Opens the window and starts the session. Returns when the window is showing. */
  public void open(Session session, Hosting hosting, Clock clock, Launch launch) {

    session.mount(settings.element.get());
    session.setLastControl(settings.control.get());
    CompletableFuture<MainFrame> building =
        CompletableFuture.supplyAsync(() -> build(session, clock, launch), EventQueue::invokeLater);
    // Drawing an icon meanwhile loads the font and the renderer, ready for the first paint.
    Image smallIcon = TypeBall.icon(32);
    MainFrame built = building.join();

    // The paper is shown first, so that it does not share the processors with all that follows.
    CompletableFuture.runAsync(built::paintNow, EventQueue::invokeLater).join();
    LineTap tap = new LineTap();
    CompletableFuture<Void> menus =
        CompletableFuture.runAsync(
            () -> work = built.fillMenus(hosting, tap), EventQueue::invokeLater);
    // Read now, so that a complaint about this file joins any about the settings.
    session.directory().saved().all();
    SessionRelay listener = built.relay(tap);
    relay = listener;
    if (!earlyComplaints.isEmpty()) {
      listener.problem(String.join(" ", earlyComplaints));
    }
    if (!launch.impGiven()) {
      attachImp(hosting);
    }
    motor = session.typewriter().startMotor();
    SessionOptions options = launch.session().startingWith(() -> first(session));
    if (launch.demo()) {
      Runnable next = options.exitOnClose() ? this::close : () -> session.start(options, listener);
      EventQueue.invokeLater(() -> built.showMe(next));
    } else {
      session.start(options, listener);
    }
    List<Image> icons = List.of(smallIcon, TypeBall.icon(128));
    EventQueue.invokeLater(() -> built.setIcons(icons));
    if (Theme.MAC) {
      new MacDesktop(built.frame()).join();
    }
    menus.join();
  }

  private TelnetOperands first(Session session) {
    List<RecentHost> recent = settings.recent.get();
    return settings.startWithLastHost.get() && !recent.isEmpty()
        ? recent.get(0).prepare(session.directory())
        : TelnetOperands.LINCOLN;
  }

  private MainFrame build(Session session, Clock clock, Launch launch) {
    Theme.install(settings.dark.get());
    MainFrame built = new MainFrame(session, settings, clock, launch, this::close);
    frame = built;
    built.open();
    return built;
  }

  private void attachImp(Hosting hosting) {
    try {
      ImpDialog.attachAsSet(hosting, settings);
    } catch (IOException e) {
      complain("Cannot join the ARPANET: " + Trouble.reason(e) + ".");
    }
  }

  private void close() {
    Optional.ofNullable(motor).ifPresent(Thread::interrupt);
    requireNonNull(frame).close();
    closed.complete(true);
  }

  /** Waits until the window has closed, and its settings and any files being saved are written. */
  public void awaitClose() {
    closed.join();
    settings.save();
    Optional.ofNullable(work).ifPresent(BackgroundWork::finish);
  }
}
