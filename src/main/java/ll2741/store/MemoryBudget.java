package ll2741.store;

/**
 * One user's share of a {@link MemoryPool}. Code that holds memory in proportion to a user's input
 * reserves the bytes here first, and closes the reservation when it has finished with them.
 */
public final class MemoryBudget {
  /** A string's object, its array's header and padding, and its place in a growing list. */
  private static final int LINE_OVERHEAD = 56;

  /** Thrown when the memory that was asked for is not available. Nothing has been reserved. */
  public static final class Refused extends LimitException {
    private static final long serialVersionUID = 1;

    public static final String MESSAGE = "NOT ENOUGH FREE STORAGE.";

    public Refused() {
      super(MESSAGE);
    }
  }

  private final MemoryPool pool;
  private final long limit;
  private long held;

  MemoryBudget(MemoryPool pool, long limit) {
    this.pool = pool;
    this.limit = limit;
  }

  /** Returns the bytes that a line takes when it is kept in a list. */
  public static long sizeOf(String line) {
    for (int i = 0; i < line.length(); i++) {
      // Java stores a string at a byte a character only if every character fits in one.
      if (line.charAt(i) > 0xFF) {
        return LINE_OVERHEAD + 2L * line.length();
      }
    }
    return LINE_OVERHEAD + (long) line.length();
  }

  /** Reserves the bytes, or throws if they are not available. */
  public Reservation reserve(long bytes) throws Refused {
    Reservation reservation = newReservation();
    reservation.require(bytes);
    return reservation;
  }

  /** Returns an empty reservation, which can {@link Reservation#grow grow}. */
  public Reservation newReservation() {
    return new Reservation();
  }

  /** Bytes that stay reserved until this is closed. */
  public final class Reservation implements AutoCloseable {
    private long bytes;

    private Reservation() {}

    /**
     * Reserves more bytes, or releases some if {@code more} is negative. Returns false, and changes
     * nothing, if they are not available.
     */
    public boolean grow(long more) {
      synchronized (MemoryBudget.this) {
        long change = Math.max(more, -bytes);
        if (change <= 0) {
          pool.release(-change);
        } else if (change > limit - held || !pool.take(change, held + change)) {
          return false;
        }
        held += change;
        bytes += change;
        return true;
      }
    }

    /** As {@link #grow}, but throws if the bytes are not available. */
    public void require(long more) throws Refused {
      if (!grow(more)) {
        throw new Refused();
      }
    }

    /** Releases all of the bytes. The reservation may grow again afterwards. */
    @Override
    public void close() {
      grow(Long.MIN_VALUE);
    }
  }
}
