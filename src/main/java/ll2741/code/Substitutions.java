package ll2741.code;

import java.util.Locale;
import java.util.Optional;

/**
 * Counts the characters of one file that could not be shown as they are, and makes one warning of
 * them.
 */
public final class Substitutions {
  private final String name;
  private long replaced;
  private long blank;
  private String blankBy = "";
  private String first = "";

  /** The {@code name} is the file's name in the warning. */
  public Substitutions(String name) {
    this.name = name;
  }

  /** Counts what was replaced or dropped in a line. */
  public void add(ShownLine line, long number) {
    int count = line.substitutionCount();
    if (count > 0 && first.isEmpty()) {
      first = "line " + number + ": " + line.firstOdd();
    }
    replaced += count;
  }

  /** Counts the characters of some shown text that a train or element leaves blank. */
  public void addBlanks(String text, long number, Element train) {
    for (int i = 0; i < text.length(); i++) {
      int code = Repertoire.code(text.charAt(i));
      if (code > Ebcdic.SPACE && train.glyph(code) == ' ') {
        if (first.isEmpty()) {
          first = "line " + number + ": " + Repertoire.describe(text.charAt(i));
        }
        blankBy = train.title();
        blank++;
      }
    }
  }

  /**
   * Returns a warning with the count and the first place, or empty if everything was shown as it
   * is.
   */
  public Optional<String> warning() {
    long all = replaced + blank;
    String left = "left blank by the " + blankBy;
    String how =
        blank == 0
            ? "replaced or dropped"
            : replaced == 0
                ? left
                : String.format(
                    Locale.ROOT,
                    "not shown (%d replaced or dropped, %d %s)",
                    replaced,
                    blank,
                    left);
    String count = all == 1 ? "1 character was " : all + " characters were ";
    return all == 0
        ? Optional.empty()
        : Optional.of(name + ": " + count + how + (all == 1 ? ", on " : ", the first on ") + first);
  }
}
