package ll2741.cms.exec;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import ll2741.cms.scan.Tokens;
import ll2741.code.Numbers;
import org.jspecify.annotations.Nullable;

/** The lines of one EXEC, and which comes next: labels, jumps and loops. Lines count from 0. */
final class ExecFlow {
  /** Tested before each iteration of a loop, which runs only if this returns true. */
  interface LoopCondition {
    boolean test() throws ExecError;
  }

  private record Loop(int first, int last, LoopCondition condition) {}

  private final List<String> lines;
  private final Deque<Loop> loops = new ArrayDeque<>();
  private int current = -1;
  private int next;

  ExecFlow(List<String> lines) {
    this.lines = lines;
  }

  private static ExecError badJump() {
    return new ExecError(2, "&SKIP OR &GOTO ERROR");
  }

  /** Returns the next line to run, or null at the end. */
  @Nullable String advance() throws ExecError {
    while (!loops.isEmpty() && next == loops.element().last() + 1) {
      if (loops.element().condition().test()) {
        next = loops.element().first();
      } else {
        loops.remove();
      }
    }
    if (next >= lines.size()) {
      return null;
    }
    current = next++;
    return lines.get(current);
  }

  int lineNumber() {
    return current + 1;
  }

  void finish() {
    loops.clear();
    next = lines.size();
  }

  void skip(int count) throws ExecError {
    jump(count < 0 ? current + count : Math.min(lines.size(), current + 1 + count));
  }

  /** Goes to TOP, EXIT, a line number or a label. */
  void goTo(String target) throws ExecError {
    switch (target) {
      case "TOP" -> jump(0);
      case "EXIT" -> finish();
      default -> jump(Numbers.isDigits(target) ? Integer.parseInt(target) - 1 : find(target));
    }
  }

  private void jump(int line) throws ExecError {
    if (line < 0 || line > lines.size()) {
      throw badJump();
    }
    next = line;
    loops.removeIf(loop -> line < loop.first() || line > loop.last());
  }

  /**
   * Returns the line that has a label, searching from the next line to the end, and then from the
   * top.
   */
  private int find(String label) throws ExecError {
    for (int i = 1; i <= lines.size() && label.startsWith("-"); i++) {
      int line = (current + i) % lines.size();
      if (lines.get(line).stripLeading().startsWith("-")
          && new Tokens(lines.get(line)).get(0).equals(label)) {
        return line;
      }
    }
    throw badJump();
  }

  /**
   * Starts a loop. The {@code extent} is the number of following lines in it, or the label of its
   * last line.
   */
  void loop(String extent, LoopCondition condition) throws ExecError {
    int last = Numbers.isDigits(extent) ? current + Integer.parseInt(extent) : find(extent);
    if (last <= current || last >= lines.size()) {
      throw badJump();
    }
    loops.removeIf(loop -> loop.first() > current);
    loops.push(new Loop(current + 1, last, condition));
    next = last + 1;
  }
}
