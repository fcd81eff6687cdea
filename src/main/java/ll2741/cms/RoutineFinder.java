package ll2741.cms;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ll2741.code.Repertoire;
import ll2741.code.Strings;
import ll2741.fortran.syntax.SourceStatement;

/**
 * Searches a user's TEXT files and sources for undefined routines, so that LOAD can say where they
 * are.
 */
final class RoutineFinder {
  /** This is only for advice, so a very full disk is not searched to its end. */
  private static final long MAX_BYTES = 4 << 20;

  /** A card that starts a routine, without its blanks. A TEXT file has TXT before each card. */
  private static final Pattern HEADING =
      Pattern.compile(
          "(?:TXT)?(?:SUBROUTINE|ENTRY|(?:(?:INTEGER|REAL|COMPLEX|LOGICAL|DOUBLEPRECISION)(?:\\*\\d+)?)?FUNCTION)([A-Z$][A-Z0-9$]{0,5})[^=]*");

  private RoutineFinder() {}

  /**
   * Returns the file that has each name that was found: a TEXT file if any has it, or else a
   * source.
   */
  static Map<String, FileId> find(Cms cms, List<String> names, Set<FileId> loaded)
      throws IOException {
    Map<String, FileId> filesByRoutine = new HashMap<>();
    long bytes = 0;
    for (CmsFile file : cms.disk().list().files()) {
      FileId id = file.id();
      boolean isText = id.type().equals("TEXT");
      if ((!isText && !FortranCommand.SOURCE_TYPES.contains(id.type()))
          || loaded.contains(new FileId(id.name(), "TEXT"))
          || bytes + file.bytes() > MAX_BYTES) {
        continue;
      }
      bytes += file.bytes();
      cms.console().poll();
      for (String name : routinesIn(file, names)) {
        filesByRoutine.merge(
            name,
            id,
            (earlier, later) -> isText && !earlier.type().equals("TEXT") ? later : earlier);
      }
    }
    return filesByRoutine;
  }

  private static Set<String> routinesIn(CmsFile file, List<String> names) {
    Set<String> found = new HashSet<>();
    try {
      file.text()
          .forEachLine(
              line -> {
                String card = Strings.first(line, SourceStatement.LAST_COLUMN);
                Matcher heading = HEADING.matcher(Repertoire.upper(card).replaceAll("\\s", ""));
                if (heading.matches() && names.contains(heading.group(1))) {
                  found.add(heading.group(1));
                }
              });
    } catch (IOException e) {
      // A file that cannot be read gives no advice.
    }
    return found;
  }
}
