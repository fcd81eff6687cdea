package ll2741.code;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A text file as people save them: UTF-8, UTF-16, Windows-1252 or EBCDIC, with or without a
 * byte-order mark, with any line end, with or without the last one or a closing Ctrl-Z.
 *
 * <p>To show a file, use {@link #shown}. To send it, call {@link #check} and then {@link #lines}.
 * To copy it, use {@link #copyTo}, and to edit it, {@link KeptLines}.
 *
 * @param name the file's name in messages
 */
public record TextFile(String name, Source source) {
  /** The longest line that is read; a longer one is an error. */
  public static final int MAX_LINE = 65_535;

  /** Opens the bytes of a file, as often as asked. */
  public interface Source {
    InputStream open() throws IOException;
  }

  /** Receives lines. */
  public interface Sink {
    void add(String line) throws IOException;
  }

  public static TextFile of(Path path) {
    return new TextFile(String.valueOf(path.getFileName()), () -> Files.newInputStream(path));
  }

  /** Returns a file whose bytes are in memory. */
  public static TextFile of(String name, byte[] bytes) {
    return new TextFile(name, () -> new ByteArrayInputStream(bytes));
  }

  /** Returns the bytes of one line as files are written: UTF-8 and a line feed. */
  public static byte[] bytesOf(String line) {
    return Encoding.UTF_8.encode(line + "\n");
  }

  /**
   * Starts reading a private copy of the file. Characters are returned as they are in the file, so
   * {@link #check} it first. An overprint is a line of its own, since a card or an input line
   * cannot go back to its start.
   */
  public TextLines lines() throws IOException {
    return new TextLines(StoredLines.openCopy(this));
  }

  /** Starts reading the lines as they are shown, without holding the file open. */
  public ShownLines shown() throws IOException {
    return new ShownLines(name, StoredLines.openCopy(this));
  }

  /**
   * As {@link #shown}, but holds the file itself open. Use it only if reading never waits for a
   * user.
   */
  public ShownLines shownAtOnce() throws IOException {
    return new ShownLines(name, StoredLines.open(this));
  }

  private TextLines linesAtOnce() throws IOException {
    return new TextLines(StoredLines.open(this));
  }

  /** Passes every line to a sink that writes a file. Overprints and stray bytes are kept. */
  public void copyTo(Sink sink) throws IOException {
    try (StoredLines lines = StoredLines.open(this)) {
      for (String line = lines.nextText(); line != null; line = lines.nextText()) {
        sink.add(line);
      }
    }
  }

  /** Passes every line to the sink, as {@link #lines} reads it. */
  public void forEachLine(Sink sink) throws IOException {
    try (TextLines lines = linesAtOnce()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        sink.add(line);
      }
    }
  }

  /** Returns a new list of every line, as {@link #lines} reads it. Use it only for a small file. */
  public List<String> readAllLines() throws IOException {
    List<String> lines = new ArrayList<>();
    forEachLine(lines::add);
    return lines;
  }

  /** Returns the number of lines, or throws at the first character that has no EBCDIC code. */
  public long check() throws IOException {
    return check(Repertoire::has, "has no EBCDIC code");
  }

  /**
   * Returns the number of lines, or throws with the {@code complaint} at the first character that
   * is not {@code usable}.
   */
  public long check(IntPredicate usable, String complaint) throws IOException {
    try (TextLines lines = linesAtOnce()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        for (int i = 0; i < line.length(); i = line.offsetByCodePoints(i, 1)) {
          if (!usable.test(line.codePointAt(i))) {
            throw new BadTextException(
                name, lines.number(), Encoding.describe(line.codePointAt(i)) + " " + complaint);
          }
        }
      }
      return lines.count();
    }
  }

  /**
   * Returns the number of the first line with more than blanks beyond a width, or 0 if none has.
   */
  public long firstLineWiderThan(int width) throws IOException {
    try (TextLines lines = linesAtOnce()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (line.stripTrailing().length() > width) {
          return lines.number();
        }
      }
      return 0;
    }
  }

  /** Returns true if UTF-8 lines can be added at the end without changing what is there. */
  public boolean takesAppending() throws IOException {
    int last = '\n';
    try (InputStream in = source.open()) {
      for (byte[] block = in.readNBytes(1 << 16);
          block.length > 0;
          block = in.readNBytes(1 << 16)) {
        last = block[block.length - 1];
      }
    }
    return last == '\n' && EncodingDetector.detect(this) == Encoding.UTF_8;
  }
}
