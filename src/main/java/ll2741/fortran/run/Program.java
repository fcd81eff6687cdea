package ll2741.fortran.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import ll2741.code.Repertoire;
import ll2741.fortran.io.Environment;
import ll2741.fortran.s360.Fault;
import ll2741.fortran.s360.Storage;
import ll2741.fortran.syntax.ProgramUnit;
import ll2741.fortran.syntax.Symbol;
import ll2741.fortran.syntax.UndefinedNames;
import ll2741.store.MemoryBudget;

/** Program units that have been linked, and can be run any number of times. */
public final class Program {
  private final List<ProgramUnit> units;
  private final Layout layout;
  private final Set<String> entries = new LinkedHashSet<>();
  private final Set<String> duplicates = new LinkedHashSet<>();

  public Program(List<ProgramUnit> units) {
    this.units = units;
    layout = new Layout(units);
    Set<String> mains = new HashSet<>();
    for (ProgramUnit unit : units) {
      for (ProgramUnit.Entry entry : unit.entries) {
        if (!entries.add(entry.name())) {
          duplicates.add(entry.name());
        }
      }
      if (unit.kind() == ProgramUnit.Kind.MAIN && !mains.add(unit.name())) {
        duplicates.add(unit.name());
      }
    }
  }

  /** Returns the names that more than one subprogram, or more than one main program, has. */
  public Set<String> duplicates() {
    return duplicates;
  }

  /** Returns the names that are called, and neither loaded nor in the library. */
  public List<String> undefined() {
    return units.stream()
        .flatMap(unit -> unit.symbols.stream())
        .filter(each -> each.role() == Symbol.Role.PROCEDURE && !each.isDummy())
        .map(each -> each.name)
        .filter(name -> !entries.contains(name) && !Linkage.isInLibrary(name))
        .distinct()
        .toList();
  }

  /**
   * Returns the explanation for an undefined name.
   *
   * @deprecated use {@link UndefinedNames#explain(String)}
   */
  @Deprecated
  public static String whyUndefined(String name) {
    return UndefinedNames.explain(name);
  }

  /** Returns the bytes that its variables take. */
  public long storageNeeded() {
    return layout.needed();
  }

  /** Returns the load map: a line for each main program, entry and COMMON block. */
  public List<String> map() {
    List<String> lines = new ArrayList<>();
    for (ProgramUnit unit : units) {
      lines.add(
          String.format(Locale.ROOT, "%-8s %s", unit.name(), unit.kind().name().replace('_', ' ')));
      unit.entries.stream()
          .skip(1)
          .forEach(entry -> lines.add(String.format(Locale.ROOT, "%-8s ENTRY", entry.name())));
    }
    lines.addAll(layout.map());
    return lines;
  }

  /** Returns true if a run can start at this name. An empty name stands for the main program. */
  public boolean has(String entry) {
    return main(entry).isPresent() || entries.contains(entry);
  }

  private Optional<ProgramUnit> main(String name) {
    return units.stream()
        .filter(
            unit ->
                unit.kind() == ProgramUnit.Kind.MAIN
                    && (name.isEmpty() || unit.name().equals(name)))
        .findFirst();
  }

  /**
   * Runs from an entry that it {@link #has}, and returns the return code. Its storage must fit.
   * Each run has its own storage and generated classes, which are charged to the budget.
   */
  public int run(String entry, Environment environment, MemoryBudget budget)
      throws MemoryBudget.Refused {
    try (MemoryBudget.Reservation memory = budget.reserve(layout.size())) {
      Machine machine = new Machine(new Storage(layout.size()), environment, memory);
      int code;
      List<Fault> unsaved;
      try {
        code = execute(machine, entry);
      } finally {
        // What was written is kept even after KX or a hang-up.
        unsaved = machine.units.close();
      }
      unsaved.forEach(machine::report);
      return unsaved.isEmpty() ? code : Machine.ERROR_CODE;
    }
  }

  private int execute(Machine machine, String entry) {
    try {
      link(machine, entry).call(new Place[0]);
      return 0;
    } catch (Machine.Stop stop) {
      return stop.code;
    } catch (Fault fault) {
      machine.report(fault);
    } catch (Storage.AddressOutOfRange e) {
      machine.report(
          Fault.interruption("A SUBSCRIPT IS SO FAR OUT THAT IT LEAVES THE PROGRAM'S STORAGE"));
    } catch (StackOverflowError e) {
      machine.report(Fault.interruption("CALLS AND EXPRESSIONS ARE NESTED TOO DEEPLY"));
    } catch (IndexOutOfBoundsException
        | NullPointerException
        | ClassCastException
        | ArithmeticException
        | IllegalArgumentException
        | LinkageError e) {
      // Other exceptions pass through, since the environment ends a run by throwing its own.
      String cause = Repertoire.upper(e.getClass().getSimpleName());
      machine.report(
          Fault.interruption("THIS IS A FAULT IN LL 2741, AND NOT IN YOUR PROGRAM: " + cause));
    }
    return Machine.ERROR_CODE;
  }

  /** Gives the variables their initial values, and returns the procedure to start at. */
  private Procedure link(Machine machine, String entry) {
    Linkage linkage = new Linkage(machine);
    ProgramUnit main = main(entry).orElse(null);
    Procedure start = null;
    for (ProgramUnit unit : units) {
      Routine routine = new Routine(machine, layout, linkage, unit);
      machine.routines.add(routine);
      routine.initialize();
      for (ProgramUnit.Entry each : unit.entries) {
        linkage.define(each.name(), new Lazy<>(() -> new EntryCompiler(routine).compile(each)));
      }
      if (unit.equals(main)) {
        start =
            new EntryCompiler(routine)
                .compile(new ProgramUnit.Entry(unit.name(), List.of(), null, 0));
      }
    }
    return start == null ? linkage.procedure(entry) : start;
  }
}
