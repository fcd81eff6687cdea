package ll2741.store;

import java.io.Closeable;
import java.io.IOException;

/** A text file being written. Closing it without a commit leaves nothing behind. */
public interface NewTextFile extends Closeable {
  void add(String line) throws IOException;

  void commit() throws IOException;
}
