package ll2741.ui.paper;

import ll2741.typewriter.Line;

/** The text between two places on the paper. */
public record Selection(Place from, Place to) {
  /** The gap before a column of a line. */
  public record Place(long line, int column) {
    boolean isBefore(Place other) {
      return line < other.line || (line == other.line && column < other.column);
    }
  }

  /** Returns the selection between two places, which may come in either order. */
  static Selection between(Place one, Place other) {
    return other.isBefore(one) ? new Selection(other, one) : new Selection(one, other);
  }

  static Selection within(long line, int start, int end) {
    return new Selection(new Place(line, start), new Place(line, end));
  }

  /** Returns the first selected column of a line. */
  int start(long line) {
    return line == from.line ? from.column : line > from.line ? 0 : Line.COLUMNS;
  }

  /** Returns one more than the last selected column of a line. */
  int end(long line) {
    return line == to.line ? to.column : line < to.line ? Line.COLUMNS : 0;
  }
}
