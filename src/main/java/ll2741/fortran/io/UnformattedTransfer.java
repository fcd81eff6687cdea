package ll2741.fortran.io;

import ll2741.fortran.s360.Fault;
import ll2741.fortran.s360.Storage;
import ll2741.fortran.s360.Type;
import ll2741.store.MemoryBudget;

/**
 * An unformatted READ or WRITE. On a direct-access file, a long list continues in the next records.
 */
final class UnformattedTransfer implements ListTransfer {
  /** A list can name the same storage again and again, so a record needs a limit of its own. */
  private static final int MAX_RECORD = 16 << 20;

  private static final int RESERVATION_STEP = 1 << 16;

  private final Storage storage;
  private final Unit unit;
  private final boolean reading;
  private final boolean direct;
  private final MemoryBudget.Reservation memory;
  private final StringBuilder record = new StringBuilder();
  private int position;
  private long reserved;

  UnformattedTransfer(
      Storage storage,
      Unit unit,
      boolean reading,
      boolean direct,
      MemoryBudget.Reservation memory) {
    this.storage = storage;
    this.unit = unit;
    this.reading = reading;
    this.direct = direct;
    this.memory = memory;
    if (reading) {
      record.append(unit.read(false));
    }
  }

  @Override
  public void item(int address, Type type) {
    for (int i = 0; i < type.length; i++) {
      if (reading) {
        storage.setByte(address + i, take());
      } else {
        put(storage.byteAt(address + i));
      }
    }
  }

  private int take() {
    if (position == record.length()) {
      if (!direct) {
        throw Fault.io(
            213,
            "THE LIST ASKS FOR MORE THAN THE "
                + position
                + " BYTES OF THIS RECORD OF UNIT "
                + unit.number);
      }
      record.replace(0, position, unit.read(false));
      position = 0;
    }
    return record.charAt(position++);
  }

  private void put(int value) {
    if (direct && record.length() == unit.width()) {
      finish();
    }
    record.append((char) value);
    if (record.length() % RESERVATION_STEP == 0) {
      if (record.length() > MAX_RECORD || !memory.grow(2L * RESERVATION_STEP)) {
        throw Fault.io(218, "THERE IS NOT ENOUGH FREE STORAGE FOR SO LONG A RECORD");
      }
      reserved += 2L * RESERVATION_STEP;
    }
  }

  @Override
  public void finish() {
    if (!reading) {
      memory.grow(-reserved);
      reserved = 0;
      unit.write(new DataRecord(record.toString(), false));
      record.setLength(0);
    }
  }
}
