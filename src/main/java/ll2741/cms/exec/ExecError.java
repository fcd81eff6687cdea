package ll2741.cms.exec;

/** Thrown when a statement cannot be run. Its EXEC ends with this error code. */
public final class ExecError extends Exception {
  private static final long serialVersionUID = 1;

  private final int code;

  ExecError(int code, String message) {
    super(message, null, false, false);
    this.code = code;
  }

  public int code() {
    return code;
  }

  public String text() {
    return String.valueOf(getMessage());
  }
}
