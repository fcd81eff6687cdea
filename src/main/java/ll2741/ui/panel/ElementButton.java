package ll2741.ui.panel;

import com.formdev.flatlaf.util.ColorFunctions;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.function.Supplier;
import javax.swing.JPopupMenu;
import ll2741.ui.widget.Theme;

/** The control panel's button that names the mounted element, and drops down the others. */
final class ElementButton extends PaintedButton {
  ElementButton(Supplier<JPopupMenu> elements) {
    super("element", "Change the type element or print train");
    addActionListener(event -> elements.get().show(this, 0, getHeight()));
  }

  @Override
  public Dimension getPreferredSize() {
    return UIScale.scale(new Dimension(150, 36));
  }

  @Override
  public Dimension getMinimumSize() {
    return getPreferredSize();
  }

  /** Its size does not depend on its text, so a change of element lays nothing out again. */
  @Override
  public void revalidate() {}

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = Theme.smooth(graphics);
    float unit = UIScale.getUserScaleFactor();
    g.setColor(
        ColorFunctions.lighten(Theme.colour("Lamp.off"), getModel().isRollover() ? 0.05f : 0));
    g.fill(new RoundRectangle2D.Float(0, 0, getWidth(), getHeight(), 8 * unit, 8 * unit));
    g.setColor(Theme.colour("ControlPanel.text"));
    g.setFont(Theme.font(Font.PLAIN, 1));
    Theme.centre(g, getText(), getWidth() / 2f - 8 * unit, getHeight() / 2f);
    Path2D arrow = new Path2D.Double();
    arrow.moveTo(-4 * unit, -2 * unit);
    arrow.lineTo(4 * unit, -2 * unit);
    arrow.lineTo(0, 3 * unit);
    g.translate(getWidth() - 15 * unit, getHeight() / 2.0);
    g.setColor(Theme.colour("ControlPanel.dimText"));
    g.fill(arrow);
    g.dispose();
  }
}
