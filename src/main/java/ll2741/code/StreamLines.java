package ll2741.code;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * Reads lines from a keyboard or a pipe. {@link StoredLines} cannot do this: it reads a file twice,
 * and looks past a line's end, so it would block until the next line was typed.
 */
final class StreamLines implements LineSource {
  private final String name;
  private final Reader reader;
  private long count;
  private boolean afterReturn;

  StreamLines(String name, Reader reader) {
    this.name = name;
    this.reader = new BufferedReader(reader);
  }

  @Override
  public @Nullable String nextText() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = reader.read(); c >= 0; c = reader.read()) {
      // A CR ends the line at once, because a keyboard may send no LF. If one follows, it is
      // skipped.
      boolean restOfLineEnd = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (restOfLineEnd) {
        continue;
      }
      if (c == '\r' || Encoding.UNICODE_LINE_FEEDS.indexOf(c) >= 0) {
        count++;
        return line.toString();
      }
      if (line.length() == TextFile.MAX_LINE) {
        throw BadTextException.tooLong(name, count + 1);
      }
      if (c != Encoding.BYTE_ORDER_MARK.charAt(0)) {
        line.append((char) c);
      }
    }
    while (!line.isEmpty() && line.charAt(line.length() - 1) == Encoding.CTRL_Z.charAt(0)) {
      line.setLength(line.length() - 1);
    }
    if (line.isEmpty()) {
      return null;
    }
    count++;
    return line.toString();
  }

  @Override
  public long count() {
    return count;
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      // Nothing was written, so nothing is lost.
    }
  }
}
