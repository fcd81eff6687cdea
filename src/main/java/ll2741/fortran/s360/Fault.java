package ll2741.fortran.s360;

/** An error that ends the run. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String routine;
  private final String plain;

  /**
   * @param routine the library routine that found it; empty if it was the program's own doing
   * @param message IBM's, which starts with its number; empty for a program interruption
   * @param plain what is wrong, in our words
   */
  public Fault(String routine, String message, String plain) {
    super(message, null, false, false);
    this.routine = routine;
    this.plain = plain;
  }

  /** Returns an error in reading or writing, which IBM's library reports from IBCOM. */
  public static Fault io(int number, String plain) {
    return new Fault("IBCOM", "IHC" + number + "I", plain);
  }

  /**
   * Returns an error that on a 360 would have been a program interruption, or would have corrupted
   * the program.
   */
  public static Fault interruption(String plain) {
    return new Fault("", "", plain);
  }

  public String routine() {
    return routine;
  }

  public String plain() {
    return plain;
  }
}
