package ll2741.cms;

import ll2741.store.LimitException;

/** Thrown when a write would exceed the disk's quota. */
final class DiskFullException extends LimitException {
  private static final long serialVersionUID = 1;

  static final String MESSAGE = "***P-DISK (191) IS FULL***";

  DiskFullException() {
    super(MESSAGE);
  }
}
