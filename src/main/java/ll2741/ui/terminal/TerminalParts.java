package ll2741.ui.terminal;

import java.util.function.Consumer;
import ll2741.client.Session;
import ll2741.client.Status;
import ll2741.time.Clock;
import ll2741.typewriter.Stroke;
import ll2741.typewriter.Typewriter;
import ll2741.typewriter.View;
import ll2741.ui.keyboard.KeyActions;
import ll2741.ui.keyboard.KeyHandler;
import ll2741.ui.keyboard.OnScreenKeyboard;
import ll2741.ui.menu.TrainMenu;
import ll2741.ui.panel.ControlPanel;
import ll2741.ui.panel.HintLine;
import ll2741.ui.paper.PaperPane;
import ll2741.ui.settings.Settings;
import ll2741.ui.state.TerminalState;

/**
 * The paper, panel, keys and hint line of one session. Whoever makes them lays them out, routes the
 * computer's keys to them, and chooses the hints.
 */
public final class TerminalParts {
  public final HintLine hints = new HintLine();
  public final TerminalState state;
  public final PaperPane paper;
  public final ControlPanel panel;
  public final KeyActions keys;
  public final KeyHandler keyHandler;

  private Status shown = Status.LOCAL;

  /** The parts never stop watching the settings, so give short-lived parts a copy of them. */
  public TerminalParts(Session session, Settings settings, Clock clock, Consumer<Stroke> sound) {
    this(session, new TerminalState(session.typewriter(), clock), settings, clock, sound);
  }

  /**
   * Makes the parts for a session that may have started already, and be reporting to {@code state}.
   */
  public TerminalParts(
      Session session,
      TerminalState state,
      Settings settings,
      Clock clock,
      Consumer<Stroke> sound) {
    Typewriter typewriter = session.typewriter();
    this.state = state;
    paper = new PaperPane(typewriter, settings, clock);
    panel = new ControlPanel(() -> new TrainMenu(session, state, settings).popup());
    keys = new KeyActions(typewriter, state, settings, paper, panel, hints);
    keyHandler = new KeyHandler(keys, paper, settings.aplByPosition, settings.keyboardLayout);
    typewriter.observe(
        stroke -> {
          sound.accept(stroke);
          state.changed();
        });
    settings.speed.watch(typewriter::setSpeed);
    settings.tabStops.watch(typewriter::setTabStops);
    settings.holdOutput.watch(session::setHoldOutput);
    hints.onChange(paper::describe);
    state.watch(this::show);
  }

  /** Lets a person work the terminal, by its ATTN button and by keys struck on the paper. */
  public void takeKeys() {
    panel.onAttention(event -> keys.attention());
    paper.addKeyListener(keyHandler);
    paper.addFocusListener(keyHandler);
  }

  /** Makes an on-screen keyboard that follows the mounted element. */
  public OnScreenKeyboard newKeyboard() {
    OnScreenKeyboard keyboard = new OnScreenKeyboard(keys);
    state.watch((view, status) -> keyboard.show(view.element(), status.control()));
    return keyboard;
  }

  // Each change makes a new Status, and the first use of a record's equals would slow the start.
  @SuppressWarnings("ReferenceEquality")
  private void show(View view, Status status) {
    if (status != shown) {
      shown = status;
      panel.show(status);
    }
    paper.show(view);
    panel.show(view);
    keyHandler.updateComposing();
    hints.showProgress(view, status);
  }
}
