package ll2741.cms.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import ll2741.cms.scan.Tokens;
import ll2741.code.ShownLine;
import ll2741.code.ShownLine.Change;
import ll2741.code.Strings;

/** The line operations of CHANGE, OVERLAY and FIND. They alter no more of a line than they must. */
final class LineChanges {
  private LineChanges() {}

  static String change(ShownLine line, EditStyle style, String from, String to, boolean global) {
    String folded = style.applyCase(line.text());
    List<Change> changes = new ArrayList<>();
    for (int at = folded.indexOf(from); at >= 0; ) {
      changes.add(smallestChange(line.text().substring(at, at + from.length()), at, to));
      int done = at + from.length();
      long length = done + (long) changes.size() * (to.length() - from.length());
      at = global && length <= Tokens.MAX_LINE ? folded.indexOf(from, done) : -1;
    }
    return line.with(changes);
  }

  /**
   * Returns a change without the prefix and suffix that the old and new text share, since those may
   * stand for accented letters. If the two texts are equal, all is replaced, which lets a user
   * remove the accents.
   */
  private static Change smallestChange(String old, int at, String text) {
    int most = old.equals(text) ? 0 : Math.min(old.length(), text.length());
    int head = 0;
    while (head < most && old.charAt(head) == text.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < most
        && old.charAt(old.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
      tail++;
    }
    return new Change(
        at + head, at + old.length() - tail, text.substring(head, text.length() - tail));
  }

  /** Returns the line with each character of the pattern, blanks aside, put in its column. */
  static String overlay(ShownLine line, String pattern) {
    int[] starts = line.columnStarts();
    int length = starts.length;
    List<Change> changes = new ArrayList<>();
    for (int i = 0; i < Math.min(length, pattern.length()); i++) {
      if (pattern.charAt(i) != ' ') {
        int to = i + 1 < length ? starts[i + 1] : line.text().length();
        changes.add(new Change(starts[i], to, pattern.substring(i, i + 1)));
      }
    }
    String pastTheEnd = pattern.substring(Math.min(length, pattern.length()));
    return line.with(changes) + Strings.withoutTrailingBlanks(pastTheEnd);
  }

  /** Returns true if each character of the pattern, blanks aside, is in its column already. */
  static boolean matches(String line, String pattern) {
    return IntStream.range(0, pattern.length())
        .allMatch(i -> pattern.charAt(i) == ' ' || line.regionMatches(i, pattern, i, 1));
  }
}
