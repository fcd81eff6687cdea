package ll2741.ui.paper;

import java.awt.Point;

/** Lets the window's tests see what the paper keeps to its own package. */
public final class PaperProbe {
  private PaperProbe() {}

  public static long bottomLine(PaperPane paper) {
    return paper.bottomLine();
  }

  public static boolean isAtRest(PaperPane paper) {
    return paper.isAtRest();
  }

  public static int rows(PaperPane paper) {
    return paper.geometry().rows();
  }

  public static int printTop(PaperPane paper) {
    return paper.geometry().printTop();
  }

  /** The gap before a column, halfway up a line that is so many above the print line. */
  public static Point pointAt(PaperPane paper, int column, int linesUp) {
    Geometry at = paper.geometry();
    return new Point(
        at.textLeft() + column * at.pitch(),
        at.printTop() - (2 * linesUp - 1) * at.lineHeight() / 2);
  }
}
