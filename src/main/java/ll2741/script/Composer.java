package ll2741.script;

import java.io.IOException;

/** Builds output lines from text: it fills, justifies, centres and indents them. */
final class Composer {
  private final Pager pager;

  private boolean filling = true;
  private boolean justifying = true;
  private boolean centring;
  private int indent;
  private int offset;
  private boolean offsetBegun;
  private int undent;

  /** The words of the line that is being filled, and where the first of them came from. */
  private FormattedLine pending = FormattedLine.EMPTY;

  private Input.Place pendingFrom = Input.Place.NOWHERE;

  Composer(Pager pager) {
    this.pager = pager;
  }

  void fill(boolean on) {
    filling = on;
  }

  void justify(boolean on) {
    justifying = on;
  }

  void centreNext() {
    centring = true;
  }

  int indent() {
    return indent;
  }

  void indent(int columns) {
    indent = columns;
    offset = 0;
  }

  void offset(int columns) {
    offset = columns;
    offsetBegun = false;
  }

  void undent(int columns) {
    undent = columns;
  }

  /** Returns where the next line starts, unless it is undented. */
  int margin() {
    return indent + (offsetBegun ? offset : 0);
  }

  private int startColumn() {
    return Math.max(0, margin() - undent);
  }

  private int availableWidth() {
    return pager.lineLength() - startColumn();
  }

  void add(FormattedLine text, Input.Place from) throws ScriptError, IOException {
    if (text.isEmpty() || text.isBlankAt(0)) {
      endLine();
    }
    if (text.isEmpty()) {
      centring = false;
      pager.space(1);
    } else if (centring) {
      centring = false;
      FormattedLine words = text.part(text.startOfWord(0), text.width());
      print(FormattedLine.blanks((availableWidth() - words.width()) / 2).plus(words), from);
    } else if (filling) {
      addWords(text, from);
    } else {
      printJustified(text, from);
    }
  }

  private void addWords(FormattedLine text, Input.Place from) throws ScriptError, IOException {
    for (int at = 0; at < text.width(); ) {
      int word = text.startOfWord(at);
      int end = text.endOfWord(word);
      FormattedLine separator = FormattedLine.blanks(at == 0 ? 1 : 0);
      if (!pending.isEmpty()
          && pending.width() + separator.width() + end - at <= availableWidth()) {
        pending = pending.plus(separator.plus(text.part(at, end)));
      } else {
        if (!pending.isEmpty()) {
          printJustified(pending, pendingFrom);
        }
        startLine(text, at == 0 ? 0 : word, end, from);
      }
      at = end;
    }
  }

  /**
   * Starts a new line with a word. The word may run past the line length, and is divided only at
   * the edge of the paper.
   */
  private void startLine(FormattedLine text, int first, int end, Input.Place from)
      throws ScriptError, IOException {
    int at = first;
    for (int most = maxColumns(); end - at > most; most = maxColumns()) {
      print(text.part(at, at + most), from);
      at += most;
    }
    pending = text.part(at, end);
    pendingFrom = from;
  }

  private int maxColumns() {
    return Math.max(1, pager.widest() - startColumn());
  }

  /** Makes a break: prints the pending words without justifying them. */
  void endLine() throws ScriptError, IOException {
    if (!pending.isEmpty()) {
      print(pending, pendingFrom);
      pending = FormattedLine.EMPTY;
    }
  }

  private void printJustified(FormattedLine line, Input.Place from)
      throws ScriptError, IOException {
    print(justifying ? line.justified(availableWidth()) : line, from);
  }

  private void print(FormattedLine line, Input.Place from) throws ScriptError, IOException {
    pager.print(FormattedLine.blanks(startColumn()).plus(line).trimmed(), from);
    undent = 0;
    offsetBegun = true;
  }
}
