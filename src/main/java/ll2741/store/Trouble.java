package ll2741.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Set;
import ll2741.code.Repertoire;

/** Explains why an I/O operation failed, without class names or paths. */
public final class Trouble {
  /** ENOSPC and EDQUOT, as Linux, macOS and Windows word them. */
  private static final Set<String> NO_SPACE =
      Set.of(
          "No space left on device",
          "Disk quota exceeded",
          "Disc quota exceeded",
          "Quota exceeded",
          "There is not enough space on the disk",
          "The disk is full");

  private static final Set<String> READ_ONLY =
      Set.of("Read-only file system", "The media is write protected");

  private Trouble() {}

  /** Returns true if the computer's own disk has no room. */
  public static boolean isNoSpace(IOException e) {
    return NO_SPACE.contains(systemReason(e));
  }

  /** Returns true if the computer's own disk cannot be written at all. */
  public static boolean isReadOnly(IOException e) {
    return READ_ONLY.contains(systemReason(e));
  }

  /**
   * Returns the operating system's own message, or an empty string if the exception is not from the
   * system. Java has no exception class for a full or read-only disk. It throws one of these two
   * classes, with a reason that holds no path, so a file name that a user chose can never match.
   */
  private static String systemReason(IOException e) {
    boolean fromSystem =
        e.getClass() == IOException.class || e.getClass() == FileSystemException.class;
    return fromSystem ? reason(e).strip().replaceFirst("\\.$", "") : "";
  }

  /** As {@link #reason}, for a message of CMS, FORTRAN or CCN. */
  public static String reasonInCapitals(IOException e) {
    return Repertoire.upper(reason(e));
  }

  /** Returns the cause as a phrase, such as "permission denied". */
  public static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof FileAlreadyExistsException || e instanceof NotDirectoryException) {
      return "a file is in the way";
    }
    String reason = e instanceof FileSystemException named ? named.getReason() : e.getMessage();
    return reason == null || reason.isBlank() ? "input or output failed" : reason;
  }
}
