package ll2741.store;

/**
 * One user's account with a {@link MemoryPool}. Whatever holds memory in proportion to what a user
 * gives it reserves the bytes here first, and closes the reservation when it lets them go.
 */
public final class MemoryBudget {
  /** A string's object, its array's header and padding, and its place in a growing list. */
  private static final int LINE_OVERHEAD = 56;

  /** There is not so much memory for this user now. Nothing has changed. */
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

  /** The bytes that a line takes when it is kept in a list. */
  public static long sizeOf(String line) {
    for (int i = 0; i < line.length(); i++) {
      // Java stores a string at a byte a character only if every character fits in one.
      if (line.charAt(i) > 0xFF) {
        return LINE_OVERHEAD + 2L * line.length();
      }
    }
    return LINE_OVERHEAD + (long) line.length();
  }

  public Reservation reserve(long bytes) throws Refused {
    Reservation reservation = newReservation();
    if (!reservation.grow(bytes)) {
      throw new Refused();
    }
    return reservation;
  }

  /** A reservation of nothing, for something that grows. */
  public Reservation newReservation() {
    return new Reservation();
  }

  /** Bytes that are spoken for until it is closed. */
  public final class Reservation implements AutoCloseable {
    private long bytes;

    private Reservation() {}

    /**
     * Takes more bytes, or gives some back if the number is negative. False, with nothing changed,
     * if they cannot be had.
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

    /** Gives back all that it holds. It may grow again afterwards. */
    @Override
    public void close() {
      grow(Long.MIN_VALUE);
    }
  }
}
