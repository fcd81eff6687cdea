package ll2741.code;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A private copy of a file, for a slow reader. Windows cannot replace a file that is open, so
 * holding the file itself open would stop another user from saving it.
 */
final class Snapshot implements AutoCloseable {
  private static final int IN_MEMORY = 64 * 1024;

  private final TextFile.Source source;
  private final Runnable release;

  private Snapshot(TextFile.Source source, Runnable release) {
    this.source = source;
    this.release = release;
  }

  static Snapshot of(TextFile.Source original) throws IOException {
    try (InputStream in = original.open()) {
      byte[] head = in.readNBytes(IN_MEMORY);
      if (head.length < IN_MEMORY) {
        return new Snapshot(() -> new ByteArrayInputStream(head), () -> {});
      }
      try {
        return onDisk(head, in);
      } catch (IOException e) {
        // With no room for a copy, reading the file itself is better than not reading it.
        return new Snapshot(original, () -> {});
      }
    }
  }

  private static Snapshot onDisk(byte[] head, InputStream rest) throws IOException {
    Path path = Files.createTempFile("ll2741-", ".tmp");
    RandomAccessFile copy = new RandomAccessFile(path.toFile(), "rw");
    // Where an open file can be deleted, not even a crash leaves it behind.
    boolean deleted = path.toFile().delete();
    Runnable release =
        () -> {
          try {
            copy.close();
            if (!deleted) {
              Files.deleteIfExists(path);
            }
          } catch (IOException e) {
            // It is only a copy, in the folder that the system clears.
          }
        };
    try {
      for (byte[] block = head; block.length > 0; block = rest.readNBytes(IN_MEMORY)) {
        copy.write(block);
      }
    } catch (IOException e) {
      release.run();
      throw e;
    }
    return new Snapshot(() -> fromTheStart(copy), release);
  }

  private static InputStream fromTheStart(RandomAccessFile copy) throws IOException {
    copy.seek(0);
    return new InputStream() {
      @Override
      public int read() throws IOException {
        return copy.read();
      }

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        return copy.read(into, offset, length);
      }
    };
  }

  /** Returns the copy's bytes. Only one stream from it may be in use at a time. */
  TextFile.Source source() {
    return source;
  }

  @Override
  public void close() {
    release.run();
  }
}
