package ll2741.cms;

import ll2741.store.MemoryBudget;

/** The memory of one editor. Memory that it frees stays reserved for it until it ends. */
final class EditStorage implements AutoCloseable {
  /** The spare memory for changes is 1/16 of what the loaded file takes. */
  private static final int ROOM_FOR_CHANGES = 16;

  private final MemoryBudget.Reservation reservation;
  private long reserved;
  private long used;
  private boolean refused;

  EditStorage(MemoryBudget budget) {
    reservation = budget.newReservation();
  }

  /**
   * Uses more bytes, or frees some if the number is negative. Returns false if they are not
   * available.
   */
  boolean take(long bytes) {
    refused = !reserve(used + bytes);
    used += refused ? 0 : bytes;
    return !refused;
  }

  /**
   * Reserves spare memory, so that a user who has loaded a large file can change it however busy
   * the host gets.
   */
  void keepRoomForChanges() throws MemoryBudget.Refused {
    if (!reserve(used + used / ROOM_FOR_CHANGES)) {
      throw new MemoryBudget.Refused();
    }
  }

  private boolean reserve(long total) {
    if (total > reserved && !reservation.grow(total - reserved)) {
      return false;
    }
    reserved = Math.max(reserved, total);
    return true;
  }

  /** Returns true if the last request was refused, and clears that flag. */
  boolean takeRefused() {
    boolean was = refused;
    refused = false;
    return was;
  }

  @Override
  public void close() {
    reservation.close();
  }
}
