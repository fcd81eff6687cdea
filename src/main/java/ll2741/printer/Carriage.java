package ll2741.printer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import ll2741.code.Codes;
import ll2741.code.Ebcdic;

/** The 1403's carriage: advances the paper as it is told, and gathers lines into pages. */
final class Carriage {
  private static final int TAB = 8;

  /** Later strikes on one line are left out: it would be solid ink by then. */
  private static final int MAX_OVERPRINTS = 2 * Page.COLUMNS;

  private final Page.Sink sink;
  private final List<Page.Run> runs = new ArrayList<>();
  private int line = -1;
  private int overprints;
  private boolean anyPage;

  Carriage(Page.Sink sink) {
    this.sink = sink;
  }

  void print(char control, Codes text) throws IOException {
    switch (control) {
      case '1', '\f' -> newPage();
      case '+' -> advance(line < 0 ? 1 : 0);
      case '0' -> advance(2);
      case '-' -> advance(3);
      default ->
          advance(text.length() > 0 && text.at(0) == Ebcdic.FF && line == Page.LINES - 1 ? 0 : 1);
    }
    Codes.Builder run = new Codes.Builder();
    int column = 0;
    for (int i = 0; i < text.length(); i++) {
      int code = text.at(i);
      if (code == Ebcdic.FF
          || (code != Ebcdic.SPACE && Ebcdic.isGraphic(code) && column >= Page.COLUMNS)) {
        strike(run);
        column = 0;
        if (code == Ebcdic.FF) {
          newPage();
        } else {
          advance(1);
        }
      }
      if (code == Ebcdic.HT || code == Ebcdic.BS) {
        column = code == Ebcdic.HT ? (column / TAB + 1) * TAB : Math.max(0, column - 1);
      } else if (Ebcdic.isGraphic(code)) {
        place(run, column++, code);
      }
    }
    strike(run);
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

  /** Even an empty file makes a page. */
  void finish() throws IOException {
    if (!runs.isEmpty() || !anyPage) {
      eject();
    }
  }
}
