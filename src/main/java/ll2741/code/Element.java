package ll2741.code;

import java.util.OptionalInt;
import java.util.function.IntPredicate;

/** A type element or print train: what each code looks like on paper. */
public enum Element {
  IBM_2741("2741", "2741 element"),
  PN("pn", "PN train"),
  TN("tn", "TN train"),
  ASCII("ascii", "ASCII element"),
  APL("apl", "APL element");

  /** Figure 8 of RFC 452 from X'80' to X'BF', where the TN train has more than the 2741. */
  private static final String TN_80_TO_BF =
      " abcdefghi {≤⁽⁺┼" + " jklmnopqr }⌑⁾±■" + "⁻°stuvwxyz └┌[≥•" + "⁰¹²³⁴⁵⁶⁷⁸⁹ ┘┐]≠─";

  private static final char[][] GLYPHS = new char[values().length][256];

  static {
    for (Element element : values()) {
      for (int code = 0; code < 256; code++) {
        GLYPHS[element.index()][code] = Ebcdic.isGraphic(code) ? element.computeGlyph(code) : ' ';
      }
    }
  }

  private final String word;
  private final String title;

  Element(String word, String title) {
    this.word = word;
    this.title = title;
  }

  @SuppressWarnings("EnumOrdinal") // Only an index into a table built from values().
  private int index() {
    return ordinal();
  }

  private char computeGlyph(int code) {
    return switch (this) {
      case ASCII -> ascii(code);
      case IBM_2741 -> ebcd(code);
      case TN -> code >= 0x80 && code <= 0xBF ? TN_80_TO_BF.charAt(code - 0x80) : ebcd(code);
      case APL -> KeyLayout.EBCD.sameKey(ebcd(code), KeyLayout.APL);
      case PN -> pnGlyph(code);
    };
  }

  private static char ascii(int code) {
    int ascii = Ebcdic.toAscii(code);
    return ascii == Ebcdic.NONE ? ' ' : (char) ascii;
  }

  private static char ebcd(int code) {
    char ascii = ascii(code);
    return switch (ascii) {
      case '\\' -> '¢';
      case '~' -> '¬';
      case '[', ']', '{', '}', '^', '`' -> ' ';
      default -> ascii;
    };
  }

  /**
   * The PN train looks at only the low six bits. It prints the letter or digit with those bits from
   * X'C0' up, or else the sign from X'40' up.
   */
  private static char pnGlyph(int code) {
    char letter = ebcd(code | 0xC0);
    char sign = ebcd((code & 0x3F) | 0x40);
    return letter != ' ' ? letter : sign == '¢' || sign == '!' ? ' ' : sign;
  }

  /**
   * Returns the character that a code prints; a blank for a control, or a code that the element
   * lacks.
   */
  public char glyph(int code) {
    return GLYPHS[index()][code];
  }

  /**
   * Returns the keys that type a line of text, or throws at the first character that cannot be
   * typed.
   */
  public String keys(String line, String source, long lineNumber) throws BadTextException {
    IntPredicate typable = this == APL ? AplText::has : Repertoire::has;
    OptionalInt missing = line.codePoints().filter(typable.negate()).findFirst();
    if (missing.isPresent()) {
      throw new BadTextException(
          source,
          lineNumber,
          Repertoire.describe(missing.getAsInt())
              + " has no "
              + (this == APL ? "APL" : "EBCDIC")
              + " code");
    }
    return this == APL ? AplText.keys(line) : line;
  }

  /** Returns true if it acts on bell, form feed and a bare carrier return, as no real 2741 did. */
  public boolean honoursAsciiControls() {
    return this == ASCII;
  }

  /** Returns the 1403's print trains. The others are the 2741's type elements. */
  public static Element[] trains() {
    return new Element[] {PN, TN};
  }

  public boolean isTrain() {
    return this == PN || this == TN;
  }

  /** Returns its name on the command line and in settings. */
  public String word() {
    return word;
  }

  public String title() {
    return title;
  }
}
