package ll2741.code;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Converts between Unicode APL and the keys that type it. Each key is named by its character on the
 * EBCD keyboard.
 */
public final class AplText {
  /** The result for a character that the APL element cannot type. It has no EBCDIC code. */
  private static final char IMPOSSIBLE = '\uFFFD';

  /** Pairs of characters: a look-alike that other APLs use, and then the form that is used here. */
  private static final String VARIANTS = "⋆*∗*−-∣|∈∊ε∊^∧∼~α⍺ω⍵ρ⍴ι⍳Δ∆◦∘▯⎕‾¯‘'’'\u00A0 ";

  private AplText() {}

  /**
   * Returns the keys for some text, with backspaces for overstrikes. Letters may be in either case.
   */
  public static String keys(String text) {
    return text.codePoints().mapToObj(AplText::keys).collect(Collectors.joining());
  }

  private static String keys(int character) {
    int variant = VARIANTS.indexOf(character);
    int glyph = variant >= 0 && variant % 2 == 0 ? VARIANTS.charAt(variant + 1) : character;
    String strikes = Overstrike.aplStrikes(glyph);
    if (!strikes.isEmpty()) {
      return keys(strikes.charAt(0)) + "\b" + keys(strikes.charAt(1));
    }
    if (glyph == Overstrike.LOW_LINE) {
      return "\b" + keys('_');
    }
    if (glyph <= ' ') {
      return Character.toString(glyph);
    }
    char key =
        Character.isBmpCodePoint(glyph)
            ? KeyLayout.APL.sameKey(
                Repertoire.upper(Character.toString(glyph)).charAt(0), KeyLayout.EBCD)
            : ' ';
    return key == ' ' ? String.valueOf(IMPOSSIBLE) : Repertoire.plain(String.valueOf(key));
  }

  /** Returns true if the APL element can make a character. */
  public static boolean has(int character) {
    return keys(character).indexOf(IMPOSSIBLE) < 0;
  }

  /**
   * Returns the text that some keys print. An overstrike becomes the single character that it
   * forms.
   */
  public static String read(String keys) {
    List<String> cells = new ArrayList<>();
    int column = 0;
    for (int i = 0; i < keys.length(); i++) {
      int code = Repertoire.code(keys.charAt(i));
      if (code == Ebcdic.BS) {
        column = Math.max(0, column - 1);
      } else if (column++ == cells.size()) {
        cells.add(String.valueOf(Element.APL.glyph(code)));
      } else {
        cells.set(column - 1, cells.get(column - 1) + Element.APL.glyph(code));
      }
    }
    return cells.stream()
        .map(cell -> Overstrike.read(Element.APL, cell))
        .collect(Collectors.joining());
  }
}
