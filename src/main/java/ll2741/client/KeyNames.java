package ll2741.client;

import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ll2741.code.Ascii;
import ll2741.code.Repertoire;
import ll2741.store.IniFile;
import ll2741.telnet.Conventions.AttnKey;

/** Parses and formats the names of the ATTN and erase characters, such as {@code ctrl-c}. */
public final class KeyNames {
  private static final Pattern CONTROL = Pattern.compile("(?:\\^|C(?:TRL|ONTROL)[-+ ]?)([?-_])");

  private KeyNames() {}

  /** Reads {@code del}, {@code bs}, {@code esc}, {@code ctrl-x}, {@code ^X} or a character. */
  private static OptionalInt character(String text) {
    String word = Repertoire.upper(text);
    Matcher control = CONTROL.matcher(word);
    if (control.matches()) {
      return OptionalInt.of(control.group(1).charAt(0) ^ 0x40);
    }
    return switch (word) {
      case "DEL", "DELETE", "RUBOUT" -> OptionalInt.of(Ascii.DEL);
      case "BS", "BACKSPACE" -> OptionalInt.of('\b');
      case "ESC" -> OptionalInt.of(Ascii.ESC);
      default -> text.matches("[!-~]") ? OptionalInt.of(text.charAt(0)) : OptionalInt.empty();
    };
  }

  /**
   * Parses an erase character, or throws {@link IllegalArgumentException} with a message for the
   * user.
   */
  public static int erase(String text) {
    return character(text)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "erase is del, bs, one ASCII character, or a control character such as ctrl-w"));
  }

  /**
   * Parses what ATTN sends, or throws {@link IllegalArgumentException} with a message for the user.
   */
  static AttnKey attn(String text) {
    OptionalInt character = character(text);
    return Arrays.stream(AttnKey.values())
        .filter(
            key ->
                character.isPresent()
                    ? key.character().equals(character)
                    : word(key).equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "'" + text + "' is not ip, brk, del, or a control character such as ctrl-c"));
  }

  /** Returns an ASCII character's name in the hosts file. */
  public static String word(int ascii) {
    return Ascii.isPrintable(ascii)
        ? Character.toString(ascii)
        : title(ascii).toLowerCase(Locale.ROOT).replace('+', '-');
  }

  static String word(AttnKey key) {
    return key.character().isPresent() ? word(key.character().getAsInt()) : IniFile.word(key);
  }

  private static String title(int control) {
    return switch (control) {
      case Ascii.DEL -> "DEL";
      case '\b' -> "BS";
      case Ascii.ESC -> "ESC";
      default -> "Ctrl+" + (char) (control ^ 0x40);
    };
  }

  /** Returns what ATTN sends, for display. */
  public static String title(AttnKey key) {
    return switch (key) {
      case IP -> "Interrupt Process";
      case BRK -> "Break";
      default -> title(key.character().orElseThrow());
    };
  }
}
