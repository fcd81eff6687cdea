package ll2741.rjs.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A COND parameter, which says when to skip a step.
 *
 * @param runsAfterAbend whether it has EVEN or ONLY
 * @param needsAbend whether it has ONLY
 */
record Condition(List<Test> tests, boolean runsAfterAbend, boolean needsAbend) {
  static final Condition NONE = new Condition(List.of(), false, false);

  private static final Pattern TEST =
      Pattern.compile("\\((\\d{1,4}),(GT|GE|EQ|NE|LT|LE)(?:,([A-Z0-9$#@.]+))?\\)");

  /** The code that a step ended with. A procedure's step has a name such as CLG.FORT. */
  record Result(String step, int code) {}

  /**
   * Compares a number with the codes of earlier steps.
   *
   * @param step the name of one step, or of the EXEC of a procedure, or empty for every step
   */
  record Test(int number, String operator, String step) {
    boolean isMetBy(List<Result> results) {
      // Several EXECs may each have a step called FORT, and the name means the latest.
      for (int i = results.size() - 1; i >= 0; i--) {
        if (!step.isEmpty() && ("." + results.get(i).step()).endsWith("." + step)) {
          return isTrueOf(results.get(i));
        }
      }
      return results.stream()
          .filter(result -> step.isEmpty() || result.step().startsWith(step + "."))
          .anyMatch(this::isTrueOf);
    }

    private boolean isTrueOf(Result result) {
      return switch (operator) {
        case "GT" -> number > result.code();
        case "GE" -> number >= result.code();
        case "EQ" -> number == result.code();
        case "NE" -> number != result.code();
        case "LT" -> number < result.code();
        default -> number <= result.code();
      };
    }
  }

  static Condition parse(String value) throws JclError {
    List<Test> tests = new ArrayList<>();
    List<String> parts =
        TEST.matcher(value).matches() ? List.of(value) : JclStatement.subparameters(value);
    for (String part : parts) {
      Matcher test = TEST.matcher(part);
      if (test.matches()) {
        tests.add(
            new Test(
                Integer.parseInt(test.group(1)),
                test.group(2),
                Objects.requireNonNullElse(test.group(3), "")));
      } else if (!part.equals("EVEN") && !part.equals("ONLY")) {
        throw new JclError(
            "IEF630I INVALID COND PARAMETER: " + value,
            "WRITE IT AS COND=(4,LT), OR COND=(4,LT,STEPNAME)");
      }
    }
    return new Condition(
        tests, parts.contains("EVEN") || parts.contains("ONLY"), parts.contains("ONLY"));
  }

  /** Returns true if any of the tests is true of these earlier results. */
  boolean isMetBy(List<Result> results) {
    return tests.stream().anyMatch(test -> test.isMetBy(results));
  }

  /** Returns true if a step with this condition is to be skipped. */
  boolean bypasses(List<Result> results, boolean afterAbend) {
    return isMetBy(results) || (afterAbend ? !runsAfterAbend : needsAbend);
  }
}
