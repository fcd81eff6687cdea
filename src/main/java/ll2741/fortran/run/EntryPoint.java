package ll2741.fortran.run;

import java.util.List;
import ll2741.fortran.io.DirectFile;
import ll2741.fortran.s360.Fault;
import ll2741.fortran.s360.Storage;
import ll2741.fortran.s360.Type;
import ll2741.fortran.syntax.Expression;
import ll2741.fortran.syntax.ProgramUnit;
import ll2741.fortran.syntax.Symbol;
import org.jspecify.annotations.Nullable;

/** The start of a routine, or an ENTRY. It passes the arguments in and out, as IBM's code does. */
final class EntryPoint implements Procedure {
  /**
   * A dummy argument, or the variable that holds a function's result.
   *
   * @param indirect whether it is used where the caller has it, and not copied in and out
   */
  private record Variable(Place place, Type type, boolean indirect) {}

  /** A dummy array with a dimension that is a variable. */
  private record AdjustableArray(Place place, List<Expression> bounds) {}

  private final Routine routine;
  private final Machine machine;
  private final Storage storage;
  private final int start;
  private final Variable[] dummies;
  private final AdjustableArray[] arrays;
  private final @Nullable Variable result;

  EntryPoint(Routine routine, ProgramUnit.Entry entry) {
    this.routine = routine;
    machine = routine.machine;
    storage = machine.storage;
    start = entry.start();
    dummies = entry.dummies().stream().map(this::variable).toArray(Variable[]::new);
    arrays =
        entry.dummies().stream()
            .filter(each -> each.bounds().stream().anyMatch(Expression.Reference.class::isInstance))
            .map(each -> new AdjustableArray(routine.place(each), each.bounds()))
            .toArray(AdjustableArray[]::new);
    result = entry.result() == null ? null : variable(entry.result());
  }

  private Variable variable(Symbol symbol) {
    return new Variable(routine.place(symbol), symbol.type(), symbol.isIndirect());
  }

  @Override
  public int call(Place[] arguments) {
    if (routine.depth != 0 || arguments.length < dummies.length) {
      throw wrongCall(arguments.length);
    }
    copyIn(arguments);
    machine.enter(routine);
    routine.isn = routine.unit.steps.get(start).isn();
    for (AdjustableArray array : arrays) {
      for (int i = 0; i < array.bounds().size(); i++) {
        array.place().setBound(i, valueOf(array.bounds().get(i)));
      }
    }
    if (!routine.unit.files.isEmpty()) {
      routine.unit.files.forEach(this::define);
    }
    int alternate = routine.run(start);
    machine.leave(routine);
    copyOut(arguments);
    if (result == null) {
      return alternate;
    }
    machine.loadResult(result.place().address, result.type());
    return 0;
  }

  private Fault wrongCall(int given) {
    return Fault.interruption(
        routine.unit.name()
            + (routine.depth != 0
                ? " IS CALLED WHILE IT IS STILL RUNNING. FORTRAN IV HAS NO RECURSION"
                : " TAKES " + dummies.length + " ARGUMENTS, AND IS GIVEN " + given));
  }

  private void copyIn(Place[] arguments) {
    for (int i = 0; i < dummies.length; i++) {
      Variable dummy = dummies[i];
      if (dummy.indirect()) {
        dummy.place().pointInto(arguments[i], arguments[i].address);
      } else {
        storage.copy(arguments[i].address, dummy.place().address, dummy.type().length);
      }
    }
  }

  private void copyOut(Place[] arguments) {
    for (int i = 0; i < dummies.length; i++) {
      Variable dummy = dummies[i];
      Place actual = arguments[i];
      int from = dummy.place().address;
      // A value that has not changed may have come from somewhere that cannot be written.
      if (!dummy.indirect() && !storage.same(from, actual.address, dummy.type().length)) {
        int length = Math.min(dummy.type().length, Math.max(1, actual.high - actual.address));
        storage.copy(from, actual.writable(actual.address, length), length);
      }
    }
  }

  /** A bound is an integer constant or variable. */
  private int valueOf(Expression bound) {
    return (int)
        (bound instanceof Expression.Reference variable
            ? storage.get(routine.place(variable.symbol()).address, variable.type())
            : ((Expression.Constant) bound).value());
  }

  private void define(ProgramUnit.FileDefinition file) {
    Place associated = routine.place(file.associated().symbol());
    Type type = file.associated().type();
    machine.units.define(
        file.unit(),
        new DirectFile(
            file.records(),
            file.bytes(),
            next -> storage.set(associated.writable(associated.address, type.length), type, next)));
  }
}
