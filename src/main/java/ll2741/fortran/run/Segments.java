package ll2741.fortran.run;

import java.util.List;
import ll2741.fortran.syntax.ProgramUnit;
import ll2741.fortran.syntax.Statement;

/**
 * Divides a unit's steps into segments, each small enough to be one JVM method that HotSpot will
 * compile. A jump between segments is slow, so the cuts fall inside as few loops as possible.
 *
 * <p>No segment holds two outermost loops. HotSpot would compile both while the first was running,
 * and with no profile of the second it would make slow code for it.
 */
final class Segments {
  /** The most source in a segment, not counting blanks, unless it is a single statement. */
  private static final int MAX_CHARACTERS = 600;

  /** What a step counts for beside its text. */
  private static final int CHARACTERS_PER_STEP = 4;

  private final ProgramUnit unit;

  /** For each step, how many backward jumps a cut just before it would cross. */
  private final int[] depths;

  Segments(ProgramUnit unit) {
    this.unit = unit;
    depths = new int[unit.steps.size() + 1];
    for (int step = 0; step < unit.steps.size(); step++) {
      Statement statement = unit.steps.get(step).statement();
      int top = statement instanceof Statement.Repeat repeat ? repeat.top() : step;
      Statement jump = statement instanceof Statement.LogicalIf choice ? choice.then() : statement;
      for (int label : labels(jump)) {
        top = Math.min(top, unit.labels.getOrDefault(label, step));
      }
      depths[top + 1]++;
      depths[step + 1]--;
    }
    for (int step = 1; step < depths.length; step++) {
      depths[step] += depths[step - 1];
    }
  }

  /** Returns the step after the last one of the segment that starts at a step. */
  int end(int first) {
    int best = first + 1;
    long characters = size(first);
    boolean hasLoop = false;
    for (int end = first + 1; end < unit.steps.size(); end++) {
      if (hasLoop && depths[end] == 0 && depths[end + 1] > 0) {
        return end;
      }
      hasLoop |= depths[end] > 0;
      best = depths[end] <= depths[best] ? end : best;
      characters += size(end);
      if (characters > MAX_CHARACTERS) {
        return best;
      }
    }
    return unit.steps.size();
  }

  private long size(int index) {
    ProgramUnit.Step step = unit.steps.get(index);
    long size = CHARACTERS_PER_STEP;
    // The bottom of a loop has no text of its own, and a unit may have no source at all.
    if (step.isn() > 0 && !(step.statement() instanceof Statement.Repeat)) {
      for (String card : unit.source.get(step.isn() - 1).cards) {
        size += card.replace(" ", "").length();
      }
    }
    return size;
  }

  /** Returns the labels that a statement may jump to. A label of 0 stands for none. */
  static List<Integer> labels(Statement statement) {
    if (statement instanceof Statement.Jump jump) {
      return List.of(jump.label());
    } else if (statement instanceof Statement.ArithmeticIf choice) {
      return List.of(choice.negative(), choice.zero(), choice.positive());
    } else if (statement instanceof Statement.ComputedJump jump) {
      return jump.labels();
    } else if (statement instanceof Statement.Invoke invoke) {
      return invoke.returns();
    } else if (statement instanceof Statement.InputOutput transfer) {
      return List.of(transfer.end(), transfer.error());
    }
    return List.of();
  }
}
