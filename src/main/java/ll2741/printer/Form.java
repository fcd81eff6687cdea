package ll2741.printer;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;

/** The stationery: 14 7/8 by 11 inches, with 22 holes a side. Measures are in points. */
public enum Form {
  PLAIN,
  GREEN_BAR;

  public static final float WIDTH = 14.875f * 72;
  public static final float HEIGHT = 11 * 72;
  public static final float LINE = HEIGHT / Page.LINES;
  public static final float MARGIN = (float) (WIDTH - Page.COLUMNS * Typeface.PITCH * LINE) / 2;

  /** A bar is three lines high, and the holes are three lines apart. */
  public static final int BAR_LINES = 3;

  static final Color BLACK_INK = new Color(0x1B1B1F);
  static final Color RED_INK = new Color(0xA8201A);

  /**
   * Returns the colour and outline of each thing that is on the form before printing, lowest first.
   */
  List<Map.Entry<Color, Shape>> artwork() {
    float strip = 36;
    float band = BAR_LINES * LINE;
    float hole = 11.25f;
    Path2D bars = new Path2D.Float();
    Path2D holes = new Path2D.Float();
    Path2D perforations = new Path2D.Float();
    for (int i = 0; i < Page.LINES / BAR_LINES; i++) {
      if (i % 2 == 0 && this == GREEN_BAR) {
        bars.append(new Rectangle2D.Float(strip + 4, i * band, WIDTH - 2 * strip - 8, band), false);
      }
      for (float x : new float[] {strip / 2, WIDTH - strip / 2}) {
        holes.append(
            new Ellipse2D.Float(x - hole / 2, (i + 0.5f) * band - hole / 2, hole, hole), false);
      }
    }
    for (int y = 0; y < HEIGHT; y += 6) {
      perforations.append(new Rectangle2D.Float(strip, y, 0.4f, 3), false);
      perforations.append(new Rectangle2D.Float(WIDTH - strip, y, 0.4f, 3), false);
    }
    return List.of(
        Map.entry(new Color(0xDCEFDA), bars),
        Map.entry(new Color(0xC4C8CC), holes),
        Map.entry(new Color(0xC4C8CC), perforations));
  }

  /** Returns the distance from the top of the page to a line's baseline. */
  static float baseline(int line) {
    return (float) (line + Typeface.ASCENT) * LINE;
  }
}
