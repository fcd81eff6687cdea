package ll2741.fortran.syntax;

/** A mistake that ends the reading of a statement. */
final class SourceError extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** How the mistake is told to the user. */
  enum Telling {
    /** By {@link Advice} if that knows the statement's shape, and otherwise by the plain text. */
    USUAL,
    /** By the plain text, which is known to name the true cause. */
    EXACT,
    /** Not at all, because an earlier statement has the diagnostic for it. */
    SILENT
  }

  final CompilerMessage kind;
  final int position;
  final String plain;
  final Telling telling;

  /** The position is an index into the statement's text. */
  SourceError(CompilerMessage kind, int position, String plain) {
    this(kind, position, plain, Telling.USUAL);
  }

  private SourceError(CompilerMessage kind, int position, String plain, Telling telling) {
    super(plain, null, false, false);
    this.kind = kind;
    this.position = position;
    this.plain = plain;
    this.telling = telling;
  }

  /** Returns an error for a statement that cannot be compiled because an earlier one was not. */
  static SourceError alreadyReported() {
    return new SourceError(CompilerMessage.SYNTAX, 0, "", Telling.SILENT);
  }

  /** Returns the same error, marked so that no general advice replaces its text. */
  SourceError exact() {
    return new SourceError(kind, position, plain, Telling.EXACT);
  }
}
