package ll2741.ui.keyboard;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import javax.swing.JButton;
import ll2741.client.KeyCoding;
import ll2741.code.Element;
import ll2741.code.Repertoire;
import ll2741.ui.widget.Theme;

/** One key of the on-screen keyboard. */
final class KeyCap extends JButton {
  private Element element = Element.IBM_2741;
  private String glyphs = "";
  private List<String> meanings = List.of();
  private boolean large;

  /** A click leaves the focus on the paper; F6 and Tab can still bring it here. */
  KeyCap(String legend, Runnable action) {
    super(legend);
    setName("key " + legend);
    setRequestFocusEnabled(false);
    setContentAreaFilled(false);
    setBorderPainted(false);
    putClientProperty("html.disable", true);
    addActionListener(event -> action.run());
  }

  /**
   * Shows what the key prints, shifted and then not, and what each sends after the control
   * character.
   */
  void engrave(Element mounted, char shifted, char unshifted, boolean withControl) {
    element = mounted;
    glyphs =
        "" + element.glyph(Repertoire.code(shifted)) + element.glyph(Repertoire.code(unshifted));
    String upper = withControl ? KeyCoding.describe(shifted) : "";
    String lower = withControl ? KeyCoding.describe(unshifted) : "";
    meanings = List.of(upper.equals(lower) ? "" : upper, lower);
    getAccessibleContext().setAccessibleName(glyphs.charAt(1) + ", shifted " + glyphs.charAt(0));
    getAccessibleContext()
        .setAccessibleDescription(
            (lower + upper).isEmpty()
                ? null
                : "After the control character: " + lower + " " + meanings.get(0));
    repaint();
  }

  void enlarge() {
    large = true;
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = Theme.smooth(graphics);
    float unit = UIScale.getUserScaleFactor();
    boolean down = getModel().isArmed() || isSelected();
    float face = getHeight() - 3 * unit;
    g.setColor(Theme.colour("KeyCap.side"));
    g.fill(new RoundRectangle2D.Float(0, 3 * unit, getWidth(), face, 9 * unit, 9 * unit));
    g.translate(0, down ? 2 * unit : 0);
    g.setColor(Theme.colour(down || hasFocus() ? "KeyCap.down" : "KeyCap.top"));
    g.fill(new RoundRectangle2D.Float(0, 0, getWidth(), face, 9 * unit, 9 * unit));
    g.setColor(Theme.colour("KeyCap.text"));
    g.setFont(Theme.fontOfSize(Font.PLAIN, (large ? 14 : 10) * unit));
    if (glyphs.isEmpty()) {
      Theme.centre(g, getText(), getWidth() / 2f, face / 2);
    } else if (large && meanings.stream().allMatch(String::isEmpty)) {
      paintLarge(g, face, unit);
    } else {
      paintWithMeanings(g, face, unit);
    }
    g.dispose();
  }

  /** A letter's key has only its capital, as on the real keyboard. */
  private void paintLarge(Graphics2D g, float face, float unit) {
    char shifted = glyphs.charAt(0);
    char plain = glyphs.charAt(1);
    if (shifted == Character.toUpperCase(plain)) {
      Theme.glyph(g, element, shifted, getWidth() / 2.0, face / 2, 30 * unit);
    } else {
      Theme.glyph(g, element, plain, getWidth() * 0.36, face * 0.54, 28 * unit);
      Theme.glyph(g, element, shifted, getWidth() * 0.74, face * 0.32, 20 * unit);
    }
  }

  private void paintWithMeanings(Graphics2D g, float face, float unit) {
    for (int i = 0; i < glyphs.length(); i++) {
      float size = meanings.get(i).length() == 1 ? 13 : getWidth() < 56 * unit ? 7 : 9;
      g.setFont(g.getFont().deriveFont(size * unit));
      float y = face * (i == 0 ? 0.28f : 0.72f);
      g.setColor(Theme.colour("KeyCap.text"));
      Theme.glyph(g, element, glyphs.charAt(i), 10 * unit, y, 17 * unit);
      g.setColor(Theme.colour("KeyCap.control"));
      Theme.centre(
          g,
          meanings.get(i),
          getWidth() - 3.5f * unit - g.getFontMetrics().stringWidth(meanings.get(i)) / 2f,
          y);
    }
  }
}
