package ll2741.ui.exhibit;

import com.formdev.flatlaf.util.UIScale;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import javax.swing.JFrame;
import javax.swing.Timer;
import javax.swing.ToolTipManager;
import ll2741.demo.Visit;
import ll2741.store.Trouble;
import ll2741.time.Clock;
import ll2741.time.Faults;
import ll2741.time.Threads;
import ll2741.typewriter.Speed;
import ll2741.ui.demo.Playing;
import ll2741.ui.exhibit.Attendant.Phase;
import ll2741.ui.settings.Settings;
import ll2741.ui.sound.Speaker;
import ll2741.ui.terminal.TerminalParts;
import ll2741.ui.widget.Theme;
import org.jspecify.annotations.Nullable;

/**
 * The exhibit's window. Each visit gets a new scene, session and scratch disk, so that nothing of
 * one visitor's reaches the next, and nothing that went wrong lasts.
 */
public final class ExhibitWindow {
  private static final int TICK_MILLIS = 200;

  private final JFrame frame = new JFrame(Theme.APPLICATION);
  private final FullScreen screen = new FullScreen(frame);
  private final Curtain curtain = new Curtain();
  private final Timer ticks = new Timer(TICK_MILLIS, event -> tick());
  private final Touches touches =
      new Touches(this::touch, this::key, this::fingerLifted, this::close);
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();

  /** Opens and closes the visits, in order. */
  private final ExecutorService visitExecutor = Threads.queue("exhibit");

  private final Exhibit exhibit;
  private final Settings settings;
  private final Speaker speaker;
  private final Attendant attendant;
  private @Nullable Scene scene;
  private @Nullable Visit visit;
  private String lastReported = "";

  /** Counts the scenes, so that a callback from an earlier one can be recognized and ignored. */
  private volatile int sceneNumber;

  private ExhibitWindow(Exhibit exhibit, Settings settings, Clock clock) {
    this.exhibit = exhibit;
    this.settings = settings;
    speaker = new Speaker(Clock.SYSTEM);
    speaker.setOn(settings.sound.get());
    attendant = new Attendant(clock, exhibit.idle(), this::start);
  }

  /** Returns when the window is showing. The clock is the one that idleness is measured by. */
  public static ExhibitWindow open(Exhibit exhibit, Clock clock) {
    Settings settings = new Settings(exhibit.home(), exhibit.errors()).copy();
    exhibit.speed().ifPresent(settings.speed::set);
    settings.hints.set(true);
    settings.holdOutput.set(false);
    return CompletableFuture.supplyAsync(
            () -> {
              Theme.install(settings.dark.get());
              ExhibitWindow window = new ExhibitWindow(exhibit, settings, clock);
              window.show();
              return window;
            },
            EventQueue::invokeLater)
        .join();
  }

  private void show() {
    ToolTipManager.sharedInstance().setEnabled(false);
    frame.getContentPane().setBackground(Theme.fixedColour("Housing.background"));
    frame.setGlassPane(curtain);
    touches.install();
    screen.show(touches::forgetKeys);
    attendant.open(exhibit.demoFirst());
    ticks.start();
  }

  private void tick() {
    attendant.tick();
    updateCurtain();
  }

  private void updateCurtain() {
    curtain.show(attendant.phase(), attendant.secondsLeft());
  }

  private boolean touch() {
    boolean consumed = attendant.touch();
    updateCurtain();
    return consumed;
  }

  private void key(KeyEvent event) {
    if (scene != null && attendant.phase() == Phase.VISIT) {
      scene.key(event);
    }
  }

  private void fingerLifted() {
    if (scene != null) {
      scene.touched();
    }
  }

  private void start(Phase phase) {
    int number = stopScene();
    Visit.Opener opener = phase == Phase.VISIT ? exhibit.visits() : exhibit.demonstrations();
    visitExecutor.execute(
        () -> {
          try {
            if (number == sceneNumber) {
              Visit opened = opener.open();
              EventQueue.invokeLater(() -> showScene(number, phase, opened));
            }
          } catch (IOException e) {
            EventQueue.invokeLater(() -> ended(number, Trouble.reason(e)));
          }
        });
  }

  /**
   * Stops the scene, which stays in view until the next is ready. Returns the next one's number.
   */
  // Only the event thread changes the count.
  @SuppressWarnings("NonAtomicVolatileUpdate")
  private int stopScene() {
    if (scene != null) {
      scene.stop();
      scene = null;
    }
    if (visit != null) {
      visitExecutor.execute(visit::close);
      visit = null;
    }
    return ++sceneNumber;
  }

  private void showScene(int number, Phase phase, Visit opened) {
    if (number != sceneNumber) {
      visitExecutor.execute(opened::close);
      return;
    }
    visit = opened;
    Fit fit = fitToScreen();
    Settings own =
        phase == Phase.VISIT
            ? settings.copy()
            : Playing.settings(settings, exhibit.speed().orElse(Speed.IBM_2741));
    own.zoom.set(fit.zoom());
    TerminalParts parts = new TerminalParts(opened.session(), own, opened.clock(), speaker::play);
    parts.panel.setIdleTitle("IBM 2741");
    Scene next =
        phase == Phase.VISIT
            ? new VisitScene(exhibit, opened.session(), parts, own, fit, attendant::startAgain)
            : new DemoScene(opened, parts, fit);
    scene = next;
    frame.setContentPane(next.view());
    frame.validate();
    frame.repaint();
    next.start(reason -> ended(number, reason));
  }

  /**
   * Sizes the window and its parts to the screen. It is done for each scene, since a screen may be
   * changed or turned while the exhibit runs.
   */
  private Fit fitToScreen() {
    Rectangle room = frame.getGraphicsConfiguration().getBounds();
    frame.setBounds(room);
    Fit fit = new Fit(room.width, room.height);
    float unzoomed = UIScale.getUserScaleFactor() / UIScale.getZoomFactor();
    UIScale.setZoomFactor(Math.round(100 * fit.scale() / unzoomed) / 100f);
    return fit;
  }

  private void ended(int number, String reason) {
    if (number != sceneNumber) {
      return;
    }
    // A host that stays down must not fill the log.
    if (!reason.isEmpty() && !reason.equals(lastReported)) {
      exhibit.errors().accept(reason);
    }
    lastReported = reason;
    stopScene();
    attendant.ended(!reason.isEmpty());
    updateCurtain();
  }

  /** Starts again after a fault in the program itself. Any thread may call it. */
  public void fault(Throwable fault) {
    EventQueue.invokeLater(
        () -> {
          if (!closed.isDone()) {
            ended(sceneNumber, Faults.describe(fault));
          }
        });
  }

  private void close() {
    ticks.stop();
    touches.uninstall();
    stopScene();
    screen.close();
    UIScale.setZoomFactor(1);
    ToolTipManager.sharedInstance().setEnabled(true);
    visitExecutor.execute(() -> closed.complete(true));
  }

  /** Waits until staff have closed the window, and the last visitor's files are gone. */
  public void awaitClose() {
    closed.join();
  }
}
