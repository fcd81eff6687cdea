package ll2741.ui.keyboard;

import ll2741.client.Status;
import ll2741.code.Ascii;
import ll2741.code.BadTextException;
import ll2741.code.Element;
import ll2741.typewriter.Typewriter;
import ll2741.ui.panel.ControlPanel;
import ll2741.ui.panel.HintLine;
import ll2741.ui.paper.PaperPane;
import ll2741.ui.settings.Settings;
import ll2741.ui.state.TerminalState;

/** What each of the 2741's keys does, from whichever keyboard or button it is pressed. */
public final class KeyActions {
  private static final int REFUSED_BEFORE_HINT = 3;

  private final Typewriter typewriter;
  private final TerminalState state;
  private final Settings settings;
  private final PaperPane paper;
  private final ControlPanel panel;
  private final HintLine hints;
  private String lockAdvice =
      "A 2741's keyboard is locked until PROCEED lights. To type ahead, choose Terminal, Keep Early Keys.";
  private int refused;

  public KeyActions(
      Typewriter typewriter,
      TerminalState state,
      Settings settings,
      PaperPane paper,
      ControlPanel panel,
      HintLine hints) {
    this.typewriter = typewriter;
    this.state = state;
    this.settings = settings;
    this.paper = paper;
    this.panel = panel;
    this.hints = hints;
    settings.keepEarlyKeys.watch(typewriter::setKeepsEarlyKeys);
  }

  /** Sets what is said after a few refused keys, for a window that has no Terminal menu. */
  public void adviseOnLock(String sentence) {
    lockAdvice = sentence;
  }

  Element element() {
    return typewriter.view().element();
  }

  /** Strikes the keys that make a character on the mounted element, or says that none do. */
  void type(char character) {
    try {
      strike(element().keys(String.valueOf(character), "", 0));
    } catch (BadTextException e) {
      refuse(
          "A 2741 has no key for "
              + (typewriter.view().printOff() ? "that character" : String.valueOf(character))
              + ".");
    }
  }

  void refuse(String reason) {
    panel.refuse();
    hints.notice(reason);
  }

  void strike(String keys) {
    afterKey(typewriter.strike(keys));
  }

  void enter() {
    if (afterKey(typewriter.enter(""))) {
      hints.dismiss();
    }
  }

  void backspace(boolean shifted) {
    boolean erases = shifted == settings.trueBackspace(state.status()).get();
    afterKey(erases ? typewriter.correct() : typewriter.strike("\b"));
  }

  /** Sends DEL only to a host that echoes. To any other it would go unseen within the line. */
  void delete() {
    if (state.status().hostIs(Status.Connected::hostEchoes)) {
      strike(String.valueOf(Ascii.DEL));
    }
  }

  void recall(int steps) {
    afterKey(typewriter.recall(steps));
  }

  void hurry(boolean hurry) {
    typewriter.hurry(hurry);
  }

  /** The Esc key is ATTN, unless Shift is held or the host has been given it. */
  void escape(boolean shifted) {
    if (shifted || state.status().hostIs(host -> host.terms().escapeToHost())) {
      strike(String.valueOf(Ascii.ESC));
    } else {
      attention();
    }
  }

  public void attention() {
    typewriter.attention();
    afterKey(true);
  }

  private boolean afterKey(boolean accepted) {
    paper.clearSelection();
    state.refresh();
    paper.returnToPrintLine();
    if (!accepted) {
      panel.refuse();
      explainTheLock();
    }
    return accepted;
  }

  private void explainTheLock() {
    boolean worthSaying =
        typewriter.view().locked() && settings.hints.get() && !settings.keepEarlyKeys.get();
    if (worthSaying && ++refused % REFUSED_BEFORE_HINT == 0) {
      hints.notice(lockAdvice);
    }
  }
}
