package ll2741.ui.menu;

import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JRadioButtonMenuItem;
import ll2741.client.Session;
import ll2741.code.Ebcdic;
import ll2741.code.Element;
import ll2741.printer.Typeface;
import ll2741.time.Threads;
import ll2741.ui.dialog.Dialogs;
import ll2741.ui.dialog.TrainChart;
import ll2741.ui.settings.KeyboardLayout;
import ll2741.ui.settings.Settings;
import ll2741.ui.state.TerminalState;
import ll2741.ui.widget.Widgets;

/** The Print Train menu. */
public final class TrainMenu {
  private final Session session;
  private final TerminalState state;
  private final Settings settings;

  public TrainMenu(Session session, TerminalState state, Settings settings) {
    this.session = session;
    this.state = state;
    this.settings = settings;
  }

  private static void loadOutlines() {
    for (Element element : Element.values()) {
      for (int code = Ebcdic.SPACE; code < 256; code++) {
        Typeface.outline(element, element.glyph(code));
      }
    }
  }

  public void fill(JMenu menu, Dialogs dialogs) {
    int index = 0;
    for (Element element : Element.values()) {
      JMenuItem item = MenuItems.numberedShortcut(menu.add(item(element)), index++);
      state.watch((view, status) -> item.setSelected(view.element() == element));
    }
    // Load the fonts now, so that the first change of element does not wait for them.
    Threads.start("fonts", TrainMenu::loadOutlines);
    menu.addSeparator();
    MenuItems.item(
        menu,
        "&Chart of Codes",
        () -> dialogs.showBeside("Chart of Codes", () -> new TrainChart(state)));
    MenuItems.toggle(menu, "APL Keys by &Position", settings.aplByPosition);
    JMenu layouts = Widgets.menu("Keyboard &Layout for APL");
    for (KeyboardLayout layout : KeyboardLayout.values()) {
      MenuItems.choice(layouts, layout.title(), settings.keyboardLayout, layout);
    }
    settings.aplByPosition.watch(layouts::setEnabled);
    menu.add(layouts);
  }

  /** Returns the list of elements that the control panel's button drops down. */
  public JPopupMenu popup() {
    JPopupMenu popup = new JPopupMenu();
    for (Element element : Element.values()) {
      popup.add(item(element)).setSelected(session.typewriter().view().element() == element);
    }
    return popup;
  }

  private JMenuItem item(Element element) {
    return Widgets.acting(
        new JRadioButtonMenuItem(),
        element.title(),
        () -> {
          if (session.mount(element)) {
            settings.element.set(element);
          }
          if (element.isTrain()) {
            settings.train.set(element);
          }
          state.refresh();
        });
  }
}
