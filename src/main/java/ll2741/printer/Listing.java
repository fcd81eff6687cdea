package ll2741.printer;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import ll2741.code.Codes;
import ll2741.code.Element;
import ll2741.code.Repertoire;
import ll2741.code.ShownLine;
import ll2741.code.ShownLines;
import ll2741.code.TextFile;

/**
 * A text file as the 1403 prints it. A line too long for the page goes on to the next.
 *
 * @param asa whether the first column is carriage control
 */
public record Listing(TextFile file, boolean asa) implements Page.Source {
  @Override
  public void forEach(Page.Sink sink) throws IOException {
    Carriage carriage = new Carriage(sink);
    try (ShownLines lines = file.shownAtOnce()) {
      for (ShownLine line = lines.next(); line != null; line = lines.next()) {
        print(carriage, line.records(asa));
      }
    }
    carriage.finish();
  }

  /**
   * Prints a line and its overprints. If they are too long, all wrap at the same column, and so
   * stay aligned.
   */
  private static void print(Carriage carriage, List<String> records) throws IOException {
    int longest = 0;
    for (String each : records) {
      longest = Math.max(longest, records.size() == 1 ? 0 : each.stripTrailing().length() - 1);
    }
    if (longest <= Page.COLUMNS) {
      for (String each : records) {
        carriage.print(each.charAt(0), Codes.of(each.substring(1)));
      }
      return;
    }
    for (int from = 1; from <= longest; from += Page.COLUMNS) {
      char control = from == 1 ? records.get(0).charAt(0) : ' ';
      for (String each : records) {
        int to = Math.min(each.length(), from + Page.COLUMNS);
        carriage.print(control, Codes.of(each.substring(Math.min(from, to), to)));
        control = '+';
      }
    }
  }

  /** Reads the file through, and returns the one warning if a train cannot print it as it is. */
  public Optional<String> warning(Element train) throws IOException {
    try (ShownLines lines = file.shownAtOnce()) {
      Optional<String> motion = Optional.empty();
      for (ShownLine line = lines.next(); line != null; line = lines.next()) {
        for (String each : line.records(asa)) {
          lines.countBlanks(each.substring(1), train);
          if (motion.isEmpty()) {
            motion = unknownMotion(each).map(what -> "line " + lines.number() + " " + what);
          }
        }
      }
      Optional<String> characters = lines.warning();
      return motion
          .map(each -> characters.map(first -> first + "; ").orElse(file.name() + ": ") + each)
          .or(() -> characters);
    }
  }

  /**
   * Returns part of a warning if the record asks for a paper motion that the carriage cannot make.
   */
  private static Optional<String> unknownMotion(String record) {
    if (!Carriage.isControl(record.charAt(0))) {
      return Optional.of(
          "is the first to start with no carriage control, but with "
              + Repertoire.describe(record.charAt(0))
              + ". Such lines are single-spaced, without that character");
    }
    return Stream.of("␛7", "␛8", "␛9").anyMatch(record::contains)
        ? Optional.of("is the first with a reverse or half line feed, which a 1403 cannot make")
        : Optional.empty();
  }
}
