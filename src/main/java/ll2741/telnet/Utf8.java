package ll2741.telnet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.IntConsumer;

/** Decodes UTF-8. Bytes that are not valid UTF-8 go to a separate callback. */
final class Utf8 implements EightBitReader {
  static final int UNKNOWN = 0xFFFD;

  private final IntConsumer characters;
  private final IntConsumer strays;
  private final byte[] sequence = new byte[4];
  private int length;
  private int expected;

  Utf8(IntConsumer characters, IntConsumer strays) {
    this.characters = characters;
    this.strays = strays;
  }

  /** Abandons an unfinished sequence if {@code value} is not a continuation byte. */
  void flushUnlessContinuedBy(int value) {
    if (length > 0 && (value & 0xC0) != 0x80) {
      flush();
    }
  }

  @Override
  public void read(int value) {
    flushUnlessContinuedBy(value);
    if (value < 0x80) {
      characters.accept(value);
      return;
    }
    if (length == 0) {
      expected = value < 0xC2 || value > 0xF4 ? 1 : Integer.numberOfLeadingZeros(~value << 24);
    }
    sequence[length++] = (byte) value;
    if (length == expected) {
      complete();
    }
  }

  private void complete() {
    int character = new String(sequence, 0, length, UTF_8).codePointAt(0);
    if (character == UNKNOWN && !(length == 3 && sequence[0] == (byte) 0xEF)) {
      flush();
    } else {
      length = 0;
      characters.accept(character);
    }
  }

  @Override
  public void flush() {
    int count = length;
    length = 0;
    for (int i = 0; i < count; i++) {
      strays.accept(sequence[i] & 0xFF);
    }
  }
}
