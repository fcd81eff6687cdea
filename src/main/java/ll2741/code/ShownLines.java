package ll2741.code;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads a {@link TextFile} for display or printing. No character is refused: read the lines, and
 * then show the user the {@link #warning}.
 */
public final class ShownLines implements AutoCloseable {
  private final StoredLines lines;
  private final Substitutions substitutions;

  ShownLines(String name, StoredLines lines) {
    this.lines = lines;
    substitutions = new Substitutions(name);
  }

  /** Returns the next line, or null after the last. */
  public @Nullable ShownLine next() throws IOException {
    String text = lines.nextText();
    if (text == null) {
      return null;
    }
    ShownLine line = ShownLine.of(text);
    substitutions.add(line, lines.count());
    return line;
  }

  /** Skips lines. They do not count towards the warning. */
  public void skip(long count) throws IOException {
    for (long left = count; left > 0; ) {
      left = lines.next() == null ? 0 : left - 1;
    }
  }

  /** Returns the number of the line that was last read. */
  public long number() {
    return lines.count();
  }

  /**
   * Adds to the warning the characters of {@code text}, from the last line, that the train cannot
   * print.
   */
  public void countBlanks(String text, Element train) {
    substitutions.addBlanks(text, number(), train);
  }

  /** Returns one warning for all the lines read so far, or empty if each was shown as it is. */
  public Optional<String> warning() {
    return substitutions.warning();
  }

  @Override
  public void close() {
    lines.close();
  }
}
