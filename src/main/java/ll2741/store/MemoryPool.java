package ll2741.store;

/**
 * The part of the heap that users' work may fill. Three eighths of the heap go to whoever asks
 * first. A further quarter goes only to users who hold little, so that large requests leave room
 * for everyone's small ones. The rest is for connections, paper and the garbage collector.
 */
public final class MemoryPool {
  /** The pool for this JVM, which the host, the user's own CMS and CCN all share. */
  public static final MemoryPool HEAP = new MemoryPool(Runtime.getRuntime().maxMemory());

  /**
   * Beyond the first three eighths, a user may hold 1/50 of what is left, so some is always left.
   */
  private static final int SHARES = 50;

  private final long firstComeBytes;
  private final long size;
  private long used;

  public MemoryPool(long heapBytes) {
    firstComeBytes = heapBytes / 8 * 3;
    size = heapBytes / 8 * 5;
  }

  /** Returns a budget for one user, who has no limit but the pool's. */
  public MemoryBudget newBudget() {
    return newBudget(size);
  }

  /** Returns a budget for one user or job, which never holds more than {@code limit} bytes. */
  public MemoryBudget newBudget(long limit) {
    return new MemoryBudget(this, Math.min(limit, size));
  }

  /** Returns the bytes that are reserved now. */
  public synchronized long used() {
    return used;
  }

  /**
   * Reserves {@code more} bytes, and returns false if they are not available.
   *
   * @param userTotal how many bytes the user would then hold in all
   */
  synchronized boolean take(long more, long userTotal) {
    long after = used + more;
    if (after > firstComeBytes && userTotal > (size - after) / SHARES) {
      return false;
    }
    used = after;
    return true;
  }

  synchronized void release(long bytes) {
    used -= bytes;
  }
}
