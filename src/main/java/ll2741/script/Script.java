package ll2741.script;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import ll2741.code.Repertoire;

/** One run of the formatter. It holds a line at a time, however long the document is. */
public final class Script {
  private static final int MAX_LINE_LENGTH = 119;
  private static final int MAX_NUMBER = 9999;
  private static final List<Integer> DEFAULT_TABS =
      IntStream.rangeClosed(1, 16).mapToObj(stop -> 5 * stop).toList();

  private final Input input;
  private final Pager pager;
  private final Composer composer;
  private List<Integer> tabs = DEFAULT_TABS;

  private Script(Input input, Pager pager) {
    this.input = input;
    this.pager = pager;
    composer = new Composer(pager);
  }

  /** Formats the file of that name, and returns the number of pages that went to the paper. */
  public static long format(String name, Options options, Documents documents, Paper paper)
      throws ScriptError, IOException {
    try (Input input = new Input(documents)) {
      Pager pager = new Pager(options, paper);
      try {
        input.include(name);
        new Script(input, pager).run(options.has(Options.Flag.UNFORMATTED));
      } catch (ScriptError e) {
        throw input.locate(e);
      }
      return pager.pagesPrinted();
    }
  }

  private void run(boolean unformatted) throws ScriptError, IOException {
    for (String line = input.next(); line != null; line = pager.isDone() ? null : input.next()) {
      if (unformatted) {
        printUnformatted(FormattedLine.of(line, tabs));
      } else if (line.startsWith(".")) {
        execute(ControlLine.parse(line));
      } else {
        composer.add(FormattedLine.of(line, tabs), input.place());
      }
    }
    composer.endLine();
    pager.endPage();
  }

  /** Prints a line of the input as it is, wrapped at the edge of the paper. */
  private void printUnformatted(FormattedLine line) throws ScriptError, IOException {
    for (int at = 0; at == 0 || at < line.width(); at += pager.widest()) {
      pager.print(
          line.part(at, Math.min(line.width(), at + pager.widest())).trimmed(), input.place());
    }
  }

  private void execute(ControlLine control) throws ScriptError, IOException {
    ControlWord word = control.word();
    if (word.breaks()) {
      composer.endLine();
    }
    int lastColumn = pager.lineLength() - 1;
    switch (word) {
      case BR, CM -> {}
      case LL -> pager.lineLength(control.number(1, MAX_LINE_LENGTH));
      case PL -> pager.pageLength(control.number(1, MAX_NUMBER));
      case TM -> pager.topMargin(control.number(0, MAX_NUMBER));
      case BM -> pager.bottomMargin(control.number(0, MAX_NUMBER));
      case HM -> pager.headingMargin(control.number(0, Math.max(0, pager.topMargin() - 1)));
      case HE -> pager.heading(heading(control));
      case PN -> pager.numbering(numbering(control));
      case PA -> newPage(control.numberOr(-1, MAX_NUMBER));
      case CP -> pager.endPageUnlessRoomFor(control.number(0, MAX_NUMBER));
      case SP -> pager.space(control.numberOr(1, MAX_NUMBER));
      case SS, DS -> pager.spacing(word == ControlWord.DS ? 2 : 1);
      case FO, FI, NF -> {
        composer.fill(word != ControlWord.NF);
        composer.justify(word != ControlWord.NF);
      }
      case CO, NC -> composer.fill(word == ControlWord.CO);
      case JU, NJ -> composer.justify(word == ControlWord.JU);
      case CE -> composer.centreNext();
      case IN -> composer.indent(control.numberOr(0, lastColumn));
      case UN -> composer.undent(control.number(0, composer.margin()));
      case OF -> composer.offset(control.numberOr(0, lastColumn - composer.indent()));
      case TB ->
          tabs =
              control.text().isEmpty()
                  ? DEFAULT_TABS
                  : control.risingNumbers(FormattedLine.MAX_WIDTH);
      case IM -> input.include(control.text());
      case AP -> input.append(control.text());
      case RD -> leaveLines(control.numberOr(1, MAX_NUMBER));
    }
  }

  private FormattedLine heading(ControlLine control) throws ScriptError {
    FormattedLine heading = FormattedLine.of(control.text(), tabs);
    if (heading.width() > MAX_LINE_LENGTH) {
      throw control.operandError("AT MOST " + MAX_LINE_LENGTH + " COLUMNS");
    }
    return heading;
  }

  private static Pager.Numbering numbering(ControlLine control) throws ScriptError {
    String operand = Repertoire.upper(control.text());
    if (!operand.matches("ON|OFF|OFFNO")) {
      throw control.operandError("ON, OFF OR OFFNO");
    }
    return Pager.Numbering.valueOf(operand);
  }

  /** Starts a page with this number, or with the next number if it is negative. */
  private void newPage(int number) throws ScriptError, IOException {
    pager.eject();
    pager.numberNextPage(number);
  }

  private void leaveLines(int count) throws ScriptError, IOException {
    for (int i = 0; i < count; i++) {
      pager.leaveLineForUser();
    }
  }
}
