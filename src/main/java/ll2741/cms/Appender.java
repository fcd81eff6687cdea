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
 * Adds whole lines to the end of a text file. Each batch opens the file afresh and goes in one
 * write, so the file can be read, replaced or added to by others in between.
 */
public final class Appender {
  private static final int BATCH = 32 * 1024;

  private final Path path;
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();

  /** Creates the file, or rewrites it as UTF-8 with a last line end if it is not that already. */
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

  /** Writes what has been added. If that fails, the file is cut back to its last whole batch. */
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
      // The lines may be on no paper, so they must not be dropped.
      Path kept = RescueFile.write("lines", ".txt", out -> out.write(batch.array()));
      throw new IOException(e.getReason() + "; the last lines are kept in " + kept, e);
    }
  }

  private FileChannel open() throws IOException {
    return InUse.retry(
        path, () -> FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.APPEND));
  }
}
