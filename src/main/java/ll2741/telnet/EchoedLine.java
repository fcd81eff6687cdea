package ll2741.telnet;

import java.util.ArrayDeque;
import java.util.Deque;
import ll2741.code.Ascii;
import ll2741.code.Ebcdic;
import ll2741.code.Element;

/**
 * Tracks the line that the server echoes to a client in character mode, so that it can be erased.
 * Each method returns the ASCII to send.
 */
final class EchoedLine {
  /** The server refuses a longer line, so no more characters are tracked. */
  private static final int MAX_LENGTH = 4096;

  /** The columns that each character took. */
  private final Deque<Integer> widths = new ArrayDeque<>();

  private int column;

  /** Returns true if a code is visible when echoed. SUB stands for a character that has no code. */
  static boolean shows(int code) {
    return Ebcdic.isGraphic(code) || code == Ebcdic.HT || code == Ebcdic.SUB || code == Ebcdic.NL;
  }

  String add(int code) {
    if (code == Ebcdic.NL) {
      return end();
    }
    String shown =
        switch (code) {
          case Ebcdic.HT -> " ".repeat(Ascii.tabWidthAt(column));
          case Ebcdic.SUB -> "?";
          default -> Character.toString(Element.ASCII.glyph(code));
        };
    if (widths.size() < MAX_LENGTH) {
      widths.push(shown.length());
      column += shown.length();
    }
    return shown;
  }

  String eraseCharacter() {
    int width = widths.isEmpty() ? 0 : widths.pop();
    column -= width;
    return "\b \b".repeat(width);
  }

  String eraseLine() {
    String erasure = "\b \b".repeat(column);
    end();
    return erasure;
  }

  String end() {
    widths.clear();
    column = 0;
    return "\r\n";
  }
}
