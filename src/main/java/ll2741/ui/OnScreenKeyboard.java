package ll2741.ui;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JLabel;
import javax.swing.JPanel;
import ll2741.code.Element;
import ll2741.code.KeyLayout;
import ll2741.code.Repertoire;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** The 2741's keyboard, with the mounted element's characters on its keys. */
@SuppressWarnings("serial")
final class OnScreenKeyboard extends JPanel {
  private final Keys keys;
  private final Map<KeyCap, String> characters = new LinkedHashMap<>();
  private final List<KeyCap> shifts = new ArrayList<>();
  private final JLabel legend = Widgets.label("");
  private String engraved = "";
  private boolean shifted;

  OnScreenKeyboard(Keys keys) {
    super(new MigLayout("insets 4 22 10 22, gap 4, align center, wrap", "[fill, 0:960:960]"));
    this.keys = keys;
    setName("keyboard");
    getAccessibleContext().setAccessibleName("On-screen keyboard");
    putClientProperty(FlatClientProperties.STYLE, "background: $Deck.bottom");
    addRow(0, null, new KeyCap("BACKSPACE", () -> keys.backspace(takeShift())), 104);
    addRow(1, new KeyCap("TAB", () -> keys.strike("\t")), new KeyCap("RETURN", keys::enter), 140);
    addRow(2, null, null, 0);
    addRow(3, shift(), shift(), 158);
    JPanel last = row();
    legend.putClientProperty(FlatClientProperties.STYLE, "font: -2; foreground: $Deck.dimText");
    last.add(new KeyCap("SPACE", () -> keys.strike(" ")), "gapleft 25%, width 40%!, height 28!");
    last.add(legend, "gapleft 12, wmin 0");
  }

  private JPanel row() {
    JPanel row = new JPanel(new MigLayout("insets 0, gap 4, nogrid"));
    row.setOpaque(false);
    add(row);
    return row;
  }

  /** Widths are in parts of a thousand, so that the rows keep their stagger at any size. */
  private void addRow(int index, @Nullable KeyCap before, @Nullable KeyCap after, int endWidth) {
    JPanel row = row();
    if (before != null) {
      row.add(before, width(index == 1 ? 70 : 122));
    }
    String lower = KeyLayout.EBCD.rows(false).get(index);
    String upper = KeyLayout.EBCD.rows(true).get(index);
    for (int i = 0; i < lower.length(); i++) {
      String pair = "" + upper.charAt(i) + lower.charAt(i);
      KeyCap key = new KeyCap(pair.substring(1), () -> strike(pair));
      characters.put(key, pair);
      row.add(
          key,
          width(66)
              + (i == 0 && before == null ? ", gapleft " + (index == 0 ? "4%" : "9.3%") : ""));
    }
    if (after != null) {
      row.add(after, width(endWidth));
    }
  }

  private static String width(int parts) {
    return "width " + parts / 10.0 + "%!";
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

  /** SHIFT holds for one key. */
  private boolean takeShift() {
    boolean was = shifted;
    setShift(false);
    return was;
  }

  private void strike(String pair) {
    String key = takeShift() ? pair.substring(0, 1) : pair.substring(1);
    // On the APL element this key is an arrow, which must not be taken for ESC.
    keys.strike(engraved.startsWith(Element.APL.word()) ? Repertoire.plain(key) : key);
  }

  /** The control character is empty if there is none. */
  void show(Element element, String control) {
    if (!engraved.equals(element.word() + control)) {
      engraved = element.word() + control;
      characters.forEach(
          (key, pair) -> key.engrave(element, pair.charAt(0), pair.charAt(1), !control.isEmpty()));
      legend.setText(control.isEmpty() ? "" : "Blue: sent after " + control);
    }
  }
}
