package ll2741.code;

import java.io.IOException;

/**
 * Thrown when a line of a file cannot be used. The message names the file, the line and the cause.
 */
public final class BadTextException extends IOException {
  private static final long serialVersionUID = 1;

  public BadTextException(String file, long line, String cause) {
    super(file + " line " + line + ": " + cause);
  }

  static BadTextException tooLong(String file, long line) {
    return new BadTextException(file, line, "longer than " + TextFile.MAX_LINE + " characters");
  }
}
