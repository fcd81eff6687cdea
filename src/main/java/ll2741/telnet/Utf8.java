package ll2741.telnet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.IntConsumer;

/**
 * Reads eight-bit bytes that may be UTF-8, or ASCII with a parity bit. A sequence that is not UTF-8
 * means parity, until a plain CR LF says otherwise: no kind of parity leaves both of those
 * unmarked.
 */
final class Utf8 {
  private final IntConsumer characters;
  private final byte[] sequence = new byte[4];
  private int length;
  private int expected;
  private boolean parity;
  private int previous;

  Utf8(IntConsumer characters) {
    this.characters = characters;
  }

  void read(int value) {
    parity &= !(previous == '\r' && value == '\n');
    previous = value;
    if (length > 0 && (value & 0xC0) != 0x80) {
      flush();
    }
    if (value < 0x80 || parity) {
      characters.accept(value & 0x7F);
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
    if (character == 0xFFFD && !(length == 3 && sequence[0] == (byte) 0xEF)) {
      flush();
    } else {
      length = 0;
      characters.accept(character);
    }
  }

  /** Gives up on an unfinished sequence, and reads its bytes as ASCII with parity. */
  void flush() {
    parity |= length > 0;
    for (int i = 0; i < length; i++) {
      characters.accept(sequence[i] & 0x7F);
    }
    length = 0;
  }
}
