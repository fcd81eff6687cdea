package ll2741.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.CopyOption;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntConsumer;
import ll2741.time.Clock;
import ll2741.time.Threads;

/**
 * Retries an operation on a file that another program has open. Windows will not replace such a
 * file, and may not open, rename or delete it either. Virus scanners and indexers open every new
 * file briefly.
 */
public final class InUse {
  /**
   * The pauses double from this, and add up to 635 ms. They are short because the caller may hold a
   * lock.
   */
  private static final int FIRST_PAUSE_MILLIS = 5;

  private static final int LAST_PAUSE_MILLIS = 320;

  /** A file operation that has no effect if it fails, and so can be retried. */
  public interface Attempt<T> {
    T make() throws IOException;
  }

  /** Thrown when the file is still in use after the last retry. */
  public static final class Refused extends FileSystemException {
    private static final long serialVersionUID = 1;

    private Refused(Path file, FileSystemException cause) {
      super(file.toString(), null, file.getFileName() + " is in use by another program");
      initCause(cause);
    }
  }

  private InUse() {}

  public static void move(Path from, Path to, CopyOption... options) throws IOException {
    retry(from, () -> Files.move(from, to, options));
  }

  /** Deletes a file, and returns true if it existed. */
  public static boolean delete(Path file) throws IOException {
    return retry(file, () -> Files.deleteIfExists(file));
  }

  /**
   * Runs the attempt, and returns its result. On Windows it is retried while the file is in use,
   * and then throws {@link Refused}.
   */
  public static <T> T retry(Path file, Attempt<T> attempt) throws IOException {
    return retry(file, attempt, millis -> Threads.sleep(millis * Clock.MILLISECOND));
  }

  static <T> T retry(Path file, Attempt<T> attempt, IntConsumer pause) throws IOException {
    for (int millis = FIRST_PAUSE_MILLIS; ; millis *= 2) {
      try {
        return attempt.make();
      } catch (FileSystemException e) {
        if (!OperatingSystem.WINDOWS.isCurrent() || !mayBeTemporary(file, e)) {
          throw e;
        }
        if (millis > LAST_PAUSE_MILLIS) {
          throw explained(file, e);
        }
        pause.accept(millis);
      }
    }
  }

  /**
   * Returns true if the failure may mean that the file is in use. Replacing an open file fails with
   * "access denied", although the file is writable. The other sharing violations have no exception
   * class of their own, and their messages are in the user's language.
   */
  private static boolean mayBeTemporary(Path file, FileSystemException e) {
    return e instanceof AccessDeniedException
        ? Files.isRegularFile(file) && Files.isWritable(file)
        : e.getClass() == FileSystemException.class;
  }

  private static FileSystemException explained(Path file, FileSystemException e) {
    return e instanceof AccessDeniedException || Trouble.reason(e).contains("another process")
        ? new Refused(file, e)
        : e;
  }
}
