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
 * One login's knowledge of who filed what on the disk that all guests share. A folder beside the
 * disk has a note for each EXEC or TEXT that a guest filed, and for each file named like one of the
 * system's. The note holds the digest of the contents, so a file that the operator puts in its
 * place is the operator's. The caller holds the disk's lock.
 */
final class GuestFiles {
  private final Path notes;
  private final boolean visitor;
  private final Map<FileId, String> filedByThisLogin = new HashMap<>();

  /** Whoever is not a visitor is the operator, at the built-in terminal. */
  GuestFiles(Path disk, boolean visitor) {
    notes = disk.resolveSibling("." + disk.getFileName() + ".filed");
    this.visitor = visitor;
  }

  /** Whether it matters who filed a file of this name. */
  static boolean isTracked(FileId id) {
    return isExec(id) || id.type().equals("TEXT") || SystemDisk.find(id).isPresent();
  }

  private static boolean isExec(FileId id) {
    return id.type().equals("EXEC");
  }

  /** Whether this login's writing of such a file has to be noted. */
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
    // The operator's may also be a guest's from before there were notes.
    return visitor ? Trust.OPERATORS : Trust.OWN;
  }

  /** Whether a file that exists is the operator's, and not for this login to change. */
  boolean protects(FileId id, Path path) throws IOException {
    return visitor && (isReadOnly(path) || (isExec(id) && !isNoted(id, digest(path))));
  }

  /** By the file's own permissions, since the superuser may write anything. */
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
   * Notes contents that are about to go to a path. Those that are there now stay in the note, so
   * that the file is a guest's whether or not the change is made.
   */
  void note(FileId id, Path path, String digest) throws IOException {
    String old = Files.exists(path) ? digest(path) + "\n" : "";
    AtomicFile.write(
        Files.createDirectories(notes).resolve(id.stored()),
        out -> out.write((old + digest + "\n").getBytes(ISO_8859_1)));
    filedByThisLogin.put(id, digest);
  }

  /** There is no longer a file of this name. */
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
