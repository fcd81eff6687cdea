package ll2741.cms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import ll2741.cms.scan.Tokens;
import ll2741.code.BadTextException;
import ll2741.store.LimitException;
import ll2741.store.MemoryBudget;
import ll2741.store.Trouble;
import ll2741.time.Clock;
import org.jspecify.annotations.Nullable;

/** One user's CMS: reads commands, finds them, runs them, and types the ready message. */
public final class Cms {
  /** The EXEC that runs at IPL. */
  public static final FileId PROFILE = new FileId("PROFILE", "EXEC");

  static final int UNKNOWN_COMMAND = -3;

  private static final int DISK_ERROR = 12;
  private static final int BAD_TEXT = 13;
  private static final int NO_STORAGE = 14;

  private final VirtualMachine machine;
  private final Disk disk;
  private final Clock clock;
  private final MemoryBudget memory;
  private final Map<String, CmsCommand> commands = new LinkedHashMap<>();
  private final FileNames names;
  private final Execs execs;

  private final CpuTime started;
  private @Nullable FileDefinitions fileDefinitions;
  private @Nullable Loader loader;
  private CpuTime lastReady;
  private Console console;
  private boolean awaitingCommand;

  /** Messages about a command that was cut off, to be typed when CMS has restarted. */
  private final List<String> afterRestart = new ArrayList<>();

  public Cms(VirtualMachine machine, Disk disk, Clock clock) {
    this.machine = machine;
    this.disk = disk;
    this.clock = clock;
    memory = machine.newMemoryBudget();
    started = machine.timeUsed();
    lastReady = started;
    console = new Console(machine, memory);
    names = new FileNames(disk, notice -> console().warn(notice));
    execs = new Execs(disk, names);
    for (BuiltInCommand command : BuiltInCommand.values()) {
      commands.put(command.spelling(), command);
    }
  }

  /** Adds a command. The capitals of its name are its shortest form. */
  public void addCommand(String name, CmsCommand command) {
    commands.put(name, command);
  }

  /**
   * Adds a command.
   *
   * @deprecated use {@link #addCommand}
   */
  @Deprecated
  public void define(String name, Command command) {
    addCommand(name, (cms, operands) -> command.run(cms, new Words(operands.toString())));
  }

  /**
   * Serves the user until a {@link Halt}.
   *
   * @param announce whether to say at the start that this is CMS
   * @param welcome lines to follow the announcement
   */
  public void run(boolean announce, List<String> welcome) {
    for (boolean first = true; ; first = false) {
      try {
        // After KX there is no PROFILE, since that may be what was killed.
        start(announce || !first, first ? welcome : List.of(), first);
        while (true) {
          runCommandLine(readCommand());
        }
      } catch (Console.Killed e) {
        console.discardStack();
        console = new Console(machine, memory);
      } finally {
        console.discardStack();
        if (loader != null) {
          loader.unload();
        }
      }
    }
  }

  private void start(boolean announce, List<String> welcome, boolean runProfile) {
    if (announce) {
      console.type("CMS..VERSION 37");
      welcome.forEach(console::type);
    }
    while (!afterRestart.isEmpty()) {
      console.type(afterRestart.remove(0));
    }
    try {
      disk.mount();
      Recovery.announce(this);
      if (runProfile && disk.find(PROFILE).isPresent()) {
        runAndReport(BuiltInCommand.EXEC, new Tokens(PROFILE.name()));
      }
    } catch (IOException e) {
      console.type(report(e));
    }
    if (announce) {
      console.type("CMS");
    }
  }

  private String readCommand() {
    awaitingCommand = true;
    try {
      return console.read();
    } finally {
      awaitingCommand = false;
    }
  }

  private void runCommandLine(String line) {
    Tokens words = new Tokens(line);
    if (words.isEmpty()) {
      console.type("CMS");
    } else if (!words.get(0).startsWith("*")) {
      boolean keyed = console.lastWasKeyed();
      execs.beginCommand(keyed && words.get(0).equals("EXEC") ? words.get(1) : "");
      if (keyed && !console.holdsExecLines()) {
        names.forgetCutWords();
      }
      int code = executeAside(line);
      if (code != UNKNOWN_COMMAND) {
        typeReadyMessage(code, lastReady);
      }
    }
  }

  private void typeReadyMessage(int code, CpuTime since) {
    CpuTime used = since.elapsed();
    lastReady = CpuTime.used();
    console.type(
        String.format(
            Locale.ROOT,
            "%sT=%.2f/%.2f  %tT",
            code == 0 ? "" : errorCode(code) + " ",
            used.virtual().toMillis() / 1000.0,
            used.total().toMillis() / 1000.0,
            clock.now()));
    console.type("");
  }

  /** Returns an error code as CMS shows it. */
  public static String errorCode(int code) {
    return String.format(Locale.ROOT, "E(%05d)", code);
  }

  /**
   * Runs one command as if it had been typed, but with no ready message, and returns its error
   * code.
   */
  public int executeAside(String line) {
    int code = execute(line);
    console.resumeTyping();
    return code;
  }

  /** Runs one command, types any error message, and returns the error code. */
  int execute(String line) {
    return runAndReport(Cms::dispatch, new Tokens(line));
  }

  private int runAndReport(CmsCommand command, Tokens operands) {
    try {
      return command.run(this, operands);
    } catch (CommandError e) {
      e.text().lines().forEach(console::type);
      return e.code();
    } catch (MemoryBudget.Refused e) {
      console.type(report(e));
      return NO_STORAGE;
    } catch (IOException e) {
      console.type(report(e));
      return e instanceof BadTextException ? BAD_TEXT : DISK_ERROR;
    }
  }

  private int dispatch(Tokens line) throws CommandError, IOException {
    Optional<String> name = nameOf(line.get(0));
    CmsCommand builtIn = name.isPresent() ? commands.get(name.get()) : null;
    if (execs.isCalledBy(line, builtIn != null)) {
      return ExecCommand.run(this, line);
    }
    if (builtIn == null) {
      console.type("?CMS: " + line.get(0));
      if (line.get(0).equals("TELNET")) {
        console.type("TELNET IS CLOSED HERE, SO THAT CALLERS CANNOT REACH OTHER COMPUTERS.");
      }
      return UNKNOWN_COMMAND;
    }
    return builtIn.run(this, line.rest());
  }

  /** Returns the name of the command that a word is short for. */
  Optional<String> nameOf(String word) {
    for (String name : commands.keySet()) {
      if (Tokens.abbreviates(word, name)) {
        return Optional.of(name);
      }
    }
    return Optional.empty();
  }

  /** Returns a CMS-style message for a failure to read or write. */
  public static String explain(IOException e) {
    String reason = Trouble.reasonInCapitals(e);
    if (e instanceof DiskFullException
        || e instanceof MemoryBudget.Refused
        || e instanceof BadTextException) {
      return reason;
    }
    if (Trouble.isNoSpace(e)) {
      return DiskFullException.MESSAGE + " THE COMPUTER'S OWN DISK HAS NO ROOM.";
    }
    return Trouble.isReadOnly(e) ? "***P-DISK (191) IS READ-ONLY***" : "DISK ERROR: " + reason;
  }

  /** As {@link #explain}, and also logs the failure unless the user caused it. */
  public String report(IOException e) {
    if (e instanceof MemoryBudget.Refused) {
      machine.log("was refused memory");
    } else if (!(e instanceof LimitException || e instanceof BadTextException)) {
      machine.log("met a disk error: " + Trouble.reason(e));
    }
    return explain(e);
  }

  /**
   * Logs that the editor's work could not be rescued. A user who is still connected is told when
   * CMS restarts.
   */
  void reportLostWork(FileId edited, IOException why) {
    machine.logLoss(
        "lost unfiled editor work on "
            + edited
            + ": "
            + (why instanceof DiskFullException
                ? "the disk's quota is used up"
                : Trouble.reason(why)));
    tellAfterRestart("UNFILED EDITOR WORK ON " + edited + " COULD NOT BE KEPT. " + explain(why));
  }

  /** Queues a message to be typed after the restart that follows KX. */
  void tellAfterRestart(String line) {
    afterRestart.add(line);
  }

  /** Logs that a program's output was lost, since its user may have hung up. */
  void logLostOutput(String what, IOException why) {
    machine.logLoss("lost a program's output to " + what + ": " + Trouble.reason(why));
  }

  int cp(Tokens operands) {
    int code = machine.cp(operands.toString());
    if (code != 0) {
      console.type("?CP: " + operands.get(0));
    }
    return code;
  }

  int logout() {
    typeReadyMessage(0, started);
    machine.logout();
    return 0;
  }

  /**
   * Finds a file on the user's disk, or else on the system disk. Another guest's file never hides a
   * system file.
   */
  public Optional<CmsFile> find(FileId id) throws IOException {
    return find(id, FileMode.ANY);
  }

  Optional<CmsFile> find(FileId id, FileMode mode) throws IOException {
    Optional<CmsFile> system = mode == FileMode.P ? Optional.empty() : SystemDisk.find(id);
    if (mode == FileMode.S) {
      return system;
    }
    return system.isEmpty()
        ? disk.find(id)
        : disk.examine(id)
            .filter(SystemDisk::isOverriddenBy)
            .map(Disk.Found::file)
            .or(() -> system);
  }

  /** Returns the parser that commands must use for file names that a user typed. */
  public FileNames names() {
    return names;
  }

  /** Returns true if the line now being read will be taken as a command. */
  public boolean awaitsCommand() {
    return awaitingCommand;
  }

  public Console console() {
    return console;
  }

  public Disk disk() {
    return disk;
  }

  /** Returns the budget from which a command reserves any large amount of memory. */
  public MemoryBudget memory() {
    return memory;
  }

  public Devices devices() {
    return machine.devices();
  }

  Clock clock() {
    return clock;
  }

  Set<String> commandNames() {
    return commands.keySet();
  }

  Execs execs() {
    return execs;
  }

  /**
   * Returns the FILEDEFs. Like the loader, they are created on first use, to keep start-up short.
   */
  FileDefinitions fileDefinitions() {
    if (fileDefinitions == null) {
      fileDefinitions = new FileDefinitions();
    }
    return fileDefinitions;
  }

  Loader loader() {
    if (loader == null) {
      loader = new Loader(this, fileDefinitions(), machine.storage());
    }
    return loader;
  }
}
