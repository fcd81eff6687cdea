package ll2741.ui.exhibit;

import com.formdev.flatlaf.util.ColorFunctions;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.RoundRectangle2D;
import javax.swing.JButton;
import ll2741.ui.widget.Theme;

/** A button that is large enough for a finger, and names the key that does the same. */
final class DeckButton extends JButton {
  private final String key;
  private final String colour;

  DeckButton(String text, String key, Runnable action) {
    this(text, key, "Lamp.off", action);
  }

  DeckButton(String text, String key, String colour, Runnable action) {
    super(text);
    this.key = key;
    this.colour = colour;
    setName(text);
    setFocusable(false);
    setContentAreaFilled(false);
    setBorderPainted(false);
    addActionListener(event -> action.run());
  }

  @Override
  public Dimension getPreferredSize() {
    return UIScale.scale(new Dimension(160, 48));
  }

  @Override
  public Dimension getMinimumSize() {
    return UIScale.scale(new Dimension(60, 36));
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = Theme.smooth(graphics);
    float unit = UIScale.getUserScaleFactor();
    float face = getHeight() - 3 * unit;
    Color top =
        isSelected()
            ? Theme.colour("Lamp.waiting")
            : ColorFunctions.lighten(Theme.colour(colour), isEnabled() ? 0.14f : 0.04f);
    g.setColor(ColorFunctions.shade(top, 0.45f));
    g.fill(new RoundRectangle2D.Float(0, 3 * unit, getWidth(), face, 9 * unit, 9 * unit));
    g.translate(0, getModel().isArmed() ? 2 * unit : 0);
    g.setColor(top);
    g.fill(new RoundRectangle2D.Float(0, 0, getWidth(), face, 9 * unit, 9 * unit));
    Color ink = Theme.colour(isSelected() ? "Lamp.onText" : "ControlPanel.text");
    g.setColor(isEnabled() ? ink : Theme.faded(ink, 90));
    g.setFont(Theme.fontOfSize(Font.BOLD, 14 * unit));
    Theme.centre(g, getText(), getWidth() / 2f, face / 2 - 6 * unit);
    g.setColor(Theme.faded(ink, isEnabled() ? 190 : 70));
    g.setFont(Theme.fontOfSize(Font.PLAIN, 10 * unit));
    Theme.centre(g, key, getWidth() / 2f, face / 2 + 10 * unit);
    g.dispose();
  }
}
