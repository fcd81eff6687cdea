package ll2741.code;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * One Unicode character for each of the 256 codes, so that files and CMS can hold any of them as
 * text. Graphics are those of the ASCII element and the TN train. Tab, backspace and form feed are
 * themselves; other controls are their control pictures, which keeps them apart from line ends.
 * Every other code is U+E000 plus its value.
 */
public final class Repertoire {
  private static final char PICTURES = '␀';
  private static final char PRIVATE_USE = 0xE000;

  /** Pairs of characters: one that is read as another, and then that plain form. */
  private static final String LOOK_ALIKES =
      "¢\\¬~‘'’'‚'‛'“\"”\"„\"‟\"‐-‑-‒-–-—-―-−-\u00A0 \u2007 \u2009 \u202F ";

  private static final char[] CHARACTERS = new char[256];
  private static final int[] ASCII_CODES = new int[128];
  private static final Map<Integer, Integer> OTHER_CODES = new HashMap<>();

  static {
    for (int ascii = 0; ascii < ASCII_CODES.length; ascii++) {
      ASCII_CODES[ascii] = Ebcdic.fromNetwork(ascii);
    }
    for (int code = 0; code < 256; code++) {
      CHARACTERS[code] = characterFor(code);
      OTHER_CODES.put((int) CHARACTERS[code], code);
    }
    for (int i = 0; i < LOOK_ALIKES.length(); i += 2) {
      OTHER_CODES.put((int) LOOK_ALIKES.charAt(i), ASCII_CODES[LOOK_ALIKES.charAt(i + 1)]);
    }
  }

  private Repertoire() {}

  private static char characterFor(int code) {
    int ascii = Ebcdic.toAscii(code);
    if (ascii == Ebcdic.NONE) {
      char extra = Element.TN.glyph(code);
      return code == Ebcdic.NL ? '␤' : extra != ' ' ? extra : (char) (PRIVATE_USE + code);
    }
    if (ascii == Ascii.DEL) {
      return '␡';
    }
    boolean itself = ascii >= ' ' || ascii == '\t' || ascii == '\b' || ascii == '\f';
    return (char) (itself ? ascii : PICTURES + ascii);
  }

  public static char character(int code) {
    return CHARACTERS[code];
  }

  /** Returns the code of a character, or {@link Ebcdic#NONE}. */
  public static int code(int character) {
    return character < 128
        ? ASCII_CODES[character]
        : OTHER_CODES.getOrDefault(character, Ebcdic.NONE);
  }

  public static boolean has(int character) {
    return code(character) != Ebcdic.NONE;
  }

  /**
   * Returns the text as it would be written to a file: with plain quotes and dashes, and {@code \}
   * for ¢.
   */
  public static String plain(String text) {
    return Codes.of(text).toString();
  }

  /** Returns the text with a to z in capitals. Nothing else changes, whatever the locale. */
  public static String upper(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (characters[i] >= 'a' && characters[i] <= 'z') {
        characters[i] = Character.toUpperCase(characters[i]);
      }
    }
    return new String(characters);
  }

  /** Returns the text with a blank for every code that does not take a column. */
  public static String graphics(String text) {
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (!Ebcdic.isGraphic(code(characters[i]))) {
        characters[i] = ' ';
      }
    }
    return new String(characters);
  }

  /** Names a character for a message, in a way that any element can print. */
  public static String describe(int character) {
    String name = Character.isDefined(character) ? Character.getName(character) : null;
    String number = String.format(Locale.ROOT, "U+%04X", character);
    return name == null ? number : number + " (" + name + ")";
  }
}
