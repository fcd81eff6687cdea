package ll2741.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A temporary folder in the home folder, which is deleted when it is closed. Its owner holds a lock
 * on a file beside it. The system releases that lock if the owner is killed, which tells {@link
 * #sweep} that the folder is abandoned.
 */
public final class Scratch implements AutoCloseable {
  private static final String PREFIX = ".scratch-";
  private static final String LOCK = ".lock";

  /**
   * Closing any channel on a file drops the process's lock on it, so ours are never opened twice.
   */
  private static final Set<String> OPEN_IN_THIS_PROCESS = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final FileChannel lock;

  private Scratch(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  /** Creates an empty scratch folder in {@code home}. */
  public static Scratch in(Path home) throws IOException {
    while (true) {
      Path folder = home.resolve(PREFIX + UUID.randomUUID());
      Scratch scratch = openLockFile(folder);
      try {
        scratch.lock.lock();
        // Another process's sweep may have deleted the lock file before we locked it.
        if (Files.exists(lockOf(folder))) {
          Files.createDirectory(folder);
          return scratch;
        }
      } catch (IOException e) {
        scratch.close();
        throw e;
      }
      scratch.close();
    }
  }

  private static Scratch openLockFile(Path folder) throws IOException {
    OPEN_IN_THIS_PROCESS.add(name(folder));
    try {
      return new Scratch(
          folder,
          FileChannel.open(
              lockOf(folder),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE,
              LinkOption.NOFOLLOW_LINKS));
    } catch (IOException e) {
      OPEN_IN_THIS_PROCESS.remove(name(folder));
      throw e;
    }
  }

  /**
   * Removes the scratch folders that a killed process left. This is only tidying, so failures are
   * ignored.
   */
  public static synchronized void sweep(Path home) {
    String[] names = home.toFile().list();
    for (String found : names == null ? new String[0] : names) {
      String name = found.replace(LOCK, "");
      try {
        if (name.startsWith(PREFIX)
            && name.substring(PREFIX.length()).matches("[0-9a-f-]{36}")
            && !OPEN_IN_THIS_PROCESS.contains(name)) {
          removeIfUnlocked(openLockFile(home.resolve(name)));
        }
      } catch (IOException | DirectoryIteratorException e) {
        // The next start tries again.
      }
    }
  }

  private static void removeIfUnlocked(Scratch scratch) throws IOException {
    try {
      if (scratch.lock.tryLock() != null) {
        scratch.remove();
      }
    } finally {
      scratch.release();
    }
  }

  private static String name(Path path) {
    return String.valueOf(path.getFileName());
  }

  private static Path lockOf(Path folder) {
    return folder.resolveSibling(name(folder) + LOCK);
  }

  public Path folder() {
    return folder;
  }

  /** Removes the folder and all that is in it. What cannot be removed is left for a sweep. */
  @Override
  public void close() {
    try {
      try {
        remove();
      } finally {
        release();
      }
    } catch (IOException | DirectoryIteratorException e) {
      // The lock is free, so the next sweep tries again.
    }
  }

  private void remove() throws IOException {
    delete(folder);
    Files.deleteIfExists(lockOf(folder));
  }

  private void release() throws IOException {
    try {
      lock.close();
    } finally {
      OPEN_IN_THIS_PROCESS.remove(name(folder));
    }
  }

  private static void delete(Path path) throws IOException {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      try (DirectoryStream<Path> children = Files.newDirectoryStream(path)) {
        for (Path child : children) {
          delete(child);
        }
      }
    }
    Files.deleteIfExists(path);
  }
}
