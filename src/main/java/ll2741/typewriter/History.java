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
    rest();
  }

  /** Goes back to the place after the newest line. */
  void rest() {
    position = lines.size();
  }

  /** The line so many steps later. After the newest comes what was being typed. */
  String step(int steps, String current) {
    if (position == lines.size()) {
      unfinished = current;
    }
    position = Math.max(0, Math.min(lines.size(), position + steps));
    return position == lines.size() ? unfinished : lines.get(position);
  }
}
