package ll2741.code;

import java.nio.charset.Charset;
import java.util.HexFormat;

/**
 * The CODEPAGE by which Hercules translates between its guest's EBCDIC and the bytes of an ASCII
 * device. The pages agree on most of ASCII. They differ on the not sign, the bar and the cent sign.
 */
public enum CodePage {
  /** The page is not known. No byte is sent that would be a letter under one of the other pages. */
  UNSTATED("", "", '^', '|', '\\'),
  DEFAULT("default", "", '^', 0xD7, 0xD6),
  CP_819_1047("819/1047", "IBM1047", '^', '|', 0xA2),
  CP_819_037("819/037", "IBM037", 0xAC, '|', 0xA2);

  /**
   * Pairs of bytes for the default page: the byte for a sign of the TN train, and then its EBCDIC
   * code.
   */
  private static final byte[] DEFAULT_TN =
      HexFormat.of()
          .parseHex(
              "AF8BE88CE98DEA8EEC8FF29B919CF39D929EF49FF5A0A8ABF6ACF7AEF8AF"
                  + "9BB09CB19DB29EB39FB4B5B5B6B6ACB7ABB8B9B9B3BBBCBCBEBEBFBF");

  private static final int NOT = Repertoire.code('¬');
  private static final int BAR = Repertoire.code('|');
  private static final int CARET = Repertoire.code('^');

  private final String word;
  private final String guestCharset;
  private final int not;
  private final int bar;
  private final int cent;

  CodePage(String word, String guestCharset, int not, int bar, int cent) {
    this.word = word;
    this.guestCharset = guestCharset;
    this.not = not;
    this.bar = bar;
    this.cent = cent;
  }

  /** Returns the name that Hercules's CODEPAGE statement uses. */
  public String word() {
    return word;
  }

  /**
   * Returns the bytes to send for a card. A tilde is sent as the not sign, as in all our files, and
   * a backslash as itself.
   */
  public byte[] card(String text) {
    byte[] bytes = new byte[text.length()];
    for (int i = 0; i < bytes.length; i++) {
      int code = Repertoire.code(text.charAt(i));
      int ascii = code == Ebcdic.NONE ? Ebcdic.NONE : Ebcdic.toAscii(code);
      int plain = ascii == Ebcdic.NONE ? '?' : ascii;
      bytes[i] =
          (byte) (text.charAt(i) == '¢' ? cent : code == NOT ? not : code == BAR ? bar : plain);
    }
    return bytes;
  }

  /** Returns true if a card with this character might reach the guest as something else. */
  public boolean isUnsureOf(int character) {
    return this == UNSTATED && (character == '|' || character == '¢');
  }

  /** Returns the text of a printed line or a punched card, without trailing blanks. */
  public String text(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    for (byte each : bytes) {
      text.append(character(each & 0xFF));
    }
    return Strings.withoutTrailingBlanks(text);
  }

  private String character(int value) {
    if (value == not || (value == 0xAC && this != DEFAULT)) {
      return "¬";
    }
    if (value < 0x80) {
      return String.valueOf(Repertoire.character(Ebcdic.fromNetwork(value)));
    }
    if (value == cent
        || (this == UNSTATED && (value == DEFAULT.cent || value == CP_819_1047.cent))) {
      return "¢";
    }
    if (value == bar || (this == UNSTATED && value == DEFAULT.bar)) {
      return "|";
    }
    // VM/370 writes one of these after IPL.
    return value == 0xFF ? "" : beyondAscii(value);
  }

  /**
   * Returns the TN train's character at the guest's code for this byte, or else the nearest form of
   * the byte's own character.
   */
  private String beyondAscii(int value) {
    if (guestCharset.isEmpty()) {
      for (int i = 0; this == DEFAULT && i < DEFAULT_TN.length; i += 2) {
        if (DEFAULT_TN[i] == (byte) value) {
          return String.valueOf(Repertoire.character(DEFAULT_TN[i + 1] & 0xFF));
        }
      }
      return "?";
    }
    int code = Character.toString(value).getBytes(Charset.forName(guestCharset))[0] & 0xFF;
    return Element.TN.glyph(code) == ' '
        ? Nearest.to(value)
        : String.valueOf(Repertoire.character(code));
  }

  /** Translates keyed codes for a Hercules line or console, which carries only seven bits. */
  public Codes toLine(Codes codes) {
    return not == '^' ? codes.replace(NOT, CARET) : codes;
  }

  /** Translates codes that came from a Hercules line or console back to the guest's. */
  public Codes fromLine(Codes codes) {
    return not == '^' ? codes.replace(CARET, NOT) : codes;
  }

  /**
   * Returns true if some of these codes have no seven-bit form under this page, or may have none.
   */
  public boolean losesOnLine(Codes codes) {
    return (not >= 0x80 && codes.count(NOT) > 0)
        || ((bar >= 0x80 || this == UNSTATED) && codes.count(BAR) > 0);
  }
}
