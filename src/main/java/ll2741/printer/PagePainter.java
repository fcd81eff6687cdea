package ll2741.printer;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.Map;
import ll2741.code.Element;

/** Draws pages with Java 2D, for the screen or a real printer. One unit is a point. */
public final class PagePainter {
  private final Element element;
  private final List<Map.Entry<Color, Shape>> artwork;

  public PagePainter(Element element, Form form) {
    this.element = element;
    artwork = form.artwork();
  }

  public void paint(Graphics2D graphics, Page page) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    for (Map.Entry<Color, Shape> art : artwork) {
      g.setColor(art.getKey());
      g.fill(art.getValue());
    }
    AffineTransform origin = g.getTransform();
    for (Page.Run run : page.runs()) {
      g.setTransform(origin);
      g.translate(Form.MARGIN, Form.baseline(run.line()));
      g.scale(Form.LINE, Form.LINE);
      g.setColor(run.red() ? Form.RED_INK : Form.BLACK_INK);
      for (int i = 0;
          i < run.codes().length() && g.hitClip(-Page.COLUMNS, -1, 2 * Page.COLUMNS, 2);
          i++) {
        char glyph = element.glyph(run.codes().at(i));
        if (glyph != ' ') {
          g.fill(Typeface.outline(element, glyph));
        }
        g.translate(Typeface.PITCH, 0);
      }
    }
    g.dispose();
  }
}
