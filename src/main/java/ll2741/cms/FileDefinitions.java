package ll2741.cms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import ll2741.cms.FileDefinition.Disposition;
import ll2741.cms.FileDefinition.Kind;
import ll2741.cms.scan.Tokens;
import ll2741.code.Card;
import ll2741.code.Numbers;
import ll2741.code.Repertoire;
import ll2741.fortran.io.Units;

/**
 * The FILEDEF command, the definitions that it has made, and the defaults for other FORTRAN units.
 */
final class FileDefinitions {
  private static final int HIGHEST_DEFAULT_UNIT = 35;

  private static final Pattern UNIT = Pattern.compile("(\\d\\d?)|FT(\\d\\d)F(\\d{3})");

  /**
   * The keywords that take a value, with a pattern for it. RECFM, XTENT and DSORG describe a layout
   * on the disk, and every layout is kept here as lines of text.
   */
  private static final Map<String, String> KEYWORDS =
      Map.of(
          "LRECL",
          "\\d+",
          "BLKSIZE",
          "\\d+",
          "BLOCK",
          "\\d+",
          "DISP",
          "OLD|MOD|NEW|SHR",
          "RECFM",
          "(F|FB|V|VB|VS|VBS|U)A?",
          "XTENT",
          "\\d+",
          "DSORG",
          "PS|DA");

  private static final Set<String> FLAGS =
      Set.of("PERM", "CHANGE", "NOCHANGE", "UPCASE", "LOWCASE");

  /** The FILEDEFs in force, by names such as FT08F001. */
  private final Map<String, FileDefinition> defined = new TreeMap<>();

  /** Returns the FILEDEF for one of a unit's files, if there is one. */
  Optional<FileDefinition> find(int unit, int sequence) {
    return Optional.ofNullable(defined.get(Units.ddname(unit, sequence)));
  }

  /** Returns a unit's FILEDEF, or else its default. Throws with the reason if it has neither. */
  FileDefinition of(int unit) throws IOException {
    Optional<FileDefinition> own = find(unit, 1);
    if (own.isPresent()) {
      return own.get();
    }
    if ((unit >= 11 && unit <= 14) || unit > HIGHEST_DEFAULT_UNIT) {
      throw new IOException(
          "unit "
              + unit
              + (unit > HIGHEST_DEFAULT_UNIT
                  ? " has no file"
                  : " is a tape, and tapes are left out")
              + ". Type FILEDEF "
              + unit
              + " DISK and a file's name and type");
    }
    return FileDefinition.byDefault(
        unit == Units.READER || unit == Units.PRINTER ? Kind.TERMINAL : Kind.DISK,
        defaultFile(Units.ddname(unit, 1)),
        unit == Units.PRINTER || unit == 8 ? Units.PRINT_RECORD : unit == 9 ? 140 : Card.COLUMNS);
  }

  static FileId defaultFile(String ddname) {
    return new FileId("FILE", ddname);
  }

  int run(Cms cms, Tokens operands) throws CommandError, IOException {
    OptionList line = OptionList.of(operands).orElseThrow(() -> FileCommands.incorrect("FILEDEF"));
    Tokens words = new Tokens(String.join(" ", line.operands()));
    if (words.isEmpty()) {
      list(cms.console());
    } else if (words.get(0).equals("*") && words.get(1).equals("CLEAR")) {
      defined.values().removeIf(each -> !each.isPermanent());
    } else if (words.get(1).equals("CLEAR")) {
      defined.remove(ddname(words.get(0)));
    } else {
      define(cms, words, line.options());
    }
    return 0;
  }

  private static String ddname(String word) throws CommandError {
    Matcher parts = UNIT.matcher(word);
    if (parts.matches()) {
      int unit = Integer.parseInt(Objects.requireNonNullElse(parts.group(1), parts.group(2)));
      int sequence = Integer.parseInt(Objects.requireNonNullElse(parts.group(3), "1"));
      if (unit > 0 && sequence > 0) {
        return Units.ddname(unit, sequence);
      }
    }
    throw new CommandError(
        1, "A UNIT IS A NUMBER FROM 1 TO " + Units.HIGHEST + ", OR A NAME SUCH AS FT08F001.");
  }

  private void define(Cms cms, Tokens words, List<String> inParentheses)
      throws CommandError, IOException {
    String ddname = ddname(words.get(0));
    Kind kind =
        Kind.named(words.get(1))
            .orElseThrow(
                () ->
                    new CommandError(
                        2,
                        (words.get(1).startsWith("TAP") ? "TAPES ARE LEFT OUT. " : "")
                            + "THE DEVICES ARE DISK, TERMINAL, READER, PRINTER, PUNCH AND DUMMY."));
    if (!ddname.endsWith("F001") && kind != Kind.DISK) {
      throw new CommandError(2, "ONLY A DISK FILE CAN FOLLOW AN END FILE.");
    }
    int next = 2;
    FileId file = defaultFile(ddname);
    FileMode mode = FileMode.ANY;
    if (kind == Kind.DISK && words.size() > next && !startsKeywords(words, next)) {
      if (words.size() == next + 1 || startsKeywords(words, next + 1)) {
        throw new CommandError(1, "GIVE THE FILE'S NAME AND TYPE, AS IN FILEDEF 8 DISK LOG DATA.");
      }
      file = cms.names().id(words, next);
      next += 2;
      if (words.get(next).matches("\\*|[A-Z][0-9Y]?")) {
        // Later releases of CMS call the user's own disk A.
        String word = words.get(next++).replaceFirst("^A", "P");
        mode =
            FileMode.of(
                word, new CommandError(1, "THE MODE IS P FOR YOUR DISK, OR S FOR THE SYSTEM'S."));
        FileMode.mentionIgnoredNumber(word, cms.console());
      }
    }
    List<String> keywords = new ArrayList<>();
    words.whole().stream().skip(next).map(Repertoire::upper).forEach(keywords::add);
    keywords.addAll(inParentheses);
    Map<String, String> options = options(keywords);
    FileDefinition definition =
        new FileDefinition(
            kind,
            file,
            mode,
            width(kind, options),
            Disposition.valueOf(options.getOrDefault("DISP", "OLD")),
            options.containsKey("LOWCASE"),
            options.containsKey("PERM"));
    if (!options.containsKey("NOCHANGE") || !defined.containsKey(ddname)) {
      defined.put(ddname, definition);
    }
  }

  /**
   * Returns true if the keywords start at {@code index}. A file may be named like a keyword, as
   * BLOCK DATA is, so the next word is checked too.
   */
  private static boolean startsKeywords(Tokens words, int index) {
    String word = words.get(index);
    String value = words.get(index + 1);
    String pattern = KEYWORDS.get(word);
    return pattern == null
        ? word.contains("=") || (index == 2 && words.size() == 3 && FLAGS.contains(word))
        : value.matches(pattern);
  }

  /** Returns each keyword with its value, which is empty for a flag. Any other word is refused. */
  private static Map<String, String> options(List<String> keywords) throws CommandError {
    Map<String, String> options = new HashMap<>();
    Iterator<String> words =
        new Tokens(String.join(" ", keywords).replace('=', ' ')).whole().iterator();
    while (words.hasNext()) {
      String keyword = words.next();
      String pattern = KEYWORDS.get(keyword);
      String value = pattern != null && words.hasNext() ? words.next() : "";
      if (pattern == null ? !FLAGS.contains(keyword) : !value.matches(pattern)) {
        throw new CommandError(
            3,
            (keyword + " " + value).strip()
                + " IS NOT AN OPTION OF FILEDEF, SO NOTHING WAS DEFINED. HELP FILEDEF LISTS THEM.");
      }
      if (!value.equals(Objects.requireNonNullElse(options.put(keyword, value), value))) {
        throw new CommandError(3, keyword + " IS GIVEN TWICE, SO NOTHING WAS DEFINED.");
      }
    }
    return options;
  }

  private static int width(Kind kind, Map<String, String> options) throws CommandError {
    boolean isCards = kind == Kind.PUNCH || kind == Kind.READER;
    Optional<String> length =
        Stream.of("LRECL", "BLKSIZE", "BLOCK")
            .map(options::get)
            .filter(Objects::nonNull)
            .findFirst();
    if (length.isEmpty()) {
      return isCards ? Card.COLUMNS : Units.PRINT_RECORD;
    }
    int width =
        Numbers.parse(length.get(), 1, Units.LONGEST_RECORD)
            .orElseThrow(
                () -> new CommandError(3, "LRECL IS FROM 1 TO " + Units.LONGEST_RECORD + "."));
    return kind == Kind.PUNCH ? Math.min(width, Card.COLUMNS) : width;
  }

  private void list(Console console) {
    if (defined.isEmpty()) {
      console.type("NO UNIT HAS A FILEDEF.");
    }
    defined.forEach(
        (ddname, each) ->
            console.type(
                ddname
                    + " "
                    + each.kind()
                    + (each.kind() == Kind.DISK ? " " + each.file() : "")
                    + (each.disposition() == Disposition.OLD
                        ? ""
                        : " DISP " + each.disposition())));
  }
}
