package ll2741.code;

import java.util.ArrayList;
import java.util.List;

/**
 * Breaks a long message or list into lines, before a terminal or printer breaks it within a word.
 */
public final class WordWrap {
  /** The narrowest of the lines that messages go on: the 1403's, with 120 print positions. */
  public static final int WIDTH = 120;

  private WordWrap() {}

  /** Returns the items in rows of {@code perRow}. The last row may be shorter. */
  public static <T> List<List<T>> rows(List<T> items, int perRow) {
    List<List<T>> rows = new ArrayList<>();
    for (int first = 0; first < items.size(); first += perRow) {
      rows.add(items.subList(first, Math.min(items.size(), first + perRow)));
    }
    return rows;
  }

  /** Returns the lines of a message. Each has the same leading blanks as the first. */
  public static List<String> lines(String message) {
    String indent =
        " ".repeat(Math.min(WIDTH / 2, message.length() - message.stripLeading().length()));
    List<String> lines = new ArrayList<>();
    String rest = message;
    while (rest.length() > WIDTH) {
      int blank = rest.lastIndexOf(' ', WIDTH);
      int end = blank > indent.length() ? blank : WIDTH;
      lines.add(rest.substring(0, end).stripTrailing());
      rest = indent + rest.substring(end).stripLeading();
    }
    lines.add(rest);
    return lines;
  }
}
