package ll2741.code;

/** Cuts and pads text to a number of columns. */
public final class Strings {
  private Strings() {}

  /** Returns the first {@code length} characters, or the whole text if it is shorter. */
  public static String first(String text, int length) {
    return text.substring(0, Math.min(length, text.length()));
  }

  /** As {@link #first}, but adds three dots if anything was cut off. */
  public static String shorten(String text, int length) {
    return text.length() > length ? text.substring(0, length) + "..." : text;
  }

  /** Returns the text with blanks added to make it at least {@code width} long. */
  public static String pad(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.length()));
  }

  /** Unlike {@link String#stripTrailing}, this keeps tabs and other white space. */
  public static String withoutTrailingBlanks(CharSequence text) {
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == ' ') {
      end--;
    }
    return text.subSequence(0, end).toString();
  }
}
