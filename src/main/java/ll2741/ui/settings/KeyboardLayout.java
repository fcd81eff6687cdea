package ll2741.ui.settings;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * What a country's keyboard has on its keys, without Shift and with it. Blanks divide the runs of
 * keys whose scan codes follow one another, and a combining accent stands for a dead key.
 */
public enum KeyboardLayout {
  /** Stands for whichever layout the computer has. Its own keys are those of the US. */
  AUTOMATIC("auto", "Automatic"),
  US("us", "US"),
  UK(
      "uk",
      "UK",
      "1234567890-= qwertyuiop[] asdfghjkl;'` #zxcvbnm,./ \\",
      "!\"£$%^&*()_+ QWERTYUIOP{} ASDFGHJKL:@¬ ~ZXCVBNM<>? |"),
  UK_MAC(
      "uk-mac",
      "UK (Mac)",
      "1234567890-= qwertyuiop[] asdfghjkl;'§ \\zxcvbnm,./ `",
      "!@£$%^&*()_+ QWERTYUIOP{} ASDFGHJKL:\"± |ZXCVBNM<>? ~"),
  GERMAN(
      "german",
      "German",
      "1234567890ß\u0301 qwertzuiopü+ asdfghjklöä\u0302 #yxcvbnm,.- <",
      "!\"§$%&/()=?\u0300 QWERTZUIOPÜ* ASDFGHJKLÖÄ° 'YXCVBNM;:_ >"),
  FRENCH(
      "french",
      "French",
      "&é\"'(-è_çà)= azertyuiop\u0302$ qsdfghjklmù² *wxcvbn,;:! <",
      "1234567890°+ AZERTYUIOP\u0308£ QSDFGHJKLM%~ µWXCVBN?./§ >"),
  FRENCH_MAC(
      "french-mac",
      "French (Mac)",
      "&é\"'(§è!çà)- azertyuiop\u0302$ qsdfghjklmù@ \u0300wxcvbn,;:= <",
      "1234567890°_ AZERTYUIOP\u0308* QSDFGHJKLM%# £WXCVBN?./+ >"),
  DANISH(
      "danish",
      "Danish",
      "1234567890+\u0301 qwertyuiopå\u0308 asdfghjklæø½ 'zxcvbnm,.- <",
      "!\"#¤%&/()=?\u0300 QWERTYUIOPÅ\u0302 ASDFGHJKLÆØ§ *ZXCVBNM;:_ >"),
  NORWEGIAN(
      "norwegian",
      "Norwegian",
      "1234567890+\\ qwertyuiopå\u0308 asdfghjkløæ| 'zxcvbnm,.- <",
      "!\"#¤%&/()=?\u0300 QWERTYUIOPÅ\u0302 ASDFGHJKLØÆ§ *ZXCVBNM;:_ >"),
  SWEDISH(
      "swedish",
      "Swedish or Finnish",
      "1234567890+\u0301 qwertyuiopå\u0308 asdfghjklöä§ 'zxcvbnm,.- <",
      "!\"#¤%&/()=?\u0300 QWERTYUIOPÅ\u0302 ASDFGHJKLÖÄ½ *ZXCVBNM;:_ >");

  /** A key, named by the PC's scan code for its place, and whether Shift is held with it. */
  public record Key(int scanCode, boolean shifted) {}

  /** The scan code of the key beside the left Shift, which a US keyboard lacks. */
  public static final int ISO_KEY = 86;

  private static final int[] RUN_STARTS = {2, 16, 30, 43, ISO_KEY};

  private final String word;
  private final String title;
  private final String unshifted;
  private final String shifted;

  KeyboardLayout(String word, String title) {
    this(
        word,
        title,
        "1234567890-= qwertyuiop[] asdfghjkl;'` \\zxcvbnm,./ <",
        "!@#$%^&*()_+ QWERTYUIOP{} ASDFGHJKL:\"~ |ZXCVBNM<>? >");
  }

  KeyboardLayout(String word, String title, String unshifted, String shifted) {
    this.word = word;
    this.title = title;
    this.unshifted = unshifted;
    this.shifted = shifted;
  }

  /** Returns the layout that goes with the system's input language, or else that of the US. */
  public static KeyboardLayout of(Locale input, boolean mac) {
    String country = input.getCountry();
    return switch (input.getLanguage()) {
      case "en" -> !Set.of("GB", "IE").contains(country) ? US : mac ? UK_MAC : UK;
      case "de" -> GERMAN;
      case "fr" -> Set.of("CA", "CH").contains(country) ? US : mac ? FRENCH_MAC : FRENCH;
      case "da" -> DANISH;
      case "no", "nb", "nn" -> NORWEGIAN;
      case "sv", "fi" -> SWEDISH;
      default -> US;
    };
  }

  /** Returns the character on a key, or empty if it is not a character key. */
  public Optional<Character> character(Key key) {
    String[] runs = runs(key.shifted());
    for (int run = 0; run < runs.length; run++) {
      int at = key.scanCode() - RUN_STARTS[run];
      if (at >= 0 && at < runs[run].length()) {
        return Optional.of(runs[run].charAt(at));
      }
    }
    return Optional.empty();
  }

  /** Returns the first key that types this character. */
  public Optional<Key> key(char character) {
    for (int run = 0; run < RUN_STARTS.length; run++) {
      int lower = runs(false)[run].indexOf(character);
      int at = lower >= 0 ? lower : runs(true)[run].indexOf(character);
      if (at >= 0) {
        return Optional.of(new Key(RUN_STARTS[run] + at, lower < 0));
      }
    }
    return Optional.empty();
  }

  private String[] runs(boolean shift) {
    return (shift ? shifted : unshifted).split(" ", -1);
  }

  /** Returns its name in the settings. */
  String word() {
    return word;
  }

  public String title() {
    return title;
  }
}
