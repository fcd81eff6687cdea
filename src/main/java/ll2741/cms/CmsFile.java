package ll2741.cms;

import java.time.Instant;
import ll2741.code.TextFile;

/**
 * A file on a disk.
 *
 * @param mode P1 for the user's disk, S1 for the system's
 */
public record CmsFile(FileId id, String mode, long bytes, Instant written, TextFile.Source source) {
  static final int RECORD_BYTES = 800;

  public TextFile text() {
    return new TextFile(id.toString(), source);
  }

  long records() {
    return records(bytes);
  }

  /**
   * Returns how many records a file of this size takes. An empty file takes one, so that a quota
   * limits the number of files too.
   */
  static long records(long bytes) {
    return Math.max(1, (bytes + RECORD_BYTES - 1) / RECORD_BYTES);
  }
}
