package ll2741.fortran.io;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A FORMAT, from its statement or from an array.
 *
 * @param reversion the index of the item at which a list that outlasts it starts again
 * @param title what messages call it
 */
public record Format(List<Item> items, int reversion, String title) {
  private static final int MAX_WIDTH = 255;
  private static final int MAX_REPEAT = 32_767;
  private static final int MAX_DEPTH = 10;

  /** Makes a format that has no statement number. */
  public Format(List<Item> items, int reversion) {
    this(items, reversion, "A FORMAT IN AN ARRAY");
  }

  /** Returns the same format under another title. */
  public Format titled(String newTitle) {
    return new Format(items, reversion, newTitle);
  }

  /** One part of a format. */
  public sealed interface Item {}

  /** The letter is one of A, D, E, F, G, I, L and Z. */
  record Field(int repeat, char letter, int width, int digits) implements Item {}

  record Group(int repeat, List<Item> items) implements Item {}

  /** Text, which a READ replaces for the rest of the run. Two are equal only if they are one. */
  static final class Literal implements Item {
    final String text;

    Literal(String text) {
      this.text = text;
    }
  }

  /** The letter is one of X, T, P and the slash. */
  record Control(char letter, int count) implements Item {}

  /** A format cannot be understood. */
  public static final class Malformed extends Exception {
    private static final long serialVersionUID = 1;

    private final int position;

    Malformed(int position, String plain) {
      super(plain, null, false, false);
      this.position = position;
    }

    /** The index of the character at fault, or the text's length if it ran out. */
    public int position() {
      return position;
    }
  }

  /** Returns the plain line for an H whose count does not match its text. */
  public static String wrongCount(int count) {
    return "THE "
        + count
        + " BEFORE H MUST COUNT THE CHARACTERS OF THE TEXT, BLANKS TOO. APOSTROPHES NEED NO COUNT, AS IN 'TEXT'";
  }

  /** Reads formats from text. */
  public static final class Parser {
    private final String text;
    private int at;

    /** The last H field, until a field after it shows that its count was right. */
    private @Nullable String doubtfulText;

    private boolean separatedFromText;

    /** The count of an H field that has taken in a ), which may have been the format's own. */
    private int countOverParenthesis;

    public Parser(String text, int from) {
      this.text = text;
      at = from;
    }

    /** The index after what has been read. */
    public int position() {
      return at;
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

    /** Reads a format that must be the last thing in the text. */
    public Format formatStatement() throws Malformed {
      Format format = format();
      char next = peek();
      separatedFromText = false;
      require(
          at == text.length(),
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
          separatedFromText = true;
        } else {
          boolean confirmsCount = separatedFromText;
          items.add(item(depth));
          doubtfulText = confirmsCount && separatedFromText ? null : doubtfulText;
        }
      }
      return items;
    }

    private Item item(int depth) throws Malformed {
      boolean negative = accept('-');
      int count = number();
      char letter = peek();
      if (at == text.length()) {
        throw new Malformed(
            at,
            countOverParenthesis > 0
                ? wrongCount(countOverParenthesis)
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
      at++;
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
        require(at < text.length(), "THE TEXT LACKS ITS CLOSING APOSTROPHE");
        char each = text.charAt(at++);
        if (each == '\'' && !text.startsWith("'", at)) {
          return new Literal(literal.toString());
        }
        at += each == '\'' ? 1 : 0;
        literal.append(each);
      }
    }

    private Item hollerith(int count) throws Malformed {
      int from = at;
      at = Math.min(text.length(), from + count);
      if (at < from + count) {
        throw new Malformed(at, wrongCount(count));
      }
      doubtfulText = text.substring(from, at);
      separatedFromText = false;
      countOverParenthesis = doubtfulText.contains(")") ? count : countOverParenthesis;
      return new Literal(doubtfulText);
    }

    /** Negative if there is none. */
    private int number() throws Malformed {
      int value = -1;
      while (peek() >= '0' && peek() <= '9') {
        value = Math.max(0, value) * 10 + text.charAt(at) - '0';
        require(value <= MAX_REPEAT, "THIS NUMBER IS TOO LARGE FOR A FORMAT");
        at++;
      }
      return value;
    }

    private char peek() {
      while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
        at++;
      }
      char next = at < text.length() ? text.charAt(at) : 0;
      return next >= 'a' && next <= 'z' ? Character.toUpperCase(next) : next;
    }

    private boolean accept(char wanted) {
      boolean found = peek() == wanted;
      at += found ? 1 : 0;
      return found;
    }

    private void require(boolean condition, String plain) throws Malformed {
      if (condition) {
        return;
      }
      if (doubtfulText == null) {
        throw new Malformed(at, plain);
      }
      // A wrong count shows only in what is read after the text, so it is the likelier cause.
      String count = wrongCount(doubtfulText.length());
      throw new Malformed(at, separatedFromText ? plain + ". OR ELSE " + count : count);
    }
  }
}
