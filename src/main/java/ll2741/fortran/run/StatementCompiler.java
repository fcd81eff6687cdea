package ll2741.fortran.run;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import ll2741.fortran.io.Units;
import ll2741.fortran.s360.HexFloat;
import ll2741.fortran.s360.Type;
import ll2741.fortran.syntax.Expression;
import ll2741.fortran.syntax.Expression.Reference;
import ll2741.fortran.syntax.ProgramUnit;
import ll2741.fortran.syntax.Statement;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Compiles one of a unit's {@link Segments} into a class. A jump forward within the segment is a
 * plain jump. A jump backward first counts the work of the loop, so that every loop polls. Any
 * other jump counts the work of the segment, and returns its target to the {@link Routine}.
 */
final class StatementCompiler {
  /** The local variable that holds the argument of {@link Code#run}. */
  private static final int START = 1;

  private final ClassBuilder code = new ClassBuilder();
  private final Routine routine;
  private final ProgramUnit unit;
  private final Machine machine;
  private final ExpressionCompiler expressions;
  private final int first;
  private final int end;

  /** The label of each step that is jumped to, in this segment or not. */
  private final Map<Integer, Label> labels = new TreeMap<>();

  /** For each step that has been written, the number of nodes before it. */
  private final Map<Integer, Integer> nodesBefore = new HashMap<>();

  /** Returns the int that is on the stack as the next step. */
  private final Label leave = new Label();

  StatementCompiler(Routine routine, int first, int end) {
    this.routine = routine;
    this.first = first;
    this.end = end;
    unit = routine.unit;
    machine = routine.machine;
    expressions = new ExpressionCompiler(code, routine);
  }

  /** The targets are the steps, besides the first, at which the segment may be entered. */
  Code compile(BitSet targets) {
    int[] entries = targets.get(first, end).stream().map(step -> first + step).toArray();
    Label[] entryLabels = new Label[entries.length];
    for (int i = 0; i < entries.length; i++) {
      entryLabels[i] = label(entries[i]);
    }
    code.method().visitVarInsn(Opcodes.ILOAD, START);
    code.method().visitLookupSwitchInsn(label(first), entries, entryLabels);
    for (int step = first; step < end; step++) {
      code.mark(label(step));
      nodesBefore.put(step, code.nodeCount());
      code.push(Routine.class, routine);
      code.push(unit.steps.get(step).isn());
      code.field(Opcodes.PUTFIELD, Routine.class, "isn", int.class);
      statement(unit.steps.get(step).statement());
    }
    jump(end);
    labels.forEach(
        (step, label) -> {
          if (step < first || step >= end) {
            code.mark(label);
            code.push(step);
            code.jump(Opcodes.GOTO, leave);
          }
        });
    code.mark(leave);
    expressions.countWork(code.nodeCount() + end - first);
    code.instructions(Opcodes.IRETURN);
    return code.load(machine);
  }

  private Label label(int step) {
    return labels.computeIfAbsent(step, key -> new Label());
  }

  private void jump(int step) {
    Integer before = nodesBefore.get(step);
    if (before != null) {
      expressions.countWork(code.nodeCount() - before + first + nodesBefore.size() - step);
    }
    code.jump(Opcodes.GOTO, label(step));
  }

  private void statement(Statement statement) {
    if (isBroken(statement)) {
      code.push(Routine.class, routine);
      code.call(Routine.class, "sourceError");
      code.instructions(Opcodes.ATHROW);
    } else if (statement instanceof Statement.Assignment assignment) {
      expressions.assign(assignment.target(), assignment.value());
    } else if (statement instanceof Statement.Do loop) {
      expressions.assign(loop.range().index(), loop.range().first());
    } else if (statement instanceof Statement.Repeat repeat) {
      repeat(repeat.range(), () -> jump(repeat.top()));
    } else if (statement instanceof Statement.Jump jump) {
      jump(routine.step(jump.label()));
    } else if (statement instanceof Statement.LogicalIf choice) {
      Label after = new Label();
      expressions.jumpUnless(choice.condition(), after);
      statement(choice.then());
      code.mark(after);
    } else if (statement instanceof Statement.ArithmeticIf choice) {
      arithmeticIf(choice);
    } else if (statement instanceof Statement.ComputedJump jump) {
      expressions.value(jump.index());
      choose(1, jump.labels());
    } else if (statement instanceof Statement.Assign assign) {
      code.push(Routine.ASSIGNED + assign.label());
      expressions.variables.store(assign.target());
    } else if (statement instanceof Statement.AssignedJump jump) {
      code.push(Routine.class, routine);
      expressions.value(jump.variable());
      code.method().visitLdcInsn(jump.variable().symbol().name);
      code.call(Routine.class, "assignedStep", int.class, String.class);
      code.jump(Opcodes.GOTO, leave);
    } else if (statement instanceof Statement.Invoke invoke) {
      expressions.calls.subroutine(invoke.call());
      choose(1, invoke.returns());
    } else if (statement instanceof Statement.Return back) {
      expressions.value(back.alternate());
      code.call(Routine.class, "returnStep", int.class);
      code.jump(Opcodes.GOTO, leave);
    } else if (statement instanceof Statement.Halt halt) {
      code.push(Machine.class, machine);
      code.push(Statement.Halt.class, halt);
      code.call(Machine.class, "halt", Statement.Halt.class);
    } else {
      inputOutput(statement);
    }
  }

  /** Whether it did not compile, or names a label or a FORMAT that is not there. */
  private boolean isBroken(Statement statement) {
    for (int label : Segments.labels(statement)) {
      if (label != 0 && !unit.labels.containsKey(label)) {
        return true;
      }
    }
    if (statement instanceof Statement.InputOutput transfer) {
      int format = transfer.editing().format();
      return format != 0 && !unit.formats.containsKey(format);
    }
    return statement instanceof Statement.Broken;
  }

  /**
   * The bottom of a loop, which has therefore run once. As in IBM's code, the limits are read each
   * time, and the index keeps the last value that the loop ran with.
   */
  private void repeat(Statement.Range range, Runnable jumpToTop) {
    Label done = new Label();
    expressions.value(range.index());
    expressions.value(range.step());
    expressions.value(range.last());
    code.call(StatementCompiler.class, "isPastLimit", int.class, int.class, int.class);
    code.jump(Opcodes.IFNE, done);
    expressions.assign(
        range.index(),
        new Expression.Operation(
            Type.INTEGER4, Expression.Operator.ADD, range.index(), range.step()));
    jumpToTop.run();
    code.mark(done);
  }

  /** Called by generated code. The sum is a long, so that a loop up to the largest integer ends. */
  static boolean isPastLimit(int index, int step, int limit) {
    return (long) index + step > limit;
  }

  private void arithmeticIf(Statement.ArithmeticIf choice) {
    expressions.value(choice.value());
    if (choice.value().type().isReal()) {
      code.call(HexFloat.class, "signum", long.class);
    } else {
      code.call(Integer.class, "signum", int.class);
    }
    choose(-1, Segments.labels(choice));
  }

  /**
   * Jumps by the int on the stack, or goes on to the next statement if that is out of range.
   *
   * @param lowest the value that chooses the first label
   */
  private void choose(int lowest, List<Integer> choices) {
    if (choices.isEmpty()) {
      code.instructions(Opcodes.POP);
      return;
    }
    Map<Integer, Label> cases = new TreeMap<>();
    Label[] table = new Label[choices.size()];
    for (int i = 0; i < table.length; i++) {
      table[i] = cases.computeIfAbsent(routine.step(choices.get(i)), step -> new Label());
    }
    Label outOfRange = new Label();
    code.method().visitTableSwitchInsn(lowest, lowest + table.length - 1, outOfRange, table);
    cases.forEach(
        (step, label) -> {
          code.mark(label);
          jump(step);
        });
    code.mark(outOfRange);
  }

  private void inputOutput(Statement statement) {
    if (statement instanceof Statement.InputOutput transfer) {
      transfer(transfer);
    } else if (statement instanceof Statement.Move move) {
      code.push(Units.class, machine.units);
      expressions.value(move.unit());
      String method =
          switch (move.motion()) {
            case REWIND -> "rewind";
            case BACKSPACE -> "backspace";
            case END_FILE -> "endFile";
          };
      code.call(Units.class, method, int.class);
    } else if (statement instanceof Statement.Find find) {
      code.push(Units.class, machine.units);
      expressions.value(find.unit());
      expressions.value(find.record());
      code.call(Units.class, "find", int.class, int.class);
    }
  }

  private void transfer(Statement.InputOutput statement) {
    Transfer transfer = new Transfer(routine, statement);
    Label start = new Label();
    Label handler = new Label();
    Label done = new Label();
    code.method().visitTryCatchBlock(start, handler, handler, "java/lang/RuntimeException");
    code.mark(start);
    code.push(Transfer.class, transfer);
    expressions.value(statement.unit());
    if (statement.record() == null) {
      code.push(0);
    } else {
      expressions.value(statement.record());
    }
    code.call(Transfer.class, "start", int.class, int.class);
    items(transfer, statement.items());
    code.push(Transfer.class, transfer);
    code.call(Transfer.class, "finish");
    code.jump(Opcodes.GOTO, done);
    code.mark(handler);
    code.push(Transfer.class, transfer);
    code.instructions(Opcodes.SWAP);
    code.call(Transfer.class, "recover", RuntimeException.class);
    code.jump(Opcodes.GOTO, leave);
    code.mark(done);
  }

  private void items(Transfer transfer, List<Statement.Item> items) {
    for (Statement.Item item : items) {
      code.node(void.class, () -> item(transfer, item));
    }
  }

  private void item(Transfer transfer, Statement.Item item) {
    if (item instanceof Statement.Loop loop) {
      Label top = new Label();
      int before = code.nodeCount();
      expressions.assign(loop.range().index(), loop.range().first());
      code.mark(top);
      items(transfer, loop.items());
      expressions.countWork(code.nodeCount() - before);
      repeat(loop.range(), () -> code.jump(Opcodes.GOTO, top));
    } else {
      Reference reference = ((Statement.Datum) item).reference();
      code.push(Transfer.class, transfer);
      code.push(Place.class, routine.place(reference.symbol()));
      code.push(Type.class, reference.type());
      if (reference.subscripts().isEmpty()) {
        code.call(Transfer.class, "whole", Place.class, Type.class);
      } else {
        expressions.variables.address(reference);
        code.call(Transfer.class, "element", Place.class, Type.class, int.class);
      }
    }
  }
}
