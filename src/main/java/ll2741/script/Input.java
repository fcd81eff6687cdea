package ll2741.script;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import ll2741.code.Repertoire;
import ll2741.code.Strings;
import org.jspecify.annotations.Nullable;

/** Reads a file, and the files that it includes and appends, as one sequence of lines. */
final class Input implements AutoCloseable {
  private static final int MAX_ACTIVE = 8;
  private static final int QUOTED_LENGTH = 60;

  /** Where a line came from. */
  record Place(String file, long line) {
    static final Place NOWHERE = new Place("", 0);
  }

  /** A file that is being read, and the names of those that led to it by .AP. */
  private static final class OpenFile {
    private final Documents.Source source;
    private final Set<String> chain;
    private long lines;

    OpenFile(Documents.Source source, Set<String> chain) {
      this.source = source;
      this.chain = chain;
    }
  }

  private final Documents documents;
  private final Deque<OpenFile> active = new ArrayDeque<>();
  private Place place = Place.NOWHERE;
  private String last = "";
  private long linesRead;

  Input(Documents documents) {
    this.documents = documents;
  }

  void include(String name) throws ScriptError, IOException {
    if (active.size() == MAX_ACTIVE) {
      throw new ScriptError(ScriptError.Kind.NESTING, "");
    }
    open(name, new HashSet<>());
  }

  /** Closes the file that is being read, and continues in another. */
  void append(String name) throws ScriptError, IOException {
    OpenFile left = active.pop();
    left.source.close();
    open(name, left.chain);
  }

  private void open(String name, Set<String> chain) throws ScriptError, IOException {
    Documents.Source source = documents.open(name);
    active.push(new OpenFile(source, chain));
    // SCRIPT has no conditions, so a file that is reached again would be reached for ever.
    if (!chain.add(source.name())) {
      throw new ScriptError(ScriptError.Kind.APPEND_LOOP, "");
    }
  }

  /** Returns the next line, or null after the last. */
  @Nullable String next() throws ScriptError, IOException {
    while (!active.isEmpty()) {
      OpenFile file = active.element();
      String line = file.source.next();
      if (line != null) {
        place = new Place(file.source.name(), ++file.lines);
        last = line;
        linesRead++;
        return line;
      }
      active.pop().source.close();
    }
    return null;
  }

  /** Returns the place of the line that was last read. */
  Place place() {
    return place;
  }

  /** Adds the line that was last read, and its place, to an error. */
  ScriptError locate(ScriptError error) {
    return error.at(
        linesRead == 0 ? "" : place.file() + " SCRIPT, LINE " + place.line() + ": " + quoted(last),
        linesRead);
  }

  /** Returns a user's text for a message: shortened, and without control codes. */
  static String quoted(String text) {
    return Strings.shorten(Repertoire.graphics(text).stripTrailing(), QUOTED_LENGTH);
  }

  @Override
  public void close() {
    while (!active.isEmpty()) {
      active.pop().source.close();
    }
  }
}
