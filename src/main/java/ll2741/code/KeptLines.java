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
  /** Takes each line as text, and as the bytes that stand for it in the file. */
  public interface Sink {
    void add(String line, byte[] stored) throws IOException;
  }

  /** Where the memory for the lines comes from. */
  public interface Memory {
    /** Takes more bytes, or frees some if the number is negative. False if they cannot be had. */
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

  /** The capacity is in characters, line ends included. */
  public KeptLines(int maxLines, long capacity, Memory memory) {
    this.memory = memory;
    this.maxLines = maxLines;
    this.capacity = capacity;
  }

  /** Reads a file, and gives the warning if not all of it can be shown as it is. */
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

  /** Asks for the memory that a new line needs, and that turning the file into UTF-8 would. */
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

  /** A line with all that it has in the file, which {@link ShownLine} makes fit to show. */
  public String get(int index) {
    return style.decode(lines.get(index));
  }

  /** False if there is no room. */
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

  /** False if there is no room. */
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

  /** Removes the lines from one index up to another. */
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

  /** Whether a new line has made the file UTF-8, since this was last asked. */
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
