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
import java.util.concurrent.CancellationException;
import ll2741.time.Clock;
import ll2741.time.Threads;

/**
 * An exclusive lock on one file or folder, against other threads and other copies of the program.
 * It is held on a hidden file beside that one, and is not reentrant.
 */
public final class LockFile {
  /**
   * The lock files that threads of this process hold. A file lock belongs to the whole process, so
   * it cannot make one thread wait for another.
   */
  private static final Set<Path> HELD = new HashSet<>();

  private static final long RETRY_NANOS = 10 * Clock.MILLISECOND;

  private LockFile() {}

  /** The work that is done under the lock. */
  public interface Action<T> {
    T run() throws IOException;
  }

  /** Waits for the lock on {@code file}, runs the action, and returns the action's result. */
  public static <T> T withLock(Path file, Action<T> action) throws IOException {
    Path folder = Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
    Path lock = folder.toRealPath().resolve("." + file.getFileName() + ".lock");
    lockAgainstThreads(lock);
    try (FileChannel channel =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lockAgainstProcesses(channel, lock);
      return action.run();
    } finally {
      unlockForThreads(lock);
    }
  }

  private static void lockAgainstThreads(Path lock) throws InterruptedIOException {
    synchronized (HELD) {
      try {
        while (!HELD.add(lock)) {
          HELD.wait();
        }
      } catch (InterruptedException e) {
        throw interrupted(lock);
      }
    }
  }

  private static void unlockForThreads(Path lock) {
    synchronized (HELD) {
      HELD.remove(lock);
      HELD.notifyAll();
    }
  }

  /**
   * Polls, because a blocking call can fail with a false deadlock. Unix detects deadlock by
   * process, not by thread, so it sees one whenever two copies each wait for a lock that the other
   * holds.
   */
  private static void lockAgainstProcesses(FileChannel channel, Path lock) throws IOException {
    try {
      while (channel.tryLock() == null) {
        Threads.sleep(RETRY_NANOS);
      }
    } catch (CancellationException e) {
      throw interrupted(lock);
    }
  }

  private static InterruptedIOException interrupted(Path lock) {
    Thread.currentThread().interrupt();
    return new InterruptedIOException("interrupted while waiting for " + lock.getFileName());
  }
}
