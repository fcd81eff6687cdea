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
    /** It still ends the section before it, or its keys would change that one. */
    BROKEN_HEADING,
    ENTRY,
    INVALID
  }

  /** An entry's value, and the comment after it with the blanks between them. */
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
   * The longest start of an entry that the check accepts and that leaves only a comment. So a value
   * with # in it, or that is #, is never cut. Quotes around it go if it is no good with them. Fails
   * as the check does.
   */
  Value value(Consumer<String> check) {
    List<Integer> cuts = new ArrayList<>();
    for (Matcher comment = COMMENT.matcher(rest); comment.find(); ) {
      cuts.add(comment.start());
    }
    cuts.add(rest.length());
    for (int i = cuts.size() - 1; i >= 0; i--) {
      String value = rest.substring(0, cuts.get(i)).stripTrailing();
      // Where # could be the value, there is no telling what "# and words" means.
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
