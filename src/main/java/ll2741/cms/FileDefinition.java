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
  /** The devices, with a pattern for the words that name each. */
  enum Kind {
    DISK("DISK|DSK"),
    TERMINAL("TERM(INAL)?|CON(SOLE)?"),
    READER("READER|RDR"),
    PRINTER("PRINTER|PRT|PTR"),
    PUNCH("PUNCH|PUN|PCH"),
    DUMMY("DUMMY");

    private final String words;

    Kind(String words) {
      this.words = words;
    }

    static Optional<Kind> named(String word) {
      return Arrays.stream(values()).filter(each -> word.matches(each.words)).findFirst();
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
