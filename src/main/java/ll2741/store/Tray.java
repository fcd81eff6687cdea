package ll2741.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import ll2741.code.TextFile;

/** A folder that holds listings or card decks in order of arrival, one to a file. */
public final class Tray {
  public static final long NO_QUOTA = Long.MAX_VALUE;

  /** Every file counts for at least this, so that a quota limits their number too. */
  private static final int MIN_FILE_BYTES = 4096;

  private static final Pattern NUMBERED = Pattern.compile("(\\d{4,9})-.*");

  private final Path folder;
  private final long quota;
  private volatile Runnable onArrival = () -> {};

  /** Names a tray whose files may take up to {@code quota} bytes in all. */
  public Tray(Path folder, long quota) {
    this.folder = folder;
    this.quota = quota;
  }

  public Path folder() {
    return folder;
  }

  /** Sets the listener that is called after this object has added a file. It must not block. */
  public void onArrival(Runnable listener) {
    onArrival = listener;
  }

  /** Returns the files, oldest first. */
  public List<Path> files() throws IOException {
    try (Stream<Path> paths = Files.list(folder)) {
      return paths
          .filter(path -> Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS))
          .filter(path -> !Clutter.isNamed(String.valueOf(path.getFileName())))
          .sorted(Comparator.comparingLong(Tray::number).thenComparing(Comparator.naturalOrder()))
          .toList();
    } catch (NoSuchFileException e) {
      return List.of();
    }
  }

  /**
   * Returns the number at the start of a file's name. A file that a user put there has none, and
   * gets 0, so it comes first.
   */
  private static long number(Path file) {
    Matcher numbered = NUMBERED.matcher(String.valueOf(file.getFileName()));
    return numbered.matches() ? Long.parseLong(numbered.group(1)) : 0;
  }

  /**
   * Starts a file. At its commit it is named with the next number and {@code name}, as in {@code
   * 0007-name}.
   */
  public NewTextFile add(String name) throws IOException {
    Files.createDirectories(folder);
    String safe = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9.$#@+_-]", "-");
    AtomicFile file = new AtomicFile(folder.resolve("0000-" + safe));
    return new NewTextFile() {
      private long bytes;

      /**
       * The size of the other files when they were last counted. It starts at the quota, to force a
       * count at the first line.
       */
      private long otherFilesBytes = quota == NO_QUOTA ? 0 : quota;

      /**
       * Throws for a line that does not fit the quota. The lines before it can still be committed.
       */
      @Override
      public void add(String line) throws IOException {
        byte[] encoded = TextFile.bytesOf(line);
        long needed = Math.max(MIN_FILE_BYTES, bytes + encoded.length);
        if (otherFilesBytes + needed > quota) {
          otherFilesBytes = used();
          checkQuota(otherFilesBytes + needed);
        }
        file.stream().write(encoded);
        bytes += encoded.length;
      }

      @Override
      public void commit() throws IOException {
        LockFile.withLock(folder, () -> commitWithNextNumber(file, safe, bytes));
        onArrival.run();
      }

      @Override
      public void close() throws IOException {
        file.close();
      }
    };
  }

  private Path commitWithNextNumber(AtomicFile file, String name, long bytes) throws IOException {
    checkQuota(used() + Math.max(MIN_FILE_BYTES, bytes));
    long last = files().stream().mapToLong(Tray::number).max().orElse(0);
    Path path = folder.resolve(String.format(Locale.ROOT, "%04d-%s", last + 1, name));
    file.commitAs(path);
    return path;
  }

  private long used() throws IOException {
    return files().stream().mapToLong(each -> Math.max(MIN_FILE_BYTES, size(each))).sum();
  }

  private static long size(Path file) {
    try {
      return Files.size(file);
    } catch (IOException gone) {
      return 0;
    }
  }

  private void checkQuota(long bytes) throws IOException {
    if (bytes > quota) {
      throw new LimitException("the spool is full");
    }
  }

  /**
   * Removes a deck that has been read. A tray with no quota moves it to the subfolder "stacker",
   * and any other deletes it.
   */
  public void retire(Path file) throws IOException {
    if (quota != NO_QUOTA) {
      InUse.delete(file);
      return;
    }
    Path stacker = Files.createDirectories(folder.resolve("stacker"));
    Path target = stacker.resolve(file.getFileName());
    for (int copy = 2; Files.exists(target); copy++) {
      target = stacker.resolve(copy + "-" + file.getFileName());
    }
    InUse.move(file, target);
  }
}
