package ll2741.fortran.io;

import java.io.IOException;
import java.util.Optional;
import ll2741.fortran.s360.Fault;

/** A unit on a terminal, reader, printer or punch. */
final class SequentialUnit extends Unit {
  private final UnitDevice.Sequential device;

  SequentialUnit(int number, UnitDevice.Sequential device) {
    super(number);
    this.device = device;
  }

  @Override
  int width() {
    return device.width();
  }

  @Override
  String read(boolean formatted) {
    requireFormatted(formatted);
    try {
      String record = device.read();
      if (record == null) {
        throw new EndOfFile();
      }
      return record;
    } catch (IOException e) {
      throw failed(e);
    }
  }

  @Override
  void write(DataRecord record) {
    requireFormatted(record.formatted());
    try {
      device.write(record.text());
    } catch (IOException e) {
      throw failed(e);
    }
  }

  @Override
  Optional<RecordPlace> lastPlace() {
    return device.lastPlace();
  }

  private void requireFormatted(boolean formatted) {
    if (!formatted && !device.isDummy()) {
      throw Fault.io(
          214, "UNIT " + number + " IS NOT A DISK FILE, SO IT NEEDS A FORMAT, AS IN WRITE (6,10)");
    }
  }
}
