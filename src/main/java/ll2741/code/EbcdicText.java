package ll2741.code;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;

/**
 * Decodes and encodes EBCDIC files. Such a file does not name its code page, so a code has
 * Lincoln's meaning if there is one, and otherwise that of page 037. This reads the brackets and
 * braces of both page 037 and page 1047.
 */
final class EbcdicText {
  private static final char[] CHARACTERS = new char[256];
  private static final Map<Character, Byte> CODES = new HashMap<>();

  static {
    Charset page = Charset.forName("IBM037");
    for (int code = 0; code < 256; code++) {
      char inPage037 = new String(new byte[] {(byte) code}, page).charAt(0);
      boolean hasLincolnMeaning =
          !Ebcdic.isGraphic(code)
              || Ebcdic.toAscii(code) != Ebcdic.NONE
              || code == 0xFF
              || (Element.TN.glyph(code) != ' ' && inPage037 >= 0x80);
      CHARACTERS[code] = hasLincolnMeaning ? Repertoire.character(code) : inPage037;
      CODES.putIfAbsent(CHARACTERS[code], (byte) code);
    }
    CHARACTERS[Ebcdic.CR] = '\r';
    CODES.putAll(Map.of('\r', (byte) Ebcdic.CR, '{', (byte) 0xC0, '}', (byte) 0xD0));
    // Written into a line, these two would end it.
    CODES.remove(Repertoire.character(Ebcdic.NL));
    CODES.remove(Repertoire.character(Ebcdic.LF));
  }

  private EbcdicText() {}

  static String decode(byte[] bytes, int length) {
    char[] text = new char[length];
    for (int i = 0; i < length; i++) {
      text[i] = CHARACTERS[bytes[i] & 0xFF];
    }
    return new String(text);
  }

  static boolean holds(String text) {
    return text.chars().allMatch(c -> CODES.containsKey((char) c));
  }

  static byte[] encode(String text) {
    byte[] bytes = new byte[text.length()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = CODES.getOrDefault(text.charAt(i), (byte) Ebcdic.SUB);
    }
    return bytes;
  }
}
