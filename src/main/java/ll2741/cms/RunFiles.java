package ll2741.cms;

import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import ll2741.cms.FileDefinition.Disposition;
import ll2741.code.TextFile;
import ll2741.fortran.io.UnitDevice;
import ll2741.fortran.io.Units;
import ll2741.store.LimitException;
import ll2741.store.NewTextFile;

/**
 * The disk files of one run. They are written only when the run ends, so disk space is reserved for
 * all of them at each WRITE. The WRITE that does not fit is then the one that fails, and everything
 * before it can be saved.
 */
final class RunFiles {
  /** A file's size and time when the run first used it, for detecting a change by someone else. */
  private record Version(long bytes, Instant written) {}

  private final Cms cms;
  private final FileDefinitions definitions;
  private final RunReport report;
  private final Map<FileId, Optional<Version>> versionsSeen = new HashMap<>();

  /** How many of the disk's records each file that the run has written will take. */
  private final Map<FileId, Long> claimed = new HashMap<>();

  /** How many records each file takes on the disk now. */
  private final Map<FileId, Long> onDisk = new HashMap<>();

  /** How many more records the run may claim. */
  private long free;

  RunFiles(Cms cms, FileDefinitions definitions, RunReport report) {
    this.cms = cms;
    this.definitions = definitions;
    this.report = report;
  }

  UnitDevice.Stored open(int unit, FileDefinition definition) {
    return new DiskFile(unit, 1, definition);
  }

  private long recordsOf(FileId id) {
    return claimed.getOrDefault(id, onDisk.getOrDefault(id, 0L));
  }

  /** Looks at the disk again, since other logins may have filled or freed some of it. */
  private void refreshFreeSpace() throws IOException {
    onDisk.clear();
    cms.disk().list().files().forEach(file -> onDisk.put(file.id(), file.records()));
    // On a disk that is over its quota, a file may still be rewritten at its present size.
    free =
        Math.max(
            0,
            cms.disk().quota().capacity() - onDisk.values().stream().mapToLong(each -> each).sum());
    claimed.forEach((id, records) -> free -= records - onDisk.getOrDefault(id, 0L));
  }

  private boolean claim(FileId id, long records) throws IOException {
    if (records - recordsOf(id) > Math.max(0, free)) {
      refreshFreeSpace();
    }
    long growth = records - recordsOf(id);
    if (growth > Math.max(0, free)) {
      return false;
    }
    free -= growth;
    claimed.put(id, records);
    return true;
  }

  private final class DiskFile implements UnitDevice.Stored {
    private final int unit;
    private final int sequence;
    private final FileDefinition definition;
    private final FileId id;
    private boolean isKnownWritable;

    DiskFile(int unit, int sequence, FileDefinition definition) {
      this.unit = unit;
      this.sequence = sequence;
      this.definition = definition;
      id = definition.file();
    }

    @Override
    public int width() {
      return definition.width();
    }

    @Override
    public String name() {
      return definition.mode() == FileMode.S ? id + " " + SystemDisk.MODE : id.toString();
    }

    @Override
    public Optional<TextFile> contents() throws IOException {
      if (definition.disposition() == Disposition.NEW) {
        return Optional.empty();
      }
      if (definition.mode() != FileMode.S) {
        versionsSeen.put(id, currentVersion());
      }
      return cms.find(id, definition.mode()).map(CmsFile::text);
    }

    private Optional<Version> currentVersion() throws IOException {
      return cms.disk().find(id).map(file -> new Version(file.bytes(), file.written()));
    }

    @Override
    public boolean isStale() throws IOException {
      return versionsSeen.containsKey(id) && !currentVersion().equals(versionsSeen.get(id));
    }

    @Override
    public boolean appends() {
      return definition.disposition() == Disposition.MOD;
    }

    @Override
    public long capacity() throws IOException {
      refreshFreeSpace();
      return (recordsOf(id) + Math.max(0, free)) * CmsFile.RECORD_BYTES;
    }

    @Override
    public boolean reserve(long bytes) throws IOException {
      if (!isKnownWritable) {
        checkWritable();
        // A file that is written without being read must not replace a later version either.
        versionsSeen.putIfAbsent(id, currentVersion());
        refreshFreeSpace();
        isKnownWritable = true;
      }
      return claim(id, CmsFile.records(bytes));
    }

    /**
     * Throws if the file cannot be written, so that the first WRITE fails, and not the end of the
     * run.
     */
    private void checkWritable() throws IOException {
      if (definition.mode() == FileMode.S || definition.disposition() == Disposition.SHR) {
        throw new LimitException(
            id
                + " can only be read, since its FILEDEF says "
                + (definition.mode() == FileMode.S ? "mode S" : "DISP SHR"));
      }
      cms.disk().create(id).close();
    }

    /**
     * Starts the file, even if another login has since taken the space that was reserved for it.
     */
    @Override
    public NewTextFile create() throws IOException {
      FileId target = isStale() ? unusedName() : id;
      NewTextFile file = cms.disk().createBeyondQuota(target);
      return new NewTextFile() {
        @Override
        public void add(String line) throws IOException {
          file.add(line);
        }

        @Override
        public void add(String line, byte[] stored) throws IOException {
          file.add(line, stored);
        }

        @Override
        public void commit() throws IOException {
          file.commit();
          reportSaved(target);
        }

        @Override
        public void close() throws IOException {
          file.close();
        }
      };
    }

    private FileId unusedName() throws IOException {
      for (int copy = 1; ; copy++) {
        FileId other = new FileId(id.name(), "RUN" + copy);
        if (cms.disk().find(other).isEmpty() && !claimed.containsKey(other)) {
          return other;
        }
      }
    }

    private void reportSaved(FileId target) {
      if (!target.equals(id)) {
        report.warn(
            id
                + " WAS CHANGED BY SOMEONE ELSE DURING THE RUN, SO THE RUN'S VERSION IS IN "
                + target
                + ".");
      } else if (definitions.find(unit, sequence).isEmpty()) {
        report.note(
            "WHAT UNIT "
                + unit
                + " WROTE"
                + (sequence > 1 ? " AFTER END FILE" : "")
                + " IS IN "
                + id
                + ". TO SEE IT, TYPE PRINTF "
                + id
                + ".");
      }
    }

    @Override
    public void notSaved(IOException why) {
      report.fileNotKept(id.toString(), why);
    }

    @Override
    public Optional<UnitDevice.Stored> following() {
      if (sequence == Units.LAST_SEQUENCE) {
        return Optional.empty();
      }
      FileDefinition byDefault =
          new FileDefinition(
              definition.kind(),
              FileDefinitions.defaultFile(Units.ddname(unit, sequence + 1)),
              FileMode.ANY,
              width(),
              definition.disposition(),
              false,
              false);
      return Optional.of(
          new DiskFile(unit, sequence + 1, definitions.find(unit, sequence + 1).orElse(byDefault)));
    }

    @Override
    public String howToSupply() {
      return definition.disposition() == Disposition.NEW
          ? ". ITS FILEDEF SAYS DISP NEW"
          : ". TO NAME THE FILE, TYPE FILEDEF " + unit + " DISK fn ft BEFORE THE RUN";
    }
  }
}
