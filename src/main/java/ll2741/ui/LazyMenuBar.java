package ll2741.ui;

import java.awt.event.KeyEvent;
import java.util.List;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.Timer;
import javax.swing.event.MenuEvent;
import javax.swing.event.MenuListener;
import ll2741.ui.widget.Widgets;

/**
 * A menu bar that has only its titles at first, since making the items would be a tenth of the
 * start. They are made when a menu is opened, at a key that may be a shortcut, or when the start is
 * well over, whichever comes first.
 */
final class LazyMenuBar extends JMenuBar implements MenuListener {
  private static final int START_MILLIS = 3000;

  private final Timer afterStart = new Timer(START_MILLIS, event -> fill());
  private final Runnable filler;
  private boolean filled;

  LazyMenuBar(List<String> titles, Runnable filler) {
    this.filler = filler;
    for (String title : titles) {
      JMenu menu = add(Widgets.menu(title));
      menu.addMenuListener(this);
    }
  }

  void fill() {
    if (!filled) {
      filled = true;
      afterStart.stop();
      filler.run();
    }
  }

  /** Call it before Swing looks for the key among the shortcuts. */
  void fillIfShortcut(KeyEvent event) {
    if (event.getModifiersEx() != 0 || event.isActionKey()) {
      fill();
    }
  }

  @Override
  public void addNotify() {
    super.addNotify();
    if (!filled) {
      afterStart.start();
    }
  }

  @Override
  public void removeNotify() {
    afterStart.stop();
    super.removeNotify();
  }

  @Override
  public void menuSelected(MenuEvent event) {
    fill();
  }

  @Override
  public void menuDeselected(MenuEvent event) {}

  @Override
  public void menuCanceled(MenuEvent event) {}
}
