package ll2741.fortran.io;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A parsed FORMAT, from a statement or from an array.
 *
 * @param reversion the index of the item to go back to when the format ends before the list does
 * @param title the name that messages use for it
 */
public record Format(List<Item> items, int reversion, String title) {
  private static final int MAX_WIDTH = 255;
  private static final int MAX_REPEAT = 32_767;
  private static final int MAX_DEPTH = 10;

  /** Makes a format that has no statement number. */
  public Format(List<Item> items, int reversion) {
    this(items, reversion, "A FORMAT IN AN ARRAY");
  }

  /** Returns a copy with another title. */
  public Format withTitle(String newTitle) {
    return new Format(items, reversion, newTitle);
  }

  /** One part of a format. */
  public sealed interface Item {}

  /** A data field. The letter is one of A, D, E, F, G, I, L and Z. */
  record Field(int repeat, char letter, int width, int digits) implements Item {}

  record Group(int repeat, List<Item> items) implements Item {}

  /**
   * Quoted or Hollerith text. This is a class and not a record because it is compared by identity:
   * a READ replaces the text of one literal, and not of others that are equal to it.
   */
  static final class Literal implements Item {
    final String text;

    Literal(String text) {
      this.text = text;
    }
  }

  /** A control item. The letter is one of X, T, P and the slash. */
  record Control(char letter, int count) implements Item {}

  /** Thrown for a syntax error in a format. The message explains it. */
  public static final class Malformed extends Exception {
    private static final long serialVersionUID = 1;

    private final int position;

    Malformed(int position, String explanation) {
      super(explanation, null, false, false);
      this.position = position;
    }

    /** Returns the index of the character at fault, or the text's length if it ended too soon. */
    public int position() {
      return position;
    }
  }

  /** Returns the explanation for an H whose count does not match its text. */
  public static String explainWrongCount(int count) {
    return "THE "
        + count
        + " BEFORE H MUST COUNT THE CHARACTERS OF THE TEXT, BLANKS TOO. APOSTROPHES NEED NO COUNT, AS IN 'TEXT'";
  }

  /** Parses a format from text. */
  public static final class Parser {
    private final String text;
    private int position;

    /** The text of the last H field, until a later field parses and so confirms its count. */
    private @Nullable String unconfirmedText;

    private boolean hasCommaAfterText;

    /**
     * The count of an H field whose text contains a ), which may have been meant to end the format.
     */
    private int countOverParenthesis;

    public Parser(String text, int from) {
      this.text = text;
      position = from;
    }

    /** Returns the index after the last character parsed. */
    public int position() {
      return position;
    }

    public Format format() throws Malformed {
      require(accept('('), "A FORMAT STARTS WITH (");
      List<Item> items = items(1);
      int reversion = 0;
      for (int i = 0; i < items.size(); i++) {
        reversion = items.get(i) instanceof Group ? i : reversion;
      }
      return new Format(items, reversion);
    }

    /** Parses a format that must be the last thing in the text. */
    public Format formatStatement() throws Malformed {
      Format format = format();
      char next = peek();
      hasCommaAfterText = false;
      require(
          position == text.length(),
          next == ')'
              ? "THIS ) HAS NO ( TO MATCH IT"
              : "THE STATEMENT SHOULD END BEFORE THIS " + next);
      return format;
    }

    private List<Item> items(int depth) throws Malformed {
      require(depth <= MAX_DEPTH, "A FORMAT MAY HAVE " + MAX_DEPTH + " LEVELS OF PARENTHESES");
      List<Item> items = new ArrayList<>();
      while (!accept(')')) {
        if (accept(',')) {
          hasCommaAfterText = true;
        } else {
          boolean confirmsCount = hasCommaAfterText;
          items.add(item(depth));
          unconfirmedText = confirmsCount && hasCommaAfterText ? null : unconfirmedText;
        }
      }
      return items;
    }

    private Item item(int depth) throws Malformed {
      boolean negative = accept('-');
      int count = number();
      char letter = peek();
      if (position == text.length()) {
        throw new Malformed(
            position,
            countOverParenthesis > 0
                ? explainWrongCount(countOverParenthesis)
                : "THE FORMAT LACKS ITS CLOSING )");
      }
      require(!negative || letter == 'P', "ONLY A SCALE FACTOR, AS IN -2P, MAY BE NEGATIVE");
      require(count != 0 || letter == 'P', "A COUNT IN A FORMAT MUST BE AT LEAST 1");
      require(
          "(/'HXTPADEFGILZ".indexOf(letter) >= 0,
          letter == '"'
              ? "PUT TEXT BETWEEN APOSTROPHES, NOT DOUBLE QUOTES"
              : letter + " IS NOT A FORMAT CODE. THEY ARE I F E D G L A Z H X T P / AND 'TEXT'");
      require(
          count >= 0 || (letter != 'H' && letter != 'P'),
          letter + " NEEDS A NUMBER BEFORE IT. TEXT GOES BETWEEN APOSTROPHES");
      require(
          count < 0 || (letter != '\'' && letter != 'T'), "TO REPEAT THIS, PUT IT IN PARENTHESES");
      position++;
      int repeat = Math.max(1, count);
      return switch (letter) {
        case '(' -> new Group(repeat, items(depth + 1));
        case '/', 'X' -> new Control(letter, repeat);
        case 'P' -> scale(negative ? -count : count);
        case 'T' -> new Control(letter, width(letter));
        case '\'' -> quoted();
        case 'H' -> hollerith(count);
        default -> field(repeat, letter);
      };
    }

    private Item scale(int factor) throws Malformed {
      require(Math.abs(factor) < 128, "A SCALE FACTOR IS FROM -127 TO 127");
      return new Control('P', factor);
    }

    private Item field(int repeat, char letter) throws Malformed {
      int width = width(letter);
      int digits = 0;
      if ("DEF".indexOf(letter) >= 0 || (letter == 'G' && peek() == '.')) {
        require(
            accept('.'),
            letter + " NEEDS A WIDTH AND A NUMBER OF DECIMALS, AS IN " + letter + "12.4");
        digits = number();
        require(
            digits >= 0 && digits <= MAX_WIDTH, "THE NUMBER OF DECIMALS IS FROM 0 TO " + MAX_WIDTH);
      }
      require(peek() != '.', letter + " TAKES ONLY A WIDTH, AS IN " + letter + width);
      return new Field(repeat, letter, width, digits);
    }

    private int width(char letter) throws Malformed {
      int width = number();
      require(
          width > 0 && width <= MAX_WIDTH,
          letter + " NEEDS A NUMBER FROM 1 TO " + MAX_WIDTH + " AFTER IT, AS IN " + letter + "4");
      return width;
    }

    private Item quoted() throws Malformed {
      StringBuilder literal = new StringBuilder();
      while (true) {
        require(position < text.length(), "THE TEXT LACKS ITS CLOSING APOSTROPHE");
        char each = text.charAt(position++);
        if (each == '\'' && !text.startsWith("'", position)) {
          return new Literal(literal.toString());
        }
        position += each == '\'' ? 1 : 0;
        literal.append(each);
      }
    }

    private Item hollerith(int count) throws Malformed {
      int from = position;
      position = Math.min(text.length(), from + count);
      if (position < from + count) {
        throw new Malformed(position, explainWrongCount(count));
      }
      unconfirmedText = text.substring(from, position);
      hasCommaAfterText = false;
      countOverParenthesis = unconfirmedText.contains(")") ? count : countOverParenthesis;
      return new Literal(unconfirmedText);
    }

    /** Parses an unsigned number. Returns -1 if none comes next. */
    private int number() throws Malformed {
      int value = -1;
      while (peek() >= '0' && peek() <= '9') {
        value = Math.max(0, value) * 10 + text.charAt(position) - '0';
        require(value <= MAX_REPEAT, "THIS NUMBER IS TOO LARGE FOR A FORMAT");
        position++;
      }
      return value;
    }

    private char peek() {
      while (position < text.length()
          && (text.charAt(position) == ' ' || text.charAt(position) == '\t')) {
        position++;
      }
      char next = position < text.length() ? text.charAt(position) : 0;
      return next >= 'a' && next <= 'z' ? Character.toUpperCase(next) : next;
    }

    private boolean accept(char wanted) {
      boolean found = peek() == wanted;
      position += found ? 1 : 0;
      return found;
    }

    private void require(boolean condition, String explanation) throws Malformed {
      if (condition) {
        return;
      }
      if (unconfirmedText == null) {
        throw new Malformed(position, explanation);
      }
      // A wrong count shows only in what is read after the text, so it is the likelier cause.
      String count = explainWrongCount(unconfirmedText.length());
      throw new Malformed(position, hasCommaAfterText ? explanation + ". OR ELSE " + count : count);
    }
  }
}
