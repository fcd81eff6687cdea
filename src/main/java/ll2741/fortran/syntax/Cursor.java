package ll2741.fortran.syntax;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BooleanSupplier;
import ll2741.fortran.io.Format;
import org.jspecify.annotations.Nullable;

/**
 * A position in a statement's text, with methods to read tokens there. Blanks and case are ignored,
 * except in quoted and Hollerith text.
 */
final class Cursor {
  /** What {@link #peek} returns at the end of the statement. */
  static final char END = 0xFFFF;

  static final int MAX_NAME = 6;
  private static final List<String> DOTTED_OPERATORS =
      List.of(".LT.", ".LE.", ".EQ.", ".NE.", ".GE.", ".GT.", ".AND.", ".OR.");

  final SourceStatement statement;
  final String text;
  final LongConstants longConstants;
  private int position;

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
    int next = position;
    while (next < text.length() && text.charAt(next) == ' ') {
      next++;
    }
    return next;
  }

  /** Returns the next character that is not a blank, in upper case, without reading it. */
  char peek() {
    int index = nextIndex();
    char next = index < text.length() ? text.charAt(index) : END;
    return next >= 'a' && next <= 'z' ? Character.toUpperCase(next) : next;
  }

  char next() {
    char next = peek();
    position = Math.min(text.length(), nextIndex() + 1);
    return next;
  }

  /** Returns the index after the last character read, which {@link #reset} can go back to. */
  int mark() {
    return position;
  }

  void reset(int mark) {
    position = mark;
  }

  boolean atEnd() {
    return peek() == END;
  }

  /** Reads the character and returns true if it comes next. Otherwise reads nothing. */
  boolean accept(char wanted) {
    boolean found = peek() == wanted;
    if (found) {
      next();
    }
    return found;
  }

  boolean accept(String word) {
    int start = position;
    for (int i = 0; i < word.length(); i++) {
      if (!accept(word.charAt(i))) {
        position = start;
        return false;
      }
    }
    return true;
  }

  /** Returns true if the word comes next, without reading it. */
  boolean sees(String word) {
    return lookAhead(() -> accept(word));
  }

  /** Returns the result of a test that reads ahead, and then goes back to where it began. */
  boolean lookAhead(BooleanSupplier test) {
    int start = position;
    boolean result = test.getAsBoolean();
    position = start;
    return result;
  }

  /** Parses one item, and another after each comma. */
  void commaList(Runnable item) {
    do {
      item.run();
    } while (accept(','));
  }

  void expect(char wanted) {
    if (!accept(wanted)) {
      throw expected(wanted == ',' ? "A COMMA" : String.valueOf(wanted));
    }
  }

  void expectEnd() {
    if (!atEnd()) {
      throw errorAtNext(
          CompilerMessage.SYNTAX,
          peek() == ')'
              ? "THIS ) HAS NO ( TO MATCH IT"
              : "THE STATEMENT SHOULD END BEFORE THIS " + peek());
    }
  }

  /** Returns true if an operator such as .EQ. comes next. */
  boolean seesDottedOperator() {
    return DOTTED_OPERATORS.stream().anyMatch(this::sees);
  }

  /** Throws if the next character can never follow an operand. */
  void checkAfterOperand() {
    char next = peek();
    if (next == '(' || isLetter(next) || isDigit(next)) {
      throw errorAtNext(
          CompilerMessage.SYNTAX, "AN OPERATOR IS MISSING HERE. A PRODUCT NEEDS ITS *, AS IN 2*X");
    }
    if (next == '.' && !seesDottedOperator()) {
      throw errorAtNext(
          CompilerMessage.SYNTAX,
          "THIS POINT DOES NOT START ONE OF " + String.join(" ", DOTTED_OPERATORS));
    }
  }

  /** Returns an error that marks the next character. */
  SourceError errorAtNext(CompilerMessage message, String explanation) {
    return new SourceError(message, nextIndex(), explanation);
  }

  /** Returns a syntax error that says what should have come next. */
  SourceError expected(String wanted) {
    return errorAtNext(
        CompilerMessage.SYNTAX,
        atEnd()
            ? "THE STATEMENT ENDS WHERE IT NEEDS " + wanted
            : wanted + " IS NEEDED HERE, NOT " + peek());
  }

  /** Returns an error that marks the last character read. */
  SourceError errorAtPrevious(CompilerMessage message, String explanation) {
    return new SourceError(message, position - 1, explanation);
  }

  /** Reports a mistake at the last character read, and lets parsing go on. */
  void warn(CompilerMessage message, String explanation) {
    statement.report(message, position - 1, explanation);
  }

  /** Removes the warnings about long names, which were caused by misreading the statement. */
  void forgetLongNames() {
    statement.diagnostics.removeIf(each -> each.message() == CompilerMessage.NAME_LENGTH);
  }

  /** Reads all the letters and digits that come next, if any. */
  String word() {
    StringBuilder word = new StringBuilder();
    while (isLetter(peek()) || isDigit(peek())) {
      word.append(next());
    }
    return word.toString();
  }

  /** Reads a name. One of more than six characters is truncated, with a warning. */
  String name() {
    if (!isLetter(peek())) {
      throw expected("A NAME");
    }
    StringBuilder name = new StringBuilder();
    while (name.length() < MAX_NAME && (isLetter(peek()) || isDigit(peek()))) {
      name.append(next());
    }
    int sixth = position - 1;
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
      throw expected("A WHOLE NUMBER");
    }
    return toInteger(digits());
  }

  int toInteger(String digits) {
    BigInteger value = new BigInteger(digits);
    if (value.bitLength() > 31) {
      throw errorAtPrevious(CompilerMessage.SIZE, "THE LARGEST INTEGER IS 2147483647");
    }
    return value.intValue();
  }

  int label() {
    if (!isDigit(peek())) {
      throw expected("A STATEMENT NUMBER");
    }
    int label = integer();
    if (label < 1 || label > 99_999) {
      throw errorAtPrevious(CompilerMessage.SIZE, "A STATEMENT NUMBER IS FROM 1 TO 99999");
    }
    return label;
  }

  /** Reads quoted or Hollerith text. Returns null if neither comes next. */
  @Nullable String literal() {
    if (accept('\'')) {
      return quoted();
    }
    int start = position;
    String count = digits();
    if (count.isEmpty() || !accept('H')) {
      position = start;
      return null;
    }
    int length = toInteger(count);
    if (length == 0 || length > text.length() - position) {
      throw errorAtPrevious(CompilerMessage.SIZE, Format.explainWrongCount(length)).exact();
    }
    position += length;
    return text.substring(position - length, position);
  }

  /**
   * Like {@link #literal}, for text that must be a whole argument or a whole value in DATA. Throws
   * if Hollerith text does not end there, since its count is then wrong.
   */
  @Nullable String textConstant() {
    boolean counted = isDigit(peek());
    String literal = literal();
    if (literal != null && counted && ",/)".indexOf(peek()) < 0) {
      throw errorAtNext(CompilerMessage.SYNTAX, Format.explainWrongCount(literal.length())).exact();
    }
    return literal;
  }

  private String quoted() {
    StringBuilder literal = new StringBuilder();
    while (position < text.length()) {
      char each = text.charAt(position++);
      if (each == '\'' && !text.startsWith("'", position)) {
        return literal.toString();
      }
      position += each == '\'' ? 1 : 0;
      literal.append(each);
    }
    throw errorAtNext(CompilerMessage.SYNTAX, "THE TEXT LACKS ITS CLOSING APOSTROPHE");
  }

  /**
   * Advances to the first of the wanted characters that is outside parentheses and text, or to an
   * unmatched ), and returns it. This is only for looking ahead.
   */
  char skipTo(String wanted) {
    int depth = 0;
    boolean mayStartText = true;
    while (!atEnd() && (depth > 0 || (peek() != ')' && wanted.indexOf(peek()) < 0))) {
      char each = peek();
      if (mayStartText && skipsLiteral()) {
        mayStartText = false;
        continue;
      }
      next();
      depth += each == '(' ? 1 : each == ')' ? -1 : 0;
      mayStartText = !isLetter(each) && !isDigit(each);
    }
    return peek();
  }

  private boolean skipsLiteral() {
    int start = position;
    try {
      return literal() != null;
    } catch (SourceError e) {
      position = start;
      return false;
    }
  }
}
