package ll2741.store;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * Removes the drafts of {@link AtomicFile} that a killed process left. This is only tidying, so
 * whatever cannot be read or removed is skipped.
 */
public final class Drafts {
  static final String PREFIX = ".ll2741-";

  /** A younger draft may belong to another copy of the program. */
  private static final Duration ABANDONED_AFTER = Duration.ofDays(1);

  /** The home may be a folder that holds much else, so only these are searched. */
  private static final List<String> FOLDERS =
      List.of("disk", "reader", "printer", "punch", "ll", "ccn");

  /** Enough levels to reach {@code ll/spool/USERID/printer}. */
  private static final int DEPTH = 3;

  private Drafts() {}

  /** Sweeps every folder that the program writes in, under a home folder. */
  public static void sweepHome(Path home) {
    // The real time is used, because the file system stamps the files with it.
    Instant now = Instant.now();
    sweep(home, now, 0);
    for (String name : FOLDERS) {
      sweep(home.resolve(name), now, DEPTH);
    }
  }

  /** Sweeps a folder, and its subfolders down to {@code depth} levels. */
  static void sweep(Path folder, Instant now, int depth) {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        if (String.valueOf(file.getFileName()).startsWith(PREFIX)) {
          removeIfAbandoned(file, now);
        } else if (depth > 0 && Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
          sweep(file, now, depth - 1);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      // The folder is not there, or may not be read.
    }
  }

  private static void removeIfAbandoned(Path draft, Instant now) {
    try {
      if (Files.getLastModifiedTime(draft).toInstant().isBefore(now.minus(ABANDONED_AFTER))) {
        Files.delete(draft);
      }
    } catch (IOException e) {
      // The next sweep will try again.
    }
  }
}
