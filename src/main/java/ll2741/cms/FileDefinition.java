package ll2741.cms;

import java.util.Arrays;
import java.util.Optional;

/**
 * The device or file that a FORTRAN unit is connected to.
 *
 * @param file matters only for a disk, as the mode and the disposition do
 * @param keepsCase whether input from the terminal keeps its lower case
 * @param isPermanent whether {@code FILEDEF * CLEAR} leaves it
 */
record FileDefinition(
    Kind kind,
    FileId file,
    FileMode mode,
    int width,
    Disposition disposition,
    boolean keepsCase,
    boolean isPermanent) {
  /** The devices, each with the shortest form of its name, and a pattern for its other names. */
  enum Kind {
    DISK("DISK", "DSK"),
    TERMINAL("T", "CON|CONSOLE"),
    READER("R", "RDR"),
    PRINTER("PR", "PRT|PTR"),
    PUNCH("PU", "PCH"),
    DUMMY("DUMMY", "");

    private final String shortest;
    private final String synonyms;

    Kind(String shortest, String synonyms) {
      this.shortest = shortest;
      this.synonyms = synonyms;
    }

    static Optional<Kind> named(String word) {
      return Arrays.stream(values()).filter(each -> each.isNamed(word)).findFirst();
    }

    private boolean isNamed(String word) {
      return (word.startsWith(shortest) && name().startsWith(word))
          || (!word.isEmpty() && word.matches(synonyms));
    }
  }

  /** What becomes of the records that a file has already. */
  enum Disposition {
    /** They can be read, and a WRITE replaces those from its position on. */
    OLD,
    /** They are kept, and a WRITE goes after them. */
    MOD,
    /** They cannot be read, and the first WRITE replaces them all. */
    NEW,
    /** They can only be read. */
    SHR
  }

  /** Returns the definition of a unit that has no FILEDEF. */
  static FileDefinition byDefault(Kind kind, FileId file, int width) {
    return new FileDefinition(kind, file, FileMode.ANY, width, Disposition.OLD, false, false);
  }
}
