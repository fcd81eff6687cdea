package ll2741.code;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads a {@link TextFile} for whatever only shows it. No character stops it: read the lines, and
 * then give the user the {@link #warning}. It does not hold the file open.
 */
public final class ShownLines implements AutoCloseable {
  private final StoredLines lines;
  private final @Nullable Snapshot snapshot;
  private final Substitutions substitutions;

  ShownLines(String name, StoredLines lines, @Nullable Snapshot snapshot) {
    this.lines = lines;
    this.snapshot = snapshot;
    substitutions = new Substitutions(name);
  }

  /** The next line, or null after the last. */
  public @Nullable ShownLine next() throws IOException {
    String text = lines.nextText();
    if (text == null) {
      return null;
    }
    ShownLine line = ShownLine.of(text);
    substitutions.add(line, lines.count());
    return line;
  }

  /** Passes over lines, which the warning then leaves out. */
  public void skip(long count) throws IOException {
    for (long left = count; left > 0; ) {
      left = lines.next() == null ? 0 : left - 1;
    }
  }

  /** The number of the line that was last read. */
  public long number() {
    return lines.count();
  }

  /** Counts into the warning what a train leaves blank of some text from the last line. */
  public void countBlanks(String text, Element train) {
    substitutions.addBlanks(text, number(), train);
  }

  /** The one warning for the lines read so far, if any was not shown as it is. */
  public Optional<String> warning() {
    return substitutions.warning();
  }

  @Override
  public void close() {
    lines.close();
    if (snapshot != null) {
      snapshot.close();
    }
  }
}
