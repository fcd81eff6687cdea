package ll2741.script;

import java.io.IOException;
import java.util.Locale;

/** Lays out finished lines on pages, with their margins, headings and numbers. */
final class Pager {
  /** The operands of .PN. */
  enum Numbering {
    ON,
    OFF,
    OFFNO
  }

  private final Options options;
  private final Paper paper;

  private int lineLength = 60;
  private int pageLength = 66;
  private int topMargin = 5;
  private int bottomMargin = 3;
  private int headingMargin = 1;
  private int spacing = 1;
  private FormattedLine heading = FormattedLine.EMPTY;
  private Numbering numbering = Numbering.ON;

  /**
   * True while a page is started. A page starts at its first line, so that no empty page follows a
   * full one.
   */
  private boolean open;

  private boolean first = true;
  private long number;
  private int nextPageNumber = -1;
  private int linesUsed;
  private boolean isPrinting;
  private long pagesPrinted;

  Pager(Options options, Paper paper) {
    this.options = options;
    this.paper = paper;
  }

  int lineLength() {
    return lineLength;
  }

  void lineLength(int columns) {
    lineLength = columns;
  }

  /** Returns the width of the widest line that fits the paper. */
  int widest() {
    return FormattedLine.MAX_WIDTH - options.shift();
  }

  void pageLength(int lines) {
    pageLength = lines;
  }

  int topMargin() {
    return topMargin;
  }

  void topMargin(int lines) {
    topMargin = lines;
  }

  void bottomMargin(int lines) {
    bottomMargin = lines;
  }

  void headingMargin(int lines) {
    headingMargin = lines;
  }

  void spacing(int lines) {
    spacing = lines;
  }

  void heading(FormattedLine text) {
    heading = text;
  }

  void numbering(Numbering how) {
    numbering = how;
  }

  void numberNextPage(int page) {
    nextPageNumber = page;
  }

  long pagesPrinted() {
    return pagesPrinted;
  }

  /** Returns true if the one page that SINGLE asks for has been ended. */
  boolean isDone() {
    return options.has(Options.Flag.SINGLE) && pagesPrinted > 0 && !isPrinting;
  }

  void print(FormattedLine line, Input.Place from) throws ScriptError, IOException {
    makeRoom();
    put(line, from);
    skip(spacing - 1);
  }

  /** Leaves blank lines, but none beyond the foot of the page. */
  void space(int lines) throws ScriptError, IOException {
    if (lines > 0) {
      openPage();
      skip(lines * spacing);
    }
  }

  void leaveLineForUser() throws ScriptError, IOException {
    makeRoom();
    linesUsed++;
    if (isPrinting) {
      paper.leaveLineForUser();
    }
  }

  /** Ends the page, even one that has nothing on it. */
  void eject() throws ScriptError, IOException {
    openPage();
    endPage();
  }

  void endPageUnlessRoomFor(int lines) throws IOException {
    if (linesLeft() < lines) {
      endPage();
    }
  }

  void endPage() throws IOException {
    if (isPrinting) {
      paper.endPage(Math.max(0, pageLength - linesUsed));
    }
    open = false;
    isPrinting = false;
  }

  private int linesLeft() {
    return pageLength - bottomMargin - linesUsed;
  }

  /**
   * Starts a new page if this one is full. A new page takes at least one line, whatever its
   * margins.
   */
  private void makeRoom() throws ScriptError, IOException {
    endPageUnlessRoomFor(1);
    openPage();
  }

  private void openPage() throws ScriptError, IOException {
    if (open) {
      return;
    }
    boolean counted = first || numbering != Numbering.OFFNO;
    number = nextPageNumber >= 0 ? nextPageNumber : number + (counted ? 1 : 0);
    nextPageNumber = -1;
    isPrinting = !isDone() && (pagesPrinted > 0 || number >= options.firstPage());
    open = true;
    linesUsed = first ? topMargin : 0;
    first = false;
    if (isPrinting) {
      pagesPrinted++;
      paper.startPage(linesUsed);
    }
    int headingAt = Math.max(0, topMargin - headingMargin - 1);
    while (linesUsed < topMargin) {
      put(linesUsed == headingAt ? headingLine() : FormattedLine.EMPTY, Input.Place.NOWHERE);
    }
  }

  private FormattedLine headingLine() {
    if (numbering != Numbering.ON) {
      return heading;
    }
    FormattedLine page = FormattedLine.of("PAGE " + number);
    int gap = Math.max(heading.isEmpty() ? 0 : 1, lineLength - heading.width() - page.width());
    return heading.plus(FormattedLine.blanks(gap)).plus(page);
  }

  private void skip(int lines) throws ScriptError, IOException {
    for (int left = Math.min(lines, linesLeft()); left > 0; left--) {
      put(FormattedLine.EMPTY, Input.Place.NOWHERE);
    }
  }

  private void put(FormattedLine line, Input.Place from) throws ScriptError, IOException {
    linesUsed++;
    if (!isPrinting) {
      return;
    }
    if (line.width() > widest()) {
      throw new ScriptError(
          ScriptError.Kind.TOO_LONG,
          "A LINE HAS " + line.width() + " COLUMNS, AND THERE IS ROOM FOR " + widest() + ".");
    }
    FormattedLine shifted = line.isEmpty() ? line : leftMargin(from).plus(line);
    paper.print(options.has(Options.Flag.TRANSLATE) ? shifted.inCapitals() : shifted);
  }

  private FormattedLine leftMargin(Input.Place from) {
    FormattedLine label =
        options.has(Options.Flag.NUMBER) && from.line() > 0
            ? FormattedLine.of(String.format(Locale.ROOT, "%-8s %5d", from.file(), from.line()))
            : FormattedLine.EMPTY;
    return label.plus(FormattedLine.blanks(options.shift() - label.width()));
  }
}
