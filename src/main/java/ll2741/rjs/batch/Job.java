package ll2741.rjs.batch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import ll2741.code.Repertoire;
import ll2741.code.Strings;
import ll2741.code.WordWrap;
import ll2741.store.Trouble;
import ll2741.time.Clock;

/**
 * A job that has been run.
 *
 * @param heading the first record of its output: its name, a comma, and its id
 * @param printed its listing, with carriage control
 */
public record Job(String name, String heading, List<String> printed, List<String> punched) {
  /** Returns the name that a deck's job will have. */
  public static String nameOf(List<String> deck) {
    String name =
        JclStatement.of(deck.get(0))
            .map(JclStatement::name)
            .filter(each -> !each.isEmpty())
            .orElse("NONAME");
    return Strings.first(name, 8);
  }

  /** Returns a deck without the password on its JOB statement, so that it can be stored. */
  public static List<String> withoutPassword(List<String> deck) {
    List<String> cards = new ArrayList<>(deck);
    for (int i = 0; i < cards.size() && cards.get(i).startsWith("/"); i++) {
      if (JclStatement.of(cards.get(i)).filter(JclStatement::startsData).isPresent()) {
        break;
      }
      cards.set(i, JclStatement.withoutPassword(cards.get(i)));
    }
    return cards;
  }

  /**
   * Runs a deck that cannot be cancelled.
   *
   * @deprecated use {@link #run(List, Clock, BooleanSupplier)}
   */
  @Deprecated
  public static Job run(List<String> deck, Clock clock) {
    return run(deck, clock, () -> false);
  }

  /**
   * Runs a deck that starts with a JOB card. If the job is cancelled, it ends soon with its listing
   * so far.
   */
  public static Job run(List<String> deck, Clock clock, BooleanSupplier isCancelled) {
    Jcl jcl = new Jcl(deck);
    Job job = empty(nameOf(deck), jcl.id());
    List<String> log = new ArrayList<>(jcl.listing());
    if (jcl.failed()) {
      log.add("IEF452I " + job.name + " JOB NOT RUN - JCL ERROR");
    } else {
      try (JobState state = new JobState(clock, isCancelled, jcl.condition(), log)) {
        jcl.steps().forEach(step -> job.runStep(step, state));
      }
    }
    job.printed.addAll(0, asNewPage(log));
    return job;
  }

  /** Returns a job that could not be run at all, whose listing gives the reason. */
  public static Job failed(String name, String reason) {
    Job job = empty(name, "");
    job.printed.add("1IEF453I " + name + " JOB FAILED");
    explanationLines(Repertoire.graphics(Repertoire.upper(reason)))
        .forEach(line -> job.printed.add(" " + line));
    return job;
  }

  private static Job empty(String name, String id) {
    return new Job(name, String.format("%-8s,%s", name, id), new ArrayList<>(), new ArrayList<>());
  }

  /** Returns an explanation as indented lines, to go under one of the system's messages. */
  static List<String> explanationLines(String text) {
    return WordWrap.lines(" ".repeat(8) + text);
  }

  private void runStep(Step step, JobState state) {
    try {
      if (step.procedure()) {
        FortranProcedure.run(step, state, printed);
      } else if (state.start(step.name(), step.condition())) {
        state.executed(Utilities.run(step, state));
      }
    } catch (Abend e) {
      state.abend(e);
    } catch (IOException e) {
      state.abend(new Abend("S80A", Trouble.reasonInCapitals(e)));
    }
    for (DataSet dataSet : step.dataSets().values()) {
      if (dataSet.kind() == DataSet.Kind.PUNCH) {
        punched.addAll(dataSet.records());
      } else if (dataSet.kind() == DataSet.Kind.PRINT) {
        printed.addAll(
            step.procedure() ? onNewPage(dataSet.records()) : asNewPage(dataSet.records()));
      }
      if (dataSet.isSysout()) {
        // DDNAME can give the data set a second name, under which it must not be output again.
        dataSet.records().clear();
      }
    }
  }

  /** Adds carriage control to lines, so that they start a new page. */
  private static List<String> asNewPage(List<String> lines) {
    return IntStream.range(0, lines.size())
        .mapToObj(i -> (i == 0 ? "1" : " ") + lines.get(i))
        .toList();
  }

  /** Makes records that have their own carriage control start a new page. */
  private static List<String> onNewPage(List<String> records) {
    return IntStream.range(0, records.size())
        .mapToObj(
            i -> {
              String record = records.get(i).isEmpty() ? " " : records.get(i);
              return i == 0 ? "1" + record.substring(1) : record;
            })
        .toList();
  }
}
