package ll2741.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One line of an {@link IniFile}, just as it was written.
 *
 * @param number counts from 1; 0 for a line that is not yet in the file
 * @param name a heading's name, or an entry's key in lower case
 * @param rest what follows a heading's bracket or an entry's equals sign, comment and all
 */
record IniLine(int number, String text, Kind kind, String name, String rest) {
  private static final Pattern HEADING = Pattern.compile("\\[([^\\]]*)](\\s*+(?:[#;].*)?)");
  private static final Pattern ENTRY = Pattern.compile("([^#=\\s]++)\\s*+=(.*)");
  private static final Pattern QUOTED = Pattern.compile("^([\"'])(.*)\\1$");
  private static final Pattern COMMENT = Pattern.compile("#|(?<!\\S);");

  enum Kind {
    BLANK,
    COMMENT,
    HEADING,
    /**
     * A malformed heading. It still ends the section before it, so that its keys do not change that
     * section.
     */
    BROKEN_HEADING,
    ENTRY,
    INVALID
  }

  /** An entry's value, and the comment after it. The comment includes the blanks before it. */
  record Value(String text, String comment) {}

  static IniLine of(int number, String text) {
    // Text copied from a web page has no-break spaces for its blanks.
    String stripped = text.replaceAll("\\p{Zs}", " ").strip();
    Matcher heading = HEADING.matcher(stripped);
    Matcher entry = ENTRY.matcher(stripped);
    if (stripped.isEmpty() || stripped.startsWith("#") || stripped.startsWith(";")) {
      return new IniLine(number, text, stripped.isEmpty() ? Kind.BLANK : Kind.COMMENT, "", "");
    }
    if (heading.matches() && !heading.group(1).isBlank()) {
      return new IniLine(number, text, Kind.HEADING, heading.group(1).strip(), heading.group(2));
    }
    if (entry.matches() && !stripped.startsWith("[")) {
      String key = entry.group(1).toLowerCase(Locale.ROOT);
      return new IniLine(number, text, Kind.ENTRY, key, entry.group(2).strip());
    }
    boolean bracketed = stripped.startsWith("[") || stripped.matches("[^\\[]*]\\s*([#;].*)?");
    return new IniLine(number, text, bracketed ? Kind.BROKEN_HEADING : Kind.INVALID, "", "");
  }

  static IniLine added(String text) {
    return of(0, text);
  }

  boolean startsSection() {
    return kind == Kind.HEADING || kind == Kind.BROKEN_HEADING;
  }

  boolean isBlankOrComment() {
    return kind == Kind.BLANK || kind == Kind.COMMENT;
  }

  IniLine commentedOut() {
    return isBlankOrComment() ? this : added("# " + text);
  }

  /**
   * Splits an entry into its value and its comment. The value is the longest prefix that {@code
   * check} accepts and that leaves only a comment, so a valid value that contains # is never cut.
   * Quotes around the value are removed if the check rejects it with them. If nothing is accepted,
   * the check's exception is thrown.
   */
  Value value(Consumer<String> check) {
    List<Integer> cuts = new ArrayList<>();
    for (Matcher comment = COMMENT.matcher(rest); comment.find(); ) {
      cuts.add(comment.start());
    }
    cuts.add(rest.length());
    for (int i = cuts.size() - 1; i >= 0; i--) {
      String value = rest.substring(0, cuts.get(i)).stripTrailing();
      // If # is itself a valid value, "# some words" is ambiguous, and is not read as empty.
      boolean ambiguous = value.isEmpty() && !rest.isEmpty() && accepts(check, "#");
      for (String reading : List.of(value, QUOTED.matcher(value).replaceFirst("$2"))) {
        if (!ambiguous && accepts(check, reading)) {
          return new Value(reading, rest.substring(value.length()));
        }
      }
    }
    String beforeComment = rest.split("\\s+[#;]", 2)[0];
    check.accept(beforeComment);
    return new Value(beforeComment, rest.substring(beforeComment.length()));
  }

  private static boolean accepts(Consumer<String> check, String value) {
    try {
      check.accept(value);
      return true;
    } catch (IllegalArgumentException e) {
      return false;
    }
  }
}
