package ll2741.ui;

import static java.util.Objects.requireNonNull;

import java.awt.EventQueue;
import java.awt.Image;
import java.awt.Toolkit;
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
import ll2741.ui.dialog.Dialogs;
import ll2741.ui.dialog.ImpDialog;
import ll2741.ui.dialog.LineTap;
import ll2741.ui.paper.TypeBall;
import ll2741.ui.settings.RecentHost;
import ll2741.ui.settings.Settings;
import ll2741.ui.state.TerminalState;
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
    SessionOptions options = launch.session().startingWith(() -> first(session));
    // This fails if there is no display, and must do so before any host is called.
    Toolkit.getDefaultToolkit();
    TerminalState state = new TerminalState(session.typewriter(), clock);
    LineTap tap = new LineTap();
    CompletableFuture<MainFrame> building =
        CompletableFuture.supplyAsync(
            () -> {
              Theme.install(settings.dark.get());
              MainFrame made =
                  new MainFrame(session, state, hosting, tap, settings, clock, launch, this::close);
              frame = made;
              made.open();
              return made;
            },
            EventQueue::invokeLater);

    // The session connects while the event thread builds the window.
    SessionRelay listener =
        new SessionRelay(state, () -> building.join().hints(), tap, settings, launch, this::close);
    reportEarlyComplaints(session, listener);
    if (!launch.impGiven() && !settings.imp.get().isEmpty()) {
      attachImp(hosting);
    }
    if (!launch.demo()) {
      session.start(options, listener);
    }
    // Drawing an icon loads the font and the renderer, ready for the first paint.
    Image smallIcon = TypeBall.icon(32);

    MainFrame built = building.join();
    // Printing starts the sound system too, which would compete with the first paint.
    built.awaitFirstPaint();
    motor = session.typewriter().startMotor();
    if (launch.demo()) {
      Runnable next = options.exitOnClose() ? this::close : () -> session.start(options, listener);
      EventQueue.invokeLater(() -> built.showMe(next));
    }
    List<Image> icons = List.of(smallIcon, TypeBall.icon(128));
    EventQueue.invokeLater(() -> built.setIcons(icons));
    if (Theme.MAC) {
      new MacDesktop(built.frame()).join();
    }
  }

  private void reportEarlyComplaints(Session session, SessionRelay listener) {
    // Read now, so that a complaint about this file joins any about the settings.
    session.directory().saved().all();
    relay = listener;
    if (!earlyComplaints.isEmpty()) {
      listener.problem(String.join(" ", earlyComplaints));
    }
  }

  private TelnetOperands first(Session session) {
    List<RecentHost> recent = settings.recent.get();
    return settings.startWithLastHost.get() && !recent.isEmpty()
        ? recent.get(0).prepare(session.directory())
        : TelnetOperands.LINCOLN;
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
    Optional.ofNullable(frame).ifPresent(MainFrame::finishWork);
  }
}
