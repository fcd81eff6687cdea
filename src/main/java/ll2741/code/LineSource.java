package ll2741.code;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Splits text into lines: {@link StoredLines} for a file, and {@link StreamLines} for a keyboard or
 * a pipe.
 */
interface LineSource extends AutoCloseable {
  /** Returns the next line without its line end, or null after the last. */
  @Nullable String nextText() throws IOException;

  /** Returns how many lines have been read. */
  long count();

  @Override
  void close();
}
