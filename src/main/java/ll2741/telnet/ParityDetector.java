package ll2741.telnet;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Decodes UTF-8, and treats the eighth bit as parity only on clear evidence. From the first byte
 * that is not UTF-8, a line is buffered until its end shows whether it has parity. Text that is
 * neither could be in any of several character sets, so no guess is made.
 */
final class ParityDetector implements EightBitReader {
  private static final int MARK = 0x80;
  private static final int MAX_HELD = 256;

  /** Without a CR LF to judge by, this many distinct bytes are needed to show parity. */
  private static final int MIN_DISTINCT_BYTES = 4;

  private final IntConsumer characters;
  private final ByteArrayOutputStream held = new ByteArrayOutputStream();
  private final Utf8 utf8;
  private boolean parity;
  private boolean unknownCharset;
  private int previous;

  /**
   * True if the last whole line that used the eighth bit had no parity. A pattern in a partial line
   * is then taken for chance.
   */
  private boolean textSeen;

  ParityDetector(IntConsumer characters) {
    this.characters = characters;
    utf8 = new Utf8(characters, held::write);
  }

  @Override
  public void read(int value) {
    boolean lineEnd = isLineEnd(previous & 0x7F, value & 0x7F);
    boolean marked = lineEnd && ((previous | value) & MARK) != 0;
    // Every kind of parity sets the eighth bit of CR, of LF, or of both.
    boolean plain = previous == '\r' && value == '\n';
    // LF CR is weaker evidence: on a PC it is a line that ends in an accented letter.
    int minDistinct = (previous & 0x7F) == '\r' ? 1 : MIN_DISTINCT_BYTES;
    previous = value;
    utf8.flushUnlessContinuedBy(value);
    if (parity) {
      parity = !plain;
      characters.accept(value & 0x7F);
    } else if (held.size() == 0) {
      utf8.read(value);
    } else {
      held.write(value);
    }
    if (held.size() > 0 && (plain || (marked && showsParity(held.toByteArray(), minDistinct)))) {
      release(marked);
      textSeen = !marked;
    } else if (held.size() >= MAX_HELD) {
      flush();
    }
  }

  private static boolean isLineEnd(int first, int second) {
    return first == '\r' ? second == '\n' || second == 0 : first == '\n' && second == '\r';
  }

  /**
   * Returns true if all the bytes have even, odd or mark parity, and at least {@code minDistinct}
   * of them are distinct.
   */
  private static boolean showsParity(byte[] bytes, int minDistinct) {
    // Padding is often sent with no parity at all.
    int[] values =
        IntStream.range(0, bytes.length)
            .map(i -> bytes[i] & 0xFF)
            .filter(each -> each != 0 && (each & 0x7F) != 0x7F)
            .distinct()
            .toArray();
    long odd = Arrays.stream(values).filter(each -> Integer.bitCount(each) % 2 == 1).count();
    long marks = Arrays.stream(values).filter(each -> each >= MARK).count();
    if (marks == values.length) {
      // Box drawing or a Russian word also has every eighth bit set, but includes no blank or
      // control.
      return values.length >= minDistinct
          && Arrays.stream(values).anyMatch(each -> each <= MARK + ' ');
    }
    return values.length >= minDistinct
        && (odd == 0 || odd == values.length)
        && marks >= minDistinct / 2;
  }

  private void release(boolean hasParity) {
    byte[] bytes = held.toByteArray();
    held.reset();
    parity = hasParity;
    unknownCharset |= !parity;

    for (byte each : bytes) {
      characters.accept(parity || each >= 0 ? each & 0x7F : Utf8.UNKNOWN);
    }
  }

  @Override
  public void flush() {
    utf8.flush();
    if (held.size() > 0) {
      release(!textSeen && showsParity(held.toByteArray(), MIN_DISTINCT_BYTES));
    }
  }

  @Override
  public boolean isIdle() {
    return held.size() == 0;
  }

  @Override
  public boolean metUnknownCharset() {
    return unknownCharset;
  }
}
