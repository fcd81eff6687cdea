package ll2741.cms;

/** Thrown when a command fails. CMS types the message, and puts the code in the ready message. */
public class CommandError extends Exception {
  private static final long serialVersionUID = 1;

  private final int code;

  public CommandError(int code, String message) {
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
