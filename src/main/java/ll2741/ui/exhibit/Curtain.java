package ll2741.ui.exhibit;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.util.List;
import javax.swing.JPanel;
import ll2741.code.Numbers;
import ll2741.ui.widget.Theme;

/** The glass pane that blocks touches while there is no visit, and shows the exhibit's notices. */
final class Curtain extends JPanel {
  private static final int NOTICE_WIDTH = 780;
  private static final int NOTICE_HEIGHT = 200;

  private List<String> lines = List.of();

  Curtain() {
    setName("curtain");
    setOpaque(false);
    // Swing gives the mouse only to a component that listens for it.
    MouseAdapter ignoreAll = new MouseAdapter() {};
    addMouseListener(ignoreAll);
    addMouseWheelListener(ignoreAll);
  }

  void show(Attendant.Phase phase, long seconds) {
    String time = Numbers.count(seconds, "second");
    List<String> notice =
        switch (phase) {
          case VISIT, DEMONSTRATION -> List.of();
          case WARNING ->
              List.of(
                  "Are you still there?",
                  "Touch the screen or press any key to go on.",
                  "In " + time + ", the paper is torn off and your files are discarded.");
          case GOODBYE ->
              List.of(
                  "Thank you for your visit.",
                  "Touch the screen or press any key to start again.",
                  "In " + time + ", the paper is torn off.");
          case TROUBLE ->
              List.of(
                  "The computer is not answering.",
                  "That happened in 1973, too.",
                  "The terminal will call again in " + time + ".");
        };
    setVisible(phase != Attendant.Phase.VISIT);
    if (!notice.equals(lines)) {
      lines = notice;
      getAccessibleContext().setAccessibleName(String.join(" ", lines));
      repaint();
    }
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    if (lines.isEmpty()) {
      return;
    }
    Graphics2D g = Theme.smooth(graphics);
    float unit = UIScale.getUserScaleFactor();
    g.setColor(new Color(0, 0, 0, 70));
    g.fillRect(0, 0, getWidth(), getHeight());
    // Low down, over the keys, so that the last lines of the paper can still be read.
    g.translate(getWidth() / 2, getHeight() - UIScale.scale(NOTICE_HEIGHT + 50));
    int width = UIScale.scale(NOTICE_WIDTH);
    int round = UIScale.scale(22);
    g.setColor(new Color(0, 0, 0, 90));
    g.fillRoundRect(
        -width / 2, UIScale.scale(6), width, UIScale.scale(NOTICE_HEIGHT), round, round);
    g.setColor(Theme.colour("Banner.background"));
    g.fillRoundRect(-width / 2, 0, width, UIScale.scale(NOTICE_HEIGHT), round, round);
    g.setColor(Color.WHITE);
    g.setFont(Theme.fontOfSize(Font.BOLD, 36 * unit));
    Theme.centre(g, lines.get(0), 0, 54 * unit);
    g.setFont(Theme.fontOfSize(Font.PLAIN, 23 * unit));
    Theme.centre(g, lines.get(1), 0, 110 * unit);
    g.setColor(Theme.colour("Banner.progress"));
    g.setFont(g.getFont().deriveFont(19 * unit));
    Theme.centre(g, lines.get(2), 0, 154 * unit);
    g.dispose();
  }
}
