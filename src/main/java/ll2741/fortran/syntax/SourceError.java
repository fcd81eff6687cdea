package ll2741.fortran.syntax;

/** A mistake that ends the parsing of a statement. */
final class SourceError extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** How the mistake is explained to the user. */
  enum Reporting {
    /**
     * By {@link Advice} if that recognizes the statement, and otherwise by the error's own text.
     */
    ADVICE_FIRST,
    /** By the error's own text, which is known to name the true cause. */
    EXACT,
    /** Not at all, because an earlier statement has the diagnostic for it. */
    SILENT
  }

  final CompilerMessage message;
  final int position;
  final String explanation;
  final Reporting reporting;

  /** The position is an index into the statement's text. */
  SourceError(CompilerMessage message, int position, String explanation) {
    this(message, position, explanation, Reporting.ADVICE_FIRST);
  }

  private SourceError(
      CompilerMessage message, int position, String explanation, Reporting reporting) {
    super(explanation, null, false, false);
    this.message = message;
    this.position = position;
    this.explanation = explanation;
    this.reporting = reporting;
  }

  /** Returns an error for a statement that cannot be compiled because an earlier one was not. */
  static SourceError alreadyReported() {
    return new SourceError(CompilerMessage.SYNTAX, 0, "", Reporting.SILENT);
  }

  /** Returns the same error, marked so that no general advice replaces its text. */
  SourceError exact() {
    return new SourceError(message, position, explanation, Reporting.EXACT);
  }
}
