package ll2741.cms;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import ll2741.code.Repertoire;
import ll2741.code.TextFile;
import ll2741.store.Clutter;
import ll2741.store.InUse;
import ll2741.store.Windows;

/**
 * Finds CMS files in a folder, where each is called {@code name.type} in any letter case. Other
 * programs may change the folder at any time. Links are not followed.
 *
 * <p>A name in lower case is looked up directly. Names with capitals can be found only by listing
 * the folder, so they are cached until the folder's timestamps change.
 */
final class DiskFolder {
  /** Two changes that are closer together than this may get the same timestamp, as on FAT. */
  private static final Duration TIMESTAMP_RESOLUTION = Duration.ofSeconds(3);

  /** The CMS files, and the names in the folder that CMS cannot use. */
  record Listing(List<CmsFile> files, List<String> unusableNames) {}

  private final Path folder;
  private List<Path> namedWithCapitals = List.of();

  /** The folder's timestamps when the cache was filled, or empty if the cache must not be used. */
  private List<FileTime> cacheKey = List.of();

  DiskFolder(Path folder) {
    this.folder = folder;
  }

  Path path() {
    return folder;
  }

  Listing list() throws IOException {
    Map<FileId, CmsFile> files = new LinkedHashMap<>();
    List<String> unusableNames = new ArrayList<>();
    for (Path path : entries()) {
      CmsFile file = idOf(path).flatMap(id -> describe(id, path)).orElse(null);
      if (file == null || files.putIfAbsent(file.id(), file) != null) {
        unusableNames.add(nameOf(path));
      }
    }
    return new Listing(List.copyOf(files.values()), unusableNames);
  }

  /** Returns the names in the folder, sorted, whether or not CMS can use them. */
  List<String> names() throws IOException {
    List<String> names = new ArrayList<>();
    for (Path path : entries()) {
      names.add(nameOf(path));
    }
    return names;
  }

  Optional<CmsFile> find(FileId id) throws IOException {
    return Clutter.isNamed(id.stored()) || Windows.reserves(id.name())
        ? Optional.empty()
        : describe(id, pathOf(id));
  }

  /**
   * Returns where the file is, or else where it would go. Of names that differ only in case, the
   * first in sorted order is the file.
   */
  synchronized Path pathOf(FileId id) throws IOException {
    if (cacheKey.isEmpty() || !cacheKey.equals(timestamps())) {
      entries();
    }
    String wanted = id.name() + "." + id.type();
    for (Path path : namedWithCapitals) {
      if (Repertoire.upper(nameOf(path)).equals(wanted) && isFile(path)) {
        return path;
      }
    }
    return folder.resolve(id.stored());
  }

  /** Lists the folder in sorted order, without its {@link Clutter}, and refills the cache. */
  synchronized List<Path> entries() throws IOException {
    List<FileTime> timestamps = timestamps();
    boolean isCacheable =
        !timestamps.isEmpty()
            && timestamps.get(0).toInstant().isBefore(Instant.now().minus(TIMESTAMP_RESOLUTION));
    List<Path> entries = readFolder();
    namedWithCapitals = new ArrayList<>();
    for (Path path : entries) {
      if (!nameOf(path).equals(nameOf(path).toLowerCase(Locale.ROOT))) {
        namedWithCapitals.add(path);
      }
    }
    cacheKey = isCacheable ? timestamps : List.of();
    return entries;
  }

  private List<Path> readFolder() throws IOException {
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> paths = Files.newDirectoryStream(folder)) {
      for (Path path : paths) {
        if (!Clutter.isNamed(nameOf(path))) {
          entries.add(path);
        }
      }
    } catch (NoSuchFileException e) {
      return List.of();
    } catch (DirectoryIteratorException e) {
      throw e.getCause() == null ? new IOException(e) : e.getCause();
    }
    Collections.sort(entries);
    return entries;
  }

  /**
   * Returns the folder's modification time, and on Unix its ctime too, which tar and rsync cannot
   * set back. The list is empty if there is no folder.
   */
  private List<FileTime> timestamps() throws IOException {
    boolean isUnix = folder.getFileSystem().supportedFileAttributeViews().contains("unix");
    try {
      FileTime modified = Files.getLastModifiedTime(folder);
      return isUnix
          ? List.of(modified, (FileTime) Files.getAttribute(folder, "unix:ctime"))
          : List.of(modified);
    } catch (NoSuchFileException e) {
      return List.of();
    }
  }

  static Optional<FileId> idOf(Path path) {
    return FileId.ofStored(nameOf(path));
  }

  private static String nameOf(Path path) {
    return String.valueOf(path.getFileName());
  }

  static boolean isFile(Path path) {
    return Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS);
  }

  /** Returns the file at {@code path}, or empty if that is not a regular file. */
  static Optional<CmsFile> describe(FileId id, Path path) {
    try {
      BasicFileAttributes attributes =
          Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      TextFile.Source source =
          () -> InUse.retry(path, () -> Files.newInputStream(path, LinkOption.NOFOLLOW_LINKS));
      return attributes.isRegularFile()
          ? Optional.of(
              new CmsFile(
                  id, "P1", attributes.size(), attributes.lastModifiedTime().toInstant(), source))
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
