package ll2741.ui;

import java.awt.event.KeyEvent;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.Timer;
import ll2741.code.Ebcdic;
import ll2741.code.Element;
import ll2741.printer.Typeface;
import ll2741.time.Threads;

/** The Print Train menu. */
final class TrainMenu {
  private static final int PRELOAD_MILLIS = 3000;

  private TrainMenu() {}

  private static void loadOutlines() {
    for (Element element : Element.values()) {
      for (int code = Ebcdic.SPACE; code < 256; code++) {
        Typeface.outline(element, element.glyph(code));
      }
    }
  }

  static void fill(JMenu menu, Desk desk) {
    int key = KeyEvent.VK_1;
    for (Element element : Element.values()) {
      JMenuItem item = Widgets.shortcut(menu.add(item(desk, element)), key++);
      desk.watch((view, status) -> item.setSelected(view.element() == element));
    }
    // Once start-up is over, so that the first change of element does not wait for a font.
    Timer idle =
        new Timer(PRELOAD_MILLIS, event -> Threads.start("fonts", TrainMenu::loadOutlines));
    idle.setRepeats(false);
    idle.start();
    menu.addSeparator();
    Widgets.item(
        menu,
        "&Chart of Codes",
        () -> desk.dialogs.showBeside("Chart of Codes", () -> new TrainChart(desk)));
    Widgets.toggle(menu, "APL Keys by &Position", desk.settings.aplByPosition);
  }

  /** For the button on the deck. */
  static JPopupMenu popup(Desk desk) {
    JPopupMenu popup = new JPopupMenu();
    for (Element element : Element.values()) {
      popup.add(item(desk, element)).setSelected(desk.typewriter.view().element() == element);
    }
    return popup;
  }

  private static JMenuItem item(Desk desk, Element element) {
    return Widgets.acting(
        new JRadioButtonMenuItem(),
        element.title(),
        () -> {
          if (desk.session.mount(element)) {
            desk.settings.element.set(element);
          }
          if (element == Element.PN || element == Element.TN) {
            desk.settings.train.set(element);
          }
          desk.refresh();
        });
  }
}
