package ll2741.code;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the nearest form in the {@link Repertoire} for a character that has no EBCDIC code. */
public final class Nearest {
  /** Each entry is some characters, a colon, and what stands for any of them. */
  private static final String FORMS =
      """
      ß:ss ẞ:SS æ:ae Æ:AE œ:oe Œ:OE ø:o Ø:O ł:l Ł:L đð:d ĐÐ:D þ:th Þ:Th ı:i ħ:h Ħ:H µ:u ƒ:f
      «»″:" ‹:< ›:> ´′ʼ:' ¨:" ¡:! ¿:? ·∙:. ◦‣●:• ×:x ÷⁄∕:/ ¦:| ¯:- ∗:* ≈∼:~ ≡:= ¤:⌑
      €:EUR £:GBP ¥:JPY ©:(C) ®:(R) §:S ¶:P †‡:+ ←:<- →:-> ↔:<-> ⇒:=> ↑▲:^ ↓▼:v ►▶:> ◄◀:<
      ═━┄┅┈┉╌╍╴╶:─ │║┃┆┇┊┋╎╏╵╷:| ╔╒╓┏┍┎╭:┌ ╗╕╖┓┑┒╮:┐ ╚╘╙┗┕┖╰:└ ╝╛╜┛┙┚╯:┘ ╱:/ ╲:\\ ╳:X
      """;

  /** ASCII forms of the characters that only the TN train has, in the format of {@link #FORMS}. */
  private static final String ASCII_FORMS =
      "┌┐└┘┼⁺:+ ─⁻:- ■⌑:# •:* °:o ±:+- ≤:<= ≥:>= ≠:/= ⁽:( ⁾:) ⁰:0 ¹:1 ²:2 ³:3 ⁴:4 ⁵:5 ⁶:6 ⁷:7 ⁸:8 ⁹:9";

  private static final Map<Integer, String> BY_CHARACTER = table(FORMS);
  private static final @Nullable String[] ASCII_BY_CODE = new String[256];

  static {
    table(ASCII_FORMS)
        .forEach((character, form) -> ASCII_BY_CODE[Repertoire.code(character)] = form);
  }

  private Nearest() {}

  private static Map<Integer, String> table(String entries) {
    Map<Integer, String> table = new HashMap<>();
    for (String entry : entries.strip().split("[ \\n]", -1)) {
      int colon = entry.indexOf(':');
      entry
          .substring(0, colon)
          .chars()
          .forEach(each -> table.put(each, entry.substring(colon + 1)));
    }
    return table;
  }

  /**
   * Returns the character itself if it has a code. Otherwise it returns the plain letter or nearest
   * form, an empty string for an accent or a zero-width character, or failing those a question
   * mark.
   */
  public static String to(int character) {
    if (Repertoire.has(character)) {
      return Character.toString(character);
    }
    String form = BY_CHARACTER.get(character);
    if (form != null) {
      return form;
    }
    int type = Character.getType(character);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return "";
    }
    Character.UnicodeBlock block = Character.UnicodeBlock.of(character);
    if (Character.UnicodeBlock.BOX_DRAWING.equals(block)) {
      return "┼";
    }
    return Character.UnicodeBlock.BLOCK_ELEMENTS.equals(block) ? "■" : byDecomposition(character);
  }

  private static String byDecomposition(int character) {
    String whole = Character.toString(character);
    String parts = Normalizer.normalize(whole, Normalizer.Form.NFKD);
    // A stroke through a sign negates it, so the sign alone would say the opposite.
    if (parts.equals(whole) || parts.indexOf('\u0338') >= 0) {
      return "?";
    }
    String plain = parts.codePoints().mapToObj(Nearest::to).collect(Collectors.joining());
    return plain.contains("?") ? "?" : plain;
  }

  /** Returns the codes, with ASCII in place of each that only the TN train would print. */
  public static Codes withoutTn(Codes codes) {
    int first = 0;
    while (first < codes.length() && ASCII_BY_CODE[codes.at(first)] == null) {
      first++;
    }
    if (first == codes.length()) {
      return codes;
    }
    Codes.Builder plain = new Codes.Builder();
    for (int i = 0; i < codes.length(); i++) {
      String form = ASCII_BY_CODE[codes.at(i)];
      if (form == null) {
        plain.add(codes.at(i));
      } else {
        plain.add(form);
      }
    }
    return plain.take();
  }
}
