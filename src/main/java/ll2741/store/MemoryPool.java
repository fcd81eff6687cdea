package ll2741.store;

/**
 * The part of a heap that users' work may fill. Three eighths of the heap go to whoever asks first.
 * A further quarter is given out only in small shares, so that large requests leave room for
 * everyone's small ones. The rest is for connections, paper and the collector.
 */
public final class MemoryPool {
  /** This Java's heap, which the host, the user's own CMS and CCN all draw on. */
  public static final MemoryPool HEAP = new MemoryPool(Runtime.getRuntime().maxMemory());

  /** A small share is at most this fraction of what is left, so some is always left. */
  private static final int SHARES = 50;

  private final long firstComeBytes;
  private final long size;
  private long used;

  public MemoryPool(long heapBytes) {
    firstComeBytes = heapBytes / 8 * 3;
    size = heapBytes / 8 * 5;
  }

  /** A budget for one user, who has no limit but the pool's. */
  public MemoryBudget newBudget() {
    return newBudget(size);
  }

  /** A budget for one user or job, which also never holds more than so many bytes. */
  public MemoryBudget newBudget(long limit) {
    return new MemoryBudget(this, Math.min(limit, size));
  }

  /** The bytes that are reserved now. */
  public synchronized long used() {
    return used;
  }

  /** Gives more bytes, if it can, to a user who would then hold so many in all. */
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
