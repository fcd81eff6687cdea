package ll2741.telnet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HexFormat;
import java.util.function.IntConsumer;
import ll2741.code.AplText;
import ll2741.code.Ebcdic;
import ll2741.code.Element;
import ll2741.code.Overstrike;
import ll2741.code.Repertoire;

/** The eight-bit font code of Hercules' {@code term=rxvt4apl} lines. */
final class AplWire {
  private static final String SYMBOLS = "←→×÷¨¯≤≥≠∨∧⍺⊥∩⌊∊∇∆⍳∘⎕⊤○⍴⌈↓∪⍵⊃↑⊂" + "⌽⍟⍒⍋⍝⍞⍉⌶⌹!⍱⍲⍫";
  private static final String BYTES =
      new String(
          HexFormat.of()
              .parseHex(
                  "908592F69AFDF3F286FA5EE0E6EF8FEEEC91E2F895E7F9FB8D8BFCF7838C82"
                      + "E8899D93A697ED849821E5EAA1"),
          ISO_8859_1);

  private char lastGlyph = ' ';
  private boolean backspaced;

  /**
   * Returns the byte for a code, by the APL symbol on its key; {@link Ebcdic#NONE} if there is
   * none.
   */
  static int encode(int code) {
    char glyph = Element.APL.glyph(code);
    if (glyph == ' ') {
      return code == Ebcdic.SPACE || !Ebcdic.isGraphic(code) ? Ebcdic.toAscii(code) : Ebcdic.NONE;
    }
    int symbol = SYMBOLS.indexOf(glyph);
    return symbol < 0 ? Character.toLowerCase(glyph) : BYTES.charAt(symbol);
  }

  /** Passes the codes for one byte to {@code codes}. */
  void decode(int value, IntConsumer codes) {
    if (value < ' ') {
      backspaced = value == '\b';
      codes.accept(Ebcdic.fromNetwork(value));
      return;
    }
    int symbol = BYTES.indexOf(value);
    char glyph = symbol >= 0 ? SYMBOLS.charAt(symbol) : value < 0x7F ? (char) value : ' ';
    String keys = AplText.keys(String.valueOf(backspaced ? secondStrike(glyph) : glyph));
    keys.chars()
        .forEach(key -> codes.accept(Repertoire.has(key) ? Repertoire.code(key) : Ebcdic.SPACE));
    lastGlyph = glyph;
    backspaced = false;
  }

  /**
   * Returns the second half of an overstruck symbol. After a backspace Hercules sends the whole
   * composite, though its first half is already on the paper. For a composite that it has no byte
   * for it sends a question mark, and the first half then determines the second.
   */
  private char secondStrike(char glyph) {
    String strikes = Overstrike.aplStrikes(glyph);
    if (!strikes.isEmpty()) {
      return strikes.charAt(strikes.charAt(1) == lastGlyph ? 0 : 1);
    }
    if (glyph == '?' && (Character.isLetter(lastGlyph) || lastGlyph == '∆')) {
      return '_';
    }
    return glyph == '?' && (lastGlyph == '∧' || lastGlyph == '∨') ? '~' : glyph;
  }
}
