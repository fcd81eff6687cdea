package ll2741.code;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a file in memory, each as the bytes that it had, so that those that are not replaced
 * are written back exactly. New lines take the file's encoding and line end. Lines count from 0.
 */
public final class KeptLines {
  /** Receives each line as text, and as the bytes to write for it. */
  public interface Sink {
    void add(String line, byte[] stored) throws IOException;
  }

  /** Where the memory for the lines comes from. */
  public interface Memory {
    /**
     * Reserves more bytes, or releases some if the number is negative. Returns false if they are
     * not available.
     */
    boolean take(long bytes);
  }

  /** The bytes that a line takes beyond its own: two objects, and a place in a growing list. */
  private static final int LINE_OVERHEAD = 56;

  private final Memory memory;
  private final List<StoredLine> lines = new ArrayList<>();
  private final int maxLines;
  private final long capacity;
  private long characters;
  private LineStyle style = LineStyle.NEW;
  private boolean recoded;

  /** Starts with no lines. The {@code capacity} is in characters, line ends included. */
  public KeptLines(int maxLines, long capacity, Memory memory) {
    this.memory = memory;
    this.maxLines = maxLines;
    this.capacity = capacity;
  }

  /** Reads a file, and returns a warning if some of its characters cannot be shown as they are. */
  public Optional<String> load(TextFile file) throws IOException {
    Substitutions substitutions = new Substitutions(file.name());
    style =
        LineStyle.read(
            file,
            (text, line) -> {
              substitutions.add(ShownLine.of(text), lines.size() + 1L);
              characters += text.length() + 1;
              // A line end that differs from the one before is a third object.
              boolean ownEnd = !lines.isEmpty() && lines.get(lines.size() - 1).end() != line.end();
              long bytes = memoryBytes(line) + (ownEnd ? LINE_OVERHEAD / 2 : 0);
              if (lines.size() == maxLines || characters > capacity || !memory.take(bytes)) {
                throw new BadTextException(
                    file.name(), lines.size() + 1L, "the file is too large to edit");
              }
              lines.add(line);
            });
    characters = lines.stream().mapToLong(this::characterCount).sum();
    return substitutions.warning();
  }

  private long characterCount(StoredLine line) {
    return line.body().length / style.characterBytes() + 1L;
  }

  private static long memoryBytes(StoredLine line) {
    return LINE_OVERHEAD + (long) line.body().length;
  }

  /**
   * Reserves the memory for a new line, and for converting the file to UTF-8 if the line needs
   * that. Returns false if it is not available.
   */
  private boolean reserveMemory(String text, @Nullable StoredLine replaced) {
    boolean fits = style.holds(text);
    long more = memoryBytes((fits ? style : LineStyle.NEW).encode(text));
    if (!fits) {
      for (StoredLine line : lines) {
        more += style.toUtf8(line).body().length - line.body().length;
      }
    }
    return memory.take(more - (replaced == null ? 0 : memoryBytes(replaced)));
  }

  public int size() {
    return lines.size();
  }

  /** Returns a line exactly as the file has it. Use {@link ShownLine} to show it. */
  public String get(int index) {
    return style.decode(lines.get(index));
  }

  /** Inserts a line, and returns false if there is no room for it. */
  public boolean add(int index, String text) {
    if (lines.size() == maxLines
        || characters + text.length() + 1 > capacity
        || !reserveMemory(text, null)) {
      return false;
    }
    convertToUtf8IfNeeded(text);
    lines.add(index, style.encode(text));
    characters += characterCount(lines.get(index));
    return true;
  }

  /** Replaces a line, and returns false if there is no room for the new text. */
  public boolean set(int index, String text) {
    long growth = text.length() + 1 - characterCount(lines.get(index));
    if ((growth > 0 && characters + growth > capacity) || !reserveMemory(text, lines.get(index))) {
      return false;
    }
    convertToUtf8IfNeeded(text);
    StoredLine line = style.withText(lines.get(index), text);
    characters += characterCount(line) - characterCount(lines.set(index, line));
    return true;
  }

  /** Removes the lines from index {@code from}, inclusive, to {@code to}, exclusive. */
  public void remove(int from, int to) {
    List<StoredLine> gone = lines.subList(from, to);
    characters -= gone.stream().mapToLong(this::characterCount).sum();
    memory.take(-gone.stream().mapToLong(KeptLines::memoryBytes).sum());
    gone.clear();
  }

  /** Turns the whole file into UTF-8 if its own encoding has no way to write a line. */
  private void convertToUtf8IfNeeded(String text) {
    if (style.holds(text)) {
      return;
    }
    lines.replaceAll(style::toUtf8);
    style = style.asUtf8();
    characters = lines.stream().mapToLong(this::characterCount).sum();
    recoded = true;
  }

  /** Returns true if a new line has caused a conversion to UTF-8 since the last call. */
  public boolean takeRecoded() {
    boolean was = recoded;
    recoded = false;
    return was;
  }

  public void writeTo(Sink sink) throws IOException {
    for (int i = 0; i < lines.size(); i++) {
      sink.add(get(i), style.bytes(lines.get(i), i == 0, i == lines.size() - 1));
    }
  }
}
