package ll2741.printer;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import ll2741.code.Element;
import ll2741.store.Assets;

/**
 * The outlines of an element's glyphs, from the fonts in the jar. The unit is the line spacing, a
 * sixth of an inch. The origin is at the left of the cell on the baseline, and y goes down.
 */
public final class Typeface {
  /** The width of a cell: ten to the inch. */
  public static final double PITCH = 0.6;

  /** How far the top of a cell is above the baseline. */
  public static final double ASCENT = 0.784;

  /** The thickness of the rules that boxes are drawn with, which is that of the hyphen. */
  public static final double RULE = 0.066;

  private static final String SUPERSCRIPTS = "⁰⁵⁶⁷⁸⁹⁺⁻⁽⁾";

  /** How much higher DejaVu's superscripts stand than Courier Prime's ¹²³⁴. */
  private static final double SUPERSCRIPT_DROP = 0.09;

  /** How much thinner their strokes are. */
  private static final float FALLBACK_SPREAD = 0.016f;

  private static final float FONT_UNITS = 2048;
  private static final Map<String, Shape> OUTLINES = new ConcurrentHashMap<>();
  private static final Map<String, Font> FONTS = new ConcurrentHashMap<>();

  /** Which edges of its cell a box-drawing glyph reaches. */
  public record Arms(boolean left, boolean right, boolean up, boolean down) {}

  private Typeface() {}

  /**
   * Returns the arms of a glyph that must meet its neighbours. TN has only the bar for an upright.
   */
  public static Optional<Arms> arms(Element element, char glyph) {
    if (element != Element.TN || "─┼┌┐└┘|".indexOf(glyph) < 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Arms(
            "─┼┐┘".indexOf(glyph) >= 0,
            "─┼┌└".indexOf(glyph) >= 0,
            "┼└┘|".indexOf(glyph) >= 0,
            "┼┌┐|".indexOf(glyph) >= 0));
  }

  /** Returns the rules of a box-drawing glyph, in a cell whose middle square is given. */
  public static Shape rules(Arms arms, Rectangle2D cell, Rectangle2D middle) {
    double left = arms.left() ? cell.getMinX() : middle.getMinX();
    double right = arms.right() ? cell.getMaxX() : middle.getMaxX();
    double top = arms.up() ? cell.getMinY() : middle.getMinY();
    double bottom = arms.down() ? cell.getMaxY() : middle.getMaxY();
    Area area =
        new Area(new Rectangle2D.Double(left, middle.getY(), right - left, middle.getHeight()));
    area.add(new Area(new Rectangle2D.Double(middle.getX(), top, middle.getWidth(), bottom - top)));
    return area;
  }

  /** Returns the outline of one of the element's glyphs. It is shared, and must not be changed. */
  public static Shape outline(Element element, char glyph) {
    return OUTLINES.computeIfAbsent(element.word() + glyph, key -> draw(element, glyph));
  }

  private static Shape draw(Element element, char glyph) {
    Optional<Arms> arms = arms(element, glyph);
    if (arms.isPresent()) {
      return rules(
          arms.get(),
          new Rectangle2D.Double(0, -ASCENT, PITCH, 1),
          new Rectangle2D.Double((PITCH - RULE) / 2, 0.5 - ASCENT - RULE / 2, RULE, RULE));
    }
    if (element == Element.APL) {
      return apl(glyph);
    }
    Font font = font(element == Element.PN ? "CourierPrimeSans.otf" : "CourierPrime.otf");
    return font.canDisplay(glyph) ? trace(font, glyph, new AffineTransform()) : fallback(glyph);
  }

  /**
   * Returns an APL glyph. It is a little smaller than DejaVu's own, to leave room for underscores.
   * Letters slant, as IBM's did.
   */
  private static Shape apl(char glyph) {
    AffineTransform place = scaling(0.92, 0.88);
    if (glyph >= 'A' && glyph <= 'Z') {
      place.translate(-0.055, 0);
      place.shear(-0.16, 0);
    }
    return trace(font("DejaVuSansMono.ttf"), glyph, place);
  }

  /** Brings a glyph of DejaVu to Courier Prime's heights and weight. */
  private static Shape fallback(char glyph) {
    AffineTransform place =
        SUPERSCRIPTS.indexOf(glyph) >= 0
            ? AffineTransform.getTranslateInstance(0, SUPERSCRIPT_DROP)
            : scaling(0.8, 0.8);
    Font font = font("DejaVuSansMono.ttf");
    if (SUPERSCRIPTS.indexOf(glyph) < 0) {
      place.translate(0, -trace(font, glyph, new AffineTransform()).getBounds2D().getMaxY());
    }
    Shape thin = trace(font, glyph, place);
    Area bold =
        new Area(
            new BasicStroke(FALLBACK_SPREAD, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
                .createStrokedShape(thin));
    bold.add(new Area(thin));
    return bold;
  }

  /** Returns a transform that scales about the middle of the cell's baseline. */
  private static AffineTransform scaling(double across, double up) {
    return new AffineTransform(across, 0, 0, up, PITCH * (1 - across) / 2, 0);
  }

  private static Shape trace(Font font, char glyph, AffineTransform place) {
    AffineTransform all = new AffineTransform(place);
    all.scale(1 / FONT_UNITS, 1 / FONT_UNITS);
    FontRenderContext unhinted = new FontRenderContext(null, true, true);
    return all.createTransformedShape(
        font.createGlyphVector(unhinted, String.valueOf(glyph)).getOutline());
  }

  private static Font font(String file) {
    return FONTS.computeIfAbsent(file, Typeface::load);
  }

  /**
   * Java reads a font from a file. Given a stream it would make that file itself, but naming it
   * would start SecureRandom, which is slow.
   */
  private static Font load(String file) {
    Path copy =
        Path.of(System.getProperty("java.io.tmpdir"), "ll2741-" + System.nanoTime() + "-" + file);
    try {
      Files.write(copy, Assets.read("fonts/" + file), StandardOpenOption.CREATE_NEW);
      copy.toFile().deleteOnExit();
      return Font.createFont(Font.TRUETYPE_FONT, copy.toFile()).deriveFont(FONT_UNITS);
    } catch (IOException | FontFormatException e) {
      throw new IllegalStateException("Java could not load the font " + file, e);
    }
  }
}
