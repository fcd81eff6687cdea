package ll2741.fortran.syntax;

import java.util.List;

/**
 * A mistake in one statement.
 *
 * @param card the index of the card, within the statement, that gets the $ marker
 * @param column where the marker goes, counting from 0
 * @param plain the explanation in plain words that is printed under IBM's message
 */
public record Diagnostic(CompilerMessage message, int card, int column, String plain) {
  /** A mistake in a program unit as a whole, and the labels or names concerned. */
  public record OfUnit(CompilerMessage message, List<String> items, String plain) {}
}
