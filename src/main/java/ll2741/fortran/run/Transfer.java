package ll2741.fortran.run;

import static java.util.Objects.requireNonNull;

import java.util.OptionalInt;
import ll2741.code.Repertoire;
import ll2741.fortran.io.EndOfFile;
import ll2741.fortran.io.Format;
import ll2741.fortran.io.ListTransfer;
import ll2741.fortran.s360.Fault;
import ll2741.fortran.s360.Type;
import ll2741.fortran.syntax.Statement;
import ll2741.fortran.syntax.Symbol;
import org.jspecify.annotations.Nullable;

/** One READ or WRITE statement. Generated code starts it, gives it each item, and finishes it. */
final class Transfer {
  /** The longest format that is looked for in an array. */
  private static final int LONGEST_FORMAT = 4096;

  private final Routine routine;
  private final Machine machine;
  private final Statement.InputOutput statement;
  private int unit;

  /** Null for a NAMELIST, which has no list of items. */
  private @Nullable ListTransfer list;

  Transfer(Routine routine, Statement.InputOutput statement) {
    this.routine = routine;
    this.statement = statement;
    machine = routine.machine;
  }

  /** Starts the statement. The record number is used only by a direct-access statement. */
  void start(int unitNumber, int record) {
    machine.work(Machine.RECORD_WORK);
    unit = unitNumber;
    Symbol name = statement.editing().name();
    if (name == null || name.role() != Symbol.Role.NAMELIST) {
      list =
          machine.units.start(
              statement.reading(),
              unit,
              statement.record() == null ? OptionalInt.empty() : OptionalInt.of(record),
              format());
    } else if (statement.reading()) {
      machine.units.read(unit, routine.namelist(name));
    } else {
      machine.units.write(unit, routine.namelist(name));
    }
  }

  /** Returns null if the statement is unformatted. */
  private @Nullable Format format() {
    Statement.Editing editing = statement.editing();
    if (editing.name() == null) {
      return editing.format() == 0 ? null : routine.unit.formats.get(editing.format());
    }
    Place array = routine.place(editing.name());
    int length = Math.max(0, Math.min(LONGEST_FORMAT, machine.storage.size() - array.address));
    try {
      return new Format.Parser(machine.storage.text(array.address, length), 0).format();
    } catch (Format.Malformed e) {
      throw Fault.io(
          211,
          "THE FORMAT IN "
              + array.name
              + " IS WRONG AT CHARACTER "
              + (e.position() + 1)
              + ": "
              + Repertoire.graphics(String.valueOf(e.getMessage())));
    }
  }

  /** Transfers a variable, or every element of an array. */
  void whole(Place place, Type type) {
    transfer(place, type.part(), place.address, place.size());
  }

  void element(Place array, Type type, int address) {
    transfer(array, type.part(), address, type.length);
  }

  private void transfer(Place place, Type part, int address, int bytes) {
    for (int offset = 0; offset < bytes; offset += part.length) {
      int at = address + offset;
      requireNonNull(list).item(statement.reading() ? place.writable(at, part.length) : at, part);
      machine.work(Machine.ITEM_WORK);
    }
  }

  void finish() {
    if (list != null) {
      machine.units.finish(list, unit);
      list = null;
    }
  }

  /** Returns the step that END= or ERR= names for a failure. Any other failure ends the run. */
  int recover(RuntimeException failure) {
    list = null;
    if (failure instanceof EndOfFile) {
      if (statement.end() == 0) {
        throw Fault.io(
            217,
            "UNIT "
                + unit
                + " HAS NO MORE TO READ. TO GO ON FROM THERE, WRITE READ ("
                + unit
                + ",10,END=20)");
      }
      return routine.step(statement.end());
    }
    // As in IBM's library, ERR= is for a device that fails, and not for a bad digit.
    if (failure instanceof Fault
        && "IHC218I".equals(failure.getMessage())
        && statement.error() != 0) {
      return routine.step(statement.error());
    }
    throw failure;
  }
}
