package ll2741.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The last resort for data that would otherwise be lost: a file in the system's temporary folder.
 */
public final class RescueFile {
  private RescueFile() {}

  /**
   * Writes a new file with a name such as {@code ll2741-job-123.txt}, and returns its path, which
   * the caller must show to the user. If the write fails, no file is left.
   *
   * @param kind a word for what the file holds, such as {@code job}
   * @param suffix the end of the name, such as {@code .txt}
   */
  public static Path write(String kind, String suffix, AtomicFile.Contents contents)
      throws IOException {
    Path path = Files.createTempFile("ll2741-" + kind + "-", suffix);
    try (OutputStream out = Files.newOutputStream(path)) {
      contents.writeTo(out);
    } catch (IOException e) {
      InUse.delete(path);
      throw e;
    }
    return path;
  }
}
