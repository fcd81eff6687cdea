package ll2741.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/**
 * Reads each line as UTF-8 if it is valid UTF-8, and otherwise as Windows-1252. A file's encoding
 * is detected from the whole file, but a pipe's next line may not have been written yet.
 */
final class Utf8OrWindowsReader extends Reader {
  /** Bounds the memory for input with no line ends. A line this long is refused anyway. */
  private static final int MAX_LINE_BYTES = 1 << 20;

  private final InputStream in;
  private CharBuffer line = CharBuffer.allocate(0);

  /** A terminal reports its end only once, so reading past it would wait for more keys. */
  private boolean ended;

  Utf8OrWindowsReader(InputStream in) {
    this.in = new BufferedInputStream(in);
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    if (!line.hasRemaining()) {
      line = decode(readLineWithItsEnd());
    }
    return line.read(CharBuffer.wrap(into, offset, length));
  }

  private byte[] readLineWithItsEnd() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int next = 0;
    while (!ended && next != '\r' && next != '\n' && bytes.size() < MAX_LINE_BYTES) {
      next = in.read();
      ended = next < 0;
      if (!ended) {
        bytes.write(next);
      }
    }
    return bytes.toByteArray();
  }

  private static CharBuffer decode(byte[] bytes) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
    } catch (CharacterCodingException e) {
      return Charset.forName("windows-1252").decode(ByteBuffer.wrap(bytes));
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
