package ll2741.ui.paper;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ll2741.code.Element;
import ll2741.printer.Form;
import ll2741.typewriter.Line;
import ll2741.typewriter.Typewriter;
import ll2741.typewriter.View;
import ll2741.ui.settings.Settings;
import ll2741.ui.widget.Theme;
import org.jspecify.annotations.Nullable;

/** Paints the paper and its ink. Only the lines within the clip are touched. */
final class PaperPainter {
  private static final int KEPT_CACHES = 6;

  /**
   * One frame's worth of state.
   *
   * @param bottomLine the number of the line at the platen
   * @param bottomTop the top of that line
   * @param left where column 0 is, which may be out of view
   */
  record Scene(
      Geometry geometry,
      View view,
      long bottomLine,
      int bottomTop,
      int left,
      @Nullable Selection selection) {
    int top(long line) {
      return (int) (bottomTop + (line - bottomLine) * geometry.lineHeight());
    }

    long lineAt(int y) {
      return bottomLine + Math.floorDiv(y - bottomTop, geometry.lineHeight());
    }
  }

  private final Typewriter typewriter;
  private final Settings settings;
  private final Map<List<?>, GlyphCache> caches = new LinkedHashMap<>();
  private final CachedImage hole = new CachedImage();

  PaperPainter(Typewriter typewriter, Settings settings) {
    this.typewriter = typewriter;
    this.settings = settings;
  }

  void paint(Graphics2D graphics, Scene scene) {
    Geometry at = scene.geometry();
    Graphics2D g = (Graphics2D) graphics.create();
    g.clipRect(at.paperLeft(), 0, at.paperRight() - at.paperLeft(), at.scaleTop());
    Rectangle clip = g.getClipBounds();
    if (!clip.isEmpty()) {
      g.setColor(Theme.colour("Paper.background"));
      g.fill(clip);
      // One more each way, for ink and holes that reach beyond their own line.
      long first = scene.lineAt(clip.y) - 1;
      long last = scene.lineAt(clip.y + clip.height) + 1;
      for (long line = first; line <= last; line++) {
        paintForm(g, scene, line);
      }
      int edge = at.px(6);
      g.clipRect(at.textLeft() - edge, 0, at.columns() * at.pitch() + 2 * edge, at.scaleTop());
      paintInk(g, scene, first, last);
    }
    g.dispose();
  }

  /** Paints one line of the blank form: its bar, perforations and sprocket holes. */
  private void paintForm(Graphics2D g, Scene scene, long line) {
    Geometry at = scene.geometry();
    int top = scene.top(line);
    int inner = at.paperLeft() + at.strip();
    int outer = at.paperRight() - at.strip();
    int hair = at.px(0.8);
    if (settings.greenBar.get() && Math.floorMod(line, 2 * Form.BAR_LINES) < Form.BAR_LINES) {
      g.setColor(Theme.colour("Paper.bar"));
      g.fillRect(inner + at.px(4), top, outer - inner - at.px(7), at.lineHeight());
    }
    g.setColor(Theme.colour("Paper.perforation"));
    for (int i = 0; i < 3; i++) {
      g.fillRect(inner, top + i * at.lineHeight() / 3, hair, at.lineHeight() / 6);
      g.fillRect(outer, top + i * at.lineHeight() / 3, hair, at.lineHeight() / 6);
    }
    if (Math.floorMod(line, Typewriter.PAGE_LINES) == 0) {
      for (int x = at.paperLeft(); x < at.paperRight(); x += at.px(7)) {
        g.fillRect(x, top, at.px(4), hair);
      }
    }
    if (Math.floorMod(line, Form.BAR_LINES) == 1) {
      BufferedImage image =
          hole.get(
              List.of(
                  at.strip(),
                  at.lineHeight(),
                  at.unit(),
                  Theme.colour("Paper.perforation"),
                  Theme.colour("Housing.background")),
              () -> drawHole(at));
      g.drawImage(image, at.paperLeft(), top, null);
      g.drawImage(image, outer, top, null);
    }
  }

  /** Draws one line of the punched strip: a sprocket hole, with the paper's edge below it. */
  private static BufferedImage drawHole(Geometry at) {
    BufferedImage image =
        new BufferedImage(at.strip(), at.lineHeight() + at.px(2), BufferedImage.TYPE_INT_ARGB_PRE);
    Graphics2D g = Theme.smooth(image.getGraphics());
    double size = Math.min(at.strip() * 0.36, at.lineHeight());
    double x = (at.strip() - size) / 2;
    double y = (at.lineHeight() - size) / 2;
    g.setColor(Theme.colour("Paper.perforation"));
    g.fill(new Ellipse2D.Double(x, y + at.unit(), size, size));
    g.setColor(Theme.colour("Housing.background"));
    g.fill(new Ellipse2D.Double(x, y, size, size));
    g.dispose();
    return image;
  }

  private void paintInk(Graphics2D g, Scene scene, long first, long last) {
    Geometry at = scene.geometry();
    GlyphCache glyphs = glyphs(at, scene.view().element());
    boolean twoColours = settings.redKeys.get();
    int firstColumn = (at.textLeft() - scene.left()) / at.pitch();
    long number = first;
    for (Line line : typewriter.lines(first, Math.min(last, scene.view().printLine()) + 1)) {
      long current = number++;
      int top = scene.top(current);
      Selection selection = scene.selection();
      if (selection != null && selection.end(current) > selection.start(current)) {
        g.setColor(Theme.colour("Paper.selection"));
        g.fillRect(
            scene.left() + selection.start(current) * at.pitch(),
            top,
            (selection.end(current) - selection.start(current)) * at.pitch(),
            at.lineHeight());
      }
      line.forEach(
          (column, code, red) -> {
            if (column >= firstColumn - 1 && column <= firstColumn + at.columns()) {
              glyphs.strike(
                  g,
                  code,
                  red && twoColours,
                  current,
                  column,
                  scene.left() + column * at.pitch(),
                  top);
            }
          });
    }
  }

  private GlyphCache glyphs(Geometry at, Element element) {
    GlyphCache.Type type =
        new GlyphCache.Type(
            element,
            at.pitch(),
            at.lineHeight(),
            Theme.colour("Ink.black"),
            Theme.colour("Ink.red"));
    if (caches.size() > KEPT_CACHES) {
      caches.remove(caches.keySet().iterator().next());
    }
    List<?> key = List.of(element, at.pitch(), type.black());
    GlyphCache cache = caches.get(key);
    if (cache == null) {
      cache = new GlyphCache(type);
      caches.put(key, cache);
    }
    return cache;
  }
}
