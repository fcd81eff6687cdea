package ll2741.client.transfer;

import java.io.IOException;
import java.nio.file.Path;
import ll2741.cms.Appender;
import ll2741.code.Codes;
import ll2741.code.Ebcdic;
import ll2741.code.TextFile;

/**
 * Writes the host's lines to a file for Capture Output, without the marks of a {@link Termout}
 * file.
 */
final class Capture {
  private final Appender file;
  private final Codes.Builder line = new Codes.Builder();

  Capture(Path path) throws IOException {
    file = new Appender(path);
  }

  void add(Codes codes) throws IOException {
    for (int i = 0; i < codes.length(); i++) {
      boolean lineEnd = codes.at(i) == Ebcdic.NL || codes.at(i) == Ebcdic.LF;
      if (lineEnd || line.length() == TextFile.MAX_LINE) {
        file.add(line.take().toString());
      }
      if (!lineEnd) {
        line.add(codes.at(i));
      }
    }
  }

  /** Ends an unfinished line, such as a prompt that has now been answered. */
  void endLine() throws IOException {
    if (line.length() > 0) {
      file.add(line.take().toString());
    }
  }

  void flush() throws IOException {
    file.flush();
  }
}
