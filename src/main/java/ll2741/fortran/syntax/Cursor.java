package ll2741.fortran.syntax;

import java.math.BigInteger;
import java.util.List;
import ll2741.fortran.io.Format;
import org.jspecify.annotations.Nullable;

/** Reads a statement's text. Outside quoted and Hollerith text, blanks and case mean nothing. */
final class Cursor {
  static final char END = 0xFFFF;
  static final int MAX_NAME = 6;
  private static final List<String> DOTTED =
      List.of(".LT.", ".LE.", ".EQ.", ".NE.", ".GE.", ".GT.", ".AND.", ".OR.");

  private final SourceStatement statement;
  final String text;
  final LongConstants longConstants;
  private int at;

  Cursor(SourceStatement statement, boolean longConstantsAreDouble) {
    longConstants = new LongConstants(statement, longConstantsAreDouble);
    this.statement = statement;
    text = statement.text();
  }

  static boolean isLetter(char c) {
    return (c >= 'A' && c <= 'Z') || c == '$';
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private int nextIndex() {
    int next = at;
    while (next < text.length() && text.charAt(next) == ' ') {
      next++;
    }
    return next;
  }

  char peek() {
    int index = nextIndex();
    char next = index < text.length() ? text.charAt(index) : END;
    return next >= 'a' && next <= 'z' ? Character.toUpperCase(next) : next;
  }

  char next() {
    char next = peek();
    at = Math.min(text.length(), nextIndex() + 1);
    return next;
  }

  /** The index after the last character read. */
  int mark() {
    return at;
  }

  void reset(int mark) {
    at = mark;
  }

  boolean atEnd() {
    return peek() == END;
  }

  boolean accept(char wanted) {
    boolean found = peek() == wanted;
    if (found) {
      next();
    }
    return found;
  }

  boolean accept(String word) {
    int start = at;
    for (int i = 0; i < word.length(); i++) {
      if (!accept(word.charAt(i))) {
        at = start;
        return false;
      }
    }
    return true;
  }

  boolean sees(String word) {
    int start = at;
    boolean found = accept(word);
    at = start;
    return found;
  }

  void expect(char wanted) {
    if (!accept(wanted)) {
      throw unexpected(wanted == ',' ? "A COMMA" : String.valueOf(wanted));
    }
  }

  void expectEnd() {
    if (!atEnd()) {
      throw error(
          CompilerMessage.SYNTAX,
          peek() == ')'
              ? "THIS ) HAS NO ( TO MATCH IT"
              : "THE STATEMENT SHOULD END BEFORE THIS " + peek());
    }
  }

  /** Whether an operator such as .EQ. comes next. */
  boolean seesDottedOperator() {
    return DOTTED.stream().anyMatch(this::sees);
  }

  /** Refuses what can never follow an operand. */
  void checkAfterOperand() {
    char next = peek();
    if (next == '(' || isLetter(next) || isDigit(next)) {
      throw error(
          CompilerMessage.SYNTAX, "AN OPERATOR IS MISSING HERE. A PRODUCT NEEDS ITS *, AS IN 2*X");
    }
    if (next == '.' && !seesDottedOperator()) {
      throw error(
          CompilerMessage.SYNTAX, "THIS POINT DOES NOT START ONE OF " + String.join(" ", DOTTED));
    }
  }

  /** A mistake at the next character. */
  SourceError error(CompilerMessage message, String plain) {
    return new SourceError(message, nextIndex(), plain);
  }

  SourceError unexpected(String wanted) {
    return error(
        CompilerMessage.SYNTAX,
        atEnd()
            ? "THE STATEMENT ENDS WHERE IT NEEDS " + wanted
            : wanted + " IS NEEDED HERE, NOT " + peek());
  }

  /** A mistake in what has just been read. */
  SourceError wrong(CompilerMessage message, String plain) {
    return new SourceError(message, at - 1, plain);
  }

  /** The same, where reading can go on. */
  void warn(CompilerMessage message, String plain) {
    statement.report(message, at - 1, plain);
  }

  /** Withdraws the warnings about long names, which came of misreading the statement. */
  void forgetLongNames() {
    statement.diagnostics.removeIf(each -> each.message() == CompilerMessage.NAME_LENGTH);
  }

  /** A name, however long. */
  String word() {
    StringBuilder word = new StringBuilder();
    while (isLetter(peek()) || isDigit(peek())) {
      word.append(next());
    }
    return word.toString();
  }

  /** A name, cut to six characters. */
  String name() {
    if (!isLetter(peek())) {
      throw unexpected("A NAME");
    }
    StringBuilder name = new StringBuilder();
    while (name.length() < MAX_NAME && (isLetter(peek()) || isDigit(peek()))) {
      name.append(next());
    }
    int sixth = at - 1;
    String rest = word();
    if (!rest.isEmpty()) {
      statement.report(
          CompilerMessage.NAME_LENGTH,
          sixth,
          "A NAME MAY HAVE SIX CHARACTERS, SO " + name + rest + " IS TAKEN AS " + name);
    }
    return name.toString();
  }

  String digits() {
    StringBuilder digits = new StringBuilder();
    while (isDigit(peek())) {
      digits.append(next());
    }
    return digits.toString();
  }

  int integer() {
    if (!isDigit(peek())) {
      throw unexpected("A WHOLE NUMBER");
    }
    return toInteger(digits());
  }

  int toInteger(String digits) {
    BigInteger value = new BigInteger(digits);
    if (value.bitLength() > 31) {
      throw wrong(CompilerMessage.SIZE, "THE LARGEST INTEGER IS 2147483647");
    }
    return value.intValue();
  }

  int label() {
    if (!isDigit(peek())) {
      throw unexpected("A STATEMENT NUMBER");
    }
    int label = integer();
    if (label < 1 || label > 99_999) {
      throw wrong(CompilerMessage.SIZE, "A STATEMENT NUMBER IS FROM 1 TO 99999");
    }
    return label;
  }

  /** Quoted or Hollerith text, if that comes next. */
  @Nullable String literal() {
    if (accept('\'')) {
      return quoted();
    }
    int start = at;
    String count = digits();
    if (count.isEmpty() || !accept('H')) {
      at = start;
      return null;
    }
    int length = toInteger(count);
    if (length == 0 || length > text.length() - at) {
      throw wrong(CompilerMessage.SIZE, Format.wrongCount(length)).exact();
    }
    at += length;
    return text.substring(at - length, at);
  }

  /** As {@link #literal}, where the text is a whole argument or a whole value of DATA. */
  @Nullable String textConstant() {
    boolean counted = isDigit(peek());
    String literal = literal();
    if (literal != null && counted && ",/)".indexOf(peek()) < 0) {
      throw error(CompilerMessage.SYNTAX, Format.wrongCount(literal.length())).exact();
    }
    return literal;
  }

  private String quoted() {
    StringBuilder literal = new StringBuilder();
    while (at < text.length()) {
      char each = text.charAt(at++);
      if (each == '\'' && !text.startsWith("'", at)) {
        return literal.toString();
      }
      at += each == '\'' ? 1 : 0;
      literal.append(each);
    }
    throw error(CompilerMessage.SYNTAX, "THE TEXT LACKS ITS CLOSING APOSTROPHE");
  }

  /**
   * Moves on to the first of these characters that is outside parentheses and text, or to a ) that
   * closes nothing, and gives it. This is only for looking ahead.
   */
  char skipTo(String wanted) {
    int depth = 0;
    boolean operand = true;
    while (!atEnd() && (depth > 0 || (peek() != ')' && wanted.indexOf(peek()) < 0))) {
      char each = peek();
      if (operand && skipsLiteral()) {
        operand = false;
        continue;
      }
      next();
      depth += each == '(' ? 1 : each == ')' ? -1 : 0;
      operand = !isLetter(each) && !isDigit(each);
    }
    return peek();
  }

  private boolean skipsLiteral() {
    int start = at;
    try {
      return literal() != null;
    } catch (SourceError e) {
      at = start;
      return false;
    }
  }
}
