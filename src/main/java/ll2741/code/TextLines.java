package ll2741.code;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Reads a {@link TextFile} or a stream a line at a time, in bounded memory. */
public final class TextLines implements AutoCloseable {
  private final StoredLines lines;
  private final Deque<String> strokes = new ArrayDeque<>();
  private long count;

  /** Reads a keyboard or a pipe. The {@code name} is used in error messages. */
  public TextLines(String name, Reader reader) {
    this(StoredLines.openLive(name, reader));
  }

  TextLines(StoredLines lines) {
    this.lines = lines;
  }

  /**
   * Returns the next line without its end, or null after the last. An overprint is a line of its
   * own.
   */
  public @Nullable String next() throws IOException {
    String line = strokes.isEmpty() ? lines.nextText() : strokes.remove();
    if (line != null && line.indexOf('\r') >= 0) {
      Arrays.stream(line.split("\r")).filter(each -> !each.isEmpty()).forEach(strokes::add);
      line = strokes.isEmpty() ? "" : strokes.remove();
    }
    count += line == null ? 0 : 1;
    return line;
  }

  /** Returns how many lines have been read. */
  public long count() {
    return count;
  }

  /**
   * Returns the number in the file of the line that was last read. Unlike {@link #count}, it does
   * not count overprints.
   */
  public long number() {
    return lines.count();
  }

  @Override
  public void close() {
    lines.close();
  }
}
