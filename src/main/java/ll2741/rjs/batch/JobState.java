package ll2741.rjs.batch;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import ll2741.code.WordWrap;
import ll2741.store.MemoryBudget;
import ll2741.store.MemoryPool;
import ll2741.time.Clock;

/** A job while it runs: its log, how its steps have ended, and what is left of its limits. */
final class JobState implements AutoCloseable {
  private static final int MAX_SECONDS = 30;
  private static final int MAX_LINES = 50_000;

  final MemoryBudget memory = MemoryPool.HEAP.newBudget();

  private final MemoryBudget.Reservation recordMemory = memory.newReservation();
  private final Clock clock;
  private final BooleanSupplier isCancelled;
  private final Condition jobCondition;
  private final long deadline;
  private final List<String> log;
  private final List<Condition.Result> results = new ArrayList<>();
  private String stepName = "";
  private boolean hasAbended;
  private int lines;

  JobState(Clock clock, BooleanSupplier isCancelled, Condition jobCondition, List<String> log) {
    this.clock = clock;
    this.isCancelled = isCancelled;
    this.jobCondition = jobCondition;
    this.log = log;
    deadline = clock.nanos() + MAX_SECONDS * Clock.SECOND;
  }

  ZonedDateTime now() {
    return clock.now();
  }

  void log(String message) {
    log.addAll(WordWrap.lines(message));
  }

  /** Logs an explanation, under the system's message. */
  void explain(String explanation) {
    log.addAll(Job.explanationLines(explanation));
  }

  /**
   * Starts a step and returns true, or logs that a COND skips it and returns false.
   *
   * @param name for a procedure's step, the EXEC's name, a period and the step's, as in CLG.FORT
   */
  boolean start(String name, Condition condition) {
    stepName = name;
    if (jobCondition.isMetBy(results) || condition.bypasses(results, hasAbended)) {
      skip(name);
      return false;
    }
    return true;
  }

  void skip(String name) {
    log("IEF272I " + withoutExecName(name) + " - STEP WAS NOT EXECUTED");
  }

  /** Ends the current step with a condition code. */
  void executed(int code) {
    results.add(new Condition.Result(stepName, code));
    log(
        String.format(
            Locale.ROOT,
            "IEF142I %s - STEP WAS EXECUTED - COND CODE %04d",
            withoutExecName(stepName),
            code));
  }

  /** Ends the current step abnormally. */
  void abend(Abend abend) {
    hasAbended = true;
    log("IEF450I " + withoutExecName(stepName) + " ABEND " + abend.code);
    explain(String.valueOf(abend.getMessage()));
  }

  private static String withoutExecName(String name) {
    return name.substring(name.indexOf('.') + 1);
  }

  /** Throws an {@link Abend} if the job may run no longer. */
  void poll() {
    if (isCancelled.getAsBoolean()) {
      throw new Abend("S222", "CCN WAS SHUT DOWN WHILE THE JOB WAS RUNNING. SEND THE DECK AGAIN");
    }
    if (clock.nanos() >= deadline) {
      throw new Abend("S322", "THE JOB RAN FOR MORE THAN " + MAX_SECONDS + " SECONDS");
    }
  }

  /** Counts a line or card of output, and throws an {@link Abend} if there are too many. */
  void countLine() {
    if (++lines > MAX_LINES) {
      throw new Abend("S722", "THE JOB PRINTED OR PUNCHED MORE THAN " + MAX_LINES + " LINES");
    }
  }

  /** Replaces the records of a temporary data set, or throws if there is no memory for them. */
  void store(DataSet dataSet, List<String> records) throws MemoryBudget.Refused {
    recordMemory.require(sizeOf(records) - sizeOf(dataSet.records()));
    dataSet.records().clear();
    dataSet.records().addAll(records);
  }

  /**
   * Reserves memory for records that are copied to the job's output, or throws if there is none.
   */
  void reserveForOutput(List<String> records) throws MemoryBudget.Refused {
    recordMemory.require(sizeOf(records));
  }

  private static long sizeOf(List<String> records) {
    return records.stream().mapToLong(MemoryBudget::sizeOf).sum();
  }

  @Override
  public void close() {
    recordMemory.close();
  }
}
