package ll2741.typewriter;

import java.util.ArrayList;
import java.util.List;

/** Earlier lines, for Up and Down. */
final class History {
  private static final int KEPT = 200;

  private final List<String> lines = new ArrayList<>();
  private int position;
  private String unfinished = "";

  void remember(String line) {
    if (!line.isBlank()) {
      lines.remove(line);
      lines.add(line);
      if (lines.size() > KEPT) {
        lines.remove(0);
      }
    }
    resetPosition();
  }

  /** Moves the position to just after the newest line. */
  void resetPosition() {
    position = lines.size();
  }

  /**
   * Moves by {@code steps}, and returns the line there. The line that was being typed comes after
   * the newest.
   */
  String step(int steps, String current) {
    if (position == lines.size()) {
      unfinished = current;
    }
    position = Math.max(0, Math.min(lines.size(), position + steps));
    return position == lines.size() ? unfinished : lines.get(position);
  }
}
