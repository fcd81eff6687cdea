package ll2741.telnet;

import java.util.function.IntConsumer;

/**
 * Decodes an emulator's line. After a sequence that is not UTF-8, the eighth bit is stripped as
 * parity. That lasts until a plain CR LF, which no kind of parity would produce.
 */
final class Utf8OrParity implements EightBitReader {
  private final IntConsumer characters;
  private final Utf8 utf8;
  private boolean parity;
  private int previous;

  Utf8OrParity(IntConsumer characters) {
    this.characters = characters;
    utf8 = new Utf8(characters, this::strip);
  }

  private void strip(int value) {
    parity = true;
    characters.accept(value & 0x7F);
  }

  @Override
  public void read(int value) {
    parity &= !(previous == '\r' && value == '\n');
    previous = value;
    utf8.flushUnlessContinuedBy(value);
    if (parity) {
      strip(value);
    } else {
      utf8.read(value);
    }
  }

  @Override
  public void flush() {
    utf8.flush();
  }
}
