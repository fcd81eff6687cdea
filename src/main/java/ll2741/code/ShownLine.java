package ll2741.code;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A line of a file as it is shown: wholly in the {@link Repertoire}, with the {@link Nearest} form
 * of each character that has no code, and without colour sequences or stray X'FF' bytes. It knows
 * what each part was in the file, so a change to what is shown can leave the rest as it was.
 */
public final class ShownLine {
  /** A control sequence, a window title or link, or a choice of character set. */
  private static final Pattern ESCAPE =
      Pattern.compile(
          "\\e(?:\\[[0-?]*+[ -/]*+[@-~]|\\][^\\a\\e\\r]*+(?:\\a|\\e\\\\)|[()][0-9A-B])");

  /** What a reader sees as one character, however many code points it has. */
  private static final Pattern GRAPHEME = Pattern.compile("\\X");

  /**
   * A replacement of the shown text from index {@code from}, inclusive, to {@code to}, exclusive.
   */
  public record Change(int from, int to, String text) {}

  /**
   * A character with its accents, an escape sequence, or a bare return.
   *
   * @param isSubstituted whether it had to be replaced or dropped to be shown
   */
  private record Part(String source, String shown, boolean isSubstituted) {
    boolean isReturn() {
      return source.equals("\r");
    }

    /**
     * Returns a form that is one column wide. Only letters are shortened to their first: the 1 of
     * "1/2" would be read as a number.
     */
    String oneColumn() {
      boolean isLetter =
          Character.isLetter(source.codePointAt(0)) && Character.isLetter(shown.charAt(0));
      return shown.length() == 1 || isLetter ? shown.substring(0, 1) : "?";
    }
  }

  private final String source;
  private final String text;

  /** Empty for the usual line, which has one shown character for each of its own. */
  private final List<Part> parts;

  private ShownLine(String source) {
    this.source = source;
    parts = needsNoSubstitution(source) ? List.of() : split(source);
    text =
        parts.isEmpty()
            ? Repertoire.plain(source)
            : parts.stream().map(Part::shown).collect(Collectors.joining());
  }

  public static ShownLine of(String line) {
    return new ShownLine(line);
  }

  private static boolean needsNoSubstitution(String line) {
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '\r' || c == Ascii.ESC || !Repertoire.has(c)) {
        return false;
      }
    }
    return true;
  }

  private static List<Part> split(String line) {
    List<Part> parts = new ArrayList<>();
    Matcher escape = ESCAPE.matcher(line);
    boolean overprinted = line.indexOf('\r') >= 0;
    int column = 0;
    for (int at = 0; at < line.length(); ) {
      char first = line.charAt(at);
      Part part;
      if (first == Ascii.ESC && escape.region(at, line.length()).lookingAt()) {
        part = new Part(escape.group(), "", true);
      } else if (first == '\r') {
        part = new Part("\r", "\b".repeat(column), false);
      } else if (first == '\t' && overprinted) {
        // A tab's width depends on the tab stops, so it is expanded, to let backspaces undo it.
        part = new Part("\t", " ".repeat(Ascii.tabWidthAt(column)), false);
      } else {
        part = character(line.substring(at, endOfAccents(line, at)));
      }
      for (char c : part.shown().toCharArray()) {
        boolean moves = Ebcdic.isGraphic(Repertoire.code(c));
        column = c == '\b' ? Math.max(0, column - 1) : column + (moves ? 1 : 0);
      }
      parts.add(part);
      at += part.source().length();
    }
    return parts;
  }

  private static int endOfAccents(String line, int start) {
    int end = line.offsetByCodePoints(start, 1);
    while (end < line.length()
        && Character.getType(line.codePointAt(end)) == Character.NON_SPACING_MARK) {
      end = line.offsetByCodePoints(end, 1);
    }
    return end;
  }

  private static Part character(String source) {
    char first = source.charAt(0);
    if (source.length() == 1 && Repertoire.has(first)) {
      return new Part(source, String.valueOf(Repertoire.character(Repertoire.code(first))), false);
    }
    if (first == Encoding.STRAY_FF || first == '\uFEFF') {
      return new Part(source, "", first == Encoding.STRAY_FF);
    }
    String whole = Normalizer.normalize(source, Normalizer.Form.NFC);
    // A stroke through a sign negates it, so the sign alone would say the opposite.
    String nearest =
        whole.indexOf('\u0338') >= 0
            ? "?"
            : whole.codePoints().mapToObj(Nearest::to).collect(Collectors.joining());
    return new Part(source, Repertoire.plain(nearest), true);
  }

  /** Returns the line as a typewriter types it: backspaces lead to an overprint. */
  public String text() {
    return text;
  }

  /**
   * Returns the line for a reader that counts columns, as FORTRAN does. Each character that can be
   * seen in the file is exactly one here: {@code ß} is {@code s}, and not the {@code ss} of {@link
   * #text()}.
   */
  public String columns() {
    if (parts.isEmpty()) {
      return text;
    }
    StringBuilder columns = new StringBuilder();
    BitSet starts = findColumnStarts();
    int index = 0;
    for (Part part : parts) {
      if (!part.shown().isEmpty() && starts.get(index)) {
        columns.append(part.isSubstituted() ? part.oneColumn() : part.shown());
      }
      index += part.shown().length();
    }
    return columns.toString();
  }

  /** Returns the index in {@link #text()} at which each of the {@link #columns()} starts. */
  public int[] columnStarts() {
    return findColumnStarts().stream().toArray();
  }

  private BitSet findColumnStarts() {
    BitSet starts = new BitSet();
    if (parts.isEmpty()) {
      starts.set(0, text.length());
      return starts;
    }
    Matcher grapheme = GRAPHEME.matcher(source);
    int sourceIndex = 0;
    int index = 0;
    int graphemeEnd = 0;
    for (Part part : parts) {
      if (sourceIndex >= graphemeEnd && !part.shown().isEmpty()) {
        graphemeEnd = grapheme.find(sourceIndex) ? grapheme.end() : sourceIndex;
        starts.set(index, index + (part.isSubstituted() ? 1 : part.shown().length()));
      }
      sourceIndex += part.source().length();
      index += part.shown().length();
    }
    return starts;
  }

  /** As {@link #text()}, but only the first {@code width} {@link #columns()} of each stroke. */
  public String text(int width) {
    List<String> strokes = strokes(width);
    return strokes.size() == 1 ? strokes.get(0) : of(String.join("\r", strokes)).text();
  }

  /**
   * Returns the line as a printer prints it: the first stroke, and then each that overprints it.
   */
  public List<String> strokes() {
    return strokes(Integer.MAX_VALUE);
  }

  private List<String> strokes(int width) {
    if (parts.isEmpty()) {
      return List.of(Strings.first(text, width));
    }
    List<String> strokes = new ArrayList<>();
    StringBuilder stroke = new StringBuilder();
    BitSet starts = findColumnStarts();
    int index = 0;
    int column = 0;
    for (Part part : parts) {
      int end = index + part.shown().length();
      if (!part.isReturn()) {
        for (int i = index; i < end; i++) {
          column += starts.get(i) ? 1 : 0;
          if (column <= width) {
            stroke.append(text.charAt(i));
          }
        }
      } else if (!stroke.isEmpty()) {
        strokes.add(stroke.toString());
        stroke.setLength(0);
        column = 0;
      }
      index = end;
    }
    strokes.add(stroke.toString());
    return strokes;
  }

  /**
   * Returns the line as records of a listing, which start with carriage control: {@code +} for an
   * overprint.
   *
   * @param asa whether the line has its own carriage control in its first column
   */
  public List<String> records(boolean asa) {
    boolean controlled = asa && !text.isEmpty();
    if (parts.isEmpty()) {
      return List.of(controlled ? text : " " + text);
    }
    List<String> records = new ArrayList<>();
    for (String stroke : (controlled ? of(with(List.of(new Change(0, 1, "")))) : this).strokes()) {
      if (records.isEmpty()) {
        records.add((controlled ? text.charAt(0) : ' ') + stroke);
      } else {
        records.add(asa && stroke.startsWith("+") ? stroke : "+" + stroke);
      }
    }
    return records;
  }

  /**
   * Returns the width of the longest stroke, without trailing blanks. A nearest form counts as one
   * character.
   */
  public int width() {
    int widest = parts.isEmpty() ? text.stripTrailing().length() : 0;
    int width = 0;
    for (Part part : parts) {
      width = part.isReturn() ? 0 : width + (part.shown().isEmpty() ? 0 : 1);
      widest = part.shown().isBlank() ? widest : Math.max(widest, width);
    }
    return widest;
  }

  /**
   * Returns the shown text before the first character that was replaced, or all of it if none was.
   */
  public String textBeforeStandIn() {
    return parts.isEmpty()
        ? text
        : parts.stream()
            .takeWhile(part -> !part.isSubstituted() || part.shown().isEmpty())
            .map(Part::shown)
            .collect(Collectors.joining());
  }

  /** Returns how many characters and sequences were replaced or dropped. */
  public int substitutionCount() {
    return parts.isEmpty() ? 0 : (int) parts.stream().filter(Part::isSubstituted).count();
  }

  /**
   * Describes the first character or sequence that was replaced or dropped, for a message. There
   * must be one.
   */
  public String firstOdd() {
    String first = parts.stream().filter(Part::isSubstituted).findFirst().orElseThrow().source();
    return first.charAt(0) == Ascii.ESC
        ? "an escape sequence"
        : Encoding.describe(
            first.codePoints().filter(c -> !Repertoire.has(c)).findFirst().orElse(0));
  }

  /**
   * Applies changes to the line's {@link #text()}, and returns the line to store in the file. The
   * changes must be in order, and not overlap. What they do not touch keeps its original form, and
   * so does whatever is not shown.
   */
  public String with(List<Change> changes) {
    StringBuilder result = new StringBuilder();
    int next = 0;
    int at = 0;
    int replacedTo = 0;
    for (Part part : parts.isEmpty() ? split(source) : parts) {
      int end = at + part.shown().length();
      while (next < changes.size() && changes.get(next).from() == at && end > at) {
        result.append(changes.get(next).text());
        replacedTo = changes.get(next++).to();
      }
      boolean touched =
          replacedTo > at || (next < changes.size() && changes.get(next).from() < end);
      if (end == at || !touched) {
        result.append(part.source());
        at = end;
      }
      for (int start = at; at < end; at++) {
        while (next < changes.size() && changes.get(next).from() == at) {
          result.append(changes.get(next).text());
          replacedTo = changes.get(next++).to();
        }
        if (at >= replacedTo) {
          result.append(part.shown().charAt(at - start));
        }
      }
    }
    changes.subList(next, changes.size()).forEach(change -> result.append(change.text()));
    return result.toString();
  }
}
