package ll2741.cms;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;
import ll2741.cms.FileDefinition.Kind;
import ll2741.code.Repertoire;
import ll2741.code.WordWrap;
import ll2741.fortran.io.Environment;
import ll2741.fortran.io.UnitDevice;
import ll2741.store.NewTextFile;
import org.jspecify.annotations.Nullable;

/**
 * The devices that one run of a program can use: the console, this user's disk, the reader, the
 * printer and the punch.
 */
final class ProgramDevices implements Environment, Closeable {
  private static final int PAPER_WIDTH = 130;
  private static final int ERROR_CODE = 16;

  private final Cms cms;
  private final FileDefinitions units;
  private final String program;
  private final RunReport report;
  private final RunFiles files;
  private final ReaderDeck deck;
  private final Map<Kind, NewTextFile> spooled = new EnumMap<>(Kind.class);

  /**
   * Text from records with carriage control +, which is held until the rest of its line is known.
   */
  private final StringBuilder unfinished = new StringBuilder();

  private boolean finished;

  ProgramDevices(Cms cms, FileDefinitions units, String program) {
    this.cms = cms;
    this.units = units;
    this.program = program;
    report = new RunReport(cms);
    files = new RunFiles(cms, units, report);
    deck = new ReaderDeck(cms.devices().reader());
  }

  @Override
  public UnitDevice device(int unit) throws IOException {
    FileDefinition definition = units.of(unit);
    return switch (definition.kind()) {
      case DISK -> files.open(unit, definition);
      case READER -> deck.device(definition.width());
      default -> new Sequential(definition);
    };
  }

  @Override
  public void warn(String message) {
    report.warn(message);
  }

  @Override
  public void caution(String message) {
    report.caution(message);
  }

  @Override
  public void poll() {
    cms.console().poll();
  }

  @Override
  public void report(String record) {
    endLine();
    boolean isIndented = record.startsWith("0") && !record.matches("0(IHC|TRACEBACK).*");
    WordWrap.lines(isIndented ? " " + record.substring(1) : record).forEach(this::type);
  }

  @Override
  public void tellOperator(String message, boolean pause) {
    endLine();
    cms.console().type(Repertoire.graphics(message));
    if (pause) {
      cms.console().read();
    }
  }

  /**
   * Types a record. Column 1 is carriage control, as under IBM's CMS, unless it is not a known
   * control, when it is typed as text.
   */
  private void type(String record) {
    char control = record.isEmpty() ? ' ' : record.charAt(0);
    int blankLines = control == '-' ? 2 : control == '0' || control == '1' ? 1 : 0;
    for (int i = 0; i < blankLines; i++) {
      cms.console().type(takeUnfinished());
    }
    unfinished.append(
        printable(" 01-+".indexOf(control) < 0 || record.isEmpty() ? record : record.substring(1)));
    if (control != '+' || unfinished.length() >= PAPER_WIDTH) {
      cms.console().type(takeUnfinished());
    }
  }

  /**
   * Replaces every control code but backspace with a blank, so that a program cannot control the
   * terminal.
   */
  private static String printable(String text) {
    return Arrays.stream(text.split("\b", -1))
        .map(Repertoire::graphics)
        .collect(Collectors.joining("\b"));
  }

  private String takeUnfinished() {
    String text = unfinished.toString();
    unfinished.setLength(0);
    return text;
  }

  private void endLine() {
    if (!unfinished.isEmpty()) {
      cms.console().type(takeUnfinished());
    }
  }

  /** Reads a line from the terminal. An empty line is the end of the file, and returns null. */
  private @Nullable String read(boolean keepsCase) {
    if (!unfinished.isEmpty()) {
      cms.console().typeWithoutReturn(takeUnfinished());
    }
    String line = cms.console().read();
    return line.isEmpty() ? null : keepsCase ? line : Repertoire.upper(line);
  }

  private void spool(Kind kind, String record) throws IOException {
    boolean printer = kind == Kind.PRINTER;
    if (!spooled.containsKey(kind)) {
      spooled.put(
          kind,
          printer
              ? cms.devices().printer().add(program + ".listing")
              : cms.devices().punch().add(program + ".deck"));
    }
    requireNonNull(spooled.get(kind)).add(printable(record));
  }

  /**
   * Ends a run that was not cut off. Returns the program's {@code code}, or 16 if printed or
   * punched output was lost.
   */
  int finish(int code) throws IOException {
    endLine();
    finished = true;
    boolean allKept = commitSpooled();
    report.type();
    int result = allKept ? code : ERROR_CODE;
    if (result != ERROR_CODE) {
      deck.retire();
    }
    return result;
  }

  /** Commits what was printed and punched, and returns false if any of it was lost. */
  private boolean commitSpooled() {
    boolean allKept = true;
    for (Map.Entry<Kind, NewTextFile> each : spooled.entrySet()) {
      try (NewTextFile file = each.getValue()) {
        file.commit();
      } catch (IOException e) {
        report.spoolNotKept("THE " + each.getKey(), e);
        allKept = false;
      }
    }
    return allKept;
  }

  /** If the run was cut off, this still commits what it printed and punched. */
  @Override
  public void close() {
    if (!finished) {
      commitSpooled();
      report.leaveForRestart();
    }
  }

  private final class Sequential implements UnitDevice.Sequential {
    private static final int MAX_SPOOLED = 200_000;

    private final Kind kind;
    private final int width;
    private final boolean keepsCase;
    private int records;

    Sequential(FileDefinition definition) {
      kind = definition.kind();
      width = definition.width();
      keepsCase = definition.keepsCase();
    }

    @Override
    public int width() {
      return width;
    }

    @Override
    public boolean isDummy() {
      return kind == Kind.DUMMY;
    }

    @Override
    public @Nullable String read() throws IOException {
      if (kind == Kind.PRINTER || kind == Kind.PUNCH) {
        throw new IOException("a " + kind + " cannot be read");
      }
      return kind == Kind.TERMINAL ? ProgramDevices.this.read(keepsCase) : null;
    }

    @Override
    public void write(String record) throws IOException {
      if (kind == Kind.TERMINAL) {
        type(record);
      } else if (kind != Kind.DUMMY) {
        if (++records > MAX_SPOOLED) {
          throw new IOException("a run may spool " + MAX_SPOOLED + " records");
        }
        spool(kind, record);
      }
    }
  }
}
