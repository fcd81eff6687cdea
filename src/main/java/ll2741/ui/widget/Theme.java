package ll2741.ui.widget;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import javax.swing.UIManager;
import ll2741.code.Element;
import ll2741.printer.Typeface;
import ll2741.store.OperatingSystem;

/** The look and feel. Its colours are in the properties files beside this class. */
public final class Theme {
  public static final String APPLICATION = "LL 2741";

  public static final boolean MAC = OperatingSystem.MAC.isCurrent();

  static {
    // Otherwise Swing would load its own look and feel first, only to throw it away.
    System.setProperty("swing.defaultlaf", FlatLightLaf.class.getName());
    FlatLaf.registerCustomDefaultsSource("ll2741.ui.widget");
  }

  private Theme() {}

  /** Loads the light theme, guessing that it will be wanted. */
  public static void preload() {
    UIManager.getLookAndFeel();
  }

  public static void install(boolean dark) {
    if (!(UIManager.getLookAndFeel() instanceof FlatLaf current) || current.isDark() != dark) {
      FlatLaf.setup(dark ? new FlatDarkLaf() : new FlatLightLaf());
    }
    LinuxDesktop.scaleByXftDpi();
  }

  public static Color colour(String key) {
    return UIManager.getColor(key);
  }

  /**
   * Returns one of the colours that both themes share, in a form that a change of theme leaves
   * alone.
   */
  public static Color fixedColour(String key) {
    return faded(colour(key), 255);
  }

  public static Color faded(Color colour, int alpha) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), alpha);
  }

  /** Returns the interface's font, at a multiple of its size. */
  public static Font font(int style, float size) {
    Font font = UIManager.getFont("Label.font");
    return font.deriveFont(style, font.getSize2D() * size);
  }

  /** Returns the interface's font, at a size in pixels. */
  public static Font fontOfSize(int style, double pixels) {
    return UIManager.getFont("Label.font").deriveFont(style, (float) pixels);
  }

  /** Returns a copy of the graphics with antialiasing on. The caller disposes of it. */
  public static Graphics2D smooth(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    return g;
  }

  /** Draws text centred on a point. */
  public static void centre(Graphics2D g, String text, float x, float y) {
    FontMetrics metrics = g.getFontMetrics();
    g.drawString(
        text,
        Math.round(x - metrics.stringWidth(text) / 2f),
        Math.round(y + g.getFont().getSize2D() * 0.36f));
  }

  /** Fills one of an element's glyphs, centred on a point, at a size that is its line spacing. */
  public static void glyph(
      Graphics2D g, Element element, char glyph, double x, double y, double size) {
    AffineTransform place =
        AffineTransform.getTranslateInstance(
            x - size * Typeface.PITCH / 2, y + size * (Typeface.ASCENT - 0.5));
    place.scale(size, size);
    g.fill(place.createTransformedShape(Typeface.outline(element, glyph)));
  }
}
