package ll2741.code;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Between Unicode APL and the keys that strike it, each key being named by its EBCD character. */
public final class AplText {
  /** What stands for a character that the APL element cannot make. It has no code. */
  private static final char IMPOSSIBLE = '\uFFFD';

  /** Look-alikes that other APLs use: each is followed by our form. */
  private static final String VARIANTS = "⋆*∗*−-∣|∈∊ε∊^∧∼~α⍺ω⍵ρ⍴ι⍳Δ∆◦∘▯⎕‾¯‘'’'\u00A0 ";

  private AplText() {}

  /** The keys for some text, with backspaces for overstrikes. Letters may be in either case. */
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

  /** Whether the APL element can make a character. */
  public static boolean has(int character) {
    return keys(character).indexOf(IMPOSSIBLE) < 0;
  }

  /** What some keys print, overstrikes being read as their composites. */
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
