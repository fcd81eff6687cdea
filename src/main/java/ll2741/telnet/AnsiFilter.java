package ll2741.telnet;

import ll2741.code.Ascii;
import ll2741.code.Numbers;

/**
 * Removes ANSI escape sequences from a host's text. The few that mean something on paper are
 * reported to {@link Effects}.
 */
final class AnsiFilter {
  private static final int BEL = 0x07;
  private static final int MAX_SEQUENCE = 1024;

  /**
   * The widest cursor move, which is the width of the paper. A host that asks for more is only
   * probing for the right margin.
   */
  static final int MAX_FORWARD = 129;

  /** Receives the sequences that a typewriter can act on. */
  interface Effects {
    void ribbon(Signal colour);

    void forward(int columns);

    void eraseRight();
  }

  private enum State {
    TEXT,
    ESCAPE,
    INTERMEDIATE,
    CONTROL_SEQUENCE,
    STRING
  }

  private final Effects effects;
  private final StringBuilder sequence = new StringBuilder();
  private State state = State.TEXT;

  AnsiFilter(Effects effects) {
    this.effects = effects;
  }

  /**
   * Returns true if the character is text, and false if it is part of a sequence. A line end aborts
   * an unfinished sequence.
   */
  boolean passes(int character) {
    if (character == Ascii.ESC) {
      sequence.setLength(0);
      state = State.ESCAPE;
      return false;
    }
    if (state == State.TEXT
        || character == '\r'
        || character == '\n'
        || sequence.length() > MAX_SEQUENCE) {
      state = State.TEXT;
      sequence.setLength(0);
      return true;
    }
    state = next(character);
    sequence.append((char) character);
    return false;
  }

  /** Returns true if the last character was text. */
  boolean passedLast() {
    return state == State.TEXT && sequence.isEmpty();
  }

  private State next(int character) {
    if (state == State.STRING) {
      return character == BEL ? State.TEXT : state;
    }
    if (state == State.CONTROL_SEQUENCE) {
      if (character >= '@') {
        applySequence(character, sequence.substring(1));
      }
      return character < '@' ? state : State.TEXT;
    }
    if (state == State.ESCAPE && "[]PX^_".indexOf(character) >= 0) {
      return character == '[' ? State.CONTROL_SEQUENCE : State.STRING;
    }
    return character < '0' ? State.INTERMEDIATE : State.TEXT;
  }

  private void applySequence(int function, String parameters) {
    if (function == 'm') {
      selectColour(parameters.split(";", -1));
    } else if (function == 'C' && Numbers.isDigits("0" + parameters)) {
      effects.forward(
          Math.max(1, Numbers.parse("0" + parameters, 0, MAX_FORWARD).orElse(MAX_FORWARD)));
    } else if ((function == 'K' || function == 'J') && parameters.matches("0*")) {
      effects.eraseRight();
    }
  }

  private void selectColour(String[] parameters) {
    for (int i = 0; i < parameters.length; i++) {
      String parameter = parameters[i];
      if (parameter.matches("0*(|3[0-9]|9[0-7])")) {
        effects.ribbon(parameter.matches("0*[39]1") ? Signal.RED : Signal.BLACK);
      }
      if (parameter.matches("[34]8") && i + 1 < parameters.length) {
        i += parameters[i + 1].equals("5") ? 2 : 4;
      }
    }
  }
}
