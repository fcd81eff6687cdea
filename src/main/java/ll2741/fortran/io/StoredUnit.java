package ll2741.fortran.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ll2741.fortran.s360.Fault;
import org.jspecify.annotations.Nullable;

/**
 * A unit on a file: its position among the records of an {@link OpenFile}. As under IBM's systems,
 * what is written after END FILE starts the unit's next file, and REWIND goes back to its first.
 */
final class StoredUnit extends Unit {
  /** One of the unit's sequence of files, such as FT08F002. */
  private record Part(UnitDevice.Stored device, OpenFile file) {}

  /** How the last operation reached the end of the current file, if it did. */
  private enum AtEnd {
    NOTHING,
    READ_PAST,
    WROTE_MARK
  }

  private final OpenFiles openFiles;
  private final List<Part> parts = new ArrayList<>();
  private int partIndex;
  private int position;
  private AtEnd atEnd = AtEnd.NOTHING;
  private @Nullable DirectFile direct;

  /**
   * True once the unit has written. Any later file on the disk is then left over from an earlier
   * run, and is not read.
   */
  private boolean hasWritten;

  /** True if the unit has written nothing since it was opened or rewound. */
  private boolean isRewound = true;

  /** The value of {@link OpenFile#changes} when this unit last used the file. */
  private long changesSeen;

  /** A copy of the records that this unit was reading, if another has truncated the file. */
  private OpenFile.@Nullable Copy oldRecords;

  StoredUnit(int number, UnitDevice.Stored device, OpenFiles openFiles) {
    super(number);
    this.openFiles = openFiles;
    parts.add(open(device));
  }

  private Part open(UnitDevice.Stored device) {
    return new Part(device, openFiles.fileOf(device));
  }

  private OpenFile file() {
    return parts.get(partIndex).file();
  }

  private UnitDevice.Stored device() {
    return parts.get(partIndex).device();
  }

  @Override
  int width() {
    return direct == null ? device().width() : direct.bytes();
  }

  @Nullable DirectFile direct() {
    return direct;
  }

  /** Makes this a direct-access unit. Only its first DEFINE FILE counts. */
  void define(DirectFile file) {
    direct = direct == null ? file : direct;
  }

  /** Returns the number of the next record, counting from 1. */
  int next() {
    return position + 1;
  }

  void seek(int record) {
    position = record - 1;
  }

  @Override
  String read(boolean formatted) {
    DataRecord record;
    try {
      if (!file().load(device()) && partIndex == 0) {
        throw Fault.io(
            direct == null ? 219 : 236,
            "THERE IS NO FILE "
                + device().name()
                + " FOR UNIT "
                + number
                + " TO READ"
                + device().howToSupply());
      }
      record = direct == null ? nextRecord() : directRecord();

    } catch (IOException e) {
      throw failed(e);
    }
    if (direct != null && !formatted && (!record.formatted() || record.text().isEmpty())) {
      return record.text() + "\0".repeat(Math.max(0, width() - record.text().length()));
    }
    if (record.formatted() != formatted) {
      throw Fault.io(
          214,
          "RECORD "
              + position
              + " OF "
              + device().name()
              + (formatted
                  ? " IS UNFORMATTED. READ IT WITH NO FORMAT"
                  : " IS TEXT. READ IT WITH A FORMAT"));
    }
    return record.text();
  }

  private DataRecord directRecord() {
    checkDirectPosition();
    position++;
    return position <= file().size() ? file().read(position - 1) : DataRecord.formatted("");
  }

  private DataRecord nextRecord() throws IOException {
    if (atEnd != AtEnd.NOTHING && !hasMore() && hasNextPart()) {
      moveTo(partIndex + 1, 0);
    }
    changesSeen = file().changes();
    if (!hasMore()) {
      atEnd = atEnd == AtEnd.NOTHING ? AtEnd.READ_PAST : atEnd;
      throw new EndOfFile();
    }
    atEnd = AtEnd.NOTHING;
    position++;
    return oldRecords == null ? file().read(position - 1) : oldRecords.records().get(position - 1);
  }

  private boolean hasMore() {
    return position < (oldRecords == null ? file().size() : oldRecords.records().size());
  }

  /** Returns true if the unit has a file after the current one, looking on the disk if need be. */
  private boolean hasNextPart() throws IOException {
    if (partIndex == parts.size() - 1 && !hasWritten) {
      Part next = device().following().map(this::open).orElse(null);
      if (next != null && next.file().load(next.device())) {
        parts.add(next);
      }
    }
    return partIndex < parts.size() - 1;
  }

  @Override
  Optional<RecordPlace> lastPlace() {
    if (oldRecords != null || !file().isUserData(position - 1)) {
      return Optional.empty();
    }
    boolean isBlankEnding = direct == null && file().isBlankFrom(position - 1);
    return Optional.of(new RecordPlace(device().name(), position, isBlankEnding));
  }

  private void checkDirectPosition() {
    if (direct != null && (position < 0 || position >= direct.records())) {
      throw Fault.io(
          232,
          "UNIT " + number + " HAS RECORDS 1 TO " + direct.records() + ", AND NO RECORD " + next());
    }
  }

  @Override
  void write(DataRecord record) {
    try {
      if (direct == null) {
        writeSequentially(record);
      } else {
        checkDirectPosition();
        file().load(device());
        file().set(position, record, device());
        position++;
      }
    } catch (IOException e) {
      throw failed(e);
    }
  }

  /** Executes END FILE. A second one straight after the first does not make an empty file. */
  void endFile() {
    try {
      if (atEnd != AtEnd.WROTE_MARK) {
        writeSequentially(null);
      }
    } catch (IOException e) {
      throw failed(e);
    }
  }

  /** Writes a record, or ends the file if it is null. Any later records of the file are removed. */
  private void writeSequentially(@Nullable DataRecord record) throws IOException {
    if (atEnd != AtEnd.NOTHING && hasWritten && partIndex < parts.size() - 1) {
      moveTo(partIndex + 1, 0);
    } else if (atEnd == AtEnd.WROTE_MARK) {
      device()
          .following()
          .ifPresent(
              next -> {
                parts.add(open(next));
                moveTo(partIndex + 1, 0);
              });
    }
    int index = writingPosition();
    if (index < file().size()) {
      openFiles.storedUnits().stream()
          .filter(other -> other.number != number && other.file().equals(file()))
          .forEach(other -> other.keepOldRecords(index));
    }
    file().truncateAndAppend(index, record, device());
    parts.subList(partIndex + 1, parts.size()).clear();
    moveTo(partIndex, record == null ? index : index + 1);
    atEnd = record == null ? AtEnd.WROTE_MARK : AtEnd.NOTHING;
    hasWritten = true;
    isRewound = false;
  }

  /**
   * Returns the index for the next record. That is the end of the file if writing at the current
   * position would remove records that another unit has written since this one was last used, or
   * that DISP MOD must keep.
   */
  private int writingPosition() throws IOException {
    boolean toEnd = changesSeen != file().changes() || oldRecords != null;
    if (device().appends()) {
      file().load(device());
      toEnd |= isRewound || position < file().loadedCount();
    }
    return toEnd ? file().size() : Math.min(position, file().size());
  }

  /**
   * Called before another unit truncates the file at an index. If this unit has read past there, it
   * copies the records and goes on reading the copy, so that a program can copy a file onto itself
   * through two units.
   */
  private void keepOldRecords(int index) {
    if (direct == null && oldRecords == null && isRewound && index < position) {
      oldRecords = file().copyFrom(0, device().name());
    }
  }

  void rewind() {
    moveTo(0, 0);
    isRewound = true;
  }

  /** Executes BACKSPACE. The end of a file counts as one record. */
  void backspace() {
    if (atEnd == AtEnd.NOTHING && position == 0 && partIndex > 0) {
      moveTo(partIndex - 1, parts.get(partIndex - 1).file().size());
    } else if (atEnd == AtEnd.NOTHING) {
      position = Math.max(0, position - 1);
    }
    atEnd = AtEnd.NOTHING;
    changesSeen = file().changes();
  }

  private void moveTo(int part, int record) {
    if (oldRecords != null) {
      file().release(oldRecords);
    }
    partIndex = part;
    position = record;
    atEnd = AtEnd.NOTHING;
    oldRecords = null;
    changesSeen = file().changes();
  }
}
