package ll2741.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;

/** Takes turns at changing a file, with other threads and with other copies of the program. */
public final class Turn {
  /**
   * The lock files that threads of this process hold. A file lock belongs to the whole process, so
   * it cannot make one thread wait for another.
   */
  private static final Set<Path> HELD = new HashSet<>();

  private Turn() {}

  /** Reads a file and writes it again. */
  public interface Change<T> {
    T apply() throws IOException;
  }

  /** Makes the change while holding a lock file beside the file. Other files are not held up. */
  public static <T> T take(Path file, Change<T> change) throws IOException {
    Path folder = Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
    Path lock = folder.toRealPath().resolve("." + file.getFileName() + ".lock");
    enter(lock);
    try (FileChannel channel =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      channel.lock();
      return change.apply();
    } finally {
      leave(lock);
    }
  }

  private static void enter(Path lock) throws InterruptedIOException {
    synchronized (HELD) {
      try {
        while (!HELD.add(lock)) {
          HELD.wait();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("interrupted while waiting for " + lock.getFileName());
      }
    }
  }

  private static void leave(Path lock) {
    synchronized (HELD) {
      HELD.remove(lock);
      HELD.notifyAll();
    }
  }
}
