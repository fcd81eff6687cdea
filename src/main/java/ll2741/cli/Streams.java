package ll2741.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Standard input, output and error, always in UTF-8.
 *
 * @param terminal present if a person is typing at a terminal, which shows keys by itself
 */
record Streams(
    InputStream in,
    PrintStream out,
    PrintStream err,
    Supplier<Optional<java.io.Console>> terminal) {
  static Streams system() {
    return new Streams(
        System.in,
        new PrintStream(
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
            false,
            UTF_8),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        () -> Optional.ofNullable(System.console()).filter(Streams::isTerminal));
  }

  /** Java 22 to 24 give a console even for a pipe, and have a method to tell. */
  private static boolean isTerminal(java.io.Console console) {
    try {
      return (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  void say(String line) {
    out.println(line);
    out.flush();
  }

  void error(String line) {
    err.println("ll2741: " + line.replaceAll("\\p{Cntrl}", " "));
  }
}
