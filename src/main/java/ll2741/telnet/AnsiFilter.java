package ll2741.telnet;

import java.util.function.Consumer;

/** Swallows the escape sequences meant for a video terminal. Red and black become the ribbon. */
final class AnsiFilter {
  private static final int ESC = 0x1B;
  private static final int BEL = 0x07;
  private static final int MAX_SEQUENCE = 1024;

  private enum State {
    TEXT,
    ESCAPE,
    INTERMEDIATE,
    CONTROL_SEQUENCE,
    STRING
  }

  private final Consumer<Signal> ribbon;
  private final StringBuilder sequence = new StringBuilder();
  private State state = State.TEXT;

  AnsiFilter(Consumer<Signal> ribbon) {
    this.ribbon = ribbon;
  }

  /** Says whether the character is text. A line end cuts short a sequence that never finishes. */
  boolean passes(int character) {
    if (character == ESC) {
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

  /** Whether the last character was text. */
  boolean passedLast() {
    return state == State.TEXT && sequence.isEmpty();
  }

  private State next(int character) {
    if (state == State.STRING) {
      return character == BEL ? State.TEXT : state;
    }
    if (state == State.CONTROL_SEQUENCE) {
      if (character == 'm') {
        selectColour(sequence.substring(1).split(";", -1));
      }
      return character < '@' ? state : State.TEXT;
    }
    if (state == State.ESCAPE && "[]PX^_".indexOf(character) >= 0) {
      return character == '[' ? State.CONTROL_SEQUENCE : State.STRING;
    }
    return character < '0' ? State.INTERMEDIATE : State.TEXT;
  }

  private void selectColour(String[] parameters) {
    for (int i = 0; i < parameters.length; i++) {
      String parameter = parameters[i];
      if (parameter.matches("0*(|3[0-9]|9[0-7])")) {
        ribbon.accept(parameter.matches("0*[39]1") ? Signal.RED : Signal.BLACK);
      }
      if (parameter.matches("[34]8") && i + 1 < parameters.length) {
        i += parameters[i + 1].equals("5") ? 2 : 4;
      }
    }
  }
}
