package ll2741.code;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;

/** A reader's characters as the bytes of UTF-16BE. */
@SuppressWarnings("InputStreamSlowMultibyteRead") // Its caller reads one character at a time.
final class ReaderBytes extends InputStream {
  private final Reader reader;
  private int character;
  private boolean lowByteIsNext;

  ReaderBytes(Reader reader) {
    this.reader = new BufferedReader(reader);
  }

  @Override
  public int read() throws IOException {
    // A terminal reports its end only once, so reading past it would wait for more keys.
    if (!lowByteIsNext && character >= 0) {
      character = reader.read();
    }
    lowByteIsNext = !lowByteIsNext;
    return character < 0 ? -1 : lowByteIsNext ? character >> 8 : character & 0xFF;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
