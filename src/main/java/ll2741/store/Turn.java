package ll2741.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Takes turns at changing a file, with other threads and with other copies of the program. */
public final class Turn {
  private Turn() {}

  /** Reads a file and writes it again. */
  public interface Change<T> {
    T apply() throws IOException;
  }

  /** Makes the change while holding a lock beside the file. */
  public static synchronized <T> T take(Path file, Change<T> change) throws IOException {
    Path lock = file.toAbsolutePath().resolveSibling("." + file.getFileName() + ".lock");
    Files.createDirectories(requireNonNull(lock.getParent()));
    try (FileChannel channel =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      channel.lock();
      return change.apply();
    }
  }
}
