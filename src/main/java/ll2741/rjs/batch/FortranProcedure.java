package ll2741.rjs.batch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import ll2741.code.Repertoire;
import ll2741.code.TextFile;
import ll2741.fortran.Compilation;
import ll2741.fortran.CompilerListing;
import ll2741.fortran.ObjectDeck;
import ll2741.fortran.io.Environment;
import ll2741.fortran.io.UnitDevice;
import ll2741.fortran.run.Program;
import ll2741.store.MemoryBudget;
import ll2741.store.MemoryPool;
import ll2741.store.NewTextFile;
import ll2741.store.Trouble;
import org.jspecify.annotations.Nullable;

/** The catalogued procedures FORTGC, FORTGCG and FORTGCLG: compile, and perhaps link and go. */
final class FortranProcedure implements Environment {
  static final Set<String> NAMES = Set.of("FORTGC", "FORTGCG", "FORTGCLG");

  static final int MAX_LINES = 50_000;

  private static final int STORAGE = 16 << 20;
  private static final int PRINT_LINE = 133;
  private static final int CARD = 80;

  /** The system has ended the step. */
  private static final class Abend extends RuntimeException {
    private static final long serialVersionUID = 1;

    final String code;

    Abend(String code, String plain) {
      super(plain, null, false, false);
      this.code = code;
    }
  }

  private final Jcl.Step step;
  private final Consumer<String> log;
  private final Job.Allowance allowance;
  private final MemoryBudget memory = MemoryPool.HEAP.newBudget();
  private final Jcl.DataSet printer;
  private String stepName = "FORT";

  private FortranProcedure(Jcl.Step step, Consumer<String> log, Job.Allowance allowance) {
    this.step = step;
    this.log = log;
    this.allowance = allowance;
    step.dataSets().putIfAbsent("GO.FT07F001", new Jcl.DataSet(Jcl.Kind.PUNCH, new ArrayList<>()));
    printer =
        step.dataSets()
            .computeIfAbsent(
                "GO.FT06F001", name -> new Jcl.DataSet(Jcl.Kind.PRINT, new ArrayList<>()));
  }

  /**
   * Says whether it ended without an abend. What it prints has its own carriage control.
   *
   * @param listing takes the compiler's listing
   */
  static boolean run(
      Jcl.Step step, Consumer<String> log, List<String> listing, Job.Allowance allowance) {
    FortranProcedure procedure = new FortranProcedure(step, log, allowance);
    try {
      procedure.compileAndGo(listing);
      return true;
    } catch (Abend e) {
      procedure.abend(e.code, String.valueOf(e.getMessage()));
    } catch (IOException e) {
      procedure.abend("S80A", Repertoire.upper(Trouble.reason(e)));
    }
    return false;
  }

  private void abend(String code, String plain) {
    log.accept("IEF450I " + stepName + " ABEND " + code);
    log.accept("        " + plain);
  }

  private void executed(int code) {
    log.accept(Job.executed(stepName, code));
  }

  private void compileAndGo(List<String> listing) throws IOException {
    Jcl.DataSet source = step.dataSets().get("FORT.SYSIN");
    if (source == null) {
      log.accept("IEC130I SYSIN DD STATEMENT MISSING. THE SOURCE GOES AFTER //FORT.SYSIN DD *");
      executed(16);
      return;
    }
    try (Compilation compilation =
        Compilation.of(
            "MAIN", new ObjectDeck("MAIN", source.records())::forEachLine, memory, this::poll)) {
      CompilerListing.Options options =
          new CompilerListing.Options(!has("NOSOURCE"), has("MAP"), false);
      CompilerListing.write(
          compilation,
          options,
          allowance.now(),
          line -> {
            count();
            listing.add(line);
          });
      executed(compilation.severity());
      if (step.program().equals("FORTGC")) {
        return;
      }
      if (compilation.stopsJob() || !linkAndGo(new Program(compilation.units()))) {
        log.accept("IEF272I GO - STEP WAS NOT EXECUTED");
      }
    }
  }

  private boolean has(String option) {
    return Arrays.asList(Repertoire.upper(step.parm()).split("[^A-Z]+", -1)).contains(option);
  }

  private boolean linkAndGo(Program program) throws IOException {
    stepName = "LKED";
    program
        .undefined()
        .forEach(
            name ->
                log.accept("IEW0132 " + name + " IS UNRESOLVED. " + Program.whyUndefined(name)));
    program
        .duplicates()
        .forEach(name -> log.accept("IEW0241 " + name + " IS DEFINED MORE THAN ONCE"));
    if (!program.has("")) {
      log.accept("IEW0102 THERE IS NO MAIN PROGRAM");
    }
    boolean linked = program.has("") && program.undefined().isEmpty();
    executed(!linked ? 8 : program.duplicates().isEmpty() ? 0 : 4);
    if (linked) {
      stepName = "GO";
      if (program.storageNeeded() > STORAGE) {
        throw new Abend("S804", "THE PROGRAM NEEDS MORE THAN " + (STORAGE >> 20) + " MB");
      }
      executed(program.run("", this, memory));
    }
    return linked;
  }

  @Override
  public UnitDevice device(int unit) throws IOException {
    String name = String.format(Locale.ROOT, "GO.FT%02dF001", unit);
    Jcl.DataSet dataSet = step.dataSets().get(name);
    if (dataSet == null && unit == 5) {
      dataSet =
          step.dataSets().getOrDefault("GO.SYSIN", new Jcl.DataSet(Jcl.Kind.DUMMY, List.of()));
    }
    if (dataSet == null) {
      throw new IOException("unit " + unit + " needs a card such as //" + name + " DD UNIT=SYSDA");
    }
    return dataSet.kind() == Jcl.Kind.SCRATCH ? new Scratch(name) : new Cards(dataSet);
  }

  @Override
  public void poll() {
    if (allowance.isOutOfTime()) {
      throw new Abend("S322", "THE JOB RAN FOR MORE THAN " + Job.Allowance.SECONDS + " SECONDS");
    }
  }

  @Override
  public void report(String record) {
    if (printer.kind() == Jcl.Kind.PRINT) {
      printer.records().add(record);
    } else {
      log.accept(record.substring(1));
    }
  }

  @Override
  public void tellOperator(String message, boolean pause) {
    count();
    log.accept(Repertoire.graphics(message));
  }

  private void count() {
    if (allowance.countLine() > MAX_LINES) {
      throw new Abend("S722", "THE JOB PRINTED OR PUNCHED MORE THAN " + MAX_LINES + " LINES");
    }
  }

  private final class Cards implements UnitDevice.Sequential {
    private final Jcl.DataSet dataSet;
    private int next;

    Cards(Jcl.DataSet dataSet) {
      this.dataSet = dataSet;
    }

    @Override
    public int width() {
      return dataSet.kind() == Jcl.Kind.PRINT || dataSet.kind() == Jcl.Kind.DUMMY
          ? PRINT_LINE
          : CARD;
    }

    @Override
    public @Nullable String read() throws IOException {
      if (dataSet.kind() == Jcl.Kind.PRINT || dataSet.kind() == Jcl.Kind.PUNCH) {
        throw new IOException("SYSOUT cannot be read");
      }
      return next < dataSet.records().size() ? dataSet.records().get(next++) : null;
    }

    @Override
    public void write(String record) throws IOException {
      if (dataSet.kind() == Jcl.Kind.INSTREAM) {
        throw new IOException("the cards of a deck cannot be written");
      }
      if (dataSet.kind() != Jcl.Kind.DUMMY) {
        count();
        dataSet.records().add(Repertoire.graphics(record));
      }
    }
  }

  /** A temporary data set, which the run holds and nothing keeps. */
  private record Scratch(String name) implements UnitDevice.Stored, NewTextFile {
    @Override
    public int width() {
      return 32_760;
    }

    @Override
    public boolean load(TextFile.Sink sink) {
      return false;
    }

    @Override
    public NewTextFile create() {
      return this;
    }

    @Override
    public long capacity() {
      return STORAGE;
    }

    @Override
    public void add(String line) {}

    @Override
    public void commit() {}

    @Override
    public void close() {}
  }
}
