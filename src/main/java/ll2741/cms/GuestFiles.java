package ll2741.cms;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import ll2741.code.TextFile;
import ll2741.store.AtomicFile;
import ll2741.store.InUse;
import ll2741.store.LimitException;

/**
 * Tracks who filed what on the disk that all guests share, for one login. When a guest files an
 * EXEC, a TEXT or a file named like one of the system's, a note with the digest of its contents is
 * written in a folder beside the disk. A file that matches no note is the operator's. Callers hold
 * the disk's lock.
 */
final class GuestFiles {
  private final Path notes;
  private final boolean visitor;
  private final Map<FileId, String> filedByThisLogin = new HashMap<>();

  /** The {@code visitor} flag is false only for the operator, at the built-in terminal. */
  GuestFiles(Path disk, boolean visitor) {
    notes = Disk.guestNotesOf(disk);
    this.visitor = visitor;
  }

  /**
   * Returns true if a file of this name could be run or could hide a system file, so that it
   * matters who filed it.
   */
  static boolean isTracked(FileId id) {
    return isExec(id) || id.type().equals("TEXT") || SystemDisk.find(id).isPresent();
  }

  private static boolean isExec(FileId id) {
    return id.type().equals("EXEC");
  }

  /** Returns true if this login must write a note when it writes this file. */
  boolean mustNote(FileId id) {
    return visitor && isTracked(id);
  }

  /**
   * Returns the file at {@code path}, and how far it can be trusted. That holds only for its
   * present contents, so opening it later fails if they have changed.
   */
  Optional<Disk.Found> examine(FileId id, Path path, Object diskLock) throws IOException {
    CmsFile file = DiskFolder.describe(id, path).orElse(null);
    if (file == null) {
      return Optional.empty();
    }
    String digest = digest(path);
    TextFile.Source ifUnchanged =
        () -> {
          synchronized (diskLock) {
            if (!digest(path).equals(digest)) {
              throw new LimitException(id + " has just been changed; try again");
            }
            return file.source().open();
          }
        };
    return Optional.of(
        new Disk.Found(
            new CmsFile(id, file.mode(), file.bytes(), file.written(), ifUnchanged),
            trust(id, path, digest)));
  }

  private Trust trust(FileId id, Path path, String digest) throws IOException {
    if (digest.equals(filedByThisLogin.get(id)) || isReadOnly(path)) {
      return Trust.OWN;
    }
    if (isNoted(id, digest)) {
      return Trust.STRANGERS;
    }
    // A file with no note counts as the operator's, though a guest may have filed it before notes
    // were kept.
    return visitor ? Trust.OPERATORS : Trust.OWN;
  }

  /** Returns true if a file that exists is the operator's, and not for this login to change. */
  boolean protects(FileId id, Path path) throws IOException {
    return visitor && (isReadOnly(path) || (isExec(id) && !isNoted(id, digest(path))));
  }

  /**
   * Checks the file's permission bits where it has them, because for root every file is writable.
   */
  private static boolean isReadOnly(Path path) throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(path, PosixFileAttributeView.class);
    return posix == null
        ? !Files.isWritable(path)
        : !posix.readAttributes().permissions().contains(PosixFilePermission.OWNER_WRITE);
  }

  private boolean isNoted(FileId id, String digest) throws IOException {
    try {
      return Files.readString(notes.resolve(id.stored()), ISO_8859_1).contains(digest);
    } catch (NoSuchFileException e) {
      return false;
    }
  }

  /**
   * Writes the note for contents that are about to be stored at {@code path}. The digest of the
   * present contents is kept too, so the file counts as a guest's whether or not the change
   * succeeds.
   */
  void note(FileId id, Path path, String digest) throws IOException {
    String old = Files.exists(path) ? digest(path) + "\n" : "";
    AtomicFile.write(
        Files.createDirectories(notes).resolve(id.stored()),
        out -> out.write((old + digest + "\n").getBytes(ISO_8859_1)));
    filedByThisLogin.put(id, digest);
  }

  /** Removes the note of a file that has been erased or renamed. */
  void removeNote(FileId id) throws IOException {
    filedByThisLogin.remove(id);
    if (isTracked(id)) {
      InUse.delete(notes.resolve(id.stored()));
    }
  }

  static String digest(Path path) throws IOException {
    try (InputStream in = InUse.retry(path, () -> Files.newInputStream(path))) {
      return digest(in::transferTo);
    }
  }

  static String digest(AtomicFile.Contents contents) throws IOException {
    try {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      contents.writeTo(new DigestOutputStream(OutputStream.nullOutputStream(), sha));
      return HexFormat.of().formatHex(sha.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
