package ll2741.fortran.run;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import ll2741.fortran.syntax.ProgramUnit;
import ll2741.fortran.syntax.Statement;

/**
 * Divides a unit's steps into segments, each small enough to be one JVM method that HotSpot will
 * compile. A jump between segments is slow, so the cuts fall inside as few loops as possible.
 */
final class Segments {
  /** The most source in a segment, not counting blanks, unless it is a single statement. */
  private static final int MAX_CHARACTERS = 600;

  /** What a step counts for beside its text. */
  private static final int CHARACTERS_PER_STEP = 4;

  private Segments() {}

  /** Returns the index of the first step of each segment, followed by the number of steps. */
  static List<Integer> boundaries(ProgramUnit unit) {
    int[] depths = loopDepths(unit);
    List<Integer> boundaries = new ArrayList<>(List.of(0));
    for (int first = 0; first < unit.steps.size(); ) {
      first = end(unit, first, depths);
      boundaries.add(first);
    }
    return boundaries;
  }

  private static int end(ProgramUnit unit, int first, int[] depths) {
    int best = first + 1;
    long characters = size(unit, first);
    for (int end = first + 1; end < unit.steps.size(); end++) {
      best = depths[end] <= depths[best] ? end : best;
      characters += size(unit, end);
      if (characters > MAX_CHARACTERS) {
        return best;
      }
    }
    return unit.steps.size();
  }

  private static long size(ProgramUnit unit, int index) {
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

  /** Returns, for each step, how many backward jumps a cut just before it would cross. */
  private static int[] loopDepths(ProgramUnit unit) {
    int[] depths = new int[unit.steps.size() + 1];
    for (int step = 0; step < unit.steps.size(); step++) {
      Statement statement = unit.steps.get(step).statement();
      int top = statement instanceof Statement.Repeat repeat ? repeat.top() : step;
      for (int label : labels(statement instanceof Statement.LogicalIf x ? x.then() : statement)) {
        top = Math.min(top, unit.labels.getOrDefault(label, step));
      }
      depths[top + 1]++;
      depths[step + 1]--;
    }
    for (int step = 1; step < depths.length; step++) {
      depths[step] += depths[step - 1];
    }
    return depths;
  }

  /** Returns the steps that can be reached other than from the step before them. */
  static BitSet targets(ProgramUnit unit) {
    BitSet targets = new BitSet();
    unit.labels.values().forEach(targets::set);
    for (ProgramUnit.Entry entry : unit.entries) {
      targets.set(entry.start());
    }
    for (ProgramUnit.Step step : unit.steps) {
      if (step.statement() instanceof Statement.Repeat repeat) {
        targets.set(repeat.top());
      }
    }
    return targets;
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
