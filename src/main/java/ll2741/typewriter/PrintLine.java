package ll2741.typewriter;

import java.util.Arrays;
import ll2741.code.Ebcdic;

/** The line in front of the carrier, which is still being printed. */
final class PrintLine {
  private final byte[] counts = new byte[Line.COLUMNS];
  private final byte[] codes = new byte[Line.COLUMNS * Line.MAX_STRIKES];
  private final byte[] colours = new byte[codes.length];
  private int width;
  private int strikes;
  private byte colour;

  void strike(int column, int code, boolean red) {
    byte ribbon = red ? Line.RED : Line.BLACK;
    colour = strikes == 0 || (colour == ribbon && counts[column] == 0) ? ribbon : Line.MIXED;
    if (counts[column] < Line.MAX_STRIKES) {
      counts[column]++;
      strikes++;
    }
    int slot = column * Line.MAX_STRIKES + counts[column] - 1;
    codes[slot] = (byte) code;
    colours[slot] = ribbon;
    width = Math.max(width, column + 1);
  }

  /** Erases one column. */
  void erase(int column) {
    strikes -= counts[column];
    counts[column] = 0;
    while (width > 0 && counts[width - 1] == 0) {
      width--;
    }
  }

  /** Returns the line in the packed form that {@link Line} describes. */
  byte[] pack() {
    if (strikes == 0) {
      return Line.EMPTY;
    }
    byte[] packed = new byte[1 + (colour == Line.MIXED ? 3 * strikes : width)];
    packed[0] = colour;
    int at = 1;
    for (int column = 0; column < width; column++) {
      int first = column * Line.MAX_STRIKES;
      if (colour != Line.MIXED) {
        packed[at++] = counts[column] == 0 ? Ebcdic.SPACE : codes[first];
        continue;
      }
      for (int slot = first; slot < first + counts[column]; slot++) {
        packed[at++] = (byte) column;
        packed[at++] = codes[slot];
        packed[at++] = colours[slot];
      }
    }
    return packed;
  }

  boolean isEmpty() {
    return strikes == 0;
  }

  void clear() {
    Arrays.fill(counts, 0, width, (byte) 0);
    width = 0;
    strikes = 0;
  }
}
