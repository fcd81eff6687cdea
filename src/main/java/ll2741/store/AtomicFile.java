package ll2741.store;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Replaces a file atomically. The new contents are written to a hidden temporary file beside it,
 * the draft, which {@link #commit} renames over it. Closing without a commit, or a crash, leaves
 * the old file as it was.
 */
public final class AtomicFile implements Closeable {
  private final Path target;
  private final Path draft;
  private final FileChannel channel;
  private final OutputStream stream;
  private final boolean inPlace;
  private boolean isPrivate;

  /** Writes the contents of a file. */
  public interface Contents {
    void writeTo(OutputStream out) throws IOException;
  }

  public AtomicFile(Path file) throws IOException {
    this(file, false);
  }

  private AtomicFile(Path file, boolean inPlace) throws IOException {
    this.inPlace = inPlace;
    target = file.toAbsolutePath();
    Windows.checkName(String.valueOf(target.getFileName()));
    // A rename would replace even a file that its owner has protected.
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    if (inPlace) {
      draft = Files.createTempFile(Drafts.PREFIX, "");
      channel = FileChannel.open(draft, StandardOpenOption.WRITE);
    } else {
      draft =
          target.resolveSibling(
              Drafts.PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()));
      sweep(draft.resolveSibling(""));
      channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    }
    stream =
        new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
          // Libraries close the stream that they are given, but the draft must stay open for
          // commit().
          @Override
          public void close() throws IOException {
            flush();
          }
        };
  }

  /**
   * Starts to replace a file that the user has chosen. A file dialog on macOS may grant access to
   * that file and not to its folder. The draft then goes in the system's temporary folder, and the
   * commit copies it, which is not atomic.
   */
  public static AtomicFile chosen(Path file) throws IOException {
    try {
      return new AtomicFile(file);
    } catch (FileSystemException e) {
      // macOS refuses with "Operation not permitted", for which Java has no type.
      boolean refused =
          e instanceof AccessDeniedException || Trouble.reason(e).equals("Operation not permitted");
      if (!refused) {
        throw e;
      }
      return new AtomicFile(file, true);
    }
  }

  /** As {@link #write}, for a file that the user has {@link #chosen}. */
  public static void writeChosen(Path file, Contents contents) throws IOException {
    try (AtomicFile atomic = chosen(file)) {
      contents.writeTo(atomic.stream());
      atomic.commit();
    }
  }

  /** Creates or replaces a file atomically. */
  public static void write(Path file, Contents contents) throws IOException {
    try (AtomicFile atomic = new AtomicFile(file)) {
      contents.writeTo(atomic.stream());
      atomic.commit();
    }
  }

  /**
   * Returns true if the file is a draft.
   *
   * @deprecated use {@link Clutter#isNamed}, which covers every file that no listing should show
   */
  @Deprecated
  public static boolean isDraft(Path file) {
    return String.valueOf(file.getFileName()).startsWith(Drafts.PREFIX);
  }

  /** Removes the drafts that a killed process left in a folder. */
  public static void sweep(Path folder) throws IOException {
    // The real time is used, because the file system stamps the files with it.
    sweep(folder, Instant.now());
  }

  static void sweep(Path folder, Instant now) {
    Drafts.sweep(folder, now, 0);
  }

  public OutputStream stream() {
    return stream;
  }

  /** Copies what has been written so far. */
  public void copyTo(OutputStream out) throws IOException {
    stream.flush();
    Files.copy(draft, out);
  }

  /** Puts the new contents in place, with the permissions of the file they replace. */
  public void commit() throws IOException {
    commitAs(target);
  }

  /** As {@link #commit}, under another name in the same folder. */
  void commitAs(Path name) throws IOException {
    stream.flush();
    channel.force(false);
    channel.close();
    if (inPlace) {
      Overwrite.copy(draft, name);
      return;
    }
    if (!isPrivate && Files.isRegularFile(name) && isPosix(name)) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(name));
    }
    InUse.retry(name, () -> Files.move(draft, name, StandardCopyOption.ATOMIC_MOVE));
  }

  /**
   * Makes the draft, and so the file, readable by its owner alone. It does nothing on a file system
   * without POSIX permissions.
   */
  public void keepPrivate() throws IOException {
    isPrivate = true;
    if (isPosix(draft)) {
      Files.setPosixFilePermissions(draft, PosixFilePermissions.fromString("rw-------"));
    }
  }

  private static boolean isPosix(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  @Override
  public void close() throws IOException {
    channel.close();
    try {
      InUse.delete(draft);
    } catch (IOException e) {
      // No listing shows a draft, and a later sweep removes it.
    }
  }
}
