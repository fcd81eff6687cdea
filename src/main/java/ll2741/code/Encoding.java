package ll2741.code;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * How a file's bytes stand for characters. A stray byte, which stands for none, is read as the lone
 * surrogate U+DC00 plus its value, so that it can be named, and written back as it was.
 */
enum Encoding {
  UTF_8("UTF-8", 1),
  UTF_16LE("UTF-16LE", 2),
  UTF_16BE("UTF-16BE", 2),
  UTF_32LE("UTF-32LE", 4),
  UTF_32BE("UTF-32BE", 4),
  WINDOWS_1252("Windows-1252", 1),
  EBCDIC_LINES("EBCDIC", 1),
  EBCDIC_CARDS("EBCDIC", 1);

  /** The characters that end a line of Unicode text, besides a carrier return. */
  private static final String UNICODE_LINE_FEEDS = "\n\u0085\u2028\u2029";

  static final String BYTE_ORDER_MARK = "\uFEFF";

  /** MS-DOS and CP/M put this at the end of a text file. */
  static final String CTRL_Z = "\u001A";

  static final char STRAY_FF = '\uDCFF';
  private static final int STRAY = 0xDC00;

  private final String title;
  private final int unit;

  Encoding(String title, int unit) {
    this.title = title;
    this.unit = unit;
  }

  /** Returns the fewest bytes that a character takes. */
  int unit() {
    return unit;
  }

  boolean isEbcdic() {
    return this == EBCDIC_LINES || this == EBCDIC_CARDS;
  }

  boolean isUnicode() {
    return !isEbcdic() && this != WINDOWS_1252;
  }

  static boolean isStray(int character) {
    return character >= STRAY && character <= STRAY_FF;
  }

  /** Names a character, or a stray byte, for a message. */
  static String describe(int character) {
    return isStray(character)
        ? String.format(Locale.ROOT, "the stray byte X'%02X'", character - STRAY)
        : Repertoire.describe(character);
  }

  /**
   * Returns the byte sequences that end a line, besides a carrier return. The first is the usual
   * one.
   */
  List<byte[]> lineFeeds() {
    if (isEbcdic()) {
      return List.of(new byte[] {Ebcdic.NL}, new byte[] {Ebcdic.LF});
    }
    List<byte[]> feeds = new ArrayList<>();
    for (char feed : (isUnicode() ? UNICODE_LINE_FEEDS : "\n").toCharArray()) {
      feeds.add(encode(String.valueOf(feed)));
    }
    return feeds;
  }

  /** Returns the text of one line. A card's trailing blanks are only padding, and are dropped. */
  String decode(byte[] bytes) {
    if (isEbcdic()) {
      int length = bytes.length;
      while (this == EBCDIC_CARDS && length > 0 && bytes[length - 1] == Ebcdic.SPACE) {
        length--;
      }
      return EbcdicText.decode(bytes, length);
    }
    String text = new String(bytes, charset());
    text = text.indexOf('\uFFFD') < 0 ? text : decodeWithStrays(bytes);
    // X'FF' is a letter in Windows-1252, but unless it follows a small letter it is more likely a
    // stray byte.
    return this == WINDOWS_1252 && text.indexOf('ÿ') >= 0
        ? text.replaceAll("(?<!\\p{Ll})ÿ", String.valueOf(STRAY_FF))
        : text;
  }

  private String decodeWithStrays(byte[] bytes) {
    CharsetDecoder decoder = charset().newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    for (CoderResult result = decoder.decode(in, out, true);
        result.isError();
        result = decoder.decode(in, out, true)) {
      for (int i = 0; i < result.length(); i++) {
        out.put((char) (STRAY + (in.get() & 0xFF)));
      }
    }
    return out.flip().toString();
  }

  /** Returns true if a line can be written so that it reads back the same. */
  boolean holds(String text) {
    if (isEbcdic()) {
      return EbcdicText.holds(text) && (this == EBCDIC_LINES || text.length() <= Card.COLUMNS);
    }
    return isUnicode()
        || text.chars().allMatch(c -> c < 0x80 || isStray(c) || encode("" + (char) c)[0] != '?');
  }

  /** Returns the bytes of one line, without its end. */
  byte[] encodeLine(String text) {
    byte[] bytes = encode(text);
    if (this != EBCDIC_CARDS) {
      return bytes;
    }
    byte[] card = Arrays.copyOf(bytes, Card.COLUMNS);
    Arrays.fill(card, bytes.length, Card.COLUMNS, (byte) Ebcdic.SPACE);
    return card;
  }

  byte[] encode(String text) {
    if (isEbcdic()) {
      return EbcdicText.encode(text);
    }
    int stray = nextStray(text, 0);
    if (stray < 0) {
      return text.getBytes(charset());
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int done = 0;
    for (; stray >= 0; stray = nextStray(text, done)) {
      bytes.writeBytes(text.substring(done, stray).getBytes(charset()));
      bytes.write(text.charAt(stray) - STRAY);
      done = stray + 1;
    }
    bytes.writeBytes(text.substring(done).getBytes(charset()));
    return bytes.toByteArray();
  }

  private static int nextStray(String text, int from) {
    for (int i = from; i < text.length(); i++) {
      if (isStray(text.charAt(i)) && (i == 0 || !Character.isHighSurrogate(text.charAt(i - 1)))) {
        return i;
      }
    }
    return -1;
  }

  private Charset charset() {
    return this == UTF_8 ? StandardCharsets.UTF_8 : Charset.forName(title);
  }
}
