package ll2741.fortran.io;

import java.io.IOException;
import java.util.Optional;
import ll2741.fortran.s360.Fault;
import ll2741.store.Trouble;

/** A unit that the program has used. */
abstract class Unit {
  final int number;

  Unit(int number) {
    this.number = number;
  }

  abstract int width();

  /**
   * Returns the text of the next record, which must be formatted or unformatted as asked.
   *
   * @throws EndOfFile if there are no more records
   */
  abstract String read(boolean formatted);

  abstract void write(DataRecord record);

  /** Returns the position of the last record read, if it is part of the user's data. */
  abstract Optional<RecordPlace> lastPlace();

  final Fault failed(IOException e) {
    return Fault.io(218, "UNIT " + number + ": " + Trouble.reasonInCapitals(e));
  }
}
