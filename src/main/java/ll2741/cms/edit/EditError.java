package ll2741.cms.edit;

/** Thrown when a request fails. The editor types the message, and reads the next request. */
public final class EditError extends Exception {
  private static final long serialVersionUID = 1;

  public EditError(String message) {
    super(message, null, false, false);
  }

  /** Returns the error for missing or invalid operands. */
  public static EditError invalid() {
    return new EditError("INSUFFICIENT OR INVALID ARGUMENTS.");
  }

  public String text() {
    return String.valueOf(getMessage());
  }
}
