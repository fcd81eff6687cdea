package ll2741.fortran.io;

/** Thrown when a READ finds no more records. */
public final class EndOfFile extends RuntimeException {
  private static final long serialVersionUID = 1;

  EndOfFile() {
    super(null, null, false, false);
  }
}
