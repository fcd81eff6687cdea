package ll2741.rjs.batch;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import ll2741.code.Card;
import ll2741.code.Repertoire;
import ll2741.code.TextFile;
import ll2741.code.WordWrap;
import ll2741.fortran.io.Environment;
import ll2741.fortran.io.RecordPlace;
import ll2741.fortran.io.UnitDevice;
import ll2741.rjs.batch.DataSet.Kind;
import ll2741.store.NewTextFile;
import org.jspecify.annotations.Nullable;

/**
 * The environment of a FORTRAN program in a job: the data sets of its GO step, and the job's log.
 */
final class GoEnvironment implements Environment {
  private static final int PRINT_LINE = 133;

  private static final int LONGEST_RECORD = 32_760;
  private static final int DATA_SET_BYTES = 16 << 20;
  private static final int LAST_SEQUENCE = 999;

  private final Step step;
  private final JobState state;

  GoEnvironment(Step step, JobState state) {
    this.step = step;
    this.state = state;
  }

  private static String ddname(int unit, int sequence) {
    return String.format(Locale.ROOT, "GO.FT%02dF%03d", unit, sequence);
  }

  @Override
  public UnitDevice device(int unit) throws IOException {
    DataSet dataSet = step.dataSets().get(ddname(unit, 1));
    if (dataSet == null || dataSet.kind() == Kind.LIBRARY) {
      throw new IOException(
          "unit " + unit + " needs a card such as //" + ddname(unit, 1) + " DD UNIT=SYSDA");
    }
    return dataSet.kind() == Kind.TEMPORARY
        ? new DiskDevice(unit, 1, dataSet)
        : new SpoolDevice(unit, dataSet);
  }

  @Override
  public void poll() {
    state.poll();
  }

  @Override
  public void report(String record) {
    DataSet printer = requireNonNull(step.dataSets().get(ddname(6, 1)));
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

  /**
   * In-stream data, SYSOUT or DUMMY. After the end of in-stream data, the next READ goes on to the
   * unit's next DD, such as FT05F002, if there is one.
   */
  private final class SpoolDevice implements UnitDevice.Sequential {
    private final int unit;
    private DataSet dataSet;
    private int sequence = 1;
    private int next;
    private int firstTrailingBlank = -1;

    SpoolDevice(int unit, DataSet dataSet) {
      this.unit = unit;
      this.dataSet = dataSet;
    }

    @Override
    public int width() {
      return dataSet.kind() == Kind.PRINT || dataSet.kind() == Kind.DUMMY
          ? PRINT_LINE
          : Card.COLUMNS;
    }

    @Override
    public @Nullable String read() throws IOException {
      if (dataSet.isSysout()) {
        throw new IOException("SYSOUT cannot be read");
      }
      if (next < dataSet.records().size()) {
        return dataSet.records().get(next++);
      }
      DataSet following = step.dataSets().get(ddname(unit, sequence + 1));
      if (following != null && following.kind() == Kind.INSTREAM) {
        dataSet = following;
        sequence++;
        next = 0;
        firstTrailingBlank = -1;
      }
      return null;
    }

    @Override
    public Optional<RecordPlace> lastPlace() {
      if (firstTrailingBlank < 0) {
        firstTrailingBlank = dataSet.records().size();
        while (firstTrailingBlank > 0 && dataSet.records().get(firstTrailingBlank - 1).isBlank()) {
          firstTrailingBlank--;
        }
      }
      return Optional.of(
          new RecordPlace(
              "THE DATA OF " + ddname(unit, sequence), next, next > firstTrailingBlank));
    }

    @Override
    public void write(String record) throws IOException {
      if (dataSet.kind() == Kind.INSTREAM) {
        throw new IOException("the cards of a deck cannot be written");
      }
      if (dataSet.isSysout()) {
        state.countLine();
        dataSet.records().add(Repertoire.graphics(record));
      }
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
      return LONGEST_RECORD;
    }

    /** DDNAME can give one data set to several units. They must get the same name, to share it. */
    @Override
    @SuppressWarnings("ReferenceEquality") // Two data sets are not one for having equal records.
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
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      dataSet.records().forEach(record -> bytes.writeBytes(TextFile.bytesOf(record)));
      // A named data set exists from its DD on, even if nothing is written to it.
      return dataSet.name().isEmpty()
          ? Optional.empty()
          : Optional.of(new TextFile(name(), () -> new ByteArrayInputStream(bytes.toByteArray())));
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
      return sequence == LAST_SEQUENCE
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
