package ll2741.script;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ll2741.code.Numbers;
import ll2741.code.Repertoire;

/**
 * A line that starts with a full stop.
 *
 * @param text what follows the control word
 */
record ControlLine(ControlWord word, String text) {
  static ControlLine parse(String line) throws ScriptError {
    int end = 1;
    while (end < line.length() && Character.isLetter(line.charAt(end))) {
      end++;
    }
    String name = Repertoire.upper(line.substring(1, end));
    ControlWord word =
        Arrays.stream(ControlWord.values())
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new ScriptError(
                        ScriptError.Kind.CONTROL_WORD,
                        "HELP SCRIPT LISTS THE CONTROL WORDS. TEXT MAY NOT START WITH A PERIOD."));
    ControlLine control = new ControlLine(word, line.substring(end).strip());
    control.checkCount();
    return control;
  }

  private void checkCount() throws ScriptError {
    int count = operands().size();
    String complaint =
        switch (word.operands()) {
          case NONE -> count == 0 ? "" : "NO OPERAND";
          case OPTIONAL -> count <= 1 ? "" : "ONE OPERAND, OR NONE";
          case ONE -> count == 1 ? "" : "ONE OPERAND";
          case ANY -> "";
        };
    if (!complaint.isEmpty()) {
      throw operandError(complaint);
    }
  }

  private List<String> operands() {
    return text.isEmpty() ? List.of() : List.of(text.split("\\s+", -1));
  }

  ScriptError operandError(String what) {
    return new ScriptError(ScriptError.Kind.OPERAND, "." + word + " TAKES " + what + ".");
  }

  int number(int min, int max) throws ScriptError {
    return number(text, min, max);
  }

  private int number(String operand, int min, int max) throws ScriptError {
    return Numbers.parse(operand, min, max)
        .orElseThrow(() -> operandError("A NUMBER FROM " + min + " TO " + Math.max(min, max)));
  }

  /**
   * Returns the operand, which must be from 0 to {@code max}, or {@code otherwise} if there is
   * none.
   */
  int numberOr(int otherwise, int max) throws ScriptError {
    return text.isEmpty() ? otherwise : number(0, max);
  }

  List<Integer> risingNumbers(int max) throws ScriptError {
    List<Integer> numbers = new ArrayList<>();
    for (String operand : operands()) {
      int value = number(operand, 1, max);
      if (!numbers.isEmpty() && value <= numbers.get(numbers.size() - 1)) {
        throw operandError("ITS NUMBERS IN RISING ORDER");
      }
      numbers.add(value);
    }
    return numbers;
  }
}
