package ll2741.cms;

import java.io.IOException;
import java.util.Optional;
import ll2741.cms.edit.EditError;
import ll2741.cms.edit.EditServices;
import ll2741.cms.edit.Editor;
import ll2741.cms.scan.Tokens;
import ll2741.code.BadTextException;
import ll2741.store.MemoryBudget;

/**
 * EDIT: connects the editor to a file, the console and the disk, and rescues work that is cut off.
 */
final class EditCommand implements EditServices {
  /** The most characters that the editor holds, however large the disk is. */
  private static final long LOCAL_CAPACITY = 32_000_000;

  private final Cms cms;
  private final FileId id;
  private final EditStorage storage;

  private EditCommand(Cms cms, FileId id, EditStorage storage) {
    this.storage = storage;
    this.cms = cms;
    this.id = id;
  }

  static int run(Cms cms, Tokens operands) throws CommandError, IOException {
    if (operands.size() < 2 || operands.size() > 3) {
      throw FileCommands.incorrect("EDIT");
    }
    FileId id = cms.names().id(operands, 0);
    FileMode mode = FileMode.of(operands.get(2, "*"), FileCommands.incorrect("EDIT"));
    Optional<CmsFile> file = cms.find(id, mode);
    if (file.isEmpty() && mode == FileMode.S) {
      // As a new file, it would be filed over any of that name on the user's own disk.
      throw new CommandError(3, "FILE NOT FOUND. S-DISK IS READ-ONLY");
    }
    try (EditStorage storage = new EditStorage(cms.memory())) {
      new EditCommand(cms, id, storage).edit(file);
    }
    return 0;
  }

  private void edit(Optional<CmsFile> file) throws IOException {
    Editor editor = new Editor(this, id.type(), Recovery.isType(id.type()), capacity(cms.disk()));
    try {
      if (file.isPresent()) {
        editor.load(file.get().text());
      }
    } catch (BadTextException e) {
      throw storage.takeRefused() ? new MemoryBudget.Refused() : e;
    }
    storage.keepRoomForChanges();
    try {
      editor.run();
    } finally {
      if (editor.hasUnfiledWork()) {
        Recovery.keep(cms, id, editor);
      }
    }
  }

  private static Editor.Capacity capacity(Disk disk) throws IOException {
    return disk.quota().isLimited()
        ? new Editor.Capacity(
            Math.min(disk.quota().capacity() * CmsFile.RECORD_BYTES, LOCAL_CAPACITY),
            DiskFullException.MESSAGE)
        : new Editor.Capacity(LOCAL_CAPACITY, "THE EDITOR IS FULL.");
  }

  @Override
  public String read() {
    return cms.console().read();
  }

  @Override
  public void type(String line) {
    cms.console().type(line);
  }

  @Override
  public Destination destination(Tokens name) throws EditError {
    if (name.size() > 3) {
      throw EditError.invalid();
    }
    try {
      FileId target =
          name.isEmpty() ? id : cms.names().id(name.typed(0, ""), name.typed(1, id.type()));
      FileMode.of(name.get(2, "P"), new CommandError(1, EditError.invalid().text()))
          .mustBeWritable();
      FileMode.mentionIgnoredNumber(name.get(2), cms.console());
      return () -> cms.disk().create(target);
    } catch (CommandError e) {
      throw new EditError(e.text());
    } catch (IOException e) {
      throw new EditError(explain(e));
    }
  }

  @Override
  public String explain(IOException failure) {
    return cms.report(failure);
  }

  @Override
  public boolean takeMemory(long bytes) {
    return storage.take(bytes);
  }

  @Override
  public Optional<String> memoryRefusal() {
    return storage.takeRefused()
        ? Optional.of(cms.report(new MemoryBudget.Refused()))
        : Optional.empty();
  }
}
