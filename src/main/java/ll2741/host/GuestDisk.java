package ll2741.host;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Copies the NET account's disk. */
public final class GuestDisk {
  private GuestDisk() {}

  /**
   * Copies the disk to a new home, with the notes that record who filed each file and whether the
   * tour was installed. The copies are writable, even if the originals are read-only.
   */
  public static void copy(Path home, Path newHome) throws IOException {
    String userid = Account.NET.userid();
    Path from = home.resolve("ll").resolve("disks");
    Path to = Files.createDirectories(newHome.resolve("ll").resolve("disks"));
    copyFolder(from.resolve(userid), to.resolve(userid));
    copyFolder(from.resolve("." + userid + ".filed"), to.resolve("." + userid + ".filed"));
    copyFile(from.resolve("." + userid + ".stocked"), to.resolve("." + userid + ".stocked"));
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
