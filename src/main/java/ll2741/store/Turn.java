package ll2741.store;

import java.io.IOException;
import java.nio.file.Path;

/**
 * Locks a file while it is changed.
 *
 * @deprecated use {@link LockFile}
 */
@Deprecated
public final class Turn {
  private Turn() {}

  /** The work that is done under the lock. */
  public interface Change<T> {
    T apply() throws IOException;
  }

  public static <T> T take(Path file, Change<T> change) throws IOException {
    return LockFile.withLock(file, change::apply);
  }
}
