package ll2741.fortran.run;

import java.util.List;
import ll2741.fortran.run.ClassBuilder.Operand;
import ll2741.fortran.s360.Storage;
import ll2741.fortran.syntax.Expression;
import ll2741.fortran.syntax.ProgramUnit;
import ll2741.fortran.syntax.Symbol;
import org.objectweb.asm.Opcodes;

/** Compiles the start of a routine, or an ENTRY, into a class that passes its arguments. */
final class EntryCompiler {
  /**
   * A dummy argument. As in IBM's code, a simple one is copied in and out. An indirect one, such as
   * an array, is used where the caller has it. Generated code calls these methods.
   */
  record Dummy(Storage storage, Place place, int length, boolean indirect) {
    void copyIn(Place actual) {
      if (indirect) {
        place.pointInto(actual, actual.address);
      } else {
        storage.copy(actual.address, place.address, length);
      }
    }

    void copyOut(Place actual) {
      // A value that has not changed may have come from somewhere that cannot be written.
      if (!indirect && !storage.same(place.address, actual.address, length)) {
        int room = Math.min(length, Math.max(1, actual.high - actual.address));
        storage.copy(place.address, actual.writable(actual.address, room), room);
      }
    }
  }

  private final ClassBuilder<Procedure> code = new ClassBuilder<>(Procedure.class);
  private final Operand arguments = code.parameter(Place[].class);
  private final Routine routine;
  private final ExpressionCompiler expressions;

  EntryCompiler(Routine routine) {
    this.routine = routine;
    expressions = new ExpressionCompiler(code, routine);
  }

  Procedure compile(ProgramUnit.Entry entry) {
    List<Dummy> dummies = entry.dummies().stream().map(this::dummy).toList();
    code.call(routine, "checkCall", arguments, dummies.size());
    pass(dummies, "copyIn");
    code.call(routine, "enter", routine.unit.steps.get(entry.start()).isn());
    entry.dummies().forEach(dummy -> code.node(void.class, () -> setBounds(dummy)));
    if (!routine.unit.files.isEmpty()) {
      code.call(routine, "defineFiles");
    }

    // The first segment is called from here, where the JIT compiler can inline it.
    code.push(routine);
    code.call(routine.segmentAt(entry.start()), "get");
    code.call(Code.class, "run", entry.start());
    code.call(Routine.class, "runToReturn");
    pass(dummies, "copyOut");
    Symbol result = entry.result();
    if (result != null) {
      expressions.calls.setResult(new Expression.Reference(result, List.of()));
      code.call(routine.machine, "setResultType", result.type());
      code.push(0);
    }
    code.instruction(Opcodes.IRETURN);
    return code.load(routine.machine);
  }

  private Dummy dummy(Symbol symbol) {
    return new Dummy(
        routine.machine.storage, routine.place(symbol), symbol.type().length, symbol.isIndirect());
  }

  /** Calls a method of each dummy with its actual argument. */
  private void pass(List<Dummy> dummies, String method) {
    for (int i = 0; i < dummies.size(); i++) {
      code.push(dummies.get(i));
      code.instruction(Opcodes.AALOAD, arguments, i);
      code.call(Dummy.class, method);
    }
  }

  /** Gives a dummy array its dimensions, which may be variables. */
  private void setBounds(Symbol dummy) {
    for (int i = 0; i < dummy.bounds().size(); i++) {
      code.call(routine.place(dummy), "setBound", i, expressions.value(dummy.bounds().get(i)));
    }
  }
}
