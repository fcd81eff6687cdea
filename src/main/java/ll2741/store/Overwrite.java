package ll2741.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Overwrites a file in place, for when it cannot be replaced by a rename. If that fails, the old
 * contents are restored.
 */
final class Overwrite {
  private Overwrite() {}

  static void copy(Path contents, Path target) throws IOException {
    if (!Files.isRegularFile(target) || !Files.isReadable(target)) {
      copyAndClose(contents, Files.newOutputStream(target));
      return;
    }
    Path old = RescueFile.write("old", "", backup -> Files.copy(target, backup));
    OutputStream out;
    try {

      out = InUse.retry(target, () -> Files.newOutputStream(target));
    } catch (IOException e) {
      Files.delete(old);
      throw e;
    }
    try {
      copyAndClose(contents, out);
    } catch (IOException e) {
      restore(old, target, e);
      throw e;
    }
    InUse.delete(old);
  }

  private static void restore(Path old, Path target, IOException failure) throws IOException {
    try {
      copyAndClose(old, Files.newOutputStream(target));
    } catch (IOException e) {
      throw new IOException(Trouble.reason(failure) + "; what the file held is kept in " + old, e);
    }
    InUse.delete(old);
  }

  private static void copyAndClose(Path from, OutputStream out) throws IOException {
    try (out) {
      Files.copy(from, out);
    }
  }
}
