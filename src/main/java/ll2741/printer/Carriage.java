package ll2741.printer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import ll2741.code.Ascii;
import ll2741.code.Codes;
import ll2741.code.Ebcdic;
import ll2741.code.Repertoire;

/** The 1403's carriage: advances the paper as it is told, and gathers lines into pages. */
final class Carriage {
  /** Later strikes on one line are left out: it would be solid ink by then. */
  private static final int MAX_OVERPRINTS = 2 * Page.COLUMNS;

  /** The carriage controls that skip to channels 2 to 12 of the carriage tape. */
  private static final String CHANNELS = "23456789ABC";

  /** The line, counted from 1, of each of those channels on the tape of Hercules's 1403. */
  private static final int[] CHANNEL_LINES = {7, 13, 19, 25, 31, 37, 43, 63, 49, 55, 61};

  /** DEC's printers take DC3, DC1, DC2, DC4, VT and DLE as skips to every so many lines. */
  private static final Map<Integer, Integer> DEC_SKIPS =
      Map.of(
          Repertoire.code(0x13), 1,
          Repertoire.code(0x11), 2,
          Repertoire.code(0x12), 3,
          Repertoire.code(0x14), 10,
          Repertoire.code(0x0B), 20,
          Repertoire.code(0x10), 30);

  /** A DEC skip past this line goes to the top of the next page. */
  private static final int DEC_PAGE_LINES = 60;

  private final Page.Sink sink;
  private final List<Page.Run> runs = new ArrayList<>();
  private int line = -1;
  private int overprints;
  private boolean anyPage;

  Carriage(Page.Sink sink) {
    this.sink = sink;
  }

  static boolean isControl(char control) {
    return " 0-+1\f".indexOf(control) >= 0 || CHANNELS.indexOf(control) >= 0;
  }

  void print(char control, Codes text) throws IOException {
    switch (control) {
      case '1', '\f' -> newPage();
      case '+' -> advance(line < 0 ? 1 : 0);
      case '0' -> advance(2);
      case '-' -> advance(3);
      default -> {
        if (CHANNELS.indexOf(control) >= 0) {
          skipTo(CHANNEL_LINES[CHANNELS.indexOf(control)] - 1);
        } else {
          advance(text.length() > 0 && text.at(0) == Ebcdic.FF && line == Page.LINES - 1 ? 0 : 1);
        }
      }
    }
    Codes.Builder run = new Codes.Builder();
    int column = 0;
    for (int i = 0; i < text.length(); i++) {
      int code = text.at(i);
      if (Ebcdic.isGraphic(code)) {
        if (code != Ebcdic.SPACE && column >= Page.COLUMNS) {
          strike(run);
          column = 0;
          advance(1);
        }
        place(run, column++, code);
      } else if (code == Ebcdic.HT || code == Ebcdic.BS) {
        column = code == Ebcdic.HT ? column + Ascii.tabWidthAt(column) : Math.max(0, column - 1);
      } else if (code == Ebcdic.FF || DEC_SKIPS.containsKey(code)) {
        strike(run);
        column = 0;
        skipBy(code);
      }
    }
    strike(run);
  }

  /** Advances to a line of this page or, if it has been reached already, of the next. */
  private void skipTo(int wanted) throws IOException {
    advance(wanted > line ? wanted - line : Page.LINES - line + wanted);
  }

  private void skipBy(int code) throws IOException {
    Integer every = DEC_SKIPS.get(code);
    if (every == null) {
      newPage();
    } else if (every == 1) {
      advance(1);
    } else {
      int next = (line / every + 1) * every;
      skipTo(next < DEC_PAGE_LINES ? next : 0);
    }
  }

  private void place(Codes.Builder run, int column, int code) {
    if (code != Ebcdic.SPACE) {
      if (run.length() > column) {
        strike(run);
      }
      run.add(" ".repeat(column - run.length())).add(code);
    }
  }

  private void strike(Codes.Builder run) {
    Codes codes = run.take();
    if (codes.length() > 0 && overprints++ < MAX_OVERPRINTS) {
      runs.add(new Page.Run(line, codes, false));
    }
  }

  private void advance(int lines) throws IOException {
    overprints = lines == 0 ? overprints : 0;
    line += lines;
    if (line >= Page.LINES) {
      eject();
      line -= Page.LINES;
    }
  }

  private void newPage() throws IOException {
    if (line > 0 || !runs.isEmpty()) {
      eject();
    }
    line = 0;
    overprints = 0;
  }

  private void eject() throws IOException {
    sink.add(new Page(List.copyOf(runs)));
    runs.clear();
    anyPage = true;
  }

  /** Ejects the last page. Even an empty file makes one. */
  void finish() throws IOException {
    if (!runs.isEmpty() || !anyPage) {
      eject();
    }
  }
}
