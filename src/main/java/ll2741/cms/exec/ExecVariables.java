package ll2741.cms.exec;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import ll2741.cms.scan.Tokens;
import ll2741.code.Codes;
import ll2741.code.Repertoire;

/** The arguments and variables of one EXEC, and the expressions made of them. */
final class ExecVariables {
  private static final Pattern REFERENCE = Pattern.compile("&(\\*|[0-9]+|[A-Za-z][A-Za-z0-9]*)");
  private static final int MAX_ARGUMENTS = 30;
  private static final int MAX_VARIABLES = 500;
  private static final int MAX_VALUE = 130;

  private final String name;
  private final Map<String, String> variables = new HashMap<>();
  private List<String> arguments = List.of();
  private int lastCode;

  ExecVariables(String name) {
    this.name = name;
  }

  static ExecError badArgument() {
    return new ExecError(3, "KEYWORD OR ARGUMENT ERROR");
  }

  void setArguments(Tokens words) {
    arguments =
        IntStream.range(0, Math.min(MAX_ARGUMENTS, words.size())).mapToObj(words::get).toList();
  }

  void setLastCode(int code) {
    lastCode = code;
  }

  void set(String variable, String value) throws ExecError {
    String key = Repertoire.upper(variable);
    if (!key.matches("&[A-Z][A-Z0-9]{0,6}")
        || key.matches("&INDEX0?")
        || value.length() > MAX_VALUE
        || (variables.size() == MAX_VARIABLES && !variables.containsKey(key))) {
      throw badArgument();
    }
    variables.put(key, value);
  }

  /**
   * Returns the text with each variable replaced by its value. A variable that has none is removed.
   */
  String substitute(String text) throws ExecError {
    String result =
        REFERENCE
            .matcher(text)
            .replaceAll(found -> Matcher.quoteReplacement(value(Repertoire.upper(found.group()))));
    if (result.length() > Tokens.MAX_LINE) {
      throw badArgument();
    }
    return result;
  }

  private String value(String reference) {
    if (reference.matches("&\\d{1,2}")) {
      int number = Integer.parseInt(reference.substring(1));
      return number == 0 ? name : number <= arguments.size() ? arguments.get(number - 1) : "";
    }
    return switch (reference) {
      case "&*" -> String.join(" ", arguments);
      case "&INDEX" -> Integer.toString(arguments.size());
      case "&INDEX0" -> Integer.toString(lastCode);
      default -> variables.getOrDefault(reference, "");
    };
  }

  /** Returns the value of an expression: a single word, or numbers joined by + and -. */
  String evaluate(List<String> terms) throws ExecError {
    if (terms.size() < 2) {
      return terms.isEmpty() ? "" : Repertoire.upper(substitute(terms.get(0)));
    }
    long sum = number(terms.get(0));
    for (int i = 1; i < terms.size(); i += 2) {
      if (!terms.get(i).matches("[+-]") || i + 1 == terms.size()) {
        throw badArgument();
      }
      sum += (terms.get(i).equals("+") ? 1L : -1L) * number(terms.get(i + 1));
    }
    return Long.toString(sum);
  }

  int number(String word) throws ExecError {
    String value = substitute(word);
    if (!isNumber(value)) {
      throw badArgument();
    }
    return Integer.parseInt(value);
  }

  private static boolean isNumber(String value) {
    return value.matches("[+-]?\\d{1,9}");
  }

  /**
   * Evaluates the condition in the first three words. Numbers compare by value, and other words in
   * EBCDIC order.
   */
  boolean test(List<String> words) throws ExecError {
    ExecError illegal = new ExecError(4, "ILLEGAL FORM OF CONDITION");
    if (words.size() < 3) {
      throw illegal;
    }
    String left = evaluate(words.subList(0, 1));
    String right = evaluate(words.subList(2, 3));
    int order =
        isNumber(left) && isNumber(right)
            ? Integer.compare(Integer.parseInt(left), Integer.parseInt(right))
            : Arrays.compareUnsigned(Codes.of(left).toBytes(), Codes.of(right).toBytes());
    return switch (evaluate(words.subList(1, 2))) {
      case "EQ" -> order == 0;
      case "NE" -> order != 0;
      case "GT" -> order > 0;
      case "LT" -> order < 0;
      case "GE" -> order >= 0;
      case "LE" -> order <= 0;
      default -> throw illegal;
    };
  }
}
