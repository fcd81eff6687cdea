package ll2741.fortran.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import ll2741.code.LineStyle;
import ll2741.code.ShownLine;
import ll2741.code.TextFile;
import ll2741.fortran.io.RecordFile.Entry;
import ll2741.fortran.io.RecordFile.Totals;
import ll2741.fortran.s360.Fault;
import ll2741.store.LimitException;
import ll2741.store.MemoryBudget;
import ll2741.store.NewTextFile;
import ll2741.store.Trouble;
import org.jspecify.annotations.Nullable;

/**
 * The records of one file during a run, shared by every unit on that file. They are held in memory
 * as the file's own bytes, so a record that the program does not write is saved exactly as it was.
 * A change that fails leaves the records as they were. Indexes count from 0.
 */
final class OpenFile {
  private final MemoryBudget.Reservation memory;
  private final Notices notices;

  private List<Entry> entries = new ArrayList<>();
  private LineStyle style = LineStyle.NEW;
  private Totals totals = Totals.NONE;

  /** True once the file has been read or written in this run. */
  private boolean isInMemory;

  private int loadedCount;
  private int firstTrailingBlank;

  /** True while this run has changed none of the records that the file had before it. */
  private boolean onlyAppended = true;

  private long changes;

  /** The warning about characters that have no code, until a READ has met one. */
  private Optional<String> characterWarning = Optional.empty();

  /** The device that made the last change, and will save the file. Null until there is one. */
  private UnitDevice.@Nullable Stored writer;

  OpenFile(MemoryBudget.Reservation memory, Notices notices) {
    this.memory = memory;
    this.notices = notices;
  }

  /** Reads the file, unless it has been read or written already. Returns true if it exists. */
  boolean load(UnitDevice.Stored device) throws IOException {
    if (!isInMemory) {
      Optional<TextFile> file = device.contents();
      if (file.isPresent()) {
        characterWarning = readFile(file.get());
      }
    }
    return isInMemory;
  }

  /**
   * Returns a record for a READ. The first record that has a replaced character causes a warning.
   */
  DataRecord read(int index) {
    DataRecord record = get(index);
    if (characterWarning.isPresent() && entries.get(index) instanceof RecordFile.Text text) {
      if (ShownLine.of(style.decode(text.line())).substitutionCount() > 0) {
        notices.substitutions(characterWarning.get());
        characterWarning = Optional.empty();
      }
    }
    return record;
  }

  /** Replaces the records with a file's, and returns any warning about their characters. */
  private Optional<String> readFile(TextFile file) throws IOException {
    long[] reserved = {0};
    RecordFile.Contents contents;
    try {
      contents =
          RecordFile.read(
              file,
              bytes -> {
                reserveMemory(bytes, file.name());
                reserved[0] += bytes;
              });
    } catch (IOException | Fault e) {
      memory.grow(-reserved[0]);
      throw e;
    }
    entries = contents.entries();
    style = contents.style();
    totals = Totals.NONE;
    for (Entry entry : entries) {
      totals = totals.plus(1, entry, style);
    }
    loadedCount = entries.size();
    firstTrailingBlank = loadedCount;
    while (firstTrailingBlank > 0 && get(firstTrailingBlank - 1).text().isBlank()) {
      firstTrailingBlank--;
    }
    isInMemory = true;
    return contents.warning();
  }

  private void reserveMemory(long bytes, String name) {
    if (!memory.grow(bytes)) {
      throw Fault.io(218, "THERE IS NOT ENOUGH FREE STORAGE TO HOLD " + name);
    }
  }

  int size() {
    return entries.size();
  }

  /** Returns how many records the file had when it was read. */
  int loadedCount() {
    return loadedCount;
  }

  /** Returns a counter that goes up with every change. */
  long changes() {
    return changes;
  }

  private DataRecord get(int index) {
    return RecordFile.record(entries.get(index), style);
  }

  /** Returns true if the record is a line of text that the file had before the run. */
  boolean isUserData(int index) {
    return index >= 0
        && index < size()
        && entries.get(index) instanceof RecordFile.Text text
        && text.isUserData();
  }

  /** Returns true if the file is unchanged, and has only blank lines from the index on. */
  boolean isBlankFrom(int index) {
    return changes == 0 && index >= firstTrailingBlank;
  }

  /** Copies of records, and the bytes of memory that are reserved until {@link #release}. */
  record Copy(List<DataRecord> records, long memory) {}

  /** Returns copies of the records from an index on. The file's name is for an error message. */
  Copy copyFrom(int index, String name) {
    long bytes = entries.subList(index, size()).stream().mapToLong(RecordFile::memory).sum();
    reserveMemory(bytes, name);
    return new Copy(IntStream.range(index, size()).mapToObj(this::get).toList(), bytes);
  }

  void release(Copy copy) {
    memory.grow(-copy.memory());
  }

  /** Replaces one record, as direct access does. Any gap before it is filled with empty records. */
  void set(int index, DataRecord record, UnitDevice.Stored device) throws IOException {
    Entry entry = entry(record, style, device);
    Entry empty = RecordFile.entry(DataRecord.formatted(""), style);
    Totals after = totals.plus(1, entry, style);
    if (index < size()) {
      after = after.plus(-1, entries.get(index), style);
    } else {
      after = after.plus(index - size(), empty, style);
    }
    prepareChange(after, style, device);
    while (size() <= index) {
      entries.add(empty);
    }
    entries.set(index, entry);
    onlyAppended = false;
  }

  /**
   * Truncates the file at an index, as a sequential WRITE does, and then appends the record unless
   * it is null. If no record is kept, the file takes the encoding and line end of a new one.
   */
  void truncateAndAppend(int index, @Nullable DataRecord record, UnitDevice.Stored device)
      throws IOException {
    LineStyle newStyle = index == 0 ? LineStyle.NEW : style;
    Totals after = totals;
    for (int i = index; i < size(); i++) {
      after = after.plus(-1, entries.get(i), style);
    }
    Entry entry = record == null ? null : entry(record, newStyle, device);
    if (entry != null) {
      after = after.plus(1, entry, newStyle);
    }

    prepareChange(after, newStyle, device);
    entries.subList(index, size()).clear();
    style = newStyle;
    onlyAppended &= index >= loadedCount && (loadedCount > 0 || device.appends());
    if (entry != null) {
      entries.add(entry);
    }
  }

  private static Entry entry(DataRecord record, LineStyle style, UnitDevice.Stored device)
      throws IOException {
    if (record.formatted() && !style.holds(record.text())) {
      throw cannotHold(device);
    }
    Entry entry = RecordFile.entry(record, style);
    if (style.isCards() && RecordFile.needsHeading(entry)) {
      throw cannotHold(device);
    }
    return entry;
  }

  private static IOException cannotHold(UnitDevice.Stored device) {
    return new LimitException(
        device.name()
            + " is not UTF-8, and its encoding or record length cannot hold this record. Save it as UTF-8 first");
  }

  /**
   * Reserves memory and disk space for a change that is about to be made, and records the change.
   * Throws if either is short.
   */
  private void prepareChange(Totals after, LineStyle newStyle, UnitDevice.Stored device)
      throws IOException {
    long more = after.memory() - totals.memory();
    reserveMemory(Math.max(0, more), device.name());
    boolean fits = false;
    try {
      fits = device.reserve(after.fileSize(newStyle));
    } finally {
      memory.grow(fits ? Math.min(0, more) : -Math.max(0, more));
    }
    if (!fits) {
      throw Fault.io(218, "THERE IS NO MORE ROOM ON THE DISK FOR " + device.name());
    }
    totals = after;
    writer = device;
    isInMemory = true;
    changes++;
  }

  /** Writes the file if it has changed, and returns the fault if that fails. */
  Optional<Fault> save() {
    UnitDevice.Stored device = writer;
    if (device == null) {
      return Optional.empty();
    }
    try {
      if (onlyAppended && device.isStale()) {
        appendToCurrentFile(device);
      }
      try (NewTextFile file = device.create()) {
        RecordFile.write(entries, style, file);
        file.commit();
      }
      return Optional.empty();
    } catch (IOException e) {
      device.notSaved(e);
      return Optional.of(
          Fault.io(
              218,
              "WHAT THE RUN WROTE TO "
                  + device.name()
                  + " WAS NOT KEPT: "
                  + Trouble.reasonInCapitals(e)));
    }
  }

  /** Reads the file again, because someone else has changed it, and appends this run's records. */
  private void appendToCurrentFile(UnitDevice.Stored device) throws IOException {
    try {
      List<DataRecord> added = copyFrom(loadedCount, device.name()).records();
      Optional<TextFile> current = device.contents();
      memory.grow(-totals.memory());
      entries = new ArrayList<>();
      style = LineStyle.NEW;
      if (current.isPresent()) {
        readFile(current.get());
      }
      for (DataRecord record : added) {
        entries.add(entry(record, style, device));
      }
    } catch (Fault e) {
      throw new IOException(e.plain(), e);
    }
  }
}
