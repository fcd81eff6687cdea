package ll2741.store;

import java.io.IOException;

/**
 * Thrown when one of the program's own limits or rules forbids something. It is not a fault of the
 * computer's.
 */
public class LimitException extends IOException {
  private static final long serialVersionUID = 1;

  public LimitException(String reason) {
    super(reason);
  }
}
