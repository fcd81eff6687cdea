package ll2741.rjs.batch;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ll2741.code.Card;
import ll2741.code.Repertoire;
import ll2741.code.TextFile;
import ll2741.code.WordWrap;
import ll2741.fortran.io.Environment;
import ll2741.fortran.io.UnitDevice;
import ll2741.fortran.io.Units;
import ll2741.rjs.batch.DataSet.Kind;
import ll2741.store.NewTextFile;
import org.jspecify.annotations.Nullable;

/**
 * The environment of a FORTRAN program in a job: the data sets of its GO step, and the job's log.
 */
final class GoEnvironment implements Environment {
  /** The longest record that NETRJS can carry. */
  private static final int LONGEST_PRINT_LINE = 255;

  private static final int DATA_SET_BYTES = 16 << 20;

  private final Step step;
  private final JobState state;

  GoEnvironment(Step step, JobState state) {
    this.step = step;
    this.state = state;
  }

  private static String ddname(int unit, int sequence) {
    return "GO." + Units.ddname(unit, sequence);
  }

  @Override
  public UnitDevice device(int unit) throws IOException {
    DataSet dataSet = step.dataSets().get(ddname(unit, 1));
    if (dataSet == null || dataSet.kind() == Kind.LIBRARY) {
      throw new IOException(
          "unit " + unit + " needs a card such as //" + ddname(unit, 1) + " DD UNIT=SYSDA");
    }
    return switch (dataSet.kind()) {
      case TEMPORARY -> new DiskDevice(unit, 1, dataSet);
      case INSTREAM -> new InStreamDevice(unit, 1, dataSet);
      default -> new OutputDevice(dataSet);
    };
  }

  @Override
  public void poll() {
    state.poll();
  }

  @Override
  public void report(String record) {
    DataSet printer = requireNonNull(step.dataSets().get(ddname(Units.PRINTER, 1)));
    if (printer.kind() == Kind.PRINT) {
      printer.records().addAll(record.startsWith(" ") ? WordWrap.lines(record) : List.of(record));
    } else {
      state.log(record.substring(1));
    }
  }

  @Override
  public void warn(String message) {
    state.explain(message);
  }

  @Override
  public void tellOperator(String message, boolean pause) {
    state.countLine();
    state.log(Repertoire.graphics(message));
  }

  private static TextFile asFile(String name, DataSet dataSet) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    dataSet.records().forEach(record -> bytes.writeBytes(TextFile.bytesOf(record)));
    return TextFile.of(name, bytes.toByteArray());
  }

  /** SYSOUT or DUMMY. */
  private final class OutputDevice implements UnitDevice.Sequential {
    private final DataSet dataSet;

    OutputDevice(DataSet dataSet) {
      this.dataSet = dataSet;
    }

    @Override
    public int width() {
      return switch (dataSet.kind()) {
        case PRINT -> Math.min(Math.max(Units.PRINT_RECORD, dataSet.lrecl()), LONGEST_PRINT_LINE);
        case PUNCH -> Card.COLUMNS;
        default -> Units.LONGEST_RECORD;
      };
    }

    @Override
    public boolean isDummy() {
      return dataSet.kind() == Kind.DUMMY;
    }

    @Override
    public @Nullable String read() throws IOException {
      if (dataSet.isSysout()) {
        throw new IOException("SYSOUT cannot be read");
      }
      return null;
    }

    @Override
    public void write(String record) {
      if (dataSet.isSysout()) {
        state.countLine();
        dataSet.records().add(Repertoire.graphics(record));
      }
    }
  }

  /** The cards after DD *. OS/360 kept them on disk, so REWIND and BACKSPACE work on them. */
  private final class InStreamDevice implements UnitDevice.Stored {
    private static final String READ_ONLY = "the cards of a deck cannot be written";

    private final int unit;
    private final int sequence;
    private final DataSet dataSet;

    InStreamDevice(int unit, int sequence, DataSet dataSet) {
      this.unit = unit;
      this.sequence = sequence;
      this.dataSet = dataSet;
    }

    @Override
    public int width() {
      return Card.COLUMNS;
    }

    @Override
    public String name() {
      return "THE DATA OF " + ddname(unit, sequence);
    }

    @Override
    public Optional<TextFile> contents() {
      return Optional.of(asFile(name(), dataSet));
    }

    @Override
    public Optional<UnitDevice.Stored> following() {
      return Optional.ofNullable(step.dataSets().get(ddname(unit, sequence + 1)))
          .filter(next -> next.kind() == Kind.INSTREAM)
          .map(next -> new InStreamDevice(unit, sequence + 1, next));
    }

    @Override
    public long capacity() throws IOException {
      throw new IOException(READ_ONLY);
    }

    @Override
    public NewTextFile create() throws IOException {
      throw new IOException(READ_ONLY);
    }
  }

  /** A data set on disk. Only one that has a name is kept after the step, for a later one. */
  private final class DiskDevice implements UnitDevice.Stored {
    private final int unit;
    private final int sequence;
    private final DataSet dataSet;

    DiskDevice(int unit, int sequence, DataSet dataSet) {
      this.unit = unit;
      this.sequence = sequence;
      this.dataSet = dataSet;
    }

    @Override
    public int width() {
      return Units.LONGEST_RECORD;
    }

    /** DDNAME can give one data set to several units. They must get the same name, to share it. */
    @Override
    @SuppressWarnings("ReferenceEquality") // Two data sets with equal records are still different.
    public String name() {
      if (!dataSet.name().isEmpty()) {
        return dataSet.name();
      }
      return step.dataSets().entrySet().stream()
          .filter(each -> each.getValue() == dataSet)
          .map(Map.Entry::getKey)
          .findFirst()
          .orElse(ddname(unit, sequence));
    }

    @Override
    public Optional<TextFile> contents() {
      // A named data set exists from its DD on, even if nothing is written to it.
      return dataSet.name().isEmpty() ? Optional.empty() : Optional.of(asFile(name(), dataSet));
    }

    @Override
    public boolean appends() {
      return dataSet.appends();
    }

    @Override
    public long capacity() {
      return DATA_SET_BYTES;
    }

    @Override
    public Optional<UnitDevice.Stored> following() {
      DataSet next = step.dataSets().get(ddname(unit, sequence + 1));
      boolean isGiven = next != null && next.kind() == Kind.TEMPORARY;
      return sequence == Units.LAST_SEQUENCE
          ? Optional.empty()
          : Optional.of(
              new DiskDevice(
                  unit, sequence + 1, isGiven ? requireNonNull(next) : DataSet.of(Kind.TEMPORARY)));
    }

    @Override
    public String howToSupply() {
      return ". WRITE IT FIRST, OR PUT THE DATA AFTER //" + ddname(unit, sequence) + " DD *";
    }

    @Override
    public NewTextFile create() {
      List<String> lines = new ArrayList<>();
      return new NewTextFile() {
        @Override
        public void add(String line) {
          if (!dataSet.name().isEmpty()) {
            lines.add(line);
          }
        }

        @Override
        public void commit() throws IOException {
          state.store(dataSet, lines);
        }

        @Override
        public void close() {}
      };
    }
  }
}
