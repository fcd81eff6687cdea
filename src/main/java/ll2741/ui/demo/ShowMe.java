package ll2741.ui.demo;

import java.awt.Container;
import java.awt.EventQueue;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JFrame;
import javax.swing.MenuSelectionManager;
import javax.swing.event.ChangeListener;
import ll2741.demo.Visit;
import ll2741.store.Trouble;
import ll2741.time.Threads;
import ll2741.typewriter.Speed;
import ll2741.typewriter.Stroke;
import ll2741.ui.settings.Settings;
import ll2741.ui.terminal.TerminalParts;
import ll2741.ui.widget.Widgets;
import org.jspecify.annotations.Nullable;

/**
 * Plays the demonstration in the window, on a terminal of its own. The user's terminal is only out
 * of sight meanwhile, which is why nothing of it has to be saved or put back.
 */
public final class ShowMe {
  private final JFrame frame;
  private final Container usersTerminal;
  private final Visit.Opener visits;
  private final Consumer<Stroke> sound;
  private final Consumer<Optional<String>> onEnd;
  private final AnyKey anyKey = new AnyKey();

  /** The menus work the user's terminal, so opening one brings that back. */
  private final ChangeListener menuOpened =
      event -> {
        if (MenuSelectionManager.defaultManager().getSelectedPath().length > 0) {
          stop();
        }
      };

  private @Nullable Playing playing;
  private volatile boolean on;

  /** Grows at each start and end, so that a callback from an earlier playing can be ignored. */
  private int generation;

  /** {@code onEnd} is given the reason if the demonstration failed, and otherwise nothing. */
  public ShowMe(
      JFrame frame, Visit.Opener visits, Consumer<Stroke> sound, Consumer<Optional<String>> onEnd) {
    this.frame = frame;
    this.visits = visits;
    this.sound = sound;
    this.onEnd = onEnd;
    usersTerminal = frame.getContentPane();
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowDeactivated(WindowEvent event) {
            anyKey.forget();
          }
        });
  }

  /** Returns true if it is starting or playing. Any thread may call it. */
  public boolean isOn() {
    return on;
  }

  /** Starts, with the look of the user's settings. */
  public void start(Settings users, Speed speed) {
    if (on) {
      return;
    }
    on = true;
    int startedIn = ++generation;
    Settings settings = Playing.settings(users, speed);
    Threads.start(
        "demonstration",
        () -> {
          try {
            Visit visit = visits.open();
            EventQueue.invokeLater(() -> play(startedIn, visit, settings));
          } catch (IOException e) {
            EventQueue.invokeLater(() -> end(startedIn, Optional.of(Trouble.reason(e))));
          }
        });
  }

  private void play(int startedIn, Visit visit, Settings settings) {
    if (startedIn != generation) {
      Threads.start("demonstration", visit::close);
      return;
    }
    TerminalParts parts = new TerminalParts(visit.session(), settings, visit.clock(), sound);
    Banner banner = new Banner(1.1f);
    banner.say("Demonstration", "The terminal is typing by itself. Press any key to end it.");
    banner.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            stop();
          }
        });
    parts.panel.onAttention(event -> stop());
    parts.panel.fixElement();
    parts.hints.enlarge(1.25f, 1);
    show(Widgets.stack(List.of(banner), parts.paper, List.of(parts.panel, parts.hints)));
    // An input method would keep a dead key's press to itself.
    parts.paper.enableInputMethods(false);
    parts.paper.requestFocusInWindow();
    MenuSelectionManager.defaultManager().addChangeListener(menuOpened);
    playing = new Playing(visit, parts, banner::setProgress);
    playing.start(failure -> end(startedIn, failure));
  }

  /** Ends it, if it is playing. */
  public void stop() {
    end(generation, Optional.empty());
  }

  private void end(int startedIn, Optional<String> failure) {
    if (!on || startedIn != generation) {
      return;
    }
    on = false;
    generation++;
    if (playing != null) {
      playing.stop();
      playing = null;
      MenuSelectionManager.defaultManager().removeChangeListener(menuOpened);
      show(usersTerminal);
    }
    onEnd.accept(failure);
  }

  private void show(Container content) {
    frame.setContentPane(content);
    frame.validate();
    frame.repaint();
  }

  /** Ends the demonstration at a key press. Returns true if the event must go no further. */
  public boolean takes(KeyEvent event) {
    if (!on) {
      return anyKey.swallows(event);
    }
    if (!anyKey.ends(event)) {
      // This is the rest of the key that chose the menu item. It must not reach the paper, but some
      // JDKs wait to see it, and would drop a later character in its place.
      event.consume();
      return false;
    }
    stop();
    return true;
  }
}
