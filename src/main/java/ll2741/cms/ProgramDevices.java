package ll2741.cms;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import ll2741.code.Repertoire;
import ll2741.code.ShownLine;
import ll2741.code.ShownLines;
import ll2741.code.TextFile;
import ll2741.fortran.io.Environment;
import ll2741.fortran.io.UnitDevice;
import ll2741.store.NewTextFile;
import org.jspecify.annotations.Nullable;

/**
 * What one run of a program can reach: the console, this user's disk, the printer and the punch.
 */
final class ProgramDevices implements Environment, Closeable {
  private static final int PAPER_WIDTH = 130;

  private final Cms cms;
  private final FileDefinitions units;
  private final String program;
  private final Map<FileDefinitions.Kind, NewTextFile> spooled =
      new EnumMap<>(FileDefinitions.Kind.class);

  /** Text after which the carrier is not to return. */
  private final StringBuilder unfinished = new StringBuilder();

  ProgramDevices(Cms cms, FileDefinitions units, String program) {
    this.cms = cms;
    this.units = units;
    this.program = program;
  }

  @Override
  public UnitDevice device(int unit) throws IOException {
    FileDefinitions.Definition definition = units.of(unit);
    return definition.kind() == FileDefinitions.Kind.DISK
        ? new OnDisk(definition.file(), definition.width())
        : new Sequential(definition.kind(), definition.width());
  }

  @Override
  public void poll() {
    cms.console().poll();
  }

  @Override
  public void report(String record) {
    endLine();
    type(
        record.startsWith("0") && !record.matches("0(IHC|TRACEBACK).*")
            ? " " + record.substring(1)
            : record);
  }

  @Override
  public void tellOperator(String message, boolean pause) {
    endLine();
    cms.console().type(Repertoire.graphics(message));
    if (pause) {
      cms.console().read();
    }
  }

  /** Column 1 is carriage control, as CMS read it, unless it is none of the usual ones. */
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

  /** A program can make any code, and only a backspace may act on the terminal. */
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

  /** A null line is the end of the file. */
  private @Nullable String read() {
    if (!unfinished.isEmpty()) {
      cms.console().typeWithoutReturn(takeUnfinished());
    }
    String line = cms.console().read();
    return line.isEmpty() ? null : Repertoire.upper(line);
  }

  private void spool(FileDefinitions.Kind kind, String record) throws IOException {
    boolean printer = kind == FileDefinitions.Kind.PRINTER;
    if (!spooled.containsKey(kind)) {
      spooled.put(
          kind,
          printer
              ? cms.devices().printer().add(program + ".listing")
              : cms.devices().punch().add(program + ".deck"));
    }
    requireNonNull(spooled.get(kind)).add(printable(record));
  }

  /** The run has ended by itself, so what it printed and punched comes out. */
  void finish() throws IOException {
    endLine();
    for (NewTextFile file : spooled.values()) {
      file.commit();
    }
  }

  @Override
  public void close() throws IOException {
    for (NewTextFile file : spooled.values()) {
      file.close();
    }
  }

  private final class Sequential implements UnitDevice.Sequential {
    private static final int MAX_SPOOLED = 200_000;

    private final FileDefinitions.Kind kind;
    private final int width;
    private int records;

    Sequential(FileDefinitions.Kind kind, int width) {
      this.kind = kind;
      this.width = width;
    }

    @Override
    public int width() {
      return width;
    }

    @Override
    public @Nullable String read() throws IOException {
      if (kind == FileDefinitions.Kind.PRINTER || kind == FileDefinitions.Kind.PUNCH) {
        throw new IOException("a " + kind + " cannot be read");
      }
      return kind == FileDefinitions.Kind.TERMINAL ? ProgramDevices.this.read() : null;
    }

    @Override
    public void write(String record) throws IOException {
      if (kind == FileDefinitions.Kind.TERMINAL) {
        type(record);
      } else if (kind != FileDefinitions.Kind.DUMMY) {
        if (++records > MAX_SPOOLED) {
          throw new IOException("a run may spool " + MAX_SPOOLED + " records");
        }
        spool(kind, record);
      }
    }
  }

  private final class OnDisk implements UnitDevice.Stored {
    private final FileId id;
    private final int width;

    OnDisk(FileId id, int width) {
      this.id = id;
      this.width = width;
    }

    @Override
    public int width() {
      return width;
    }

    @Override
    public String name() {
      return id.toString();
    }

    @Override
    public boolean load(TextFile.Sink sink) throws IOException {
      Optional<CmsFile> file = cms.find(id);
      if (file.isEmpty()) {
        return false;
      }
      Optional<String> warning;
      try (ShownLines lines = file.get().text().shownAtOnce()) {
        for (ShownLine line = lines.next(); line != null; line = lines.next()) {
          sink.add(line.text());
        }
        warning = lines.warning();
      }
      // Typing may wait for the user, so the file is closed first.
      warning.map(Repertoire::upper).ifPresent(cms.console()::type);
      return true;
    }

    @Override
    public NewTextFile create() throws IOException {
      return cms.disk().create(id);
    }

    @Override
    public long capacity() throws IOException {
      // Find out now, and not when the run ends, if the file cannot be written.
      create().close();
      return (cms.disk().capacity() - cms.disk().used(id)) * CmsFile.RECORD_BYTES;
    }
  }
}
