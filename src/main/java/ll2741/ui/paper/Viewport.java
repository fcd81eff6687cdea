package ll2741.ui.paper;

import ll2741.time.Clock;
import ll2741.typewriter.Line;
import ll2741.typewriter.View;

/**
 * Which part of the paper is in view, and how far the carrier and paper are through their moves.
 */
final class Viewport {
  private static final long LINE_FEED_TIME = 60 * Clock.MILLISECOND;
  private static final long LONGEST_MOVE = 900 * Clock.MILLISECOND;

  /** The carrier is kept this many columns inside the view. */
  private static final int MARGIN_COLUMNS = 3;

  private View view;
  private long scrolledTo = -1;
  private int firstColumn;
  private double fromColumn;
  private long moveStart;
  private long moveEnd;
  private long feedEnd;

  Viewport(View view) {
    this.view = view;
  }

  View view() {
    return view;
  }

  /** Takes the typewriter's new state. The move is animated, except at full speed. */
  void update(View next, long now, Geometry geometry) {
    boolean moved = next.column() != view.column() || next.printLine() != view.printLine();
    if (moved) {
      fromColumn = carrier(now);
      moveStart = now;
      moveEnd = now + Math.min(LONGEST_MOVE, next.travel() * 4 / 5);
      feedEnd =
          next.printLine() == view.printLine() + 1 && next.travel() > 0
              ? now + Math.min(LINE_FEED_TIME, next.travel())
              : feedEnd;
    }
    view = next;
    if (isScrolledBack()) {
      scrollTo(scrolledTo);
    } else if (moved) {
      reveal(view.column(), geometry);
    }
  }

  boolean isScrolledBack() {
    return scrolledTo >= 0;
  }

  /**
   * Returns the line that is at the platen. Once scrolled back, it stays put while more is printed.
   */
  long bottomLine() {
    return isScrolledBack() ? scrolledTo : view.printLine();
  }

  void scrollTo(long line) {
    long within = Math.max(view.firstLine(), line);
    scrolledTo = within >= view.printLine() ? -1 : within;
  }

  int firstColumn(Geometry geometry) {
    return Math.max(0, Math.min(firstColumn, Line.COLUMNS - geometry.columns()));
  }

  void pan(int columns, Geometry geometry) {
    firstColumn = firstColumn(geometry) + columns;
  }

  /** Pans as little as will bring a column into view. */
  void reveal(int column, Geometry geometry) {
    firstColumn =
        Math.max(
            column + MARGIN_COLUMNS - geometry.columns(),
            Math.min(firstColumn(geometry), column - MARGIN_COLUMNS));
  }

  /** Returns the carrier's column, which is between two while it moves. */
  double carrier(long now) {
    return now >= moveEnd
        ? view.column()
        : fromColumn + (view.column() - fromColumn) * (now - moveStart) / (moveEnd - moveStart);
  }

  /**
   * Returns how far through a one-column step the carrier is, from 0 to 1; 1 when it is not making
   * one.
   */
  double step(long now) {
    return now >= moveEnd || Math.abs(view.column() - fromColumn) > 2
        ? 1
        : (double) (now - moveStart) / (moveEnd - moveStart);
  }

  /** Returns how much of a line the paper has still to rise. */
  double feed(long now) {
    return isScrolledBack() ? 0 : Math.max(0, (double) (feedEnd - now) / LINE_FEED_TIME);
  }

  boolean isMoving(long now) {
    return now < moveEnd || now < feedEnd;
  }
}
