package ll2741.ui.settings;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import ll2741.code.Numbers;
import ll2741.typewriter.Line;

/** Tab stops as a user writes them: the numbers on the scale, separated by blanks or commas. */
public final class TabStops {
  private TabStops() {}

  public static List<Integer> parse(String text) {
    SortedSet<Integer> stops = new TreeSet<>();
    for (String word : text.strip().split("[\\s,]+", -1)) {
      int stop = Numbers.parse(word, 1, Line.COLUMNS - 1).orElse(0);
      if (stop > 0) {
        stops.add(stop);
      } else if (!word.isEmpty()) {
        throw new IllegalArgumentException(
            "'" + word + "' is not a number from 1 to " + (Line.COLUMNS - 1));
      }
    }
    return List.copyOf(stops);
  }

  public static String format(List<Integer> stops) {
    return stops.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }
}
