package ll2741.host;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import ll2741.cms.Disk;

/** Copies the NET account's disk. */
public final class GuestDisk {
  private GuestDisk() {}

  /**
   * Copies the disk to a new home, with the notes that record who filed each file and whether the
   * tour was installed. The copies are writable, even if the originals are read-only.
   */
  public static void copy(Path home, Path newHome) throws IOException {
    Path from = Account.NET.diskIn(Host.folderIn(home));
    Path to = Account.NET.diskIn(Host.folderIn(newHome));
    Files.createDirectories(requireNonNull(to.getParent()));
    copyFolder(from, to);
    copyFolder(Disk.guestNotesOf(from), Disk.guestNotesOf(to));
    copyFile(StarterDisk.markerOf(from), StarterDisk.markerOf(to));
  }

  private static void copyFolder(Path from, Path to) throws IOException {
    if (!Files.isDirectory(from)) {
      return;
    }
    Files.createDirectory(to);
    try (DirectoryStream<Path> files = Files.newDirectoryStream(from)) {
      for (Path file : files) {
        copyFile(file, to.resolve(file.getFileName()));
      }
    } catch (DirectoryIteratorException e) {
      throw new IOException(e.getCause());
    }
  }

  /** Skips links and folders, since CMS uses neither. */
  private static void copyFile(Path from, Path to) throws IOException {
    try {
      if (Files.isRegularFile(from, LinkOption.NOFOLLOW_LINKS)) {
        Files.copy(from, to);
        to.toFile().setWritable(true);
        Files.setLastModifiedTime(to, Files.getLastModifiedTime(from));
      }
    } catch (NoSuchFileException e) {
      // Another process that is filling the disk has just removed the file.
    }
  }
}
