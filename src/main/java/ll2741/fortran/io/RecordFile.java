package ll2741.fortran.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import ll2741.code.BadTextException;
import ll2741.code.LineStyle;
import ll2741.code.ShownLine;
import ll2741.code.StoredLine;
import ll2741.code.Substitutions;
import ll2741.code.TextFile;
import ll2741.store.NewTextFile;
import org.jspecify.annotations.Nullable;

/**
 * How records are kept in a text file. Formatted records are its lines. If any is unformatted, the
 * first line gives the version, and each line after starts with a letter: F for a formatted record,
 * U for the first bytes of an unformatted one in hexadecimal, and + for more of them.
 */
final class RecordFile {
  private static final String HEADING = "FORTRAN UNFORMATTED FILE, VERSION ";
  private static final String VERSION = "1";
  private static final int BYTES_PER_LINE = 36;
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  /** A record as it is held in memory. */
  sealed interface Entry {}

  /**
   * A formatted record, as the bytes of its line, without the F that a file with a heading has.
   *
   * @param isUserData whether it was in a plain text file before the run
   * @param looksLikeHeading whether it would be mistaken for the heading if it came first
   */
  record Text(StoredLine line, boolean isUserData, boolean looksLikeHeading) implements Entry {}

  /** An unformatted record, with a character for each byte. */
  record Binary(String bytes) implements Entry {}

  /** What a file held, and the warning if some of its characters have no code. */
  record Contents(LineStyle style, List<Entry> entries, Optional<String> warning) {}

  private final String name;
  private final LongConsumer reserve;
  private final Substitutions substitutions;
  private final List<Entry> entries = new ArrayList<>();
  private @Nullable StringBuilder unformatted;
  private boolean hasHeading;
  private long lineNumber;

  private RecordFile(String name, LongConsumer reserve) {
    this.name = name;
    this.reserve = reserve;
    substitutions = new Substitutions(name);
  }

  /**
   * Reads a whole file.
   *
   * @param reserve is called with the bytes of memory that each entry needs, and may throw
   */
  static Contents read(TextFile file, LongConsumer reserve) throws IOException {
    RecordFile reader = new RecordFile(file.name(), reserve);
    LineStyle style = LineStyle.read(file, reader::add);
    reader.endRecord();
    if (reader.hasHeading) {
      reader.entries.replaceAll(entry -> withoutLetter(entry, style));
    }
    return new Contents(style, reader.entries, reader.substitutions.warning());
  }

  private static Entry withoutLetter(Entry entry, LineStyle style) {
    if (!(entry instanceof Text text)) {
      return entry;
    }
    String record = style.decode(text.line()).substring(1);
    return new Text(style.withText(text.line(), record), false, record.startsWith(HEADING));
  }

  private void add(String text, StoredLine line) throws BadTextException {
    if (++lineNumber == 1 && text.startsWith(HEADING)) {
      hasHeading = true;
      if (!text.strip().equals(HEADING + VERSION)) {
        throw new BadTextException(name, lineNumber, "it was written by a later release");
      }
    } else if (!hasHeading || text.startsWith("F")) {
      endRecord();
      substitutions.add(ShownLine.of(text), lineNumber);
      entries.add(new Text(line, true, false));
      reserve.accept(memory(entries.get(entries.size() - 1)));
    } else {
      addBytes(text.stripTrailing());
    }
  }

  private void addBytes(String text) throws BadTextException {
    if (text.startsWith("U")) {
      endRecord();
      unformatted = new StringBuilder();
      reserve.accept(memory(new Binary("")));
    }
    if (unformatted == null || !text.matches("[U+]\\p{XDigit}*") || text.length() % 2 == 0) {
      throw new BadTextException(name, lineNumber, "it is not as FORTRAN wrote it");
    }
    reserve.accept(text.length() - 1);
    unformatted.append(new String(HEX.parseHex(text, 1, text.length()), ISO_8859_1));
  }

  private void endRecord() {
    if (unformatted != null) {
      entries.add(new Binary(unformatted.toString()));
      unformatted = null;
    }
  }

  /** Returns the entry for a record that a program has written. */
  static Entry entry(DataRecord record, LineStyle style) {
    return record.formatted()
        ? new Text(style.encode(record.text()), false, record.text().startsWith(HEADING))
        : new Binary(record.text());
  }

  /** Returns an entry as a program reads it, with one character for each column. */
  static DataRecord record(Entry entry, LineStyle style) {
    return entry instanceof Text text
        ? DataRecord.formatted(ShownLine.of(style.decode(text.line())).columns())
        : new DataRecord(((Binary) entry).bytes(), false);
  }

  /**
   * Returns the bytes of memory that an entry takes. An unformatted one counts twice, because it is
   * copied while it is used.
   */
  static long memory(Entry entry) {
    int objects = 80;
    return objects
        + (entry instanceof Text text
            ? text.line().body().length
            : 2L * ((Binary) entry).bytes().length());
  }

  /**
   * Running totals over a file's entries, which give its size without writing it.
   *
   * @param lineBytes the bytes of their lines, not counting the heading or any F
   * @param texts how many are formatted
   * @param needingHeading how many cannot be kept in a plain text file
   */
  record Totals(long lineBytes, long texts, long needingHeading, long memory) {
    static final Totals NONE = new Totals(0, 0, 0, 0);

    /**
     * Returns the totals with {@code count} copies of an entry added, or removed if it is negative.
     */
    Totals plus(long count, Entry entry, LineStyle style) {
      long size;
      if (entry instanceof Text text) {
        size = style.size(text.line());
      } else {
        int length = ((Binary) entry).bytes().length();
        int lines = Math.max(1, (length + BYTES_PER_LINE - 1) / BYTES_PER_LINE);
        size = 2L * length * style.characterBytes() + lines * style.size(style.encode("U"));
      }
      return new Totals(
          lineBytes + count * size,
          texts + (entry instanceof Text ? count : 0),
          needingHeading + (needsHeading(entry) ? count : 0),
          memory + count * RecordFile.memory(entry));
    }

    long fileSize(LineStyle style) {
      long heading =
          needingHeading == 0
              ? 0
              : style.size(style.encode(HEADING + VERSION)) + texts * style.characterBytes();
      return style.overhead() + heading + lineBytes;
    }
  }

  static boolean needsHeading(Entry entry) {
    return !(entry instanceof Text text) || text.looksLikeHeading();
  }

  static void write(List<Entry> entries, LineStyle style, NewTextFile file) throws IOException {
    boolean plain = entries.stream().noneMatch(RecordFile::needsHeading);
    if (!plain) {
      writeLine(style.encode(HEADING + VERSION), style, true, false, file);
    }
    for (int i = 0; i < entries.size(); i++) {
      boolean isLast = i == entries.size() - 1;
      if (entries.get(i) instanceof Text text) {
        StoredLine line =
            plain ? text.line() : style.withText(text.line(), "F" + style.decode(text.line()));
        writeLine(line, style, plain && i == 0, isLast, file);
        continue;
      }
      byte[] bytes = ((Binary) entries.get(i)).bytes().getBytes(ISO_8859_1);
      for (int at = 0; at == 0 || at < bytes.length; at += BYTES_PER_LINE) {
        int end = Math.min(bytes.length, at + BYTES_PER_LINE);
        String line = (at == 0 ? "U" : "+") + HEX.formatHex(bytes, at, end);
        writeLine(style.encode(line), style, false, isLast && end == bytes.length, file);
      }
    }
  }

  private static void writeLine(
      StoredLine line, LineStyle style, boolean isFirst, boolean isLast, NewTextFile file)
      throws IOException {
    file.add(style.decode(line), style.bytes(line, isFirst, isLast));
  }
}
