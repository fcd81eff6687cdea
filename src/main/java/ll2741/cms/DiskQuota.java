package ll2741.cms;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;

/** How much a disk may hold, and how much it does hold, in records of 800 bytes. */
final class DiskQuota {
  private final DiskFolder folder;
  private final long limit;

  DiskQuota(DiskFolder folder, long limit) {
    this.folder = folder;
    this.limit = limit;
  }

  /** Returns a quota of twice the size, for rescuing work that would otherwise be lost. */
  DiskQuota doubled() {
    return isLimited() ? new DiskQuota(folder, 2 * limit) : this;
  }

  boolean isLimited() {
    return limit != Disk.NO_QUOTA;
  }

  /** Returns the limit, or with no limit, what the computer's own disk has room for. */
  long capacity() throws IOException {
    return isLimited() ? limit : used() + freeBytes() / CmsFile.RECORD_BYTES;
  }

  long used() throws IOException {
    return folder.list().files().stream().mapToLong(CmsFile::records).sum();
  }

  private long freeBytes() {
    try {
      return Files.getFileStore(folder.path()).getUsableSpace();
    } catch (IOException e) {
      // Java finds no store for some mounts, and for a drive letter made by SUBST.
      return new File(folder.path().toString()).getUsableSpace();
    }
  }

  /** Throws if a file of this size would not fit even on an empty disk. This does no I/O. */
  void checkSize(long bytes) throws DiskFullException {
    if (CmsFile.records(bytes) > limit) {
      throw new DiskFullException();
    }
  }

  /**
   * Throws if the file cannot take this size. A file may shrink even on a disk that is over its
   * quota.
   */
  void checkRoom(FileId id, long bytes) throws IOException {
    if (isLimited()) {
      long growth = CmsFile.records(bytes) - folder.find(id).map(CmsFile::records).orElse(0L);
      if (growth > 0 && used() + growth > limit) {
        throw new DiskFullException();
      }
    }
  }
}
