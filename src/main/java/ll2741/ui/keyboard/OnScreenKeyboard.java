package ll2741.ui.keyboard;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import ll2741.code.Element;
import ll2741.code.KeyLayout;
import ll2741.code.Repertoire;
import ll2741.ui.widget.Widgets;
import org.jspecify.annotations.Nullable;

/** The 2741's keyboard, with the mounted element's characters on its keys. */
public final class OnScreenKeyboard extends JPanel {
  // Across, places are in keys, so that the rows keep their stagger at any width.
  private static final double ACROSS = 14.5;
  private static final double[] ROW_STARTS = {0.75, 1.25, 1.5, 2};

  // Down, they are in nominal pixels.
  private static final int ROW = 46;
  private static final int LAST_ROW = 32;
  private static final int GAP = 4;

  private record Place(int row, double start, double width) {}

  private final KeyActions keys;
  private final Map<JComponent, Place> places = new LinkedHashMap<>();
  private final Map<KeyCap, String> characters = new LinkedHashMap<>();
  private final List<KeyCap> shifts = new ArrayList<>();
  private final JLabel legend = Widgets.label("");
  private Element element = Element.IBM_2741;
  private @Nullable String control;
  private boolean shifted;

  public OnScreenKeyboard(KeyActions keys) {
    super(null);
    this.keys = keys;
    setName("keyboard");
    getAccessibleContext().setAccessibleName("On-screen keyboard");
    putClientProperty(FlatClientProperties.STYLE, "background: $ControlPanel.bottom");
    legend.putClientProperty(
        FlatClientProperties.STYLE, "font: -2; foreground: $ControlPanel.dimText");
    for (int row = 0; row < ROW_STARTS.length; row++) {
      String lower = KeyLayout.EBCD.rows(false).get(row);
      String upper = KeyLayout.EBCD.rows(true).get(row);
      for (int i = 0; i < lower.length(); i++) {
        String pair = "" + upper.charAt(i) + lower.charAt(i);
        KeyCap key = new KeyCap(pair.substring(1), () -> strike(pair));
        characters.put(key, pair);
        place(key, row, ROW_STARTS[row] + i, 1);
      }
    }
    place(new KeyCap("BACKSPACE", () -> keys.backspace(takeShift())), 0, 12.75, 1.75);
    place(new KeyCap("TAB", () -> keys.strike("\t")), 1, 0, 1.25);
    place(new KeyCap("RETURN", keys::enter), 2, 12.5, 2);
    place(shift(), 3, 0, 2);
    place(shift(), 3, 12, 2.5);
    place(new KeyCap("SPACE", () -> keys.strike(" ")), 4, 3.75, 7);
    place(legend, 4, 11, 3.5);
  }

  private void place(JComponent part, int row, double start, double width) {
    places.put(part, new Place(row, start, width));
    add(part);
  }

  @Override
  public Dimension getPreferredSize() {
    return UIScale.scale(new Dimension(1000, 4 * ROW + LAST_ROW + 2 * GAP));
  }

  @Override
  public void doLayout() {
    double key = Math.min(UIScale.scale(68), (getWidth() - UIScale.scale(40)) / ACROSS);
    double left = (getWidth() - key * ACROSS + UIScale.scale(GAP)) / 2;
    places.forEach(
        (part, at) ->
            part.setBounds(
                (int) (left + at.start() * key),
                UIScale.scale(at.row() * ROW),
                (int) (at.width() * key) - UIScale.scale(GAP),
                UIScale.scale((at.row() == ROW_STARTS.length ? LAST_ROW : ROW) - GAP)));
  }

  /** Makes the legends as large as the keys allow, for someone who is standing. */
  public void enlargeLegends() {
    for (JComponent part : places.keySet()) {
      if (part instanceof KeyCap key) {
        key.enlarge();
      }
    }
  }

  private KeyCap shift() {
    KeyCap key = new KeyCap("SHIFT", () -> setShift(!shifted));
    key.setName("key SHIFT " + shifts.size());
    shifts.add(key);
    return key;
  }

  private void setShift(boolean on) {
    shifted = on;
    shifts.forEach(key -> key.setSelected(on));
  }

  /** Returns true if SHIFT is down, and releases it, since it holds for only one key. */
  private boolean takeShift() {
    boolean was = shifted;
    setShift(false);
    return was;
  }

  private void strike(String pair) {
    String key = takeShift() ? pair.substring(0, 1) : pair.substring(1);
    // On the APL element the cent key is an arrow, which must not be taken for ESC.
    keys.strike(element == Element.APL ? Repertoire.plain(key) : key);
  }

  /**
   * Shows an element's characters on the keys. {@code newControl} is empty if there is no control
   * character.
   */
  public void show(Element mounted, String newControl) {
    if (element != mounted || !newControl.equals(control)) {
      element = mounted;
      control = newControl;
      characters.forEach(
          (key, pair) ->
              key.engrave(mounted, pair.charAt(0), pair.charAt(1), !newControl.isEmpty()));
      legend.setText(newControl.isEmpty() ? "" : "Blue: sent after " + newControl);
    }
  }
}
