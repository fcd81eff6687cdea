package ll2741.fortran.syntax;

import java.util.List;
import ll2741.fortran.syntax.Expression.Reference;
import org.jspecify.annotations.Nullable;

/** An executable statement. A label of 0 means that there is none. */
public sealed interface Statement {
  /** CONTINUE, and any statement that only declares. */
  record Nothing() implements Statement {}

  /** A statement that did not compile. Reaching it ends the run. */
  record Broken() implements Statement {}

  /** The value has the target's type. */
  record Assignment(Reference target, Expression value) implements Statement {}

  /** GO TO. */
  record Jump(int label) implements Statement {}

  /** A computed GO TO. */
  record ComputedJump(List<Integer> labels, Expression index) implements Statement {}

  /** ASSIGN. */
  record Assign(int label, Reference target) implements Statement {}

  /** An assigned GO TO. */
  record AssignedJump(Reference variable) implements Statement {}

  /** An IF with three labels. */
  record ArithmeticIf(Expression value, int negative, int zero, int positive)
      implements Statement {}

  /** An IF with a statement. */
  record LogicalIf(Expression condition, Statement then) implements Statement {}

  /** The control of a DO, or of an implied one. */
  record Range(Reference index, Expression first, Expression last, Expression step) {}

  /** The top of a loop. */
  record Do(int label, Range range) implements Statement {}

  /** The bottom of a loop. {@code top} is the index of the first step of its body. */
  record Repeat(Range range, int top) implements Statement {}

  /** CALL, with the labels of its alternate returns. */
  record Invoke(Expression.Call call, List<Integer> returns) implements Statement {}

  /** RETURN. The expression gives the number of the alternate return, or 0 for the normal one. */
  record Return(Expression alternate) implements Statement {}

  /** STOP or PAUSE, with the digits or text after it. */
  record Halt(boolean pause, String message) implements Statement {}

  /** READ, WRITE, PRINT or PUNCH. The record number is for direct access. */
  record InputOutput(
      boolean reading,
      Expression unit,
      @Nullable Expression record,
      Editing editing,
      List<Item> items,
      int end,
      int error)
      implements Statement {}

  /**
   * How a READ or WRITE is formatted. If it has neither part, it is unformatted.
   *
   * @param format the label of a FORMAT, or 0
   * @param name a NAMELIST, or an array that holds a format
   */
  record Editing(int format, @Nullable Symbol name) {}

  /** Part of the list of a READ or WRITE. */
  sealed interface Item {}

  /** A variable, an element or an array. */
  record Datum(Reference reference) implements Item {}

  /** An implied DO. */
  record Loop(List<Item> items, Range range) implements Item {}

  /** The ways to move a unit. */
  enum Motion {
    REWIND,
    BACKSPACE,
    END_FILE
  }

  /** REWIND, BACKSPACE or END FILE. */
  record Move(Motion motion, Expression unit) implements Statement {}

  /** FIND. */
  record Find(Expression unit, Expression record) implements Statement {}
}
