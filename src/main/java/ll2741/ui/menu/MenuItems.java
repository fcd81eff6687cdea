package ll2741.ui.menu;

import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import javax.swing.AbstractAction;
import javax.swing.InputMap;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JRadioButtonMenuItem;
import javax.swing.KeyStroke;
import javax.swing.MenuSelectionManager;
import ll2741.ui.settings.Setting;
import ll2741.ui.widget.Theme;
import ll2741.ui.widget.Widgets;

/** Makes menu items, and gives them their shortcuts. */
final class MenuItems {
  /** Ctrl and a letter is a control code, so shortcuts add Shift. */
  private static final int SHORTCUT =
      Theme.MAC
          ? InputEvent.META_DOWN_MASK
          : InputEvent.CTRL_DOWN_MASK | InputEvent.SHIFT_DOWN_MASK;

  /** Ctrl+Shift+0 is taken by Windows, and Ctrl+Shift+minus is a control code. */
  private static final int ZOOM = Theme.MAC ? InputEvent.META_DOWN_MASK : InputEvent.CTRL_DOWN_MASK;

  private MenuItems() {}

  static JMenuItem item(JMenu menu, String caption, Runnable action) {
    return menu.add(Widgets.acting(new JMenuItem(), caption, action));
  }

  static JMenuItem item(JMenu menu, String caption, int key, Runnable action) {
    return shortcut(item(menu, caption, action), key);
  }

  static JMenuItem shortcut(JMenuItem item, int letter) {
    return shortcut(item, KeyStroke.getKeyStroke(letter, SHORTCUT));
  }

  /**
   * Sets the shortcut for an item of a list, counting from 0. Ctrl with a digit is a control code,
   * so only a Mac uses digits.
   */
  static JMenuItem numberedShortcut(JMenuItem item, int index) {
    return Theme.MAC
        ? shortcut(item, KeyEvent.VK_1 + index)
        : shortcut(
            item, KeyStroke.getKeyStroke(KeyEvent.VK_F1 + index, InputEvent.SHIFT_DOWN_MASK));
  }

  /**
   * The menu shows the first key. The others are its equivalents on the keypad and on other
   * layouts.
   */
  static void zoomShortcut(JMenuItem item, int key, int... others) {
    shortcut(item, KeyStroke.getKeyStroke(key, ZOOM));
    InputMap keys = item.getInputMap(JComponent.WHEN_IN_FOCUSED_WINDOW);
    for (int other : others) {
      keys.put(KeyStroke.getKeyStroke(other, ZOOM), "doClick");
    }
    if (key == KeyEvent.VK_EQUALS) {
      // Shift makes it the plus sign.
      keys.put(KeyStroke.getKeyStroke(key, ZOOM | InputEvent.SHIFT_DOWN_MASK), "doClick");
    }
  }

  private static JMenuItem shortcut(JMenuItem item, KeyStroke keys) {
    item.setAccelerator(keys);
    // Swing's own action holds the event thread for 68 ms, to show a press that no one can see.
    item.getActionMap()
        .put(
            "doClick",
            new AbstractAction() {
              @Override
              public void actionPerformed(ActionEvent event) {
                MenuSelectionManager.defaultManager().clearSelectedPath();
                item.doClick(0);
              }
            });
    return item;
  }

  static JMenuItem toggle(JMenu menu, String caption, Setting<Boolean> setting) {
    JMenuItem item =
        menu.add(
            Widgets.acting(new JCheckBoxMenuItem(), caption, () -> setting.set(!setting.get())));
    setting.watch(item::setSelected);
    return item;
  }

  static <T> JMenuItem choice(JMenu menu, String caption, Setting<T> setting, T value) {
    JMenuItem item = menu.add(Widgets.named(new JRadioButtonMenuItem(), caption));
    item.addActionListener(
        event -> {
          setting.set(value);
          item.setSelected(true);
        });
    setting.watch(current -> item.setSelected(current.equals(value)));
    return item;
  }
}
