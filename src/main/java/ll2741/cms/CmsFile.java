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

  /** Even an empty file takes a record, so that a quota limits their number too. */
  static long records(long bytes) {
    return Math.max(1, (bytes + RECORD_BYTES - 1) / RECORD_BYTES);
  }
}
