package ll2741.cms.edit;

import java.io.IOException;
import ll2741.cms.scan.Tokens;
import ll2741.code.Repertoire;
import ll2741.code.TextFile;
import ll2741.store.NewTextFile;

/** The line editor for one file, with its input mode and its edit mode. */
public final class Editor {
  /**
   * How much the editor may hold.
   *
   * @param characters line ends included
   * @param whenFull the message for a line that there is no room for
   */
  public record Capacity(long characters, String whenFull) {}

  private final EditServices cms;
  private final EditBuffer buffer;
  private final EditStyle style;
  private final String whenFull;
  private boolean isNew = true;
  private boolean finished;

  /** New text is put in capitals, unless its filetype or {@code keepCase} says otherwise. */
  public Editor(EditServices cms, String filetype, boolean keepCase, Capacity capacity) {
    this.cms = cms;
    buffer = new EditBuffer(capacity.characters(), cms::takeMemory);
    style = new EditStyle(filetype, keepCase);
    whenFull = capacity.whenFull();
  }

  /** Loads an existing file. If this is not called, the editor starts a new file. */
  public void load(TextFile file) throws IOException {
    buffer.load(file).map(Repertoire::upper).ifPresent(this::type);
    isNew = false;
  }

  /** Returns true if there are changes that the user has neither filed nor abandoned with QUIT. */
  public boolean hasUnfiledWork() {
    return !finished && buffer.changed() && !buffer.isEmpty();
  }

  /** Writes the lines, and commits the file. */
  public void writeTo(NewTextFile file) throws IOException {
    buffer.writeTo(file);
  }

  /** Runs requests until FILE or QUIT. */
  public void run() {
    if (isNew) {
      type("NEW FILE.");
      input();
    } else {
      type("EDIT:");
    }
    EditRequests requests = new EditRequests(this, buffer, style);
    while (!finished) {
      try {
        if (buffer.takeRecoded()) {
          type("THE FILE'S OWN CODE CANNOT HOLD THAT LINE. IT WILL BE FILED AS UTF-8.");
        }
        requests.execute(cms.read());
      } catch (EditError e) {
        type(e.text());
      } catch (IOException e) {
        type(cms.explain(e));
      }
    }
  }

  /**
   * Runs input mode until an empty line. It goes on reading when the file is full, or else the rest
   * of an upload would be run as requests.
   */
  void input() {
    type("INPUT:");
    long refused = 0;
    for (String line = cms.read(); !line.isEmpty(); line = cms.read()) {
      if ((refused > 0 || !buffer.insert(truncate(style.record(line)))) && refused++ == 0) {
        type(noRoomMessage());
      }
    }
    if (refused > 0) {
      type("THE LAST " + refused + " LINES WERE NOT STORED.");
    }
    type("EDIT:");
  }

  /** Returns the line, truncated with a message if it is longer than the limit. */
  String truncate(String line) {
    if (line.length() <= Tokens.MAX_LINE) {
      return line;
    }
    type("TRUNCATED.");
    boolean splitsPair = Character.isHighSurrogate(line.charAt(Tokens.MAX_LINE - 1));
    return line.substring(0, Tokens.MAX_LINE - (splitsPair ? 1 : 0));
  }

  String noRoomMessage() {
    return cms.memoryRefusal().orElse(whenFull);
  }

  /** Writes the file, under another name and type if they are given. */
  void save(Tokens name, boolean leave) throws EditError, IOException {
    EditServices.Destination destination = cms.destination(name);
    if (buffer.isEmpty()) {
      finished = leave;
      type(leave ? "FILE EMPTY - EXIT TAKEN." : "FILE EMPTY.");
      return;
    }
    try (NewTextFile file = destination.create()) {
      buffer.writeTo(file);
    }
    finished = leave;
  }

  void quit() {
    finished = true;
  }

  void type(String line) {
    cms.type(line);
  }
}
