package ll2741.fortran.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import ll2741.fortran.io.Environment;
import ll2741.fortran.io.Units;
import ll2741.fortran.s360.Arithmetic;
import ll2741.fortran.s360.Complex;
import ll2741.fortran.s360.Fault;
import ll2741.fortran.s360.Storage;
import ll2741.fortran.s360.Type;
import ll2741.fortran.syntax.Statement;
import ll2741.store.MemoryBudget;
import org.jspecify.annotations.Nullable;

/** The state of one run: its storage, units and registers, and the chain of calls. */
@SuppressWarnings("EnumOrdinal")
final class Machine {
  static final int ERROR_CODE = 16;

  // Work is counted in the nodes of expressions, and input and output as so many nodes.
  static final int ITEM_WORK = 5;
  static final int RECORD_WORK = 1000;
  private static final int FIELD_WORK = 100;

  /** This much work takes a fraction of a millisecond. */
  private static final int WORK_BETWEEN_POLLS = 100_000;

  private static final int MAX_INTERRUPTIONS_REPORTED = 10;

  /** STOP, or the end of the main program. */
  static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int code;

    Stop(int code) {
      super(null, null, false, false);
      this.code = code;
    }
  }

  final Storage storage;
  final Environment environment;
  final Arithmetic arithmetic = new Arithmetic(this::interrupted);
  final Powers powers = new Powers(arithmetic);
  final Units units;
  final List<Routine> routines = new ArrayList<>();

  /** How many routines are running. */
  int depth;

  // What the last function returned. Its type is an ordinal, which is quicker to store than a
  // reference. Generated code calls the methods that use these.
  private int resultType;
  long result;
  private long imaginaryResult;

  // The last overflow or underflow, for OVERFL, and any division by zero, for DVCHK.
  Arithmetic.@Nullable Interruption lastRangeError;
  boolean dividedByZero;

  private final MemoryBudget.Reservation memory;
  private final TimeSlice timeSlice = new TimeSlice();
  private int workUntilPoll = WORK_BETWEEN_POLLS;
  private int interruptionsReported;

  Machine(Storage storage, Environment environment, MemoryBudget.Reservation memory) {
    this.storage = storage;
    this.environment = environment;
    this.memory = memory;
    units = new Units(environment, storage, memory, () -> work(FIELD_WORK));
  }

  /** Counts some work, and now and then lets the user interrupt the run. */
  void work(int amount) {
    if (isPollDueAfter(amount)) {
      poll();
    }
  }

  /** Counts some work, and returns whether it is time to call {@link #work}, which will poll. */
  boolean isPollDueAfter(int amount) {
    workUntilPoll -= amount;
    return workUntilPoll < 0;
  }

  private void poll() {
    workUntilPoll = WORK_BETWEEN_POLLS;
    environment.poll();
    timeSlice.yieldIfUsedUp();
  }

  /** Charges generated code to the user's memory budget until the run ends. */
  void reserve(long bytes) {
    if (!memory.grow(bytes)) {
      throw Fault.interruption("THERE IS NOT ENOUGH FREE STORAGE FOR THE PROGRAM'S CODE");
    }
  }

  void setResultType(Type type) {
    resultType = type.ordinal();
  }

  void setResult(long value) {
    result = value;
    imaginaryResult = 0;
  }

  void setResult(Complex value) {
    result = value.real();
    imaginaryResult = value.imaginary();
  }

  Complex complexResult() {
    return new Complex(result, imaginaryResult);
  }

  /**
   * Called by generated code, after each call of a function. A 360 returns integers in one register
   * and reals in another, so a caller cannot take one for the other.
   */
  void checkResult(String function, Type expected) {
    Type given = resultType == expected.ordinal() ? expected : Type.values()[resultType];
    if (given != expected && given.part().isReal() != expected.part().isReal()) {
      String message = "%s GIVES %s, BUT HERE IT IS TAKEN FOR %s. DECLARE ITS TYPE";
      throw Fault.interruption(message.formatted(function, given, expected));
    }
  }

  /** Called by generated code, for STOP and PAUSE. */
  void halt(Statement.Halt halt) {
    String message = halt.message();
    boolean number = message.matches("\\d{0,5}");
    int code = number && !message.isEmpty() ? Integer.parseInt(message) : 0;
    String shown = number ? String.format(Locale.ROOT, "%5d", code) : message;
    if (halt.pause()) {
      environment.tellOperator("IHC001A PAUSE " + (message.isEmpty() ? "00000" : shown), true);
      work(RECORD_WORK);
      return;
    }
    if (code != 0 || !number) {
      environment.tellOperator("IHC002I STOP  " + shown, false);
    }
    throw new Stop(code);
  }

  /** Returns the routines that are running, the innermost first. */
  private List<Routine> callChain() {
    return routines.stream()
        .filter(routine -> routine.depth > 0)
        .sorted(Comparator.comparingInt(routine -> -routine.depth))
        .toList();
  }

  private static String where(List<Routine> chain) {
    return chain.isEmpty()
        ? ""
        : String.format(
            Locale.ROOT, " IN %s AT ISN %04d", chain.get(0).unit.name(), chain.get(0).isn);
  }

  private void interrupted(Arithmetic.Interruption cause) {
    boolean division = cause == Arithmetic.Interruption.DIVISION_BY_ZERO;
    dividedByZero |= division;
    lastRangeError = division ? lastRangeError : cause;
    if (interruptionsReported < MAX_INTERRUPTIONS_REPORTED) {
      interruptionsReported++;
      environment.report("0IHC210I PROGRAM INTERRUPT(P)" + where(callChain()));
      environment.report(
          switch (cause) {
                case OVERFLOW -> " A RESULT WAS MORE THAN 7E75, AND IS TAKEN AS THAT";
                case UNDERFLOW -> " A RESULT WAS LESS THAN 5E-79, AND IS TAKEN AS ZERO";
                case DIVISION_BY_ZERO -> " DIVISION BY ZERO";
              }
              + ". THE RUN GOES ON"
              + (interruptionsReported == MAX_INTERRUPTIONS_REPORTED
                  ? ", AND NO MORE OF THESE ARE TOLD"
                  : ""));
    }
  }

  /** Reports an error that has ended the run, and the calls that led to it. */
  void report(Fault fault) {
    List<Routine> chain = callChain();
    String message = String.valueOf(fault.getMessage());
    environment.report(
        "0" + (message.isEmpty() ? "IHC210I PROGRAM INTERRUPT(P)" + where(chain) : message));
    environment.report(
        " "
            + fault.plain()
            + (message.isEmpty() || chain.isEmpty() ? "" : " (" + where(chain).strip() + ")"));
    if (chain.isEmpty()) {
      return;
    }
    environment.report("0TRACEBACK  ROUTINE  CALLED FROM ISN");
    String called = fault.routine();
    for (Routine caller : chain) {
      if (!called.isEmpty()) {
        environment.report(String.format(Locale.ROOT, "0%11s%-19s%04d", "", called, caller.isn));
      }
      called = caller.unit.name();
      caller.depth = 0;
    }
    environment.report("0" + " ".repeat(11) + called);
  }
}
