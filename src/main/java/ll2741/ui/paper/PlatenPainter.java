package ll2741.ui.paper;

import java.awt.Color;
import java.awt.Font;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.LinearGradientPaint;
import java.awt.Paint;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import ll2741.ui.widget.Theme;

/**
 * Paints the parts that do not move sideways: the platen and its knobs, the paper's curl, the
 * scale.
 */
final class PlatenPainter {
  private final CachedImage scale = new CachedImage();

  /** Paints what is behind the paper, and shows at its sides. */
  void paintBehind(Graphics2D graphics, Geometry at) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setColor(Theme.colour("Housing.background"));
    g.fillRect(0, 0, at.paperLeft(), at.height());
    g.fillRect(at.paperRight(), 0, at.paperLeft(), at.height());
    int top = at.scaleTop() - at.px(92);
    if (g.hitClip(0, top - at.px(8), at.width(), at.height())) {
      paintEnd(g, at, top);
      g.translate(at.width(), 0);
      g.scale(-1, 1);
      paintEnd(g, at, top);
    }
    g.dispose();
  }

  private static void paintEnd(Graphics2D g, Geometry at, int top) {
    int knob = Math.min(at.px(18), at.paperLeft() / 2);
    int left = Math.max(at.px(2), at.paperLeft() - at.px(32));
    int height = at.scaleTop() - top;
    Color rubber = Theme.colour("Platen.rubber");
    g.setPaint(cylinder(top, height, rubber, Theme.colour("Platen.sheen")));
    g.fillRect(left + knob, top, at.paperLeft() - left - knob, height);
    // Only the knob has curves. Antialiasing the rectangles too would take longer, and change
    // nothing.
    Graphics2D smooth = Theme.smooth(g);
    smooth.setPaint(cylinder(top, height, Theme.colour("Lamp.off"), Theme.colour("Scale.bottom")));
    smooth.fill(
        new RoundRectangle2D.Double(
            left, top + at.px(6), knob, height - at.px(12), at.px(8), at.px(8)));
    smooth.dispose();
    g.setColor(Theme.faded(rubber, 130));
    for (int flute = -5; flute <= 5; flute++) {
      double y = top + height / 2.0 + Math.sin(flute * 0.25) * (height / 2.0 - at.px(7));
      g.fillRect(left + at.px(1), (int) y, knob - at.px(2), at.px(1));
    }
  }

  private static Paint cylinder(int top, int height, Color shade, Color sheen) {
    return new LinearGradientPaint(
        0,
        top,
        0,
        top + height,
        new float[] {0, 0.28f, 0.75f, 1},
        new Color[] {shade, sheen, shade, shade});
  }

  /** Paints what lies over the paper. Column 0 is at {@code left}. */
  void paintInFront(Graphics2D g, Geometry at, int left, List<Integer> tabStops) {
    int top = at.printTop() + at.lineHeight();
    int depth = at.scaleTop() - top;
    // The paper darkens as it curls under the platen. Flat bands paint far faster than a gradient.
    for (int y = 0; y < depth && g.hitClip(0, top, at.width(), depth); y += at.px(1)) {
      g.setColor(new Color(24, 16, 4, (int) (120 * Math.pow((double) y / depth, 2.2))));
      g.fillRect(at.paperLeft(), top + y, at.paperRight() - at.paperLeft(), at.px(1));
    }
    List<?> key =
        List.of(at.width(), at.unit(), at.pitch(), left, tabStops, Theme.colour("Scale.top"));
    g.drawImage(scale.get(key, () -> drawScale(at, left, tabStops)), 0, at.scaleTop(), null);
  }

  private static BufferedImage drawScale(Geometry at, int left, List<Integer> tabStops) {
    int height = at.height() - at.scaleTop();
    BufferedImage image =
        new BufferedImage(Math.max(1, at.width()), height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = Theme.smooth(image.getGraphics());
    g.setPaint(
        new GradientPaint(
            0, 0, Theme.colour("Scale.top"), 0, height, Theme.colour("Scale.bottom")));
    g.fillRect(0, 0, at.width(), height);
    g.setColor(new Color(255, 255, 255, 110));
    g.fillRect(0, 0, at.width(), at.px(1));
    g.setFont(Theme.fontOfSize(Font.PLAIN, 9.5 * at.unit()));
    int first = (at.textLeft() - left) / at.pitch();
    for (int column = first; column <= first + at.columns(); column++) {
      int x = left + column * at.pitch() + at.pitch() / 2;
      g.setColor(Theme.colour("Scale.marks"));
      g.fillRect(
          x - at.px(1) / 2,
          at.px(1),
          at.px(1),
          at.px(column % 10 == 0 ? 10 : column % 5 == 0 ? 7 : 4));
      if (column % 10 == 0) {
        Theme.centre(g, Integer.toString(column), x, at.px(18));
      }
      if (tabStops.contains(column)) {
        g.setColor(Theme.colour("KeyCap.control"));
        g.fillRect(x - at.px(2), height - at.px(3), at.px(4) + at.px(1), at.px(3));
      }
    }
    g.dispose();
    return image;
  }
}
