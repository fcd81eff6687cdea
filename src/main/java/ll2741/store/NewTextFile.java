package ll2741.store;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** A text file being written. Closing it without a commit leaves nothing behind. */
public interface NewTextFile extends Closeable {
  void add(String line) throws IOException;

  /**
   * Adds a line that was read from a file. An implementation may write {@code stored}, the line's
   * original bytes with its line end, in place of encoding it again.
   */
  default void add(String line, byte[] stored) throws IOException {
    add(line);
  }

  default void addAll(List<String> lines) throws IOException {
    for (String line : lines) {
      add(line);
    }
  }

  void commit() throws IOException;
}
