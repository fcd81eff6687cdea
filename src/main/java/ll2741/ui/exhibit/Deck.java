package ll2741.ui.exhibit;

import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.swing.JPanel;
import ll2741.client.Status;
import ll2741.code.Element;
import ll2741.ui.keyboard.OnScreenKeyboard;
import ll2741.ui.terminal.TerminalParts;
import ll2741.ui.widget.Theme;
import net.miginfocom.swing.MigLayout;

/** The keyboard and the buttons round it, each of which has a function key too. */
final class Deck extends JPanel {
  /** What the buttons do. */
  record Actions(
      Consumer<Element> mount, Consumer<Boolean> hurry, Runnable showPages, Runnable startAgain) {}

  private final Map<Integer, DeckButton> functionKeys = new HashMap<>();
  private final List<DeckButton> trains = new ArrayList<>();
  private final List<DeckButton> others = new ArrayList<>();
  private final DeckButton printer;
  private final OnScreenKeyboard keyboard;
  private final Fit fit;
  private boolean hurrying;

  Deck(TerminalParts parts, Fit fit, Actions actions) {
    this.fit = fit;
    setBackground(Theme.fixedColour("ControlPanel.bottom"));
    for (Element element : Element.values()) {
      DeckButton button =
          button(element.title(), "Lamp.off", () -> actions.mount().accept(element));
      parts.state.watch((view, status) -> button.setSelected(view.element() == element));
      trains.add(button);
    }
    printer = button("1403 Printer", "Lamp.off", actions.showPages());
    others.add(hurryButton(actions.hurry()));
    others.add(printer);
    others.add(button("Start Again", "Banner.background", actions.startAgain()));
    keyboard = new OnScreenKeyboard(parts.keys);
    keyboard.enlargeLegends();
    // At Lincoln a visitor needs none of the codes that the blue legends give.
    parts.state.watch(
        (view, status) ->
            keyboard.show(
                view.element(),
                status
                    .current()
                    .filter(host -> !host.profile().isLincoln())
                    .map(Status.Connected::control)
                    .orElse("")));
    arrange(true);
  }

  boolean hasKeys() {
    return keyboard.getParent() != null;
  }

  /** Lays out the buttons, with the on-screen keys among them or without. */
  void arrange(boolean withKeys) {
    removeAll();
    if (fit.isUpright()) {
      setLayout(new MigLayout("insets 0 0 22 0, gap 0, fillx, flowy", "[fill, 0:0:]"));
      add(row(trains), withKeys ? "gap 22 22 0 16" : "gap 22 22 0 0");
      if (withKeys) {
        add(keyboard);
      }
      add(row(others), "gap 22 22 8 0");
    } else if (withKeys) {
      setLayout(
          new MigLayout(
              "insets 0 22 4 22, gap 0, align center", "[150!][fill, 0:1026:1026][150!]"));
      add(column(trains), "grow, height 0:0:, gapbottom 12");
      add(keyboard);
      add(column(others), "grow, height 0:0:, gapbottom 12");
    } else {
      setLayout(new MigLayout("insets 0 22 10 22, gap 24, fillx", "[fill][fill]"));
      add(row(trains));
      add(row(others));
    }
    revalidate();
    repaint();
  }

  private static JPanel row(List<DeckButton> buttons) {
    return group(buttons, "gap 6");
  }

  private static JPanel column(List<DeckButton> buttons) {
    return group(buttons, "gap 4, flowy");
  }

  private static JPanel group(List<DeckButton> buttons, String layout) {
    JPanel group = new JPanel(new MigLayout("insets 0, fill, " + layout));
    group.setOpaque(false);
    buttons.forEach(button -> group.add(button, "grow, sizegroup"));
    return group;
  }

  /** Makes a button, and assigns it the next free function key. */
  private DeckButton button(String text, String colour, Runnable action) {
    DeckButton button = new DeckButton(text, "F" + (functionKeys.size() + 1), colour, action);
    functionKeys.put(KeyEvent.VK_F1 + functionKeys.size(), button);
    return button;
  }

  private DeckButton hurryButton(Consumer<Boolean> hurry) {
    DeckButton button = new DeckButton("Hold to Hurry", "F9", () -> {});
    button.addChangeListener(
        event -> {
          if (hurrying != button.getModel().isPressed()) {
            hurrying = !hurrying;
            hurry.accept(hurrying);
          }
        });
    return button;
  }

  /** Lights the printer's button while it has a listing that has not been looked at. */
  void showListingWaits(boolean waits) {
    printer.setSelected(waits);
  }

  /** Clicks the button that has this function key. Returns false if none has. */
  boolean press(KeyEvent event) {
    DeckButton button = functionKeys.get(event.getKeyCode());
    if (button == null || event.isAltDown() || event.isControlDown() || event.isMetaDown()) {
      return false;
    }
    button.doClick(0);
    return true;
  }
}
