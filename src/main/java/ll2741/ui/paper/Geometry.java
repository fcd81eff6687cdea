package ll2741.ui.paper;

import ll2741.printer.Typeface;
import ll2741.typewriter.Line;
import ll2741.ui.settings.Zoom;

/**
 * Where the parts of the machine are, in device pixels. Columns and lines are whole numbers of
 * them, which keeps type sharp at any scale.
 *
 * @param unit the scale: device pixels for each nominal pixel, which is one of an unscaled screen
 * @param strip the width of the punched strip at each edge of the paper
 * @param textLeft the left edge of the first column in view
 * @param columns how many columns are in view
 * @param printTop the top of the print line
 * @param scaleTop the top of the column scale, where the paper ends
 */
record Geometry(
    int width,
    int height,
    double unit,
    int pitch,
    int lineHeight,
    int paperLeft,
    int paperRight,
    int strip,
    int textLeft,
    int columns,
    int printTop,
    int scaleTop) {

  static Geometry of(int width, int height, double unit, Zoom zoom) {
    boolean narrow = width < 1000 * unit;
    int side = (int) ((narrow ? 22 : 34) * unit);
    int strip = (int) ((narrow ? 26 : 38) * unit);
    int gutter = (int) ((narrow ? 12 : 20) * unit);
    int room = Math.max(1, width - 2 * (side + strip + gutter));
    int fit = Math.max(2, room / Line.COLUMNS);
    int pitch;
    if (zoom.pitch() == Zoom.NORMAL.pitch()) {
      pitch =
          (int)
              Math.max(
                  Math.min(fit, 14 * unit), Math.max(6 * unit, Math.min(11 * unit, room / 80.0)));
    } else {
      pitch = zoom.pitch() == Zoom.FIT.pitch() ? fit : (int) Math.round(zoom.pitch() * unit);
    }
    // A little looser than six lines to the inch, which reads better on a screen.
    int lineHeight = (int) Math.round(pitch / Typeface.PITCH * 1.1);
    int columns = Math.max(1, Math.min(Line.COLUMNS, room / pitch));
    int paperLeft = side + (columns == Line.COLUMNS ? (room - columns * pitch) / 2 : 0);
    int scaleTop = height - (int) (28 * unit);
    return new Geometry(
        width,
        height,
        unit,
        pitch,
        lineHeight,
        paperLeft,
        width - paperLeft,
        strip,
        paperLeft + strip + gutter,
        columns,
        scaleTop - (int) (40 * unit) - lineHeight,
        scaleTop);
  }

  /** Returns a nominal length in whole device pixels, and at least one. */
  int px(double nominal) {
    return Math.max(1, (int) Math.round(nominal * unit));
  }

  /** Returns how many whole lines are in view, the print line among them. */
  int rows() {
    return Math.max(1, printTop / lineHeight + 1);
  }
}
