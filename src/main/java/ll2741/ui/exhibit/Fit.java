package ll2741.ui.exhibit;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import ll2741.code.Card;
import ll2741.ui.settings.Zoom;

/** How large the exhibit's parts are, on a screen of a given size. */
record Fit(int width, int height) {
  /** The hint line's type, as a multiple of the interface's. */
  static final float HINT = 1.5f;

  /** The nominal size that has room for the keyboard with buttons on each side. */
  private static final Dimension WIDE = new Dimension(1360, 760);

  /** The nominal width that has room for the keyboard alone. */
  private static final int NARROW = 900;

  /** An upright screen would make a card's 80 too small. This is enough for the system's memos. */
  private static final int UPRIGHT_COLUMNS = 72;

  /** WELCOME MEMO, with the ready message and the line that is being typed. */
  private static final int TOUR_LINES = 23;

  private static final float LINE_HEIGHT_IN_COLUMNS = 1.85f;

  /** The nominal height of the platen, the hint line, the lamps and one row of buttons. */
  private static final int HEIGHT_BELOW_PAPER = 275;

  boolean isUpright() {
    return height > width;
  }

  /** Returns the factor by which the interface is enlarged to fill the screen. */
  float scale() {
    return isUpright()
        ? (float) width / NARROW
        : Math.min((float) width / WIDE.width, (float) height / WIDE.height);
  }

  /** Returns the largest type that leaves a whole line in view between the paper's margins. */
  Zoom zoom() {
    float nominal = width / UIScale.getUserScaleFactor();
    float room = isUpright() ? nominal - 120 : Math.min(nominal, 1.1f * WIDE.width) - 184;
    return Zoom.of(Math.round(room / (isUpright() ? UPRIGHT_COLUMNS : Card.COLUMNS) - 0.2f));
  }

  /**
   * Returns the largest type at which the whole tour is in view, with the on-screen keys folded
   * away.
   */
  Zoom zoomWithoutKeys() {
    float room = height / UIScale.getUserScaleFactor() - HEIGHT_BELOW_PAPER;
    return Zoom.of(Math.min(zoom().pitch(), (int) (room / TOUR_LINES / LINE_HEIGHT_IN_COLUMNS)));
  }
}
