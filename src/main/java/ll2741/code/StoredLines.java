package ll2741.code;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits the bytes of a file, a keyboard or a pipe into lines, losing none. In a file that has line
 * feeds, a bare carrier return stays within its line, as an overprint, and any returns next to a
 * line feed are part of that line end.
 */
final class StoredLines implements AutoCloseable {
  static final byte[] NOTHING = {};

  /** After this many bytes a bare return ends the line, so that overprints cannot fill memory. */
  private static final int MAX_OVERPRINTED = 16 * 1024;

  private static final int MAX_BYTES = 4 * TextFile.MAX_LINE + MAX_OVERPRINTED;
  private static final int LOOK_AHEAD = 16;

  private final String name;
  private final InputStream in;
  private final Encoding encoding;
  private final boolean overprints;

  /**
   * True for a keyboard or a pipe, where looking past a line's end would wait for the next line.
   */
  private final boolean isLive;

  private final List<byte[]> feeds;
  private final byte[] carrierReturn;
  private final byte[] formFeed;
  private final byte[] dc3;
  private final boolean[] startsLineEnd = new boolean[256];
  private final byte[] buffer = new byte[8192];
  private int position;
  private int limit;
  private byte[] line = new byte[256];
  private int length;
  private long count;
  private boolean sawFeed;
  private byte[] lastEnd = NOTHING;
  private byte[] byteOrderMark = NOTHING;
  private byte[] trailer = NOTHING;
  private @Nullable Snapshot snapshot;

  private StoredLines(
      String name, InputStream in, Encoding encoding, boolean overprints, boolean isLive) {
    this.name = name;
    this.in = in;
    this.isLive = isLive;
    this.encoding = encoding;
    this.overprints = overprints;
    feeds = encoding.lineFeeds();
    carrierReturn = encoding.encode("\r");
    formFeed = encoding.encode("\f");
    dc3 = encoding.encode("\u0013");
    startsLineEnd[carrierReturn[0] & 0xFF] = true;
    for (byte[] feed : feeds) {
      startsLineEnd[feed[0] & 0xFF] = true;
    }
  }

  /** Opens a file, after a first pass to learn its encoding and whether it has line feeds. */
  static StoredLines open(TextFile file) throws IOException {
    Encoding encoding = EncodingDetector.detect(file);
    boolean hasFeeds = false;
    try (StoredLines trial =
        new StoredLines(file.name(), file.source().open(), encoding, false, false)) {
      while (!hasFeeds && trial.next() != null) {
        hasFeeds = trial.sawFeed;
      }
    }
    return new StoredLines(file.name(), file.source().open(), encoding, hasFeeds, false);
  }

  /** Opens a keyboard or a pipe. Each line is returned as soon as its first CR or LF has come. */
  static StoredLines openLive(String name, Reader reader) {
    return new StoredLines(name, new ReaderBytes(reader), Encoding.UTF_16BE, false, true);
  }

  /** As {@link #open}, but reads a {@link Snapshot}, so that the file itself is not held open. */
  static StoredLines openCopy(TextFile file) throws IOException {
    Snapshot copy = Snapshot.of(file.source());
    try {
      StoredLines lines = open(new TextFile(file.name(), copy.source()));
      lines.snapshot = copy;
      return lines;
    } catch (IOException e) {
      copy.close();
      throw e;
    }
  }

  /** Returns the next line, or null after the last. */
  @Nullable StoredLine next() throws IOException {
    length = 0;
    if (count == 0
        && encoding.isUnicode()
        && appendIfNext(encoding.encode(Encoding.BYTE_ORDER_MARK))) {
      byteOrderMark = Arrays.copyOf(line, length);
      length = 0;
    }
    if (isLive && Arrays.equals(lastEnd, carrierReturn) && isNext(feeds.get(0))) {
      // This line feed is the rest of the last line's end.
      position += encoding.unit();
    }
    if (encoding == Encoding.EBCDIC_CARDS) {
      byte[] card = in.readNBytes(Card.COLUMNS);
      count += card.length == 0 ? 0 : 1;
      return card.length == 0 ? null : new StoredLine(card, NOTHING);
    }
    while (fill()) {
      int body = length;
      int run = position;
      while (run < limit && !startsLineEnd[buffer[run] & 0xFF]) {
        run += encoding.unit();
      }
      // A character that straddles the end of the buffer waits until it is whole.
      run -= run > limit ? encoding.unit() : 0;
      if (run > position) {
        append(run - position);
      } else if (takeLineEnd()) {
        return finishLine(body);
      } else if (length == body) {
        append(Math.min(encoding.unit(), limit - position));
      }
    }
    return lastLine();
  }

  /** Consumes any returns and line feed that come next, and returns true if they end the line. */
  private boolean takeLineEnd() throws IOException {
    boolean hasReturn = appendIfNext(carrierReturn);
    if (isLive) {
      return hasReturn || takeFeed();
    }
    if (overprints) {
      takeReturns();
    }
    // DEC's systems end a line with a return and DC3, which stops a paper tape reader.
    if ((hasReturn && !encoding.isEbcdic() && appendIfNext(dc3)) || takeFeed()) {
      sawFeed = true;
      // After CR LF, a second CR LF is an empty line, and its CR no part of this line's end.
      if (!hasReturn || !isEmptyLineNext()) {
        takeReturns();
      }
      return true;
    }
    return hasReturn && (!overprints || length > MAX_OVERPRINTED || !fill() || isNext(formFeed));
  }

  private boolean takeFeed() throws IOException {
    for (byte[] feed : feeds) {
      if (appendIfNext(feed)) {
        return true;
      }
    }
    return false;
  }

  /** Returns true if a line feed or DC3 comes next, after any returns. */
  private boolean isEmptyLineNext() throws IOException {
    fill();
    int at = position;
    while (isAt(at, carrierReturn)) {
      at += carrierReturn.length;
    }
    return isAt(at, feeds.get(0)) || isAt(at, dc3);
  }

  private boolean isAt(int index, byte[] wanted) {
    return Arrays.equals(
        buffer, index, Math.min(limit, index + wanted.length), wanted, 0, wanted.length);
  }

  private void takeReturns() throws IOException {
    while (isNext(carrierReturn)) {
      append(carrierReturn.length);
    }
  }

  private StoredLine finishLine(int body) {
    // Most lines end as the one before did, and can share its bytes.
    if (!Arrays.equals(line, body, length, lastEnd, 0, lastEnd.length)) {
      lastEnd = Arrays.copyOfRange(line, body, length);
    }
    count++;
    return new StoredLine(Arrays.copyOf(line, body), lastEnd);
  }

  private @Nullable StoredLine lastLine() {
    int body = length;
    if (!encoding.isEbcdic()) {
      byte[] ctrlZ = encoding.encode(Encoding.CTRL_Z);
      while (body >= ctrlZ.length
          && Arrays.equals(line, body - ctrlZ.length, body, ctrlZ, 0, ctrlZ.length)) {
        body -= ctrlZ.length;
      }
    }
    if (body < length) {
      trailer = Arrays.copyOfRange(line, body, length);
    }
    length = body;
    return body == 0 ? null : finishLine(body);
  }

  private boolean appendIfNext(byte[] wanted) throws IOException {
    boolean found = isNext(wanted);
    if (found) {
      append(wanted.length);
    }
    return found;
  }

  private boolean isNext(byte[] wanted) throws IOException {
    return fill() && isAt(position, wanted);
  }

  private void append(int bytes) throws BadTextException {
    if (length + bytes > MAX_BYTES) {
      throw BadTextException.tooLong(name, count + 1);
    }
    if (length + bytes > line.length) {
      line = Arrays.copyOf(line, 2 * (length + bytes));
    }
    System.arraycopy(buffer, position, line, length, bytes);
    position += bytes;
    length += bytes;
  }

  /** Reads more into the buffer if it is low, and returns false at the end of the input. */
  private boolean fill() throws IOException {
    if (limit - position < (isLive ? 1 : LOOK_AHEAD)) {
      System.arraycopy(buffer, position, buffer, 0, limit - position);
      limit -= position;
      position = 0;
      limit += in.readNBytes(buffer, limit, isLive ? encoding.unit() : buffer.length - limit);
    }
    return position < limit;
  }

  /** Returns the text of the line that was just read. */
  String text(StoredLine stored) throws BadTextException {
    String text = encoding.decode(stored.body());
    if (text.length() - text.lastIndexOf('\r') - 1 > TextFile.MAX_LINE) {
      throw BadTextException.tooLong(name, count);
    }
    return text;
  }

  /**
   * Returns the text of the next line, without the byte-order marks that joining files can leave in
   * it.
   */
  @Nullable String nextText() throws IOException {
    StoredLine stored = next();
    if (stored == null) {
      return null;
    }
    String text = text(stored).replace(Encoding.BYTE_ORDER_MARK, "");
    return text.isEmpty() && stored.end().length == 0 && encoding.isUnicode() ? null : text;
  }

  /** Returns how many lines have been read. */
  long count() {
    return count;
  }

  Encoding encoding() {
    return encoding;
  }

  /** Returns the byte-order mark before the first line. */
  byte[] byteOrderMark() {
    return byteOrderMark;
  }

  /** Returns any Ctrl-Z characters after the last line. */
  byte[] trailer() {
    return trailer;
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      // Nothing was written, so nothing is lost.
    }
    if (snapshot != null) {
      snapshot.close();
    }
  }
}
