package ll2741.rjs.batch;

import java.util.ArrayList;
import java.util.List;

/** A mistake in a JCL statement. */
final class JclError extends Exception {
  private static final long serialVersionUID = 1;

  private final String advice;

  /**
   * Creates an error.
   *
   * @param message the system's message, which starts with its number
   * @param advice what to write instead
   */
  JclError(String message, String advice) {
    super(message, null, false, false);
    this.advice = advice;
  }

  static JclError unsupported(String operation, String parameter, String advice) {
    return new JclError(
        "IEF630I UNSUPPORTED PARAMETER ON THE " + operation + " STATEMENT: " + parameter, advice);
  }

  /** Returns its lines for the listing. */
  List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(String.valueOf(getMessage())));
    lines.addAll(Job.explanationLines(advice));
    return lines;
  }
}
