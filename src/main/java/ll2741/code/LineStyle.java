package ll2741.code;

import java.io.ByteArrayOutputStream;
import java.io.IOException;

/**
 * How one file stores its lines: the encoding, the usual line end, and any byte-order mark or
 * closing Ctrl-Z. With it, new lines can be put among old ones without changing the old ones'
 * bytes.
 */
public final class LineStyle {
  /** The style of a new file: UTF-8 with line feeds. */
  public static final LineStyle NEW =
      new LineStyle(Encoding.UTF_8, StoredLines.NOTHING, new byte[] {'\n'}, StoredLines.NOTHING);

  /** Receives the lines of a file that is being read. */
  public interface Sink {
    void add(String text, StoredLine line) throws IOException;
  }

  private final Encoding encoding;
  private final byte[] byteOrderMark;
  private final byte[] lineEnd;
  private final byte[] trailer;

  private LineStyle(Encoding encoding, byte[] byteOrderMark, byte[] lineEnd, byte[] trailer) {
    this.encoding = encoding;
    this.byteOrderMark = byteOrderMark;
    this.lineEnd = lineEnd;
    this.trailer = trailer;
  }

  /** Passes every line of a file to the sink, and returns the file's style. */
  public static LineStyle read(TextFile file, Sink sink) throws IOException {
    try (StoredLines lines = StoredLines.open(file)) {
      Encoding encoding = lines.encoding();
      byte[] feed = encoding.lineFeeds().get(0);
      byte[] usual = encoding == Encoding.EBCDIC_CARDS ? StoredLines.NOTHING : feed;
      boolean sawFeed = false;
      for (StoredLine line = lines.next(); line != null; line = lines.next()) {
        sink.add(lines.text(line), line);
        // The usual line end is the first that has a line feed, or else a bare return.
        if (!sawFeed && line.end().length > 0) {
          String end = encoding.decode(line.end());
          sawFeed = !end.replace("\r", "").isEmpty();
          usual =
              encoding.isEbcdic() || end.contains("\r") || end.contains("\n") ? line.end() : usual;
        }
      }
      return new LineStyle(encoding, lines.byteOrderMark(), usual, lines.trailer());
    }
  }

  /** Returns true if a line can be written in this style so that it reads back the same. */
  public boolean holds(String text) {
    return encoding.holds(text);
  }

  /** Returns true if the file is EBCDIC records of 80 bytes, which have no line ends. */
  public boolean isCards() {
    return encoding == Encoding.EBCDIC_CARDS;
  }

  /** Returns a new line for the file. The style must {@link #holds hold} the text. */
  public StoredLine encode(String text) {
    return new StoredLine(encoding.encodeLine(text), lineEnd);
  }

  /** Returns a line with new text and the line end that it had. */
  public StoredLine withText(StoredLine line, String text) {
    return new StoredLine(encoding.encodeLine(text), line.end());
  }

  public String decode(StoredLine line) {
    return encoding.decode(line.body());
  }

  /** Returns the fewest bytes that a character takes. */
  public int characterBytes() {
    return encoding.unit();
  }

  /** Returns the bytes that the file has besides its lines. */
  public int overhead() {
    return byteOrderMark.length + trailer.length;
  }

  /** Returns the most bytes that a line takes in the file. */
  public long size(StoredLine line) {
    return (long) line.body().length
        + (line.end().length > 0 ? line.end().length : missingEnd(line).length);
  }

  /**
   * Returns the bytes to write for a line, with those that go before the first or after the last.
   */
  public byte[] bytes(StoredLine line, boolean isFirst, boolean isLast) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes(isFirst ? byteOrderMark : StoredLines.NOTHING);
    bytes.writeBytes(line.body());
    boolean needsEnd = line.end().length == 0 && (!isLast || line.body().length == 0);
    bytes.writeBytes(needsEnd ? missingEnd(line) : line.end());
    bytes.writeBytes(isLast ? trailer : StoredLines.NOTHING);
    return bytes.toByteArray();
  }

  /**
   * Returns the line end for a last line that had none. If that line ends in part of a character,
   * padding comes first, to keep later lines aligned.
   */
  private byte[] missingEnd(StoredLine line) {
    int padding = Math.floorMod(-line.body().length, encoding.unit());
    byte[] end = new byte[padding + lineEnd.length];
    System.arraycopy(lineEnd, 0, end, padding, lineEnd.length);
    return end;
  }

  /** Returns the style that a file of this style has once it is converted to UTF-8. */
  LineStyle asUtf8() {
    return encoding.isEbcdic()
        ? NEW
        : new LineStyle(Encoding.UTF_8, byteOrderMark, lineEnd, trailer);
  }

  /** Converts a line of this style to {@link #asUtf8}. */
  StoredLine toUtf8(StoredLine line) {
    return encoding.isEbcdic() ? NEW.encode(decode(line)) : NEW.withText(line, decode(line));
  }
}
