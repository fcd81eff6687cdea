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
import ll2741.client.Status;
import ll2741.ui.widget.Theme;

/** The ATTN key. It never takes the focus. */
final class AttnButton extends PaintedButton {
  private static final String TIP = "Attention: interrupt the host ";

  private String key = "Esc";

  AttnButton() {
    super("attn", TIP);
    setText("ATTN");
  }

  /** Returns the name of the key to press for ATTN. */
  static String key(Status status) {
    return status.current().isPresent() ? key(status.current().get()) : "Esc";
  }

  /** Returns F12 for a host that is sent the Esc key, and otherwise Esc. */
  static String key(Status.Connected host) {
    return host.terms().escapeToHost() ? "F12" : "Esc";
  }

  void show(Status status) {
    key = key(status);
    setToolTipText(TIP + (key.equals("Esc") ? "(Esc, F12 or Pause)" : "(F12 or Pause)"));
    repaint();
  }

  @Override
  public Dimension getPreferredSize() {
    return UIScale.scale(new Dimension(128, 72));
  }

  @Override
  public Dimension getMinimumSize() {
    return UIScale.scale(new Dimension(96, 72));
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = Theme.smooth(graphics);
    float unit = UIScale.getUserScaleFactor();
    float down = getModel().isArmed() ? 5 * unit : 0;
    float face = getHeight() - 7 * unit;
    g.setColor(Theme.colour("Attn.side"));
    g.fill(new RoundRectangle2D.Float(0, 7 * unit, getWidth(), face, 14 * unit, 14 * unit));
    Color top =
        ColorFunctions.lighten(Theme.colour("Attn.top"), getModel().isRollover() ? 0.05f : 0);
    g.setPaint(new GradientPaint(0, down, top, 0, down + face, Theme.colour("Attn.bottom")));
    g.fill(new RoundRectangle2D.Float(0, down, getWidth(), face, 14 * unit, 14 * unit));
    g.setColor(Color.WHITE);
    g.setFont(Theme.fontOfSize(Font.BOLD, 21 * unit));
    Theme.centre(g, getText(), getWidth() / 2f, down + 26 * unit);
    g.setFont(Theme.fontOfSize(Font.PLAIN, 11 * unit));
    Theme.centre(g, key, getWidth() / 2f, down + 49 * unit);
    g.dispose();
  }
}
