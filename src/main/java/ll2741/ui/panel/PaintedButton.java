package ll2741.ui.panel;

import java.awt.Dimension;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.plaf.basic.BasicButtonUI;

/** A button that paints all of itself, and never takes the focus from the paper. */
abstract class PaintedButton extends JButton {
  PaintedButton(String name, String toolTip) {
    setName(name);
    setToolTipText(toolTip);
    setFocusable(false);
    setRolloverEnabled(true);
    setContentAreaFilled(false);
    setBorderPainted(false);
  }

  /** It needs only the handling of the mouse, and FlatLaf's own delegate is slow to load. */
  @Override
  public void updateUI() {
    setBorder(BorderFactory.createEmptyBorder());
    setUI(new BasicButtonUI());
  }

  @Override
  public Dimension getMaximumSize() {
    return getPreferredSize();
  }

  @Override
  public int getBaseline(int width, int height) {
    return -1;
  }
}
