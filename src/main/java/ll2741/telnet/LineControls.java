package ll2741.telnet;

import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * Finds the 2741's controls among the bytes of a Hercules 2741 or APL line. Hercules translates
 * them as if they were text, so some can be told from text only by the bytes around them.
 */
final class LineControls {
  private static final int NONE = -1;

  /** Start of text, when the guest writes it alone. */
  private static final int LOCK = 0x00;

  /** End of transmission. On a 2741 line under an 819 code page, Bypass has this byte too. */
  private static final int UNLOCK = 0x04;

  /** The new line of the 819 code pages. The default page never sends it. */
  private static final int NEW_LINE_819 = 0x05;

  private static final int RESTORE_819 = 0x1D;
  private static final int IDLE = 0x7F;

  // After a backspace these two bytes are the APL symbols I-beam and grade down.
  private static final int APL_BYPASS = 0x84;
  private static final int APL_RESTORE = 0x9D;

  private final boolean apl;
  private final IntConsumer text;
  private final Consumer<Signal> signals;

  /** The byte for start of text, when more follows it in the same write. */
  private final int startOfText;

  private boolean hasPage819;
  private boolean bypassed;

  /** The last byte other than an idle; {@link #NONE} if the terminal has sent something since. */
  private int previous = NONE;

  /** A byte that is a control or text, depending on the next one. */
  private int held = NONE;

  /**
   * @param hasPage819 whether Hercules is known to have CODEPAGE 819/1047 or 819/037
   * @param text receives every byte that is not a control
   */
  LineControls(boolean apl, boolean hasPage819, IntConsumer text, Consumer<Signal> signals) {
    this.apl = apl;
    this.hasPage819 = hasPage819;
    this.text = text;
    this.signals = signals;
    startOfText = apl ? ']' : '#';
  }

  void read(int value) {
    if (held == startOfText && value == IDLE) {
      held = NONE;
      previous = LOCK;
      signals.accept(Signal.RETRACT);
    } else if (held == APL_BYPASS && (value == IDLE || value == UNLOCK)) {
      held = NONE;
      setBypassed(true);
    }
    flush();
    if (value != IDLE) {
      classify(value);
      previous = value;
    }
  }

  private void classify(int value) {
    boolean overstrikes = previous == '\b';
    boolean mayStartWrite = previous < ' ' && !overstrikes;
    hasPage819 |= value == NEW_LINE_819;
    if (value == LOCK) {
      signals.accept(Signal.RETRACT);
    } else if (value == UNLOCK) {
      // A guest never unlocks twice in a row, so the first of the two was Bypass.
      if (previous == UNLOCK && hasPage819 && !apl) {
        setBypassed(true);
      }
      signals.accept(Signal.PROMPT);
    } else if (apl
        ? value == APL_RESTORE && (mayStartWrite || (bypassed && !overstrikes))
        : value == RESTORE_819) {
      setBypassed(false);
    } else if ((value == startOfText && mayStartWrite)
        || (apl && value == APL_BYPASS && !overstrikes)) {
      held = value;
    } else {
      text.accept(value);
    }
  }

  private void setBypassed(boolean on) {
    if (bypassed != on) {
      bypassed = on;
      signals.accept(on ? Signal.HIDE_YOUR_INPUT : Signal.NOECHO);
    }
  }

  /** Called when the terminal sends something. The next byte starts the guest's answer. */
  void terminalSent() {
    previous = NONE;
  }

  boolean isHolding() {
    return held != NONE;
  }

  /** Stops waiting for the next byte, and passes the held one on as text. */
  void flush() {
    if (held != NONE) {
      text.accept(held);
      held = NONE;
    }
  }
}
