package ll2741.code;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Detects a file's encoding from its bytes. */
final class EncodingDetector {
  private static final int BLOCK = 8192;
  private static final int UTF_16_SAMPLE = 512;

  /** UTF-32 comes first, since its little-endian mark starts with that of UTF-16. */
  private static final List<Encoding> MARKED =
      List.of(
          Encoding.UTF_32LE,
          Encoding.UTF_32BE,
          Encoding.UTF_16LE,
          Encoding.UTF_16BE,
          Encoding.UTF_8);

  private long size;
  private long strays;
  private long sequences;
  private long likelySequences;
  private char previous;

  private EncodingDetector() {}

  static Encoding detect(TextFile file) throws IOException {
    try (InputStream in = file.source().open()) {
      byte[] head = in.readNBytes(BLOCK);
      for (Encoding encoding : MARKED) {
        byte[] mark = encoding.encode(Encoding.BYTE_ORDER_MARK);
        if (Arrays.equals(head, 0, Math.min(head.length, mark.length), mark, 0, mark.length)) {
          return encoding;
        }
      }
      if (mostlyZero(head, 1) != mostlyZero(head, 0)) {
        return mostlyZero(head, 1) ? Encoding.UTF_16LE : Encoding.UTF_16BE;
      }
      EncodingDetector detector = new EncodingDetector();
      detector.readAsUtf8(head, in);
      return detector.choose(file.name(), head);
    }
  }

  /**
   * Returns true if most bytes at the even (0) or odd (1) indexes are zero, as the high bytes of
   * UTF-16 are for Latin text.
   */
  private static boolean mostlyZero(byte[] head, int parity) {
    int length = Math.min(head.length, UTF_16_SAMPLE);
    int zeros = 0;
    for (int i = parity; i < length; i += 2) {
      zeros += head[i] == 0 ? 1 : 0;
    }
    return length % 2 == 0 && zeros * 4 > length;
  }

  private void readAsUtf8(byte[] head, InputStream in) throws IOException {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer bytes = ByteBuffer.allocate(BLOCK + 4);
    CharBuffer text = CharBuffer.allocate(BLOCK + 4);
    for (byte[] block = head; ; block = in.readNBytes(BLOCK)) {
      size += block.length;
      bytes.put(block).flip();
      for (boolean more = true; more; ) {
        CoderResult result = decoder.decode(bytes, text.clear(), block.length == 0);
        countSequences(text.array(), text.position());
        more = result.isError();
        if (more) {
          // VM/370 leaves X'FF' in plain ASCII, so that byte is no evidence of Windows-1252.
          strays += bytes.get() == (byte) 0xFF ? 0 : 1;
          bytes.position(bytes.position() + result.length() - 1);
          previous = 0;
        }
      }
      if (block.length == 0) {
        return;
      }
      bytes.compact();
    }
  }

  /**
   * Counts the multi-byte characters, and those of them that are likely to be real UTF-8.
   * Windows-1252 forms valid UTF-8 by chance where a quotation mark follows an accented letter, but
   * the result is a lone character of a rare script, and never a Latin letter, a sign or an emoji.
   */
  private void countSequences(char[] text, int length) {
    for (int i = 0; i < length; i++) {
      char c = text[i];
      if (c >= 0x80) {
        sequences++;
        boolean likely = c < 0x180 || (c >= 0x2000 && c < 0x3000) || previous >= 0x80;
        likelySequences += likely ? 1 : 0;
      }
      previous = c;
    }
  }

  private Encoding choose(String name, byte[] head) throws BadTextException {
    if (strays > 0 && isEbcdic(head)) {
      if (count(head, Ebcdic.NL) + count(head, Ebcdic.LF) > 0) {
        return Encoding.EBCDIC_LINES;
      }
      if (size % Card.COLUMNS == 0) {
        return Encoding.EBCDIC_CARDS;
      }
      if (size > Card.COLUMNS && count(head, Ebcdic.SPACE) > 0) {
        throw new BadTextException(
            name, 1, "it is EBCDIC, but has neither line ends nor records of 80 bytes");
      }
    }
    return sequences > strays || 2 * likelySequences >= strays
        ? Encoding.UTF_8
        : Encoding.WINDOWS_1252;
  }

  /**
   * Returns true if nine bytes in ten are EBCDIC text, some are letters or digits, and none is an
   * ASCII blank or line feed.
   */
  private static boolean isEbcdic(byte[] head) {
    int text = 0;
    int alphanumeric = 0;
    for (byte each : head) {
      int code = each & 0xFF;
      int ascii = Ebcdic.toAscii(code);
      boolean isLayout = code == Ebcdic.NL || "\t\n\f\r".indexOf(ascii) >= 0;
      boolean isLaterSign = "\u00A1\u00B0\u00BA\u00BB\u00C0\u00D0\u00E0".indexOf(code) >= 0;
      text += ascii >= ' ' || isLayout || isLaterSign ? 1 : 0;
      alphanumeric += ascii > 0 && Character.isLetterOrDigit(ascii) ? 1 : 0;
    }
    return count(head, ' ') + count(head, '\n') == 0
        && alphanumeric >= (count(head, Ebcdic.SPACE) > 0 ? 1 : 3)
        && text * 10 >= head.length * 9;
  }

  private static int count(byte[] bytes, int value) {
    int count = 0;
    for (byte each : bytes) {
      count += each == value ? 1 : 0;
    }
    return count;
  }
}
