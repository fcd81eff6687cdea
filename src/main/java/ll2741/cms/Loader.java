package ll2741.cms;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import ll2741.cms.scan.Tokens;
import ll2741.code.WordWrap;
import ll2741.fortran.Compilation;
import ll2741.fortran.ObjectDeck;
import ll2741.fortran.run.EngineWarmUp;
import ll2741.fortran.run.Program;
import ll2741.fortran.syntax.Cautions;
import ll2741.fortran.syntax.ProgramUnit;
import ll2741.fortran.syntax.UndefinedNames;
import ll2741.store.MemoryBudget;
import ll2741.store.NewTextFile;
import org.jspecify.annotations.Nullable;

/** The LOAD, START and $ commands. A program stays loaded until the next LOAD, or KX. */
final class Loader {
  private static final String TEXT = "TEXT";
  private static final int MAX_FILES = 256;

  private static final int NAMES_PER_LINE = 8;

  /** The supported options, including those that only ask for the default behaviour. */
  private static final List<String> OPTIONS =
      List.of("XEQ", "NOXEQ", "TYPE", "NOTYPE", "MAP", "NOMAP", "SAUTO", "CLEAR");

  private final Cms cms;
  private final FileDefinitions units;
  private final long storage;
  private final MemoryBudget.Reservation memory;
  private final List<Compilation> loaded = new ArrayList<>();
  private final Set<FileId> files = new LinkedHashSet<>();
  private @Nullable Program program;

  /** The {@code storage} is how many bytes a program's variables may take. */
  Loader(Cms cms, FileDefinitions units, long storage) {
    this.cms = cms;
    this.units = units;
    this.storage = storage;
    memory = cms.memory().newReservation();
    EngineWarmUp.start();
  }

  void unload() {
    program = null;
    loaded.forEach(Compilation::close);
    loaded.clear();
    files.clear();
    memory.close();
  }

  int load(Tokens operands) throws CommandError, IOException {
    OptionList line =
        OptionList.of(operands)
            .filter(each -> !each.operands().isEmpty())
            .orElseThrow(() -> FileCommands.incorrect("LOAD"));
    line.warnOfUnsupported(OPTIONS, "LOAD", cms.console());
    unload();
    int code = 0;
    try {
      for (String name : line.operands()) {
        FileId id = cms.names().id(name, TEXT);
        add(findNamed(id));
      }
      code = link(!line.has("SAUTO"));
      writeMap(line);
    } catch (CommandError | IOException e) {
      unload();
      throw e;
    }
    return line.has("XEQ", "NOXEQ") ? start(new Tokens("")) : code;
  }

  /**
   * Finds a TEXT file that the user named. One that another guest filed is loaded too, but with a
   * warning.
   */
  private CmsFile findNamed(FileId id) throws CommandError, IOException {
    CmsFile file =
        cms.find(id)
            .orElseThrow(
                () -> new CommandError(2, "FILE NOT FOUND - " + id + compileHint(id.name())));
    if (isFiledByStranger(id.name())) {
      cms.console().type(strangerWarning(id.name()) + ".");
    }
    return file;
  }

  private boolean isFiledByStranger(String name) throws IOException {
    return findTextFile(name).filter(found -> found.trust() == Trust.STRANGERS).isPresent();
  }

  private Optional<Disk.Found> findTextFile(String name) throws IOException {
    return FileId.fits(name) ? cms.disk().examine(new FileId(name, TEXT)) : Optional.empty();
  }

  private static String strangerWarning(String name) {
    return name + " TEXT WAS FILED BY ANOTHER GUEST, OR IN AN EARLIER LOGIN";
  }

  private String compileHint(String name) {
    try {
      return FortranCommand.source(cms, name).isPresent()
          ? "\nCOMPILE IT FIRST, WITH FORTRAN " + name
          : "";
    } catch (CommandError | IOException e) {
      return "";
    }
  }

  private void add(CmsFile file) throws CommandError, IOException {
    if (!files.add(file.id())) {
      return;
    }
    for (ObjectDeck deck : ObjectDeck.read(file.text(), memory)) {
      Compilation compilation = Compilation.of(deck, cms.memory(), cms.console()::poll);
      loaded.add(compilation);
      if (!compilation.hasObject() || loaded.size() > MAX_FILES) {
        throw new CommandError(
            3,
            compilation.hasObject()
                ? "MORE THAN " + MAX_FILES + " COMPILATIONS ARE LOADED"
                : "INVALID CARD - " + file.id() + ". COMPILE IT AGAIN");
      }
    }
    memory.close();
  }

  private List<ProgramUnit> loadedUnits() {
    return loaded.stream().flatMap(each -> each.units().stream()).toList();
  }

  /**
   * Links what is loaded, types any problems, and returns the error code.
   *
   * @param search whether to load, for each undefined name, the TEXT file of that name, unless
   *     another guest filed it
   */
  private int link(boolean search) throws CommandError, IOException {
    Program linked = new Program(loadedUnits());
    for (int before = 0; search && files.size() > before; linked = new Program(loadedUnits())) {
      before = files.size();
      for (String name : linked.undefined()) {
        cms.console().poll();
        Optional<Disk.Found> found = findTextFile(name);
        if (found.isPresent() && found.get().trust() != Trust.STRANGERS) {
          add(found.get().file());
        }
      }
    }
    if (linked.storageNeeded() > storage) {
      throw new CommandError(
          3,
          "CORE SIZE EXCEEDED.\nTHE PROGRAM NEEDS "
              + (linked.storageNeeded() + 1023) / 1024
              + "K, AND THERE IS "
              + storage / 1024
              + "K.");
    }
    program = linked;
    linked.duplicates().forEach(name -> cms.console().type("DEFINED MORE THAN ONCE - " + name));
    mentionSecondMainProgram();
    CautionLines.of(Cautions.betweenSources(loaded.stream().map(Compilation::units).toList()))
        .forEach(cms.console()::type);
    List<String> undefined = linked.undefined();
    if (undefined.isEmpty()) {
      return linked.duplicates().isEmpty() ? 0 : 1;
    }
    cms.console().type("THE FOLLOWING NAMES ARE UNDEFINED:");
    List<List<String>> rows = WordWrap.rows(undefined, NAMES_PER_LINE);
    rows.forEach(row -> cms.console().type(" " + String.join(" ", row)));
    List<String> explained = rows.get(0);
    Map<String, FileId> filesByRoutine = RoutineFinder.find(cms, explained, files);
    for (String name : explained) {
      WordWrap.lines(whyUndefined(name, filesByRoutine.get(name)) + ".")
          .forEach(cms.console()::type);
    }
    return 4;
  }

  /**
   * Returns advice about an undefined name.
   *
   * @param definedIn a file that has a routine of that name, or null if none was found
   */
  private String whyUndefined(String name, @Nullable FileId definedIn) throws IOException {
    if (isFiledByStranger(name)) {
      return strangerWarning(name) + ". TO USE IT, NAME IT IN LOAD";
    }
    String load =
        "LOAD "
            + files.stream()
                .limit(NAMES_PER_LINE)
                .map(FileId::name)
                .collect(Collectors.joining(" "));
    if (definedIn == null) {
      return UndefinedNames.explain(
          name,
          loadedUnits(),
          "IF IT IS IN ANOTHER FILE, COMPILE THAT, AND NAME IT TOO: "
              + load
              + " fn, AND THEN START");
    }
    return name
        + " IS IN "
        + definedIn
        + ". TYPE "
        + (definedIn.type().equals(TEXT) ? "" : "FORTRAN " + definedIn.name() + ", THEN ")
        + load
        + " "
        + definedIn.name()
        + ", AND THEN START";
  }

  private void mentionSecondMainProgram() {
    List<ProgramUnit> mains =
        loadedUnits().stream().filter(unit -> unit.kind() == ProgramUnit.Kind.MAIN).toList();
    if (mains.size() > 1) {
      cms.console()
          .type(
              "MORE THAN ONE MAIN PROGRAM IS LOADED. START RUNS THE FIRST, WHICH IS IN "
                  + mains.get(0).name()
                  + ".");
    }
  }

  private void writeMap(OptionList line) {
    List<String> map = requireNonNull(program).map();
    if (line.has("TYPE", "NOTYPE")) {
      map.forEach(cms.console()::type);
    }
    if (line.has("NOMAP", "MAP")) {
      return;
    }
    try (NewTextFile file = cms.disk().create(new FileId("LOAD", "MAP"))) {
      file.addAll(map);
      file.commit();
    } catch (IOException e) {
      cms.console().type("THERE IS NO LOAD MAP. " + cms.report(e));
    }
  }

  int start(Tokens operands) throws CommandError, IOException {
    if (program == null) {
      throw new CommandError(4, "NOTHING IS LOADED. TYPE LOAD AND THE NAME OF A TEXT FILE.");
    }
    String entry = operands.get(0, "*").replace("*", "");
    if (!program.has(entry)) {
      throw new CommandError(
          5, entry.isEmpty() ? "NO MAIN PROGRAM IS LOADED." : "NAME IS UNDEFINED - " + entry);
    }
    cms.console().type("EXECUTION BEGINS...");
    try (ProgramDevices devices =
        new ProgramDevices(cms, units, entry.isEmpty() ? loaded.get(0).name() : entry)) {
      return devices.finish(program.run(entry, devices, cms.memory()));
    }
  }

  /**
   * The $ command: runs the EXEC of that name if there is one, and otherwise does LOAD and START.
   */
  int run(Tokens operands) throws CommandError, IOException {
    if (operands.isEmpty()) {
      throw new CommandError(1, "FILENAME NOT GIVEN. COMMAND FORMAT IS: $ FILENAME OPTIONAL ARGS");
    }
    String name = operands.get(0);
    // A sample on the system disk is run by its EXEC.
    boolean hasText =
        FileId.fits(name)
            && cms.find(new FileId(name, TEXT))
                .filter(file -> !file.mode().equals(SystemDisk.MODE))
                .isPresent();
    // An EXEC that runs the program of its own name must not find itself.
    if (cms.execs().isCalledBy(operands, hasText)) {
      return ExecCommand.run(cms, operands);
    }
    if (!hasText) {
      throw new CommandError(
          2,
          "NO EXEC, MODULE, OR TEXT VERSION OF FILE "
              + name
              + " FOUND. $ COMMAND CANNOT BE EXECUTED."
              + compileHint(name));
    }
    try {
      load(new Tokens(operands.typed(0)));
      // A TEXT file that has been renamed still has its main program.
      Program linked = requireNonNull(program);
      return start(new Tokens(linked.has("") || !linked.has(name) ? "*" : name));
    } finally {
      unload();
    }
  }
}
