package ll2741.ui.exhibit;

import java.awt.BorderLayout;
import java.awt.Font;
import java.awt.event.KeyEvent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import ll2741.code.Element;
import ll2741.store.Tray;
import ll2741.ui.printer.ListingStack;
import ll2741.ui.settings.Setting;
import ll2741.ui.widget.Theme;
import ll2741.ui.widget.Widgets;
import net.miginfocom.swing.MigLayout;

/** The 1403's pages, filling the screen. They can be looked at, and that is all. */
final class PagesView extends JPanel {
  private final Setting<Element> train;
  private final JLabel caption = Widgets.label(" ");
  private final ListingStack listings;
  private final DeckButton earlier;
  private final DeckButton later;
  private final DeckButton closer = new DeckButton("Look Closer", "F4", this::swapCloseness);

  PagesView(Tray tray, Setting<Element> train, Fit fit, Runnable back) {
    super(new BorderLayout());
    this.train = train;
    setBackground(Theme.fixedColour("Housing.background"));
    listings = new ListingStack(tray, this::describe);
    earlier = new DeckButton("Earlier", "Left", () -> listings.step(-1));
    later = new DeckButton("Later", "Right", () -> listings.step(1));
    caption.setName("listing");
    caption.setFont(Theme.font(Font.PLAIN, Fit.HINT));
    JPanel line = new JPanel(new MigLayout("insets 10 22 10 22"));
    line.add(caption, "wmin 0");
    JPanel buttons = new JPanel(new MigLayout("insets 14 22 14 22, gap 6"));
    buttons.setBackground(Theme.fixedColour("ControlPanel.bottom"));
    buttons.add(trainButton(Element.PN, "F2"));
    buttons.add(trainButton(Element.TN, "F3"));
    // On an upright screen a page is already both whole and as wide as it can be.
    if (fit.isUpright()) {
      add(new Placard("IBM 1403", "A printer that prints whole lines at once"), BorderLayout.NORTH);
    } else {
      buttons.add(closer, "gapleft 20");
    }
    buttons.add(earlier, "gapleft 20");
    buttons.add(later);
    buttons.add(
        new DeckButton("Back to the 2741", "any other key", "Banner.background", back),
        "gapleft 20, pushx, align right");
    JPanel foot = new JPanel(new BorderLayout());
    foot.add(line, BorderLayout.NORTH);
    foot.add(buttons);
    add(listings);
    add(foot, BorderLayout.SOUTH);
    train.watch(listings::mount);
  }

  private DeckButton trainButton(Element element, String key) {
    DeckButton button = new DeckButton(element.title(), key, () -> train.set(element));
    train.watch(mounted -> button.setSelected(mounted == element));
    return button;
  }

  private void swapCloseness() {
    closer.setSelected(!closer.isSelected());
    listings.setClose(closer.isSelected());
  }

  private void describe(ListingStack.Shown shown) {
    caption.setText(shown.caption());
    earlier.setEnabled(shown.hasEarlier());
    later.setEnabled(shown.hasLater());
  }

  void showNewest() {
    listings.step(Integer.MAX_VALUE);
  }

  /** Handles a key. Returns false if it has no meaning here. */
  boolean press(int key) {
    switch (key) {
      case KeyEvent.VK_F2 -> train.set(Element.PN);
      case KeyEvent.VK_F3 -> train.set(Element.TN);
      case KeyEvent.VK_F4 -> swapCloseness();
      case KeyEvent.VK_LEFT -> earlier.doClick(0);
      case KeyEvent.VK_RIGHT -> later.doClick(0);
      case KeyEvent.VK_UP -> listings.roll(-0.1);
      case KeyEvent.VK_DOWN -> listings.roll(0.1);
      case KeyEvent.VK_PAGE_UP -> listings.roll(-0.9);
      case KeyEvent.VK_PAGE_DOWN -> listings.roll(0.9);
      default -> {
        return false;
      }
    }
    return true;
  }
}
