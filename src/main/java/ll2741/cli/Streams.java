package ll2741.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Supplier;
import ll2741.code.TextLines;

/**
 * Standard input, output and error, in the charsets that {@link StreamCharsets} finds.
 *
 * @param terminal present if input is an interactive terminal, which echoes keys by itself
 */
record Streams(
    InputStream in,
    PrintStream out,
    PrintStream err,
    Supplier<Optional<Console>> terminal,
    Supplier<Charset> inputCharset) {

  /** Streams whose input is UTF-8. */
  Streams(InputStream in, PrintStream out, PrintStream err, Supplier<Optional<Console>> terminal) {
    this(in, out, err, terminal, () -> UTF_8);
  }

  static Streams system() {
    Supplier<Optional<Console>> terminal =
        () -> Optional.ofNullable(System.console()).filter(Streams::isTerminal);
    StreamCharsets charsets =
        new StreamCharsets(System.getProperties(), () -> terminal.get().map(Console::charset));
    return new Streams(
        System.in,
        new PrintStream(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
            false,
            charsets.output()),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, charsets.error()),
        terminal,
        charsets::input);
  }

  /**
   * Java 22 to 24 return a console even for a pipe, and add {@code isTerminal} to tell the
   * difference.
   */
  private static boolean isTerminal(Console console) {
    try {
      return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  /** Waits for the start of standard input, whose byte-order mark may say that it is UTF-16. */
  TextLines lines() throws IOException {
    return new TextLines("standard input", reader());
  }

  private Reader reader() throws IOException {
    int first = in.read();
    if (first < 0) {
      return Reader.nullReader();
    }
    PushbackInputStream whole = new PushbackInputStream(in);
    whole.unread(first);
    Charset charset = inputCharset.get();
    if (!charset.equals(UTF_8)) {
      return new InputStreamReader(whole, charset);
    }
    // Both of UTF-16's marks start with one of these bytes, which UTF-8 never has.
    return first >= 0xFE ? new InputStreamReader(whole, UTF_16) : new Utf8OrWindowsReader(whole);
  }

  void say(String line) {
    out.println(line);
    out.flush();
  }

  void error(String line) {
    err.println("ll2741: " + line.replaceAll("\\p{Cntrl}", " "));
  }
}
