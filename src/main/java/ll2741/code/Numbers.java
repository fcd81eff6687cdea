package ll2741.code;

import java.util.OptionalInt;

/** Parses the whole numbers that users type and that files hold, and formats counts. */
public final class Numbers {
  private Numbers() {}

  /** Returns true if the text is one or more of the digits 0 to 9, and nothing else. */
  public static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Returns a count with its noun, such as "1 page" or "2 pages". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Returns the number if the text is only digits, and its value is from min to max. */
  public static OptionalInt parse(String text, int min, int max) {
    if (!isDigits(text)) {
      return OptionalInt.empty();
    }
    long value = 0;
    for (int i = 0; i < text.length() && value <= max; i++) {
      value = 10 * value + (text.charAt(i) - '0');
    }
    return value >= min && value <= max ? OptionalInt.of((int) value) : OptionalInt.empty();
  }
}
