package ll2741.ui.panel;

import com.formdev.flatlaf.util.ColorFunctions;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GradientPaint;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.RoundRectangle2D;
import javax.swing.JLabel;
import javax.swing.Timer;
import ll2741.ui.widget.Theme;

/** An indicator that says in words, as well as in colour, whether it is on. */
final class Lamp extends JLabel {
  private final String colour;
  private final Timer flashing = new Timer(70, event -> flicker());
  private boolean lit;
  private int flickers;

  Lamp(String words, String colour) {
    super(words);
    this.colour = colour;
    setName(words);
    getAccessibleContext().setAccessibleName(words + " lamp");
    getAccessibleContext().setAccessibleDescription("off");
  }

  boolean isLit() {
    return lit;
  }

  void setLit(boolean on) {
    if (lit != on) {
      lit = on;
      getAccessibleContext().setAccessibleDescription(on ? "on" : "off");
      repaint();
    }
  }

  void flash() {
    flickers = 5;
    flashing.restart();
    repaint();
  }

  boolean isFlashing() {
    return flickers > 0;
  }

  private void flicker() {
    if (--flickers == 0) {
      flashing.stop();
    }
    repaint();
  }

  @Override
  public Dimension getPreferredSize() {
    return UIScale.scale(new Dimension(100, 44));
  }

  @Override
  public Dimension getMinimumSize() {
    return UIScale.scale(new Dimension(72, 44));
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = Theme.smooth(graphics);
    float unit = UIScale.getUserScaleFactor();
    boolean flash = flickers % 2 == 1;
    Color glass = Theme.colour(flash ? "Lamp.flash" : lit ? colour : "Lamp.off");
    g.setColor(new Color(0, 0, 0, 90));
    g.fill(new RoundRectangle2D.Float(0, 0, getWidth(), getHeight(), 10 * unit, 10 * unit));
    g.setPaint(
        new GradientPaint(
            0, 0, ColorFunctions.lighten(glass, lit ? 0.1f : 0.03f), 0, getHeight(), glass));
    g.fill(
        new RoundRectangle2D.Float(
            2 * unit, 2 * unit, getWidth() - 4 * unit, getHeight() - 4 * unit, 7 * unit, 7 * unit));
    g.setColor(Theme.colour(lit || flash ? "Lamp.onText" : "Lamp.offText"));
    g.setFont(
        Theme.fontOfSize(
            lit ? Font.BOLD : Font.PLAIN, (getWidth() < 90 * unit ? 9.5f : 11) * unit));
    String[] words = getText().split(" ", -1);
    for (int i = 0; i < words.length; i++) {
      Theme.centre(
          g,
          words[i],
          getWidth() / 2f,
          getHeight() / 2f + (i - (words.length - 1) / 2f) * 14 * unit);
    }
    g.dispose();
  }
}
