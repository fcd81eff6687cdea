package ll2741.client;

import java.util.function.IntPredicate;
import ll2741.code.Codes;
import ll2741.code.Ebcdic;
import ll2741.code.Repertoire;
import ll2741.typewriter.Line;

/** The end of a host's output: its last line of text, and any blank lines and prompt after that. */
final class LastMessage {
  /** A line directly before a prompt is kept only if it is at most this long, as "CP" is. */
  private static final int MAX_SHORT_MESSAGE = 24;

  private static final int MAX_BLANK_LINES = 2;

  /** The last finished line that is not blank, with its line end. */
  private String line = "";

  private int blankLines;
  private final StringBuilder unfinished = new StringBuilder();

  void add(Codes codes) {
    // In a flood, everything before the last line of text can be passed over unread.
    int lineEnd = lastBefore(codes.length(), codes, LastMessage::isLineEnd);
    int ink = lastBefore(lineEnd, codes, LastMessage::isInk);
    int start = lastBefore(ink, codes, LastMessage::isLineEnd) + 1;
    if (start > 0) {
      clear();
    }
    for (int i = start; i < codes.length(); i++) {
      unfinished.append(Repertoire.character(codes.at(i)));
      if (isLineEnd(codes.at(i))) {
        finishLine();
      }
    }
    trimToPaper();
  }

  private void finishLine() {
    if (hasInk(Codes.of(unfinished.toString()))) {
      trimToPaper();
      line = unfinished.toString();
      blankLines = 0;
    } else {
      blankLines = Math.min(MAX_BLANK_LINES, blankLines + 1);
    }
    unfinished.setLength(0);
  }

  private void trimToPaper() {
    unfinished.delete(0, Math.max(0, unfinished.length() - Line.COLUMNS));
  }

  /** Returns what to print so that the user can see where the host has stopped. */
  Codes toCodes() {
    Codes prompt = Codes.of(unfinished.toString());
    if (hasInk(prompt) && blankLines == 0 && line.length() > MAX_SHORT_MESSAGE) {
      return prompt;
    }
    return Codes.of(line + Codes.NEW_LINE.toString().repeat(blankLines) + prompt);
  }

  void clear() {
    line = "";
    blankLines = 0;
    unfinished.setLength(0);
  }

  /** Returns true if any of these codes would mark the paper. */
  static boolean hasInk(Codes codes) {
    return lastBefore(codes.length(), codes, LastMessage::isInk) >= 0;
  }

  private static int lastBefore(int end, Codes codes, IntPredicate wanted) {
    int at = end - 1;
    while (at >= 0 && !wanted.test(codes.at(at))) {
      at--;
    }
    return Math.max(at, -1);
  }

  private static boolean isLineEnd(int code) {
    return code == Ebcdic.NL || code == Ebcdic.LF;
  }

  private static boolean isInk(int code) {
    return Ebcdic.isGraphic(code) && code != Ebcdic.SPACE;
  }
}
