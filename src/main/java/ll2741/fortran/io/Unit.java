package ll2741.fortran.io;

import java.io.IOException;
import java.util.Optional;
import ll2741.code.Repertoire;
import ll2741.fortran.s360.Fault;
import ll2741.store.Trouble;

/** A unit that the program has used. */
abstract class Unit {
  final int number;

  Unit(int number) {
    this.number = number;
  }

  abstract int width();

  /** The text of the next record, which must be of this kind. Fails with {@link EndOfFile}. */
  abstract String read(boolean formatted);

  abstract void write(DataRecord record);

  /** Returns where the record that was read last stands, if it is part of the user's data. */
  abstract Optional<RecordPlace> lastPlace();

  final Fault failed(IOException e) {
    return Fault.io(218, "UNIT " + number + ": " + Repertoire.upper(Trouble.reason(e)));
  }
}
