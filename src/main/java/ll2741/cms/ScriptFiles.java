package ll2741.cms;

import java.io.IOException;
import java.util.Optional;
import ll2741.cms.scan.Tokens;
import ll2741.code.BadTextException;
import ll2741.code.Repertoire;
import ll2741.code.ShownLine;
import ll2741.code.ShownLines;
import ll2741.code.TextFile;
import ll2741.script.Documents;
import ll2741.script.ScriptError;
import ll2741.store.MemoryBudget;
import org.jspecify.annotations.Nullable;

/** The files that one run of SCRIPT can read: those of type SCRIPT on this user's two disks. */
final class ScriptFiles implements Documents {
  static final String TYPE = "SCRIPT";

  /** The memory for an open file's buffers, and for the private copy of a small file. */
  private static final int READER_BYTES = 96 * 1024;

  /** The memory for each character of the line that is being formatted. */
  private static final int COLUMN_BYTES = 16;

  private final Cms cms;
  private boolean hasOpenedFirst;
  private boolean sample;
  private Optional<String> warning = Optional.empty();

  ScriptFiles(Cms cms) {
    this.cms = cms;
  }

  /** Returns true if the file that the command named is one of the system disk's. */
  boolean isSample() {
    return sample;
  }

  /** Returns the first warning that any file produced. */
  Optional<String> warning() {
    return warning;
  }

  @Override
  public Source open(String name) throws ScriptError, IOException {
    String cut = Repertoire.graphics(Tokens.cut(name));
    try {
      CmsFile file =
          cms.find(cms.names().id(name, TYPE)).orElseThrow(() -> ScriptError.notFound(cut, ""));
      if (!hasOpenedFirst) {
        hasOpenedFirst = true;
        sample = file.mode().equals(SystemDisk.MODE);
      }
      return new OpenFile(file);
    } catch (CommandError e) {
      throw ScriptError.notFound(cut, Repertoire.graphics(e.text()));
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /**
   * Returns SCRIPT's error for a failed read. It rethrows a failure for which CMS has its own
   * message: bad text, or a lack of memory.
   */
  private ScriptError unreadable(IOException e) throws IOException {
    if (e instanceof BadTextException || e instanceof MemoryBudget.Refused) {
      throw e;
    }
    return new ScriptError(ScriptError.Kind.DISK, cms.report(e));
  }

  private final class OpenFile implements Source {
    private final String name;
    private final MemoryBudget.Reservation memory;
    private final ShownLines lines;

    OpenFile(CmsFile file) throws IOException {
      name = file.id().name();
      memory =
          cms.memory()
              .reserve(READER_BYTES + COLUMN_BYTES * Math.min(file.bytes(), TextFile.MAX_LINE));
      try {
        lines = file.text().shown();
      } catch (IOException e) {
        memory.close();
        throw e;
      }
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public @Nullable String next() throws ScriptError, IOException {
      cms.console().poll();
      try {
        ShownLine line = lines.next();
        return line == null ? null : line.text();
      } catch (IOException e) {
        throw unreadable(e);
      }
    }

    @Override
    public void close() {
      warning = warning.or(lines::warning);
      lines.close();
      memory.close();
    }
  }
}
