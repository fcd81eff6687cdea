package ll2741.cms;

import java.io.IOException;
import java.util.Optional;
import ll2741.store.NewTextFile;

/** EDIT: the line editor's two modes, and its dealings with the disk. */
final class Editor {
  /** Without a quota to bound it, the editor holds this many characters. */
  private static final long LOCAL_CAPACITY = 32_000_000;

  private final Cms cms;
  private final EditBuffer buffer;
  private final EditStyle style;
  private final FileId id;
  private boolean finished;

  private Editor(Cms cms, FileId id) throws IOException {
    this.cms = cms;
    this.id = id;
    long quota =
        cms.disk().hasQuota() ? cms.disk().capacity() * CmsFile.RECORD_BYTES : Long.MAX_VALUE;
    buffer = new EditBuffer(Math.min(quota, LOCAL_CAPACITY));
    style = new EditStyle(id.type());
  }

  static int edit(Cms cms, Words operands) throws CommandError, IOException {
    if (operands.size() < 2 || operands.size() > 3) {
      throw FileCommands.incorrect("EDIT");
    }
    FileId id = FileId.of(operands.get(0), operands.get(1));
    Optional<CmsFile> file =
        cms.find(id, Mode.of(operands.get(2, "*"), FileCommands.incorrect("EDIT")));
    Editor editor = new Editor(cms, id);
    if (file.isPresent()) {
      editor.buffer.load(file.get().text());
    }
    try {
      editor.converse(file.isEmpty());
    } finally {
      if (!editor.finished && editor.buffer.changed() && !editor.buffer.isEmpty()) {
        Recovery.keep(cms.disk(), id.name(), editor.buffer);
      }
    }
    return 0;
  }

  private void converse(boolean isNew) {
    if (isNew) {
      type("NEW FILE.");
      input();
    } else {
      type("EDIT:");
    }
    EditRequests requests = new EditRequests(this, buffer, style);
    while (!finished) {
      try {
        requests.obey(cms.console().read());
      } catch (CommandError e) {
        type(e.text());
      } catch (IOException e) {
        type(Cms.explain(e));
      }
    }
  }

  /** Stays in input mode when full, or the rest of an upload would be obeyed as requests. */
  void input() {
    type("INPUT:");
    long refused = 0;
    for (String line = cms.console().read(); !line.isEmpty(); line = cms.console().read()) {
      if ((refused > 0 || !buffer.insert(fit(style.record(line)))) && refused++ == 0) {
        type(full());
      }
    }
    if (refused > 0) {
      type("THE LAST " + refused + " LINES WERE NOT STORED.");
    }
    type("EDIT:");
  }

  /** Cuts a new line that has grown past the limit, and says so. */
  String fit(String line) {
    if (line.length() <= Console.MAX_LINE) {
      return line;
    }
    type("TRUNCATED.");
    return line.substring(0, Console.MAX_LINE);
  }

  String full() {
    return cms.disk().hasQuota() ? DiskFullException.MESSAGE : "THE EDITOR IS FULL.";
  }

  /** Writes the file, under another name and type if they are given. */
  void save(Words name, boolean leave) throws CommandError, IOException {
    FileId target = FileId.of(name.get(0, id.name()), name.get(1, id.type()));
    Mode.of(name.get(2, "P"), EditRequests.invalid()).mustBeWritable();
    if (buffer.isEmpty()) {
      finished = leave;
      type(leave ? "FILE EMPTY - EXIT TAKEN." : "FILE EMPTY.");
      return;
    }
    try (NewTextFile file = cms.disk().create(target)) {
      buffer.writeTo(file);
    }
    finished = leave;
  }

  void quit() {
    finished = true;
  }

  void type(String line) {
    cms.console().type(line);
  }
}
