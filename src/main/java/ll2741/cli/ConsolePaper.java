package ll2741.cli;

import java.io.PrintStream;
import ll2741.typewriter.Line;
import ll2741.typewriter.Typewriter;
import ll2741.typewriter.View;

/**
 * Copies the paper to a stream: each line when it is finished, and a prompt when the printer stops.
 */
final class ConsolePaper {
  private final Typewriter typewriter;
  private final PrintStream out;
  private long next;
  private String written = "";
  private long shownByTerminal = -1;

  ConsolePaper(Typewriter typewriter, PrintStream out) {
    this.typewriter = typewriter;
    this.out = out;
  }

  /**
   * Writes the new lines, and optionally the unfinished one. Returns true if there was anything
   * new.
   */
  boolean copy(View view, boolean unfinishedToo) {
    boolean any = next < view.printLine();
    for (Line line : typewriter.lines(next, view.printLine())) {
      if (next++ > shownByTerminal) {
        write(line.text(view.element()));
        out.write('\n');
      }
      written = "";
    }
    if (unfinishedToo) {
      String text = typewriter.lines(next, next + 1).get(0).text(view.element());
      any |= !text.equals(written.stripTrailing());
      write(text);
      out.flush();
    }
    return any;
  }

  /**
   * Writes the new part of a line. If earlier text has changed, rewrites the line after a carriage
   * return.
   */
  private void write(String text) {
    String again =
        (text.length() < written.length() ? "\r" + " ".repeat(written.length()) : "") + "\r" + text;
    out.print(text.startsWith(written) ? text.substring(written.length()) : again);
    written = text;
  }

  /** Skips the lines above the print line, which the user's terminal echoed as they were typed. */
  void skipToPrintLine() {
    shownByTerminal = typewriter.view().printLine() - 1;
  }

  /** Ends the last line, so that the shell's prompt starts on its own. */
  void finish() {
    copy(typewriter.view(), true);
    if (!written.isEmpty()) {
      out.write('\n');
    }
    out.flush();
  }
}
