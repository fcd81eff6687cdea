package ll2741.fortran.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntConsumer;
import ll2741.fortran.io.DirectFile;
import ll2741.fortran.io.Namelist;
import ll2741.fortran.s360.Fault;
import ll2741.fortran.s360.Type;
import ll2741.fortran.syntax.Expression;
import ll2741.fortran.syntax.ProgramUnit;
import ll2741.fortran.syntax.Symbol;

/** A program unit during one run: its variables' places, its code, and how far it has got. */
final class Routine {
  /** ASSIGN stores this plus the label, so that an ordinary number is not taken for a label. */
  static final int ASSIGNED = 0x1200_0000;

  private static final int MAX_DEPTH = 100;

  final Machine machine;
  final Linkage linkage;
  final ProgramUnit unit;

  /** The internal statement number of the statement that is running. Generated code sets it. */
  int isn;

  /** How deep it is in the chain of calls, counting from 1; or 0 if it is not running. */
  int depth;

  private final Layout layout;
  private final Map<Symbol, Place> places = new HashMap<>();
  private final Map<Symbol, Namelist> namelists = new HashMap<>();
  private final Map<Symbol, Lazy<Code>> statementFunctions = new HashMap<>();

  /** For each step, the code of the segment that holds it. */
  private final List<Lazy<Code>> segments = new ArrayList<>();

  Routine(Machine machine, Layout layout, Linkage linkage, ProgramUnit unit) {
    this.machine = machine;
    this.layout = layout;
    this.linkage = linkage;
    this.unit = unit;
    Segments cuts = new Segments(unit);
    while (segments.size() < unit.steps.size()) {
      int first = segments.size();
      int end = cuts.end(first);
      Lazy<Code> code = new Lazy<>(() -> new StatementCompiler(this, first, end).compile());
      segments.addAll(Collections.nCopies(end - first, code));
    }
  }

  /** Stores the values that DATA and type statements give. */
  void initialize() {
    for (ProgramUnit.Initial initial : unit.initials) {
      // A name may turn out to be an argument only at a later ENTRY.
      if (initial.symbol().block() != null) {
        int address = place(initial.symbol()).address + (int) initial.offset();
        Type type = initial.symbol().type();
        initial.value().store(machine.storage, address, type);
        int bytes = initial.value().bytes(type);
        for (int i = 1; i < initial.copies(); i++) {
          machine.storage.copy(address, address + i * bytes, bytes);
          machine.work(bytes);
        }
      }
    }
  }

  Lazy<Code> segmentAt(int step) {
    return segments.get(step);
  }

  /** Called by generated code, before the arguments are passed. */
  void checkCall(Place[] arguments, int dummies) {
    if (depth != 0) {
      throw Fault.interruption(
          unit.name() + " IS CALLED WHILE IT IS STILL RUNNING. FORTRAN IV HAS NO RECURSION");
    }
    if (arguments.length < dummies) {
      throw Fault.interruption(
          unit.name() + " TAKES " + dummies + " ARGUMENTS, AND IS GIVEN " + arguments.length);
    }
  }

  /** Called by generated code, after the arguments have been passed. */
  void enter(int firstIsn) {
    if (machine.depth == MAX_DEPTH) {
      throw Fault.interruption("CALLS MAY BE NESTED " + MAX_DEPTH + " DEEP");
    }
    depth = ++machine.depth;
    isn = firstIsn;
  }

  /** Called by generated code, at each entry to a routine that has DEFINE FILE. */
  void defineFiles() {
    for (ProgramUnit.FileDefinition file : unit.files) {
      Place place = place(file.associated().symbol());
      Type type = file.associated().type();
      IntConsumer setAssociated =
          next -> machine.storage.set(place.writable(place.address, type.length), type, next);
      machine.units.define(
          file.unit(), new DirectFile(file.records(), file.bytes(), setAssociated));
    }
  }

  /** Called by generated code. Runs until RETURN, and returns the alternate return, or 0. */
  int runToReturn(int step) {
    int next = step;
    while (next >= 0) {
      next = segmentAt(next).get().run(next);
    }
    machine.depth = depth - 1;
    depth = 0;
    return -1 - next;
  }

  /** Called by generated code. Returns the step number that stands for a RETURN. */
  static int returnStep(int alternate) {
    return -1 - Math.max(0, alternate);
  }

  /** Returns the index of the step that has a label, or -1 if none has. */
  int step(int label) {
    return unit.labels.getOrDefault(label, -1);
  }

  /** Called by generated code. Returns the target of an assigned GO TO. */
  int assignedStep(int value, String variable) {
    int step = step(value - ASSIGNED);
    if (step < 0) {
      throw Fault.interruption(
          "NO ASSIGN HAS PUT A STATEMENT NUMBER OF THIS ROUTINE IN " + variable);
    }
    return step;
  }

  /** Called by generated code, on reaching a statement that did not compile. */
  Fault sourceError() {
    return new Fault(
        "",
        String.format(
            Locale.ROOT,
            "IHC230I - SOURCE ERROR AT ISN %05d - EXECUTION FAILED AT SUBROUTINE-%s",
            isn,
            unit.name()),
        "THIS STATEMENT, OR ONE THAT IT NAMES, DID NOT COMPILE");
  }

  Place place(Symbol symbol) {
    return places.computeIfAbsent(symbol, layout::place);
  }

  Namelist namelist(Symbol name) {
    return namelists.computeIfAbsent(name, this::newNamelist);
  }

  private Namelist newNamelist(Symbol name) {
    List<Namelist.Member> members = new ArrayList<>();
    for (Symbol each : unit.namelists.getOrDefault(name, List.of())) {
      members.add(
          new Namelist.Member(each.name, place(each).address, each.type(), each.constantBounds()));
    }
    return new Namelist(name.name, members);
  }

  Lazy<Code> statementFunction(Expression.StatementFunction function) {
    return statementFunctions.computeIfAbsent(
        function.name(), name -> new Lazy<>(() -> CallCompiler.compileBody(this, function.body())));
  }
}
