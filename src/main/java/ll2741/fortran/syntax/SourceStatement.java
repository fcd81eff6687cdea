package ll2741.fortran.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import ll2741.code.Ascii;
import ll2741.code.Card;
import ll2741.code.Strings;
import org.jspecify.annotations.Nullable;

/** The cards of one statement, the comments before it, and what was found wrong with it. */
public final class SourceStatement {
  public static final int LAST_COLUMN = 72;

  /** The index, counting from 0, of column 7, where a statement starts. */
  static final int FIRST_COLUMN = 6;

  static final int FIELD_WIDTH = LAST_COLUMN - FIRST_COLUMN;

  private static final Pattern SEQUENCE_NUMBER = Pattern.compile("[\\w ]{6}\\d\\d *");

  /** Stars that flag a card, such as {@code ***} or {@code *NEW*}, and cannot be operators. */
  private static final Pattern MARGIN_MARK =
      Pattern.compile("[\\w ]*\\*{3}[\\w *]*|\\*[\\w *]*\\*");

  public final List<String> comments;
  public final List<String> cards = new ArrayList<>(1);
  public final List<Diagnostic> diagnostics = new ArrayList<>(0);

  /** A sentence for {@link Cautions} to report, if the parser found something doubtful. */
  @Nullable String caution;

  boolean hasLongConstant;

  private SourceStatement(List<String> comments) {
    this.comments = List.copyOf(comments);
  }

  /** Groups lines into statements. Comments after the last statement are dropped. */
  static List<SourceStatement> of(List<String> lines) {
    List<SourceStatement> statements = new ArrayList<>();
    List<String> comments = new ArrayList<>();
    for (String line : lines) {
      String card = card(line);
      if (columns(card, 0, LAST_COLUMN).isBlank()
          || "Cc*".indexOf(card.charAt(0)) >= 0
          || isBangComment(card)) {
        comments.add(card);
        continue;
      }
      if (statements.isEmpty()
          || !isContinuation(card)
          || statements.get(statements.size() - 1).isEndBefore(card)) {
        statements.add(new SourceStatement(comments));
        comments.clear();
      }
      statements.get(statements.size() - 1).cards.add(card);
    }
    return statements;
  }

  /**
   * Returns true if this statement is END, and the card that seems to continue it is really data
   * with a digit in column 6.
   */
  private boolean isEndBefore(String card) {
    return cards.size() == 1
        && columns(cards.get(0), FIRST_COLUMN, LAST_COLUMN).strip().equalsIgnoreCase("END")
        && columns(card, FIRST_COLUMN, LAST_COLUMN).matches(" *([^ A-Za-z].*)?");
  }

  private static boolean isBangComment(String card) {
    return card.stripLeading().startsWith("!") && card.indexOf('!') != FIRST_COLUMN - 1;
  }

  static boolean isContinuation(String card) {
    return card.length() >= FIRST_COLUMN
        && " 0".indexOf(card.charAt(FIRST_COLUMN - 1)) < 0
        && card.startsWith("     ");
  }

  /**
   * Converts a line to a card. A tab in the label field goes to column 7, or to column 6 if a digit
   * follows it.
   */
  private static String card(String line) {
    String text = line.replace("\f", "");
    int lastTab = text.lastIndexOf('\t');
    // An editor that saves blanks as tabs puts them before the sequence number too.
    if (lastTab > 0
        && SEQUENCE_NUMBER.matcher(text.substring(lastTab + 1)).matches()
        && width(text.substring(0, lastTab + 1)) == LAST_COLUMN) {
      return Strings.pad(card(text.substring(0, lastTab)), LAST_COLUMN)
          + text.substring(lastTab + 1);
    }
    int tab = text.indexOf('\t');
    if (tab >= 0 && tab < FIRST_COLUMN && text.substring(0, tab).matches("[ 0-9]*")) {
      String label = text.substring(0, tab);
      String rest = text.substring(tab + 1);
      boolean continues =
          label.isBlank() && !rest.isEmpty() && rest.charAt(0) >= '1' && rest.charAt(0) <= '9';
      text = label + " ".repeat(FIRST_COLUMN - tab - (continues ? 1 : 0)) + rest;
    }
    return text.replace('\t', ' ').stripTrailing();
  }

  private static int width(String text) {
    return text.chars()
        .reduce(0, (width, each) -> width + (each == '\t' ? Ascii.tabWidthAt(width) : 1));
  }

  /** Returns the part of a card between two indexes, or less if the card is shorter. */
  static String columns(String card, int from, int to) {
    return card.substring(Math.min(from, card.length()), Math.min(to, card.length()));
  }

  /** Returns columns 7 to 72 of every card, each padded with blanks, as one string. */
  String text() {
    StringBuilder text = new StringBuilder();
    for (String card : cards) {
      text.append(Strings.pad(columns(card, FIRST_COLUMN, LAST_COLUMN), FIELD_WIDTH));
    }
    return text.toString();
  }

  /** Records a mistake at an index into the text. */
  void report(CompilerMessage message, int position, String explanation) {
    int at = Math.max(0, Math.min(position, cards.size() * FIELD_WIDTH - 1));
    diagnostics.add(
        new Diagnostic(message, at / FIELD_WIDTH, FIRST_COLUMN + at % FIELD_WIDTH, explanation));
  }

  /** Records a caution, unless the statement has one already. */
  void caution(String explanation) {
    caution = caution == null ? explanation : caution;
  }

  /**
   * Returns a sentence to add to the explanation of a mistake at an index, if text in the wrong
   * columns may have caused it. Otherwise returns an empty string.
   */
  String hint(int position) {
    if (overflowingCard() >= 0) {
      return ". WHAT IS PAST COLUMN 72 IS IGNORED";
    }
    int card = Math.min(position / FIELD_WIDTH, cards.size() - 1);
    return card > 0
            && columns(cards.get(card), FIRST_COLUMN - 1, FIRST_COLUMN + 1).matches("[A-Za-z]\\S")
        ? ". THE LETTER IN COLUMN 6 JOINS THIS LINE TO THE LAST. A NEW STATEMENT STARTS IN COLUMN 7"
        : "";
  }

  /** Returns the index of the first card whose statement seems to go on past column 72, or -1. */
  int overflowingCard() {
    for (int i = 0; i < cards.size(); i++) {
      String card = cards.get(i);
      if (MARGIN_MARK.matcher(columns(card, LAST_COLUMN, card.length()).strip()).matches()) {
        continue;
      }
      if ((card.length() > Card.COLUMNS
              && !SEQUENCE_NUMBER.matcher(card.substring(LAST_COLUMN).strip()).matches())
          || columns(card, LAST_COLUMN, Card.COLUMNS)
              .chars()
              .anyMatch(each -> "()=,*+'".indexOf(each) >= 0)) {
        return i;
      }
    }
    return -1;
  }
}
