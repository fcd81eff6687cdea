package ll2741.fortran.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import ll2741.fortran.run.ClassBuilder.Operand;
import ll2741.fortran.s360.HexFloat;
import ll2741.fortran.syntax.Expression;
import ll2741.fortran.syntax.Expression.Reference;
import ll2741.fortran.syntax.ProgramUnit;
import ll2741.fortran.syntax.Statement;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Compiles one of a unit's {@link Segments} into a class. A jump forward within the segment is a
 * plain jump. A jump backward first counts the work of the loop. A jump out of the segment counts
 * the work of the segment, polls if it is time to, and returns its target to the {@link Routine}.
 *
 * <p>A loop leaves the segment to poll, and is entered again. That keeps calls out of the loop, and
 * lets HotSpot replace code that it optimized before this loop had ever run.
 */
final class StatementCompiler {
  private final ClassBuilder<Code> code = new ClassBuilder<>(Code.class);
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

  /**
   * The code at this label leaves the segment, and returns the int on the stack as the next step.
   */
  private final Label leave = new Label();

  StatementCompiler(Routine routine, int first, int end) {
    this.routine = routine;
    this.first = first;
    this.end = end;
    unit = routine.unit;
    machine = routine.machine;
    expressions = new ExpressionCompiler(code, routine);
  }

  Code compile() {
    Label[] steps = new Label[end - first];
    Arrays.setAll(steps, i -> label(first + i));
    code.push(code.parameter(int.class));
    code.method.visitTableSwitchInsn(first, end - 1, steps[0], steps);
    for (int step = first; step < end; step++) {
      code.mark(label(step));
      // Even a step that computes nothing counts as work, or a loop of such steps would not poll.
      nodesBefore.put(step, code.nodeCount++);
      code.setField(routine, "isn", unit.steps.get(step).isn());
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
    code.call(machine, "work", code.nodeCount);
    code.instruction(Opcodes.IRETURN);
    return code.load(machine);
  }

  private Label label(int step) {
    return labels.computeIfAbsent(step, key -> new Label());
  }

  private void jump(int step) {
    Integer before = nodesBefore.get(step);
    if (before == null) {
      code.jump(Opcodes.GOTO, label(step));
      return;
    }
    code.call(machine, "isPollDueAfter", code.nodeCount - before);
    code.jump(Opcodes.IFEQ, label(step));
    code.push(step);
    code.jump(Opcodes.GOTO, leave);
  }

  private Operand value(Expression expression) {
    return expressions.value(expression);
  }

  private void statement(Statement statement) {
    if (isBroken(statement)) {
      code.call(routine, "sourceError");
      code.instruction(Opcodes.ATHROW);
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
      boolean real = choice.value().type().isReal();
      code.call(real ? HexFloat.class : Integer.class, "signum", value(choice.value()));
      choose(-1, Segments.labels(choice));
    } else if (statement instanceof Statement.ComputedJump jump) {
      code.push(value(jump.index()));
      choose(1, jump.labels());
    } else if (statement instanceof Statement.Assign assign) {
      code.push(Routine.ASSIGNED + assign.label());
      expressions.variables.store(assign.target());
    } else if (statement instanceof Statement.AssignedJump jump) {
      code.call(routine, "assignedStep", value(jump.variable()), jump.variable().symbol().name);
      code.jump(Opcodes.GOTO, leave);
    } else if (statement instanceof Statement.Invoke invoke) {
      expressions.calls.subroutine(invoke.call());
      choose(1, invoke.returns());
    } else if (statement instanceof Statement.Return back) {
      code.call(Routine.class, "returnStep", value(back.alternate()));
      code.jump(Opcodes.GOTO, leave);
    } else if (statement instanceof Statement.Halt halt) {
      code.call(machine, "halt", halt);
    } else if (statement instanceof Statement.InputOutput transfer) {
      transfer(transfer);
    } else if (statement instanceof Statement.Find find) {
      code.call(machine.units, "find", value(find.unit()), value(find.record()));
    } else if (statement instanceof Statement.Move move) {
      switch (move.motion()) {
        case REWIND -> code.call(machine.units, "rewind", value(move.unit()));
        case BACKSPACE -> code.call(machine.units, "backspace", value(move.unit()));
        case END_FILE -> code.call(machine.units, "endFile", value(move.unit()));
      }
    }
  }

  /** Returns true if it did not compile, or names a label or a FORMAT that is not there. */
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
   * Writes the test at the bottom of a loop, so every loop runs at least once. As in IBM's code,
   * the limits are read each time, and the index keeps the last value that the loop ran with.
   */
  private void repeat(Statement.Range range, Runnable jumpToTop) {
    Label done = new Label();
    Operand index = value(range.index());
    code.call(getClass(), "isPastLimit", index, value(range.step()), value(range.last()));
    code.jump(Opcodes.IFNE, done);
    code.instruction(Opcodes.IADD, index, value(range.step()));
    expressions.variables.store(range.index());
    jumpToTop.run();
    code.mark(done);
  }

  /** Called by generated code. The sum is a long, so that a loop up to the largest integer ends. */
  static boolean isPastLimit(int index, int step, int limit) {
    return (long) index + step > limit;
  }

  /**
   * Jumps by the int on the stack, or goes on to the next statement if that is out of range.
   *
   * @param lowest the value that chooses the first label
   */
  private void choose(int lowest, List<Integer> choices) {
    if (choices.isEmpty()) {
      code.instruction(Opcodes.POP);
      return;
    }
    Map<Integer, Label> cases = new TreeMap<>();
    Label[] table = new Label[choices.size()];
    for (int i = 0; i < table.length; i++) {
      table[i] = cases.computeIfAbsent(routine.step(choices.get(i)), step -> new Label());
    }
    Label outOfRange = new Label();
    code.method.visitTableSwitchInsn(lowest, lowest + table.length - 1, outOfRange, table);
    cases.forEach(
        (step, label) -> {
          code.mark(label);
          jump(step);
        });
    code.mark(outOfRange);
  }

  private void transfer(Statement.InputOutput statement) {
    Transfer transfer = new Transfer(routine, statement);
    Label start = new Label();
    Label handler = new Label();
    Label done = new Label();
    code.method.visitTryCatchBlock(start, handler, handler, "java/lang/RuntimeException");
    code.mark(start);
    Object record = statement.record() == null ? 0 : value(statement.record());
    code.call(transfer, "start", value(statement.unit()), record);
    items(transfer, statement.items());
    code.call(transfer, "finish");
    code.jump(Opcodes.GOTO, done);
    code.mark(handler);
    code.instruction(Opcodes.SWAP, transfer);
    code.call(Transfer.class, "recover");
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
      int before = code.nodeCount;
      expressions.assign(loop.range().index(), loop.range().first());
      code.mark(top);
      items(transfer, loop.items());
      code.call(machine, "work", code.nodeCount - before);
      repeat(loop.range(), () -> code.jump(Opcodes.GOTO, top));
    } else {
      Reference reference = ((Statement.Datum) item).reference();
      Place place = routine.place(reference.symbol());
      if (reference.subscripts().isEmpty()) {
        code.call(transfer, "whole", place, reference.type());
      } else {
        Operand address = expressions.variables.address(reference);
        code.call(transfer, "element", place, reference.type(), address);
      }
    }
  }
}
