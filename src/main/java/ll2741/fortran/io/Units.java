package ll2741.fortran.io;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;
import ll2741.fortran.s360.Fault;
import ll2741.fortran.s360.Storage;
import ll2741.store.MemoryBudget;
import ll2741.store.Trouble;
import org.jspecify.annotations.Nullable;

/**
 * The units of one run. Its methods throw {@link Fault} on an error, and a READ throws {@link
 * EndOfFile} at the end of its file.
 */
public final class Units {
  public static final int HIGHEST = 99;

  // The units that READ, PRINT and PUNCH use when they name none.
  public static final int READER = 5;
  public static final int PRINTER = 6;
  public static final int PUNCH = 7;

  /** The highest number of a unit's files. END FILE divides them, and they count from 1. */
  public static final int LAST_SEQUENCE = 999;

  /** A printed record: its carriage control, and the 1403's 132 columns. */
  public static final int PRINT_RECORD = 133;

  public static final int LONGEST_RECORD = 32_760;

  private static final int LONGEST_DIRECT_RECORD = 32_768;

  private final Environment environment;

  private final MemoryBudget.Reservation memory;

  private final RunContext run;
  private final OpenFiles files;
  private final Map<Integer, Unit> open = new TreeMap<>();

  /**
   * Creates the units of a run.
   *
   * @param tick is called for each small piece of work, so that a long transfer can be interrupted
   */
  public Units(
      Environment environment, Storage storage, MemoryBudget.Reservation memory, Runnable tick) {
    this.environment = environment;

    this.memory = memory;

    run = new RunContext(storage, new Notices(environment), tick);
    files = new OpenFiles(memory, run.notices);
  }

  /** Returns the name that FILEDEF and JCL use for one of a unit's files, such as FT08F001. */
  public static String ddname(int unit, int sequence) {
    return String.format(Locale.ROOT, "FT%02dF%03d", unit, sequence);
  }

  private Unit unit(int number) {
    if (number < 1 || number > HIGHEST) {
      throw Fault.io(220, "THERE IS NO UNIT " + number + ". UNIT 5 READS AND UNIT 6 PRINTS");
    }
    return open.computeIfAbsent(number, this::connect);
  }

  private Unit connect(int number) {
    try {
      UnitDevice device = environment.device(number);
      return device instanceof UnitDevice.Stored stored
          ? files.newUnit(number, stored)
          : new SequentialUnit(number, (UnitDevice.Sequential) device);
    } catch (IOException e) {
      throw Fault.io(219, Trouble.reasonInCapitals(e));
    }
  }

  private Unit sequential(int number) {
    Unit unit = unit(number);
    if (unit instanceof StoredUnit stored && stored.direct() != null) {
      throw Fault.io(
          235,
          "UNIT "
              + number
              + " HAS A DEFINE FILE, SO IT NEEDS A RECORD NUMBER, AS IN READ ("
              + number
              + "'K)");
    }
    return unit;
  }

  /**
   * Starts a READ or WRITE.
   *
   * @param record the record number, for direct access
   * @param format the format, or null for an unformatted transfer
   */
  public ListTransfer start(
      boolean reading, int number, OptionalInt record, @Nullable Format format) {
    Unit unit = record.isPresent() ? find(number, record.getAsInt(), true) : sequential(number);
    if (format == null) {
      return new UnformattedTransfer(run.storage, unit, reading, record.isPresent(), memory);
    }
    return reading
        ? new FormattedReader(run, unit, format)
        : new FormattedWriter(run, unit, format);
  }

  /** Ends a READ or WRITE. */
  public void finish(ListTransfer transfer, int number) {
    transfer.finish();
    if (unit(number) instanceof StoredUnit stored && stored.direct() != null) {
      stored.direct().associated().accept(stored.next());
    }
  }

  public void read(int number, Namelist list) {
    new NamelistReader(list, run.storage, sequential(number), run.tick).read();
  }

  public void write(int number, Namelist list) {
    list.write(run.storage, sequential(number), run.tick);
  }

  /** Writes one line, as DUMP does. */
  public void write(int number, String line) {
    sequential(number).write(DataRecord.formatted(line));
  }

  public void define(int number, DirectFile file) {
    run.tick.run();
    if (file.bytes() > LONGEST_DIRECT_RECORD) {
      throw Fault.io(233, "A DIRECT-ACCESS RECORD MAY HAVE " + LONGEST_DIRECT_RECORD + " BYTES");
    }
    if (!(unit(number) instanceof StoredUnit stored)) {
      throw Fault.io(231, "DEFINE FILE NEEDS A DISK FILE, WHICH UNIT " + number + " IS NOT");
    }
    stored.define(file);
  }

  /** Executes FIND. */
  public void find(int number, int record) {
    find(number, record, false);
  }

  private Unit find(int number, int record, boolean transfers) {
    if (!(unit(number) instanceof StoredUnit stored) || stored.direct() == null) {
      throw Fault.io(231, "A RECORD NUMBER NEEDS A DEFINE FILE FOR UNIT " + number);
    }
    stored.seek(record);
    if (!transfers) {
      stored.direct().associated().accept(record);
    }
    return stored;
  }

  public void rewind(int number) {
    ifStored(number, StoredUnit::rewind);
  }

  public void backspace(int number) {
    ifStored(number, StoredUnit::backspace);
  }

  public void endFile(int number) {
    ifStored(number, StoredUnit::endFile);
  }

  /** Moves a sequential file. REWIND, BACKSPACE and END FILE do nothing to any other unit. */
  private void ifStored(int number, Consumer<StoredUnit> motion) {
    if (unit(number) instanceof StoredUnit stored && stored.direct() == null) {
      motion.accept(stored);
    }
  }

  /** Saves every file that has changed, and returns a fault for each that could not be saved. */
  public List<Fault> close() {
    open.clear();
    return files.close();
  }
}
