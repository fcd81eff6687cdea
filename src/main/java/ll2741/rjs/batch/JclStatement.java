package ll2741.rjs.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ll2741.code.Repertoire;
import ll2741.code.Strings;

/** The fields of a JCL card: {@code //name operation operands comment}. */
record JclStatement(String name, String operation, String operands) {
  private static final int LAST_COLUMN = 71;
  private static final int MAX_OPERANDS_LENGTH = 4000;
  private static final Pattern CARD =
      Pattern.compile("//(?!\\*)([^ ]*) *([^ ]*) *((?:'[^']*'|[^ ])*+).*", Pattern.DOTALL);

  private static final Pattern PASSWORD =
      Pattern.compile("(?i)(PASSWORD=)(\\([^)]*\\)?|'[^']*'?|[^ ,]*)");

  /** Parses a card. Returns empty for data, a comment or a delimiter. */
  static Optional<JclStatement> of(String card) {
    return parse(columns(card));
  }

  private static Optional<JclStatement> parse(String text) {
    Matcher fields = CARD.matcher(text);
    return fields.matches()
        ? Optional.of(
            new JclStatement(
                Repertoire.upper(fields.group(1)),
                Repertoire.upper(fields.group(2)),
                upperOutsideQuotes(fields.group(3))))
        : Optional.empty();
  }

  /** A keypunch had only capitals, so a deck typed today in lower case means the same. */
  private static String upperOutsideQuotes(String operands) {
    String[] parts = operands.split("'", -1);
    for (int i = 0; i < parts.length; i += 2) {
      parts[i] = Repertoire.upper(parts[i]);
    }
    return String.join("'", parts);
  }

  /** Returns columns 1 to 71 of a card, which are all that JCL reads. */
  static String columns(String card) {
    return Strings.first(card, LAST_COLUMN);
  }

  /** Returns a JCL card with the value of any PASSWORD left out, as MVS lists it. */
  static String withoutPassword(String card) {
    Matcher password = PASSWORD.matcher(columns(card));
    return password.find() ? password.replaceAll("$1") : card;
  }

  boolean isNull() {
    return name.isEmpty() && operation.isEmpty();
  }

  /** Returns true for DD DATA, after which even cards that look like JCL are data. */
  boolean startsRawData() {
    return operation.equals("DD") && parameters().get(0).equals("DATA");
  }

  /** Returns true if in-stream data follows this statement. */
  boolean startsData() {
    return startsRawData() || (operation.equals("DD") && parameters().get(0).equals("*"));
  }

  /** Returns the characters that start the card that ends this statement's data. */
  String delimiter() {
    return value("DLM")
        .map(each -> each.replace("'", ""))
        .filter(each -> !each.isEmpty())
        .orElse("/*");
  }

  /** Returns what follows a keyword's equals sign. */
  Optional<String> value(String keyword) {
    return parameters().stream()
        .filter(each -> each.startsWith(keyword + "="))
        .map(each -> each.substring(keyword.length() + 1))
        .findFirst();
  }

  /**
   * Returns the parts of a value such as {@code (NEW,PASS)}. One without parentheses is its only
   * part.
   */
  static List<String> subparameters(String value) {
    return value.startsWith("(") && value.endsWith(")")
        ? new JclStatement("", "", value.substring(1, value.length() - 1)).parameters()
        : List.of(value);
  }

  /** Returns true if the operands continue on the next card. */
  boolean isContinued() {
    return operands.endsWith(",");
  }

  /** Returns the statement with the operands of another card added, if that card continues it. */
  Optional<JclStatement> continuedBy(String card) {
    return isContinued()
            && operands.length() < MAX_OPERANDS_LENGTH
            && columns(card).matches("// +\\S.*")
        ? parse("// X " + columns(card).substring(2).strip())
            .map(next -> new JclStatement(name, operation, operands + next.operands))
        : Optional.empty();
  }

  /**
   * Returns true if every quote and parenthesis in the operands is closed. Only then would an added
   * comma start another parameter.
   */
  boolean isBalanced() {
    return new JclStatement(name, operation, operands + ",").parameters().size()
        > parameters().size();
  }

  /** Returns the operands, split at the commas that are outside quotes and parentheses. */
  List<String> parameters() {
    List<String> parameters = new ArrayList<>();
    int start = 0;
    int depth = 0;
    boolean quoted = false;
    for (int i = 0; i < operands.length(); i++) {
      char c = operands.charAt(i);
      quoted ^= c == '\'';
      depth += quoted ? 0 : c == '(' ? 1 : c == ')' ? -1 : 0;
      if (c == ',' && !quoted && depth == 0) {
        parameters.add(operands.substring(start, i));
        start = i + 1;
      }
    }
    parameters.add(operands.substring(start));
    return parameters;
  }
}
