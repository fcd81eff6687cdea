package ll2741.script;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import ll2741.code.Ebcdic;
import ll2741.code.Repertoire;

/** A line as it will appear on the paper: for each column, the characters that are struck there. */
public final class FormattedLine {
  /** The 1403's print positions. */
  public static final int MAX_WIDTH = 132;

  static final FormattedLine EMPTY = new FormattedLine(List.of());

  /** The most strokes that one column keeps. It is black by then, so more would not show. */
  private static final int MAX_STROKES = 8;

  private static final String BLANK = "";

  /** A blank that a tab made. Justifying leaves it, and all before it, in place. */
  private static final String PAD = " ";

  /** Shared, so that a long line does not hold a string for each of its columns. */
  private static final List<String> SINGLE =
      IntStream.range(0, 256).mapToObj(code -> String.valueOf(Repertoire.character(code))).toList();

  private final List<String> columns;

  private FormattedLine(List<String> columns) {
    this.columns = columns;
  }

  static FormattedLine of(String text) {
    return of(text, List.of());
  }

  /**
   * Lays out text. Backspaces and tabs take effect, any other control becomes a blank, and trailing
   * blanks are dropped.
   */
  static FormattedLine of(String text, List<Integer> tabStops) {
    List<String> columns = new ArrayList<>();
    int at = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\b') {
        at = Math.max(0, at - 1);
        continue;
      }
      at = c == '\t' ? nextStop(at, tabStops) : at + 1;
      while (columns.size() < at) {
        columns.add(c == '\t' ? PAD : BLANK);
      }
      int code = Repertoire.code(c);
      String struck = columns.get(at - 1);
      if (c != ' ' && Ebcdic.isGraphic(code) && struck.length() < MAX_STROKES) {
        columns.set(at - 1, struck.isBlank() ? SINGLE.get(code) : struck + c);
      }
    }
    return new FormattedLine(columns).trimmed();
  }

  private static int nextStop(int column, List<Integer> stops) {
    return stops.stream().filter(stop -> stop > column).findFirst().orElse(column + 1);
  }

  static FormattedLine blanks(int count) {
    return new FormattedLine(Collections.nCopies(Math.max(0, count), BLANK));
  }

  int width() {
    return columns.size();
  }

  boolean isEmpty() {
    return columns.isEmpty();
  }

  boolean isBlankAt(int column) {
    return columns.get(column).isBlank();
  }

  /**
   * Returns the first column at or after {@code from} that is not blank, or the width if there is
   * none.
   */
  int startOfWord(int from) {
    int at = from;
    while (at < width() && isBlankAt(at)) {
      at++;
    }
    return at;
  }

  /** Returns the first blank column at or after {@code from}, or the width if there is none. */
  int endOfWord(int from) {
    int at = from;
    while (at < width() && !isBlankAt(at)) {
      at++;
    }
    return at;
  }

  FormattedLine part(int from, int to) {
    return new FormattedLine(List.copyOf(columns.subList(from, to)));
  }

  FormattedLine plus(FormattedLine more) {
    List<String> both = new ArrayList<>(width() + more.width());
    both.addAll(columns);
    both.addAll(more.columns);
    return new FormattedLine(both);
  }

  FormattedLine trimmed() {
    int end = width();
    while (end > 0 && isBlankAt(end - 1)) {
      end--;
    }
    return end == width() ? this : part(0, end);
  }

  FormattedLine inCapitals() {
    return new FormattedLine(columns.stream().map(Repertoire::upper).toList());
  }

  /**
   * Returns the line with its gaps widened to fill {@code width}. Columns that do not divide evenly
   * are spread out from the right, as IBM's SCRIPT did.
   */
  FormattedLine justified(int width) {
    List<Integer> gaps = new ArrayList<>();
    int first = startOfWord(columns.lastIndexOf(PAD) + 1);
    for (int at = endOfWord(first); at < width(); at = endOfWord(startOfWord(at))) {
      gaps.add(at);
    }
    int spare = width - width();
    if (gaps.isEmpty() || spare <= 0) {
      return this;
    }
    List<String> wider = new ArrayList<>(columns);
    int sum = -gaps.size();
    for (int gap = gaps.size() - 1; gap >= 0; gap--) {
      int extra = spare / gaps.size();
      sum += 2 * (spare % gaps.size());
      if (sum >= 0) {
        extra++;
        sum -= 2 * gaps.size();
      }
      wider.addAll(gaps.get(gap), blanks(extra).columns);
    }
    return new FormattedLine(wider);
  }

  /**
   * Returns the line for a typewriter, which backspaces over each run of columns that is struck
   * again.
   */
  public String typed() {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < width(); ) {
      int strokes = Math.max(1, columns.get(at).length());
      int end = at + 1;
      while (end < width() && Math.max(1, columns.get(end).length()) == strokes) {
        end++;
      }
      for (int stroke = 0; stroke < strokes; stroke++) {
        text.append("\b".repeat(stroke == 0 ? 0 : end - at)).append(stroke(stroke, at, end));
      }
      at = end;
    }
    return text.toString();
  }

  /** Returns the line for a printer: the first stroke, and then each that overprints it. */
  public List<String> strokes() {
    int strokes = columns.stream().mapToInt(String::length).reduce(1, Math::max);
    return IntStream.range(0, strokes)
        .mapToObj(stroke -> stroke(stroke, 0, width()).stripTrailing())
        .toList();
  }

  private String stroke(int stroke, int from, int to) {
    StringBuilder text = new StringBuilder(to - from);
    for (String struck : columns.subList(from, to)) {
      text.append(stroke < struck.length() ? struck.charAt(stroke) : ' ');
    }
    return text.toString();
  }
}
