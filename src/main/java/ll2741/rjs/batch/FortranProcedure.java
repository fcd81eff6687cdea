package ll2741.rjs.batch;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import ll2741.code.Repertoire;
import ll2741.fortran.Compilation;
import ll2741.fortran.CompilerListing;
import ll2741.fortran.run.Program;
import ll2741.fortran.syntax.ProgramUnit;
import ll2741.fortran.syntax.UndefinedNames;

/** The catalogued procedures for FORTRAN: compile, and perhaps link and go. */
final class FortranProcedure {
  /** A compiler's name, and then C to compile, L to link, and G or D to run. */
  private static final Pattern NAME =
      Pattern.compile("(FORT(?:[EGHQVX]|G1)?|FTG1|FTHX)(C|CL|CG|CLG|CLD)");

  /** The options of PARM.FORT that this compiler does not implement. */
  private static final Set<String> UNSUPPORTED_OPTIONS =
      Set.of("DECK", "LIST", "BCD", "XREF", "EDIT");

  private static final int STORAGE = 16 << 20;

  private final Step step;
  private final JobState state;

  /** The steps of the procedure that have not yet been reached. */
  private final Deque<String> remaining = new ArrayDeque<>();

  private FortranProcedure(Step step, JobState state) {
    this.step = step;
    this.state = state;
  }

  static boolean isNamed(String name) {
    return NAME.matcher(name).matches();
  }

  /**
   * Runs the procedure's steps. What they print has its own carriage control.
   *
   * @param listing receives the compiler's listing
   */
  static void run(Step step, JobState state, List<String> listing) throws IOException {
    String name = step.program();
    FortranProcedure procedure = new FortranProcedure(step, state);
    procedure.remaining.addAll(
        name.endsWith("C")
            ? List.of("FORT")
            : name.endsWith("CL") ? List.of("FORT", "LKED") : List.of("FORT", "LKED", "GO"));
    procedure.compileLinkAndGo(listing);
    procedure.remaining.forEach(state::skip);
  }

  /** Starts the next step and returns true, unless there is none or a COND skips it. */
  private boolean startNext() {
    String name = remaining.poll();
    return name != null
        && state.start(
            step.name() + "." + name,
            step.conditions().getOrDefault("COND." + name, step.condition()));
  }

  private void compileLinkAndGo(List<String> listing) throws IOException {
    if (!startNext()) {
      return;
    }
    logDifferences();
    DataSet source = step.dataSets().get("FORT.SYSIN");
    if (source == null) {
      state.log("IEC130I SYSIN DD STATEMENT MISSING. THE SOURCE GOES AFTER //FORT.SYSIN DD *");
      state.executed(16);
      return;
    }
    try (Compilation compilation =
        Compilation.of(
            "MAIN",
            sink -> {
              for (String card : source.records()) {
                sink.add(card);
              }
            },
            state.memory,
            state::poll)) {
      list(compilation, listing);
      state.executed(compilation.severity());
      if (compilation.stopsJob() || !startNext()) {
        return;
      }
      Program program = new Program(compilation.units());
      if (link(program, compilation.units()) && startNext()) {
        if (program.storageNeeded() > STORAGE) {
          throw new Abend("S804", "THE PROGRAM NEEDS MORE THAN " + (STORAGE >> 20) + " MB");
        }
        state.executed(program.run("", new GoEnvironment(step, state), state.memory));
      }
    }
  }

  private void logDifferences() {
    if (!step.program().startsWith("FORTGC") || step.program().endsWith("D")) {
      String ours = "FORTG" + (remaining.isEmpty() ? "C" : remaining.size() == 1 ? "CL" : "CLG");
      state.explain(
          step.program() + " IS TAKEN AS " + ours + ": THE ONE COMPILER HERE IS FORTRAN IV G");
    }
    options().stream()
        .filter(UNSUPPORTED_OPTIONS::contains)
        .forEach(option -> state.explain("THE " + option + " OPTION IS LEFT OUT OF THIS COMPILER"));
    DataSet linkerInput = step.dataSets().get("LKED.SYSIN");
    if (linkerInput != null && !linkerInput.records().isEmpty()) {
      state.explain(
          "THE CARDS OF LKED.SYSIN ARE NOT READ. PUT EVERY SUBPROGRAM'S SOURCE IN FORT.SYSIN");
    }
  }

  private List<String> options() {
    return Arrays.asList(Repertoire.upper(step.parm()).split("[^A-Z]+", -1));
  }

  private void list(Compilation compilation, List<String> listing) throws IOException {
    DataSet printer = step.dataSets().get("FORT.SYSPRINT");
    if (printer != null && printer.kind() == DataSet.Kind.DUMMY) {
      return;
    }
    CompilerListing.write(
        compilation,
        new CompilerListing.Options(
            !options().contains("NOSOURCE"), options().contains("MAP"), false),
        state.now(),
        line -> {
          state.countLine();
          listing.add(line);
        });
  }

  /** Logs any undefined or duplicate names, and returns true if the program can be run. */
  private boolean link(Program program, List<ProgramUnit> units) {
    for (String name : program.undefined()) {
      state.log(
          "IEW0132 "
              + name
              + " IS UNRESOLVED. "
              + UndefinedNames.explain(name, units, "PUT ITS SOURCE IN FORT.SYSIN, AFTER AN END"));
    }
    program
        .duplicates()
        .forEach(name -> state.log("IEW0241 " + name + " IS DEFINED MORE THAN ONCE"));
    if (!program.has("")) {
      state.log("IEW0102 THERE IS NO MAIN PROGRAM");
    }
    boolean linked = program.has("") && program.undefined().isEmpty();
    state.executed(!linked ? 8 : program.duplicates().isEmpty() ? 0 : 4);
    return linked;
  }
}
