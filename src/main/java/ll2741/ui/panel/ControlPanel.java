package ll2741.ui.panel;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GradientPaint;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.ActionListener;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.Timer;
import ll2741.client.Duplex;
import ll2741.client.Status;
import ll2741.code.Numbers;
import ll2741.typewriter.View;
import ll2741.ui.widget.Theme;
import ll2741.ui.widget.Widgets;

/** The panel under the paper: the lamps, the connection, the element, and ATTN. */
public final class ControlPanel extends JPanel {
  /** Narrower than this, the element is left to its menu. */
  private static final int ROOMY = 1000;

  private static final int MARGIN = 22;
  private static final int MARGIN_ABOVE = 14;
  private static final int GAP = 8;
  private static final int BUTTON_GAP = 12;

  private final Lamp proceed = new Lamp("PROCEED", "Lamp.proceed");
  private final Lamp locked = new Lamp("KEYBOARD LOCKED", "Lamp.locked");
  private final Lamp printOff = new Lamp("PRINT OFF", "Lamp.printOff");
  private final Lamp waiting = new Lamp("OUTPUT WAITING", "Lamp.waiting");
  private final JLabel host = Widgets.label("");
  private final JLabel terms = Widgets.label("");
  private final AttnButton attn = new AttnButton();
  private final ElementButton element;
  private Status status = Status.LOCAL;
  private String idleTitle = "Your own CMS";
  private boolean roomy = true;
  private boolean hasElement = true;

  public ControlPanel(Supplier<JPopupMenu> elements) {
    super(null);
    add(proceed);
    add(locked);
    add(printOff);
    add(waiting);
    host.setName("host");
    // FlatLaf's style strings would do this, but their first use costs a twentieth of the start-up.
    host.setFont(Theme.font(Font.BOLD, 1.07f));
    host.setForeground(Theme.fixedColour("ControlPanel.text"));
    terms.setName("terms");
    terms.setFont(Theme.font(Font.PLAIN, 0.93f));
    terms.setForeground(Theme.fixedColour("ControlPanel.dimText"));
    add(host);
    add(terms);
    element = new ElementButton(elements);
    add(element);
    add(attn);
    show(status);
  }

  public void onAttention(ActionListener listener) {
    attn.addActionListener(listener);
  }

  public void show(View view) {
    proceed.setLit(!view.locked());
    locked.setLit(view.locked());
    printOff.setLit(view.printOff());
    waiting.setLit(view.outputWaiting());
    element.setText(view.element().title());
  }

  public void show(Status newStatus) {
    status = newStatus;
    attn.show(status);
    host.setText(
        status
            .current()
            .map(each -> (each.name() + "  " + each.title()).strip())
            .orElse(idleTitle));
    terms.setText(status.current().map(this::terms).orElse(idleTerms()));
    terms.setToolTipText(terms.getText());
  }

  private String idleTerms() {
    int open = status.open().size();
    return open == 0 ? "Not connected" : Numbers.count(open, "connection") + " left open";
  }

  private String terms(Status.Connected connected) {
    boolean half = connected.duplex() == Duplex.HALFDUP;
    String control =
        connected.control().isEmpty()
            ? ""
            : (roomy ? "control character " : "control ") + connected.control();
    return Stream.of(
            roomy ? connected.route() : "",
            connected.code().name(),
            half ? "half duplex" : "full duplex",
            control,
            connected.capturing() ? "capturing" : "")
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(roomy ? "  ·  " : " · "));
  }

  /** Shows ATTN going down, for a press that was not made on the button. */
  public void showAttention() {
    attn.getModel().setArmed(true);
    Timer release = new Timer(600, event -> attn.getModel().setArmed(false));
    release.setRepeats(false);
    release.start();
  }

  /** Leaves the element's button only naming the element. */
  public void fixElement() {
    element.setEnabled(false);
    element.setToolTipText(null);
  }

  /** For a window that has buttons of its own for the elements. */
  public void hideElement() {
    hasElement = false;
    element.setVisible(false);
  }

  /** Names the terminal while it has no connection, for a window that has no CMS of its own. */
  public void setIdleTitle(String title) {
    idleTitle = title;
    show(status);
  }

  /** Shows that a key was refused. */
  public void refuse() {
    locked.flash();
  }

  @Override
  public void doLayout() {
    if (roomy != getWidth() >= UIScale.scale(ROOMY)) {
      roomy = !roomy;
      element.setVisible(roomy && hasElement);
      show(status);
    }
    List<JComponent> lamps = List.of(proceed, locked, printOff, waiting);
    int elementWidth = element.isVisible() ? element.getPreferredSize().width : 0;
    int textWidth = Math.max(host.getPreferredSize().width, terms.getPreferredSize().width);
    float squeeze = squeeze(textWidth + elementWidth);
    int left = UIScale.scale(MARGIN);
    for (JComponent lamp : lamps) {
      int width = squeezedWidth(lamp, squeeze);
      centre(lamp, left, width);
      left += width + UIScale.scale(GAP);
    }
    left += UIScale.scale(GAP);
    int right = getWidth() - UIScale.scale(MARGIN) - squeezedWidth(attn, squeeze);
    centre(attn, right, squeezedWidth(attn, squeeze));
    right -= UIScale.scale(BUTTON_GAP) + elementWidth;
    centre(element, right, elementWidth);
    placeText(left, Math.max(0, right - UIScale.scale(BUTTON_GAP) - left));
  }

  /** Returns how far, from 0 to 1, the lamps and ATTN must shrink to leave room for the rest. */
  private float squeeze(int widthOfRest) {
    int gaps = UIScale.scale(2 * MARGIN + 5 * GAP + 2 * BUTTON_GAP);
    int widest = 4 * squeezedWidth(proceed, 0) + squeezedWidth(attn, 0);
    int narrowest = 4 * squeezedWidth(proceed, 1) + squeezedWidth(attn, 1);
    float lacking = gaps + widest + widthOfRest - getWidth();
    return Math.max(0, Math.min(1, lacking / (widest - narrowest)));
  }

  private static int squeezedWidth(JComponent part, float squeeze) {
    int preferred = part.getPreferredSize().width;
    return (int) (preferred - squeeze * (preferred - part.getMinimumSize().width));
  }

  private void centre(JComponent part, int x, int width) {
    int height = part.getPreferredSize().height;
    part.setBounds(x, (getHeight() - height) / 2, width, height);
  }

  private void placeText(int x, int width) {
    int upper = host.getPreferredSize().height + UIScale.scale(2);
    int lower = terms.getPreferredSize().height;
    int top = (getHeight() - upper - lower) / 2;
    host.setBounds(x, top, width, host.getPreferredSize().height);
    terms.setBounds(x, top + upper, width, lower);
  }

  @Override
  public Dimension getPreferredSize() {
    return new Dimension(
        UIScale.scale(ROOMY), attn.getPreferredSize().height + UIScale.scale(2 * MARGIN_ABOVE));
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics;
    g.setPaint(
        new GradientPaint(
            0,
            0,
            Theme.colour("ControlPanel.top"),
            0,
            getHeight(),
            Theme.colour("ControlPanel.bottom")));
    g.fillRect(0, 0, getWidth(), getHeight());
    g.setColor(new Color(0, 0, 0, 110));
    g.fillRect(0, 0, getWidth(), UIScale.scale(2));
  }
}
