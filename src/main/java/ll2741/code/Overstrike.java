package ll2741.code;

import java.util.List;

/** The characters that are made by striking two others in one place. */
public final class Overstrike {
  static final char LOW_LINE = '\u0332';

  /** Each entry is a character and its two strikes. */
  private static final List<String> APL =
      List.of(
          "⌽○| ⍟○* ⍒∇| ⍋∆| ⍝∩∘ ⍞⎕' ⍉○\\ ⌶⊥⊤ ⌹⎕÷ !'. ⍱∨~ ⍲∧~ ⍫∇~ ⊖○- ⌿/- ⍀\\- ⍎⊥∘ ⍕⊤∘ ⍙∆_"
              .split(" "));

  private static final List<String> TYPED =
      List.of("≠=/ ≤<_ ≥>_ ±+_ ÷-: ¢c/ ¢c| !'. †|-".split(" "));

  private Overstrike() {}

  /**
   * Returns the text that best represents the {@code glyphs}, which were struck in one place in
   * that order.
   */
  public static String read(Element element, String glyphs) {
    StringBuilder distinct = new StringBuilder();
    for (int i = 0; i < glyphs.length(); i++) {
      char glyph = glyphs.charAt(i);
      if (glyph != ' ' && glyphs.indexOf(glyph, i + 1) < 0) {
        distinct.append(glyph);
      }
    }
    String struck = distinct.toString();
    if (struck.length() < 2) {
      return struck.isEmpty() ? " " : struck;
    }
    for (String entry : element == Element.APL ? APL : TYPED) {
      if (struck.equals(entry.substring(1))
          || struck.equals("" + entry.charAt(2) + entry.charAt(1))) {
        return entry.substring(0, 1);
      }
    }
    String bare = struck.replace("_", "");
    String last = bare.substring(bare.length() - 1);
    // In APL an underscored letter is a letter of its own, and not emphasis.
    return element == Element.APL && bare.length() == 1 ? last + LOW_LINE : last;
  }

  /** Returns the two strikes of an APL composite; empty for any other character. */
  public static String aplStrikes(int composite) {
    for (String entry : APL) {
      if (entry.charAt(0) == composite) {
        return entry.substring(1);
      }
    }
    return "";
  }
}
