package ll2741.ui;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Desktop;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Image;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.Taskbar;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JMenuBar;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import javax.swing.WindowConstants;
import ll2741.client.Hosting;
import ll2741.client.Session;
import ll2741.client.Status;
import ll2741.client.TelnetOperands;
import ll2741.time.Clock;
import ll2741.typewriter.Typewriter;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** The application's window, from its opening to its closing. */
public final class TerminalWindow {
  static final String TITLE = "LL 2741";

  private final Settings settings;
  private final Queue<String> earlyComplaints = new ConcurrentLinkedQueue<>();
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
  private final List<Runnable> onClose = new ArrayList<>();
  private volatile @Nullable Desk desk;

  /** Reads the settings. */
  public TerminalWindow(Path home) {
    settings = new Settings(home, this::complain);
  }

  /** Shows a problem to the user, now or as soon as there is a window. Any thread may call it. */
  public void complain(String sentence) {
    Desk current = desk;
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
            () -> Dialogs.error(null, TITLE + " cannot start. " + Widgets.sentence(sentence)),
            EventQueue::invokeLater)
        .join();
  }

  /** Opens the window and starts the session. Returns when the window is showing. */
  public void open(Session session, Hosting hosting, Clock clock, Launch launch) {
    Typewriter typewriter = session.typewriter();
    session.mount(settings.element.get());
    session.setLastControl(settings.control.get());
    CompletableFuture<Desk> building =
        CompletableFuture.supplyAsync(
            () -> build(session, hosting, clock, launch), EventQueue::invokeLater);
    // Drawing an icon meanwhile loads the font and the renderer, ready for the first paint.
    Image smallIcon = TypeBall.icon(32);
    Desk built = building.join();

    // The paper is shown first, so that it does not share the processors with all that follows.
    CompletableFuture.runAsync(built.machine::paintNow, EventQueue::invokeLater).join();
    CompletableFuture<Void> menus =
        CompletableFuture.runAsync(() -> fillMenus(built), EventQueue::invokeLater);
    if (!earlyComplaints.isEmpty()) {
      built.problem(String.join(" ", earlyComplaints));
    }
    if (!launch.impGiven()) {
      NetworkDialogs.attachAtStart(built);
    }
    Thread motor = typewriter.startMotor();
    EventQueue.invokeLater(() -> onClose.add(motor::interrupt));
    session.start(launch.session().startingWith(() -> first(session)), built);
    List<Image> icons = List.of(smallIcon, TypeBall.icon(128));
    EventQueue.invokeLater(() -> built.frame.setIconImages(icons));
    if (Theme.MAC) {
      Taskbar.getTaskbar().setIconImage(TypeBall.icon(512));
      Desktop.getDesktop().setQuitHandler((event, response) -> close());
    }
    menus.join();
  }

  private TelnetOperands first(Session session) {
    List<Recent> recent = settings.recent.get();
    return settings.startWithLastHost.get() && !recent.isEmpty()
        ? recent.get(0).prepare(session.directory())
        : TelnetOperands.LINCOLN;
  }

  private Desk build(Session session, Hosting hosting, Clock clock, Launch launch) {
    Theme.install(settings.dark.get());
    Desk parts = new Desk(session, hosting, settings, clock, launch, this::close);
    desk = parts;
    Speaker speaker = new Speaker(clock);
    parts.typewriter.observe(
        stroke -> {
          speaker.play(stroke);
          parts.changed();
        });
    launch.speed().ifPresent(settings.speed::override);
    settings.speed.watch(parts.typewriter::setSpeed);
    settings.tabStops.watch(parts.typewriter::setTabStops);
    settings.holdOutput.watch(session::setHoldOutput);
    settings.sound.watch(speaker::setOn);
    settings.hints.watch(on -> parts.changed());
    parts.machine.addKeyListener(parts.keys);
    PaperMouse.install(parts.machine, parts.typewriter);
    listenForKeys(parts);
    lay(parts);
    JFrame frame = parts.frame;
    onClose.add(WindowBounds.keep(frame, settings.bounds));
    frame.setMinimumSize(UIScale.scale(new Dimension(640, 420)));
    frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            close();
          }

          @Override
          public void windowDeactivated(WindowEvent event) {
            // F9's release will go to some other program.
            parts.typewriter.hurry(false);
          }
        });
    parts.refresh();
    frame.setVisible(true);
    parts.machine.requestFocusInWindow();
    return parts;
  }

  private void lay(Desk parts) {
    JPanel content =
        new JPanel(new MigLayout("insets 0, gap 0, fill, flowy, hidemode 3", "[fill, 0:0:]", ""));

    JPanel keyboard = new JPanel(new BorderLayout());
    content.add(parts.top, "shrinky 0");
    content.add(parts.machine, "growy, pushy, hmin 120");
    content.add(parts.deck, "shrinky 0");
    content.add(keyboard, "shrinky 0");
    content.add(parts.hints, "shrinky 0");
    parts.frame.setContentPane(content);
    settings.onScreenKeyboard.watch(on -> showKeyboard(parts, keyboard, on));
    JMenuBar bar = new JMenuBar();
    for (String title :
        List.of("&File", "&Edit", "&Connection", "&Print Train", "&Terminal", "&Help")) {
      bar.add(Widgets.menu(title));
    }
    parts.frame.setJMenuBar(bar);
    // Tab is a key of the 2741, so F6 moves between the paper and whatever else takes the focus.
    parts
        .frame
        .getRootPane()
        .registerKeyboardAction(
            event -> {
              if (parts.machine.hasFocus()) {
                parts.machine.transferFocus();
              } else {
                parts.machine.requestFocusInWindow();
              }
            },
            KeyStroke.getKeyStroke(KeyEvent.VK_F6, 0),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
  }

  private void fillMenus(Desk parts) {
    JMenuBar bar = parts.frame.getJMenuBar();
    FileMenu.fill(bar.getMenu(0), parts, this::close);
    EditMenu.fill(bar.getMenu(1), parts);
    ConnectionMenu.fill(bar.getMenu(2), parts);
    TrainMenu.fill(bar.getMenu(3), parts);
    TerminalMenu.fill(bar.getMenu(4), parts);
    HelpMenu.fill(bar.getMenu(5), parts);
  }

  private static void showKeyboard(Desk parts, JPanel holder, boolean on) {
    if (on && holder.getComponentCount() == 0) {
      OnScreenKeyboard keyboard = new OnScreenKeyboard(parts.keys);
      parts.watch(
          (view, status) ->
              keyboard.show(
                  view.element(), status.current().map(Status.Connected::control).orElse("")));
      holder.add(keyboard);
    }
    holder.setVisible(on);
    parts.machine.requestFocusInWindow();
  }

  private void listenForKeys(Desk parts) {
    KeyEventDispatcher dispatcher = parts.keys::dispatch;
    KeyboardFocusManager manager = KeyboardFocusManager.getCurrentKeyboardFocusManager();
    manager.addKeyEventDispatcher(dispatcher);
    onClose.add(() -> manager.removeKeyEventDispatcher(dispatcher));
  }

  Desk desk() {
    return requireNonNull(desk);
  }

  private void close() {
    onClose.forEach(Runnable::run);
    onClose.clear();
    desk().frame.dispose();
    closed.complete(true);
  }

  /** Waits until the window has closed, and its settings and any files being saved are written. */
  public void awaitClose() {
    closed.join();
    settings.save();
    desk().errands.finish();
  }
}
