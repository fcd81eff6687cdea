package ll2741.ui.demo;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics;
import javax.swing.JLabel;
import javax.swing.JPanel;
import ll2741.ui.widget.Theme;
import ll2741.ui.widget.Widgets;
import net.miginfocom.swing.MigLayout;

/** A strip that says what is going on and what to do, over a bar that shows how far it has got. */
public final class Banner extends JPanel {
  private final JLabel title = Widgets.label("");
  private final JLabel advice = Widgets.label("");
  private double progress;

  /** The size is a multiple of the interface's. */
  public Banner(float size) {
    super(new MigLayout("insets 9 22 12 22, gap 14, align center center", "", "[baseline]"));
    setName("banner");
    setBackground(Theme.fixedColour("Banner.background"));
    title.setName("banner title");
    title.setFont(Theme.font(Font.BOLD, size));
    title.setForeground(Color.WHITE);
    advice.setName("banner advice");
    advice.setFont(Theme.font(Font.PLAIN, size));
    advice.setForeground(Theme.fixedColour("Banner.text"));
    add(title);
    add(advice, "wmin 0");
  }

  public void say(String newTitle, String newAdvice) {
    title.setText(newTitle);
    advice.setText(newAdvice);
  }

  /** Sets how much of the bar is filled, from 0 to 1. */
  public void setProgress(double newProgress) {
    progress = newProgress;
    repaint();
  }

  @Override
  protected void paintComponent(Graphics g) {
    super.paintComponent(g);
    int height = UIScale.scale(3);
    g.setColor(Theme.colour("Banner.progress"));
    g.fillRect(0, getHeight() - height, (int) (progress * getWidth()), height);
  }
}
