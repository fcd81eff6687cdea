package ll2741.cms;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import ll2741.code.TextFile;
import ll2741.store.AtomicFile;
import ll2741.store.InUse;
import ll2741.store.RescueFile;
import ll2741.store.Windows;

/**
 * Appends whole lines to a text file. Each batch opens the file again and is written at once, so
 * that others can read, replace or append to the file in between.
 */
public final class Appender {
  private static final int BATCH = 32 * 1024;

  private final Path path;
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();

  /**
   * Creates the file if it is missing. If it is not UTF-8, or lacks its last line end, it is
   * rewritten first.
   */
  public Appender(Path path) throws IOException {
    this.path = path;
    Windows.checkName(String.valueOf(path.getFileName()));
    TextFile existing = TextFile.of(path);
    if (Files.isRegularFile(path) && !existing.takesAppending()) {
      AtomicFile.writeChosen(
          path, out -> existing.copyTo(line -> out.write(TextFile.bytesOf(line))));
    }
    open().close();
  }

  public void add(String line) throws IOException {
    pending.write(TextFile.bytesOf(line));
    if (pending.size() >= BATCH) {
      flush();
    }
  }

  /**
   * Writes the pending lines. If that fails, the file is truncated to the end of the previous
   * batch.
   */
  public void flush() throws IOException {
    if (pending.size() == 0) {
      return;
    }
    ByteBuffer batch = ByteBuffer.wrap(pending.toByteArray());
    pending.reset();
    try (FileChannel channel = open()) {
      try {
        while (batch.hasRemaining()) {
          channel.write(batch);
        }
      } catch (IOException e) {
        channel.truncate(Math.max(0, channel.size() - batch.position()));
        throw e;
      }
    } catch (InUse.Refused e) {
      // Under NOTERM these lines were never typed, so this may be their only copy.
      Path kept = RescueFile.write("lines", ".txt", out -> out.write(batch.array()));
      throw new IOException(e.getReason() + "; the last lines are kept in " + kept, e);
    }
  }

  private FileChannel open() throws IOException {
    return InUse.retry(
        path, () -> FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.APPEND));
  }
}
