package ll2741.telnet;

import java.util.function.IntConsumer;
import ll2741.code.Ascii;

/**
 * Removes the escape sequences that a video terminal sends for its cursor and function keys, and
 * around a paste. An ESC that starts none of them goes too, but takes no text with it.
 */
final class KeySequences {
  /** What follows ESC O: cursor keys, function keys and the keypad. */
  private static final String SS3_KEYS = "ABCDEFHIMPQRSTUVWXYZ[abcdjklmnopqrstuvwxy";

  private enum State {
    TEXT,
    ESCAPE,
    /** After ESC [. */
    CSI,
    /** After ESC O. */
    SS3,
    PARAMETERS,
    /** After ESC [ [, which starts F1 to F5 on the Linux console. */
    LINUX_FUNCTION_KEY
  }

  private final IntConsumer text;
  private State state = State.TEXT;

  KeySequences(IntConsumer text) {
    this.text = text;
  }

  void read(int c) {
    state =
        switch (state) {
          case TEXT -> pass("", c);
          case ESCAPE -> c == '[' ? State.CSI : c == 'O' ? State.SS3 : pass("", c);
          case CSI -> afterCsi(c);
          case SS3 -> afterSs3(c);
          case PARAMETERS -> afterParameter(c);
          case LINUX_FUNCTION_KEY -> c >= 'A' && c <= 'E' ? State.TEXT : pass("[[", c);
        };
  }

  /** Forgets an unfinished sequence, because its line has been discarded. */
  void reset() {
    state = State.TEXT;
  }

  private State afterCsi(int c) {
    if (c == '[') {
      return State.LINUX_FUNCTION_KEY;
    }
    return c >= '0' && c <= '~' ? afterParameter(c) : pass("[", c);
  }

  /** Some terminals put the number of a modifier key after ESC O. */
  private State afterSs3(int c) {
    if (c >= '1' && c <= '9') {
      return State.PARAMETERS;
    }
    return SS3_KEYS.indexOf(c) >= 0 ? State.TEXT : pass("O", c);
  }

  /** A sequence ends as in ECMA-48, or with the $ of a shifted key on rxvt. */
  private State afterParameter(int c) {
    if (c == '$' || (c >= '@' && c <= '~')) {
      return State.TEXT;
    }
    return c >= ' ' && c < '@' ? State.PARAMETERS : pass("", c);
  }

  /** Passes on {@code held}, which has turned out to be text, and then the character {@code c}. */
  private State pass(String held, int c) {
    held.chars().forEach(text);
    if (c == Ascii.ESC) {
      return State.ESCAPE;
    }
    text.accept(c);
    return State.TEXT;
  }
}
