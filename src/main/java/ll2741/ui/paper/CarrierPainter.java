package ll2741.ui.paper;

import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ll2741.code.Element;
import ll2741.typewriter.View;
import ll2741.ui.widget.Theme;

/** Paints the carrier: its ribbon, its ball, and its pointer on the scale. */
final class CarrierPainter {
  private static final int BALL_POSITIONS = 3;

  // In pixels, before scaling.
  private static final double HALF_WIDTH = 62;
  private static final double BALL_RADIUS = 20;

  private final Map<List<?>, BufferedImage> balls = new HashMap<>();
  private final CachedImage bodyImage = new CachedImage();

  /**
   * @param x the middle of the column that it is at
   * @param step how far through a strike it is, from 0 to 1
   */
  void paint(Graphics2D g, Geometry at, View view, int x, double step) {
    int foot = at.scaleTop();
    if (!g.hitClip(0, at.printTop(), at.width(), at.height())) {
      return;
    }
    int lift = view.printOff() ? 0 : (int) (Math.sin(step * Math.PI) * at.px(4));
    int ribbonTop = foot - at.px(view.red() ? 35 : 31) - lift;
    g.setColor(Theme.colour("Ribbon.black"));
    g.fillRect(x - at.px(46), ribbonTop, at.px(92), at.px(4));
    g.setColor(Theme.colour("Ribbon.red"));
    g.fillRect(x - at.px(46), ribbonTop + at.px(4), at.px(92), at.px(4));
    BufferedImage body = bodyImage.get(List.of(at.unit()), () -> drawBody(at.unit()));
    g.drawImage(body, x - body.getWidth() / 2, foot - at.px(40), null);
    int turn = view.column() % BALL_POSITIONS;
    BufferedImage ball =
        balls.computeIfAbsent(
            List.of(view.element(), turn, at.unit()),
            key -> drawBall(view.element(), turn, at.unit()));
    g.drawImage(
        ball, x - ball.getWidth() / 2, foot - at.px(18) - ball.getHeight() / 2 - lift, null);
  }

  private static BufferedImage drawBody(double unit) {
    BufferedImage image =
        new BufferedImage(
            (int) (2 * HALF_WIDTH * unit) | 1, (int) (56 * unit), BufferedImage.TYPE_INT_ARGB_PRE);
    Graphics2D g = Theme.smooth(image.getGraphics());
    g.translate(image.getWidth() / 2.0, Math.rint(40 * unit));
    g.scale(unit, unit);
    for (int side = -1; side <= 1; side += 2) {
      g.setPaint(
          new GradientPaint(
              side * 46 - 3, 0, new Color(0xE4E7EA), side * 46 + 3, 0, new Color(0x6B727B)));
      g.fill(new RoundRectangle2D.Double(side * 46 - 2.5, -38, 5, 30, 3, 3));
    }
    g.setPaint(new GradientPaint(0, -15, new Color(0x4A5058), 0, 0, new Color(0x121417)));
    g.fill(new RoundRectangle2D.Double(-58, -15, 116, 16, 9, 9));
    g.setColor(new Color(255, 255, 255, 60));
    g.fill(new RoundRectangle2D.Double(-54, -14.2, 108, 1, 1, 1));
    g.setColor(new Color(0xAEB4BB));
    for (int side = -1; side <= 1; side += 2) {
      g.fill(new Ellipse2D.Double(side * 34 - 2, -9, 4, 4));
    }
    Path2D pointer = new Path2D.Double();
    pointer.moveTo(-6, 0);
    pointer.lineTo(6, 0);
    pointer.lineTo(0, 12);
    g.setColor(Theme.colour("Scale.pointer"));
    g.fill(pointer);
    g.dispose();
    return image;
  }

  private static BufferedImage drawBall(Element element, int turn, double unit) {
    int size = (int) (2 * BALL_RADIUS * unit + 2) | 1;
    BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB_PRE);
    Graphics2D g = image.createGraphics();
    g.translate(size / 2.0, size / 2.0);
    g.scale(BALL_RADIUS * unit, BALL_RADIUS * unit);
    TypeBall.paint(g, element, turn * 7);
    g.dispose();
    return image;
  }
}
