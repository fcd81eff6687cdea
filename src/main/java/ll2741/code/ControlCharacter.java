package ll2741.code;

import java.util.List;

/** Figure 5 of RFC 452: how the control character makes the codes that a 2741 has no key for. */
public final class ControlCharacter {
  /**
   * Pairs of characters: a key, and then what it makes. The letters, @ and 1 to 5 are handled in
   * {@link #meaning}.
   */
  private static final String PAIRS = "<[>]({)}/\\\"^'`6\u001C7\u001D8\u001E9\u001F_\u001F~\u007F";

  private static final List<Integer> CONTROLS_1_TO_5 =
      List.of(Ebcdic.BREAK, Ebcdic.IDLE, Ebcdic.RESTORE, Ebcdic.ECHO, Ebcdic.BYPASS);

  private ControlCharacter() {}

  /**
   * Returns the code that a key's code becomes after the control character, or {@link Ebcdic#NONE}.
   */
  public static int meaning(int code) {
    char key = Repertoire.upper(String.valueOf(Repertoire.character(code))).charAt(0);
    if (key >= '@' && key <= 'Z') {
      return Ebcdic.fromNetwork(key - '@');
    }
    if (key >= '1' && key <= '5') {
      return CONTROLS_1_TO_5.get(key - '1');
    }
    for (int i = 0; i < PAIRS.length(); i += 2) {
      if (PAIRS.charAt(i) == key) {
        return Repertoire.code(PAIRS.charAt(i + 1));
      }
    }
    return Ebcdic.NONE;
  }

  /**
   * Returns the codes to send for a line. It ends with NL, unless it ends with the control
   * character and has something before that.
   */
  public static Codes line(String keys, String control) {
    boolean marked = !keys.isEmpty() && isControl(keys.charAt(keys.length() - 1), control);
    Codes.Builder codes = text(marked ? keys.substring(0, keys.length() - 1) : keys, control);
    return (marked && keys.length() > 1 ? codes : codes.add(Ebcdic.NL)).take();
  }

  /** Returns the codes for some keys, with no line end. */
  public static Codes.Builder text(String keys, String control) {
    Codes.Builder codes = new Codes.Builder();
    for (int i = 0; i < keys.length(); i++) {
      char key = keys.charAt(i);
      if (!isControl(key, control) || i + 1 == keys.length()) {
        codes.add(plain(key, control));
        continue;
      }
      char next = keys.charAt(++i);
      int meaning = meaning(Repertoire.code(next));
      if (meaning == Ebcdic.NONE) {
        codes.add(Repertoire.code(key)).add(plain(next, control));
      } else {
        codes.add(Ebcdic.IDLE).add(meaning);
      }
    }
    return codes;
  }

  private static int plain(char key, String control) {
    return key == '¢' && !control.isEmpty() && !isControl(key, control)
        ? Ebcdic.ESC
        : Repertoire.code(key);
  }

  /**
   * Returns true if the key is the control character. Codes are compared, so ¬ and ~ count as the
   * same key.
   */
  public static boolean isControl(char key, String control) {
    return !control.isEmpty() && Repertoire.code(key) == Repertoire.code(control.charAt(0));
  }

  /**
   * Returns true if a line is a control command: the control character, a blank, and the command.
   */
  public static boolean isCommand(String keys, String control) {
    return keys.length() > 1 && isControl(keys.charAt(0), control) && keys.charAt(1) == ' ';
  }
}
