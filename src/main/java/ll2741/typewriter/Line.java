package ll2741.typewriter;

import java.util.Arrays;
import ll2741.code.Ebcdic;
import ll2741.code.Element;
import ll2741.code.Overstrike;

/** One line of paper: the codes struck on it, where, and through which half of the ribbon. */
public final class Line {
  public static final int COLUMNS = 130;

  /** A cell keeps its first three strikes and its latest. */
  static final int MAX_STRIKES = 4;

  // Most lines are one colour with one strike a cell. They are packed as that colour and then a
  // code for each column. Any other line is MIXED and then column, code and colour for each strike.
  static final byte BLACK = 0;
  static final byte RED = 1;
  static final byte MIXED = 2;

  static final byte[] EMPTY = {BLACK};

  /** Receives a line's strikes. Those in the same column come oldest first. */
  public interface Strikes {
    void strike(int column, int code, boolean red);
  }

  private final byte[] packed;

  Line(byte[] packed) {
    this.packed = packed;
  }

  public void forEach(Strikes strikes) {
    if (packed[0] == MIXED) {
      for (int i = 1; i < packed.length; i += 3) {
        strikes.strike(packed[i] & 0xFF, packed[i + 1] & 0xFF, packed[i + 2] == RED);
      }
      return;
    }
    for (int i = 1; i < packed.length; i++) {
      if (packed[i] != Ebcdic.SPACE) {
        strikes.strike(i - 1, packed[i] & 0xFF, packed[0] == RED);
      }
    }
  }

  /** Returns the line's text, with no trailing blanks. */
  public String text(Element element) {
    return text(element, 0, COLUMNS).stripTrailing();
  }

  /**
   * Returns the text of the columns {@code from} (inclusive) to {@code to} (exclusive), ending at
   * the last strike.
   */
  public String text(Element element, int from, int to) {
    StringBuilder text = new StringBuilder(Math.min(packed.length, COLUMNS));
    if (packed[0] != MIXED) {
      for (int column = from; column < Math.min(to, packed.length - 1); column++) {
        text.append(element.glyph(packed[column + 1] & 0xFF));
      }
      return text.toString();
    }
    String[] cells = new String[(packed[packed.length - 3] & 0xFF) + 1];
    Arrays.fill(cells, "");
    forEach((column, code, red) -> cells[column] += element.glyph(code));
    for (int column = from; column < Math.min(to, cells.length); column++) {
      text.append(Overstrike.read(element, cells[column]));
    }
    return text.toString();
  }

  /** Returns the text with one character for each column, so that an index into it is a column. */
  public String columns(Element element) {
    String text = text(element);
    return element == Element.APL ? text.replaceAll("\\p{Mn}", "") : text;
  }
}
