package ll2741.code;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.function.IntPredicate;

/**
 * A text file as people save them: UTF-8, UTF-16 or Windows-1252, with or without a byte-order
 * mark, with any line end, with or without the last one or a closing Ctrl-Z.
 *
 * @param name what messages call it
 */
public record TextFile(String name, Source source) {
  /** The longest line that is read; a longer one is an error. */
  public static final int MAX_LINE = 65_535;

  /** Opens the bytes of a file, as often as asked. */
  public interface Source {
    InputStream open() throws IOException;
  }

  /** Takes lines. */
  public interface Sink {
    void add(String line) throws IOException;
  }

  public static TextFile of(Path path) {
    return new TextFile(String.valueOf(path.getFileName()), () -> Files.newInputStream(path));
  }

  /** The bytes of one line as files are written: UTF-8 and a line feed. */
  public static byte[] bytesOf(String line) {
    return (line + "\n").getBytes(UTF_8);
  }

  /** Starts reading. Lines come as they are in the file: {@link #check} it first. */
  public TextLines lines() throws IOException {
    Charset charset = charset();
    return new TextLines(name, new InputStreamReader(source.open(), charset));
  }

  /** Gives every line to the sink, as {@link #lines} reads it. */
  public void forEachLine(Sink sink) throws IOException {
    try (TextLines lines = lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        sink.add(line);
      }
    }
  }

  /** Counts the lines, and fails at the first character that has no code. */
  public long check() throws IOException {
    return check(Repertoire::has, "has no EBCDIC code");
  }

  /** Counts the lines, and fails with the complaint at the first character that is not usable. */
  public long check(IntPredicate usable, String complaint) throws IOException {
    try (TextLines lines = lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        for (int i = 0; i < line.length(); i = line.offsetByCodePoints(i, 1)) {
          if (!usable.test(line.codePointAt(i))) {
            throw new BadTextException(
                name, lines.count(), Repertoire.describe(line.codePointAt(i)) + " " + complaint);
          }
        }
      }
      return lines.count();
    }
  }

  /** The number of the first line with more than blanks beyond a width, or 0 if none has. */
  public long firstLineWiderThan(int width) throws IOException {
    try (TextLines lines = lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (line.stripTrailing().length() > width) {
          return lines.count();
        }
      }
      return 0;
    }
  }

  /** Whether UTF-8 lines can be added at the end without changing what is there. */
  public boolean takesAppending() throws IOException {
    int last = '\n';
    try (InputStream in = source.open()) {
      for (byte[] block = in.readNBytes(1 << 16);
          block.length > 0;
          block = in.readNBytes(1 << 16)) {
        last = block[block.length - 1];
      }
    }
    return last == '\n' && charset().equals(UTF_8);
  }

  private Charset charset() throws IOException {
    byte[] head;
    try (InputStream in = source.open()) {
      head = in.readNBytes(512);
    }
    String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (start.startsWith("fffe") || start.startsWith("feff")) {
      return StandardCharsets.UTF_16;
    }
    if (mostlyZero(head, 1) != mostlyZero(head, 0)) {
      return mostlyZero(head, 1) ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
    return start.startsWith("efbbbf") || isUtf8() ? UTF_8 : Charset.forName("windows-1252");
  }

  /** Unmarked UTF-16 shows in its high bytes, which are zero for most of our characters. */
  private static boolean mostlyZero(byte[] head, int parity) {
    int zeros = 0;
    for (int i = parity; i < head.length; i += 2) {
      zeros += head[i] == 0 ? 1 : 0;
    }
    return head.length % 2 == 0 && zeros * 4 > head.length;
  }

  private boolean isUtf8() throws IOException {
    try (Reader reader = new InputStreamReader(source.open(), UTF_8.newDecoder())) {
      reader.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
