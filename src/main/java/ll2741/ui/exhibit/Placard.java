package ll2741.ui.exhibit;

import java.awt.Font;
import javax.swing.JLabel;
import javax.swing.JPanel;
import ll2741.ui.widget.Theme;
import ll2741.ui.widget.Widgets;
import net.miginfocom.swing.MigLayout;

/** Names the machine, at the top of an upright screen, where paper would be too high to read. */
final class Placard extends JPanel {
  Placard() {
    this("IBM 2741", "A typewriter that talks to a computer");
  }

  Placard(String name, String description) {
    super(new MigLayout("insets 54 22 54 22, gap 6, fillx, flowy", "[center]"));
    setBackground(Theme.fixedColour("Housing.background"));
    line(name, Theme.font(Font.BOLD, 6), "ControlPanel.text");
    line(description, Theme.font(Font.PLAIN, 2.2f), "Banner.progress");
  }

  private void line(String text, Font font, String colour) {
    JLabel label = Widgets.label(text);
    label.setFont(font);
    label.setForeground(Theme.fixedColour(colour));
    add(label);
  }
}
