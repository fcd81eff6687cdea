package ll2741.typewriter;

import java.util.BitSet;
import java.util.List;
import ll2741.code.Ebcdic;
import ll2741.code.Element;

/** Moves along the paper and strikes it, as each code directs. */
final class Carrier {
  /** A return or tab covers this many columns in the time of one character. */
  private static final int COLUMNS_PER_BEAT = 11;

  /** A saved state of the paper, for {@link #rewind}. */
  record Mark(long number, Line line, int column) {}

  private final PaperRoll roll;
  private final PrintLine printLine = new PrintLine();
  private final BitSet tabStops = new BitSet();
  private Element element = Element.IBM_2741;
  private boolean printOff;
  private int column;
  private int beats;
  private boolean erases;

  /** Where a backspace left the carrier, if only blanks have come since; otherwise negative. */
  private int blanksFrom = -1;

  Carrier(PaperRoll roll) {
    this.roll = roll;
    setTabStops(Typewriter.STANDARD_TABS);
  }

  /** Acts on one code. */
  Stroke type(int code, boolean red) {
    beats = 1;
    if (erases) {
      watchForErasure(code);
    }
    if (Ebcdic.isGraphic(code)) {
      return strike(code, red);
    }
    return switch (code) {
      case Ebcdic.NL -> feed(1, 0);
      case Ebcdic.LF -> feed(1, column);
      case Ebcdic.BS -> move(Math.max(0, column - 1));
      case Ebcdic.HT -> move(nextTabStop());
      default -> element.honoursAsciiControls() ? asciiControl(code) : Stroke.NONE;
    };
  }

  /**
   * Erases the columns that a host covers with backspace, blank, backspace. That sequence has no
   * other effect on paper, so it can only mean an erasure.
   */
  private void watchForErasure(int code) {
    if (code == Ebcdic.BS) {
      for (int each = blanksFrom; each >= 0 && each < column; each++) {
        printLine.erase(each);
      }
      blanksFrom = Math.max(0, column - 1);
    } else if (code != Ebcdic.SPACE || column == Line.COLUMNS) {
      blanksFrom = -1;
    }
  }

  /** Sets whether the host may erase what it has printed, as one that echoes does for Backspace. */
  void setErases(boolean mayErase) {
    erases = mayErase;
    blanksFrom = erases ? blanksFrom : -1;
  }

  private Stroke asciiControl(int code) {
    return switch (code) {
      case Ebcdic.CR -> move(0);
      case Ebcdic.FF -> feed((int) (Typewriter.PAGE_LINES - roll.end() % Typewriter.PAGE_LINES), 0);
      case Ebcdic.BEL -> Stroke.BELL;
      default -> Stroke.NONE;
    };
  }

  private Stroke strike(int code, boolean red) {
    if (column == Line.COLUMNS) {
      feed(1, 0);
      beats++;
    }
    boolean inked = code != Ebcdic.SPACE && !printOff;
    if (inked) {
      printLine.strike(column, code, red);
    }
    column++;
    return inked ? Stroke.STRIKE : Stroke.SPACE;
  }

  private Stroke feed(int lines, int toColumn) {
    for (int i = 0; i < lines; i++) {
      roll.add(printLine.pack());
      printLine.clear();
    }
    move(toColumn);
    return Stroke.RETURN;
  }

  private Stroke move(int to) {
    beats = Math.max(1, (Math.abs(to - column) + COLUMNS_PER_BEAT - 1) / COLUMNS_PER_BEAT);
    column = to;
    return Stroke.SPACE;
  }

  private int nextTabStop() {
    int stop = tabStops.nextSetBit(column + 1);
    return stop < 0 ? Line.COLUMNS : stop;
  }

  /**
   * Returns true if a whole line can be added directly to the roll, with the same result as typing
   * it.
   */
  boolean isOnFreshLine() {
    return column == 0 && !printOff && blanksFrom < 0 && printLine.isEmpty();
  }

  /** Returns how many character times the last code took. */
  int beats() {
    return beats;
  }

  int column() {
    return column;
  }

  Line line(long number) {
    return new Line(number == roll.end() ? printLine.pack() : roll.get(number));
  }

  Mark mark() {
    return new Mark(roll.end(), line(roll.end()), column);
  }

  /** Erases everything struck since the mark. */
  void rewind(Mark mark) {
    roll.rewind(mark.number());
    printLine.clear();
    mark.line().forEach(printLine::strike);
    column = mark.column();
  }

  void setTabStops(List<Integer> columns) {
    tabStops.clear();
    for (int stop : columns) {
      if (stop > 0 && stop < Line.COLUMNS) {
        tabStops.set(stop);
      }
    }
  }

  Element element() {
    return element;
  }

  void mount(Element newElement) {
    element = newElement;
  }

  boolean printOff() {
    return printOff;
  }

  void setPrintOff(boolean off) {
    printOff = off;
  }
}
