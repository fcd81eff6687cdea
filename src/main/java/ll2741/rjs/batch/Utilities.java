package ll2741.rjs.batch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import ll2741.code.Card;
import ll2741.code.Codes;
import ll2741.code.Repertoire;
import ll2741.code.Strings;
import org.jspecify.annotations.Nullable;

/** The programs that EXEC PGM= can run. */
final class Utilities {
  static final String NAMES = "IEBGENER, IEFBR14 AND SORT";

  private static final Pattern SORT =
      Pattern.compile(" +SORT +FIELDS=\\(([A-Z0-9,]+)\\)(?:,FORMAT=(CH|BI))?(?: .*)?");
  private static final Pattern FIELD = Pattern.compile("([1-9]\\d?),([1-9]\\d?),(CH,|BI,)?([AD]),");

  private final Step step;
  private final JobState state;

  private Utilities(Step step, JobState state) {
    this.step = step;
    this.state = state;
  }

  /** Runs a step, and returns its condition code. */
  static int run(Step step, JobState state) throws IOException {
    Utilities utilities = new Utilities(step, state);
    return switch (step.program()) {
      case "IEFBR14" -> 0;
      case "IEBGENER" -> utilities.generate();
      case "SORT" -> utilities.sort();
      default -> {
        state.log("IEA703I 806-4 PROGRAM " + step.program() + " NOT FOUND");
        throw new Abend(
            "S806",
            "THE PROGRAMS ARE "
                + NAMES
                + ". TO COMPILE AND RUN FORTRAN, WRITE EXEC FORTGCLG, WITH NO PGM=");
      }
    };
  }

  private int generate() throws IOException {
    if (!canOpen("SYSPRINT", true)
        || !canOpen("SYSIN", false)
        || !canOpen("SYSUT1", false)
        || !canOpen("SYSUT2", true)) {
      return 12;
    }
    print("SYSPRINT", "DATA SET UTILITY - GENERATE");
    if (!records("SYSIN").isEmpty()) {
      print("SYSPRINT", "IEB336I CONTROL STATEMENTS ARE NOT SUPPORTED. USE //SYSIN DD DUMMY");
      return 12;
    }
    write("SYSUT2", records("SYSUT1"));
    print("SYSPRINT", "PROCESSING ENDED AT EOD");
    return 0;
  }

  private int sort() throws IOException {
    if (!canOpen("SYSIN", false) || !canOpen("SORTIN", false) || !canOpen("SORTOUT", true)) {
      return 16;
    }
    Consumer<String> say =
        step.dataSets().containsKey("SYSOUT") ? line -> print("SYSOUT", line) : state::log;
    List<String> controls =
        records("SYSIN").stream()
            .map(JclStatement::columns)
            .map(Repertoire::upper)
            .filter(card -> !card.matches(" *|\\*.*| +END *"))
            .toList();
    controls.forEach(say);
    Comparator<byte[]> order = controls.size() == 1 ? order(controls.get(0)) : null;
    if (order == null) {
      say.accept("IER007A EXPECTED ONE CARD: SORT FIELDS=(POSITION,LENGTH,CH,A OR D,...)");
      return 16;
    }
    write(
        "SORTOUT",
        records("SORTIN").stream()
            .map(card -> Map.entry(columns(card), card))
            .sorted(Map.Entry.comparingByKey(order))
            .map(Map.Entry::getValue)
            .toList());
    say.accept("IER054I RCD IN " + records("SORTIN").size() + ", OUT " + records("SORTIN").size());
    say.accept("IER052I EOJ");
    return 0;
  }

  /** Returns a card in EBCDIC, padded with blanks to its last column. */
  private static byte[] columns(String card) {
    return Codes.of(Strings.pad(card, Card.COLUMNS)).toBytes();
  }

  /** Returns the order that a SORT card asks for, or null if the card is not understood. */
  private static @Nullable Comparator<byte[]> order(String card) {
    Matcher statement = SORT.matcher(card);
    if (!statement.matches()) {
      return null;
    }
    String fields = statement.group(1) + ",";
    Matcher field = FIELD.matcher(fields);
    List<Comparator<byte[]>> keys = new ArrayList<>();
    for (int at = 0; at < fields.length(); at = field.end()) {
      if (!field.region(at, fields.length()).lookingAt()
          || (field.group(3) == null && statement.group(2) == null)) {
        return null;
      }
      int from = Integer.parseInt(field.group(1)) - 1;
      int to = from + Integer.parseInt(field.group(2));
      if (to > Card.COLUMNS) {
        return null;
      }
      Comparator<byte[]> key = (a, b) -> Arrays.compareUnsigned(a, from, to, b, from, to);
      keys.add(field.group(4).equals("A") ? key : key.reversed());
    }
    return keys.stream().reduce(Comparator::thenComparing).orElse(null);
  }

  private boolean canOpen(String name, boolean output) {
    DataSet dataSet = step.dataSets().get(name);
    if (dataSet == null) {
      state.log("IEC130I " + name + " DD STATEMENT MISSING");
      return false;
    }
    boolean usable =
        switch (dataSet.kind()) {
          case DUMMY, TEMPORARY -> true;
          case INSTREAM -> !output;
          case PRINT, PUNCH -> output;
          case LIBRARY -> false;
        };
    if (!usable) {
      state.log("IEC141I " + name + " CANNOT BE OPENED FOR " + (output ? "OUTPUT" : "INPUT"));
    }
    return usable;
  }

  private List<String> records(String name) {
    return requireNonNull(step.dataSets().get(name)).records();
  }

  /** Prints a message, unless its data set is not SYSOUT. */
  private void print(String name, String message) {
    if (requireNonNull(step.dataSets().get(name)).isSysout()) {
      records(name).add(message);
    }
  }

  private void write(String name, List<String> lines) throws IOException {
    state.poll();
    DataSet dataSet = requireNonNull(step.dataSets().get(name));
    if (dataSet.kind() == DataSet.Kind.TEMPORARY) {
      List<String> kept = dataSet.appends() ? dataSet.records() : List.of();
      state.store(dataSet, Stream.concat(kept.stream(), lines.stream()).toList());
    } else if (dataSet.isSysout()) {
      if (dataSet.kind() == DataSet.Kind.PUNCH
          && lines.stream().anyMatch(line -> line.length() > Card.COLUMNS)) {
        throw new Abend(
            "S002", "A RECORD OF MORE THAN " + Card.COLUMNS + " COLUMNS CANNOT BE PUNCHED");
      }
      state.reserveForOutput(lines);
      dataSet.records().addAll(lines);
    }
  }
}
