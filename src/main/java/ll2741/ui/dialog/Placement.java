package ll2741.ui.dialog;

import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.Optional;

/** Where a secondary window goes, so that it hides as little of the paper as it can. */
final class Placement {
  private Placement() {}

  /**
   * Returns a place beside the terminal or below it, if it can be narrowed to fit; otherwise empty.
   *
   * @param narrowest the least width at which it is of use
   */
  static Optional<Rectangle> beside(
      Rectangle screen, Rectangle terminal, Dimension size, int narrowest) {
    int top = Math.max(screen.y, Math.min(terminal.y, screen.y + screen.height - size.height));
    int right = screen.x + screen.width - terminal.x - terminal.width;
    int left = terminal.x - screen.x;
    int width = Math.min(size.width, Math.max(left, right));
    if (width >= Math.min(narrowest, size.width)) {
      return Optional.of(
          new Rectangle(
              right >= width ? terminal.x + terminal.width : terminal.x - width,
              top,
              width,
              size.height));
    }
    int bottom = terminal.y + terminal.height;
    return bottom + size.height <= screen.y + screen.height
        ? Optional.of(
            new Rectangle(terminal.x, bottom, Math.min(size.width, terminal.width), size.height))
        : Optional.empty();
  }

  /** Returns a place in the terminal's upper corner, clear of the print line. */
  static Rectangle over(Rectangle terminal, Dimension size, int below) {
    return new Rectangle(
        Math.max(terminal.x, terminal.x + terminal.width - size.width),
        terminal.y + below,
        size.width,
        size.height);
  }
}
