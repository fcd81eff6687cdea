package ll2741.testing;

import java.util.stream.Collectors;

/** Lays out FORTRAN statements in their columns, so that a test can write them briefly. */
public final class FortranSource {
  private FortranSource() {}

  /** Statements, one to a line. A label goes in columns 1 to 5, and the rest from column 7. */
  public static String cards(String statements) {
    return statements
        .lines()
        .map(line -> line.matches("\\d+ .*") ? line.replaceFirst(" ", "\t") : "\t" + line)
        .collect(Collectors.joining("\n"));
  }

  /** Returns a whole program, from statements that are separated by semicolons. */
  public static String source(String statements) {
    return cards(statements.replace(';', '\n') + "\nEND");
  }
}
