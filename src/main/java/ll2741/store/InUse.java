package ll2741.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.CopyOption;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntConsumer;
import ll2741.time.Clock;
import ll2741.time.Doorbell;

/**
 * Waits a moment for a file that someone else has open. Windows will not replace such a file, and
 * may not open, rename or erase it either. Virus scanners and indexers open every new file briefly.
 */
public final class InUse {
  /** The pauses double, from 5 ms, and come to 635 ms. Others may be waiting for the same disk. */
  private static final int FIRST_PAUSE_MILLIS = 5;

  private static final int LAST_PAUSE_MILLIS = 320;

  /** Something that is done to a file, wholly or not at all. */
  public interface Attempt<T> {
    T make() throws IOException;
  }

  /** The file has stayed in use. */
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

  /** Erases a file, and says whether there was one. */
  public static boolean delete(Path file) throws IOException {
    return retry(file, () -> Files.deleteIfExists(file));
  }

  /** If the file stays in use, the failure says so. */
  public static <T> T retry(Path file, Attempt<T> attempt) throws IOException {
    return retry(file, attempt, millis -> new Doorbell().await(millis * Clock.MILLISECOND));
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
   * Replacing an open file gives "access denied", although the file may be written. The other
   * refusals have no type of their own, and their words are in the user's language.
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
