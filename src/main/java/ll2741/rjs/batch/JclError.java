package ll2741.rjs.batch;

import java.util.ArrayList;
import java.util.List;

/** A statement cannot be obeyed. */
final class JclError extends Exception {
  private static final long serialVersionUID = 1;

  private final String advice;

  /**
   * @param message the system's, which starts with its number
   * @param advice what to write instead, in our words
   */
  JclError(String message, String advice) {
    super(message, null, false, false);
    this.advice = advice;
  }

  static JclError unsupported(String operation, String parameter, String advice) {
    return new JclError(
        "IEF630I UNSUPPORTED PARAMETER ON THE " + operation + " STATEMENT: " + parameter, advice);
  }

  /** Its lines in the listing. */
  List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(String.valueOf(getMessage())));
    lines.addAll(Job.plain(advice));
    return lines;
  }
}
