package ll2741.ui.paper;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.accessibility.AccessibleContext;
import javax.swing.JTextArea;
import javax.swing.Timer;
import javax.swing.text.DefaultCaret;
import javax.swing.text.Element;
import ll2741.typewriter.Line;
import ll2741.typewriter.Typewriter;
import ll2741.typewriter.View;
import org.jspecify.annotations.Nullable;

/**
 * The latest lines of the paper, for a screen reader. It is a text area that is never shown, so
 * that a reader gets the very text interface and events that it gets from any other. It grows a
 * word at a time, since a reader would spell out text that came letter by letter.
 */
final class SpokenText extends JTextArea {
  private static final int LINES_KEPT = 200;

  /** Old lines are dropped in a pause. If there is none, the text starts afresh at this length. */
  private static final int MAX_LINES = 1000;

  /** After so long without printing, a word counts as finished. */
  private static final int PAUSE_MILLIS = 200;

  /**
   * This many different codes in one place are a blot, which a host prints to hide a typed
   * password.
   */
  private static final int CODES_IN_A_BLOT = 3;

  private final Typewriter typewriter;
  private final PaperPane paper;
  private final Timer pause = new Timer(PAUSE_MILLIS, event -> paused());

  /** The number on the paper of this text's first line. */
  private long firstLine;

  SpokenText(Typewriter typewriter, PaperPane paper) {
    this.typewriter = typewriter;
    this.paper = paper;
    ((DefaultCaret) getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    pause.setRepeats(false);
    update(true);
  }

  /** Copies what has changed on the paper, except a last word that may not be finished. */
  void paperChanged() {
    update(false);
    pause.restart();
  }

  private void paused() {
    View view = typewriter.view();
    if (view.printing()) {
      return;
    }
    // Linux's bridge infers each change from the length, so it must not get two at one moment.
    if (update(true)) {
      pause.restart();
    } else if (getLineCount() > 2 * LINES_KEPT) {
      int dropped = getLineCount() - LINES_KEPT;
      replaceRange("", 0, line(dropped).getStartOffset());
      firstLine += dropped;
      update(true);
    }
  }

  /** Returns whether the text has changed. */
  private boolean update(boolean withLastWord) {
    View view = typewriter.view();
    if (firstLine < view.firstLine()
        || firstLine > view.printLine()
        || view.printLine() - firstLine > MAX_LINES) {
      firstLine = Math.max(view.firstLine(), view.printLine() - LINES_KEPT);
    }
    String before = getText();
    String now = read(view);
    int lastLineStart = now.lastIndexOf('\n') + 1;
    int caret = lastLineStart + view.column();
    int same = commonPrefixLength(before, now);
    int end = now.length();
    if (!withLastWord && caret <= end && same == before.length()) {
      end = Math.max(same, Math.max(lastLineStart, now.lastIndexOf(' ')));
    }
    boolean changed = same < before.length() || same < end;
    if (changed) {
      replaceRange(now.substring(same, end), same, before.length());
    }
    setCaretPosition(Math.min(caret, end));
    return changed;
  }

  private String read(View view) {
    List<Line> lines = typewriter.lines(firstLine, view.printLine() + 1);
    return lines.stream().map(line -> read(line, view)).collect(Collectors.joining("\n"));
  }

  private static String read(Line line, View view) {
    Map<Integer, BitSet> codes = new HashMap<>();
    BitSet blots = new BitSet();
    line.forEach(
        (column, code, red) -> {
          BitSet struck = codes.computeIfAbsent(column, unused -> new BitSet());
          struck.set(code);
          blots.set(column, struck.cardinality() >= CODES_IN_A_BLOT);
        });
    if (blots.isEmpty()) {
      return line.text(view.element());
    }
    return IntStream.range(0, Line.COLUMNS)
        .mapToObj(at -> blots.get(at) ? "■" : line.text(view.element(), at, at + 1))
        .collect(Collectors.joining())
        .stripTrailing();
  }

  private static int commonPrefixLength(String one, String other) {
    int length = 0;
    while (length < Math.min(one.length(), other.length())
        && one.charAt(length) == other.charAt(length)) {
      length++;
    }
    return length;
  }

  private Element line(int index) {
    return getDocument().getDefaultRootElement().getElement(index);
  }

  @Override
  public AccessibleContext getAccessibleContext() {
    if (accessibleContext == null) {
      accessibleContext = new PlacedOnPaper();
    }
    return accessibleContext;
  }

  /**
   * Maps the text to its place on the paper, for a magnifier or a reader that follows the pointer.
   */
  private final class PlacedOnPaper extends AccessibleJTextArea {
    @Override
    public @Nullable Rectangle getCharacterBounds(int offset) {
      if (offset < 0 || offset > getCharCount()) {
        return null;
      }
      int index = getDocument().getDefaultRootElement().getElementIndex(offset);
      return paper.boundsOf(
          new Selection.Place(firstLine + index, offset - line(index).getStartOffset()));
    }

    @Override
    public int getIndexAtPoint(Point point) {
      Selection.Place place = paper.placeAt(point);
      long index = place.line() - firstLine;
      if (index < 0 || index >= getLineCount()) {
        return -1;
      }
      Element line = line((int) index);
      return Math.min(line.getStartOffset() + place.column(), line.getEndOffset() - 1);
    }
  }
}
