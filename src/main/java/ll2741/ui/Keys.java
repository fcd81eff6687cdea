package ll2741.ui;

import java.awt.Window;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import ll2741.code.BadTextException;
import ll2741.code.Element;
import ll2741.code.KeyLayout;
import ll2741.code.Repertoire;
import ll2741.typewriter.Typewriter;

/** The PC's keyboard as a 2741's. */
final class Keys extends KeyAdapter {
  private final Desk desk;
  private final Typewriter typewriter;
  private final Machine machine;

  /** A letter that chooses a menu item is typed after the menu has closed, and so comes here. */
  private boolean keyIsMenus;

  Keys(Desk desk) {
    this.desk = desk;
    typewriter = desk.typewriter;
    machine = desk.machine;
  }

  /** Characters come from here, so that dead keys and AltGr work. */
  @Override
  public void keyTyped(KeyEvent event) {
    char typed = event.getKeyChar();
    // Windows reports AltGr as Ctrl with Alt; on macOS, Option makes characters.
    boolean shortcut =
        event.isMetaDown()
            || (event.isControlDown() != event.isAltDown()
                && !event.isAltGraphDown()
                && (event.isControlDown() || !Theme.MAC));
    if (shortcut
        || keyIsMenus
        || typed < ' '
        || typed == 0x7F
        || typed == KeyEvent.CHAR_UNDEFINED) {
      return;
    }
    Element element = typewriter.view().element();
    char byPosition = KeyLayout.PC.sameKey(typed, KeyLayout.EBCD);
    try {
      boolean positional =
          element == Element.APL && desk.settings.aplByPosition.get() && byPosition != ' ';
      strike(
          positional
              ? Repertoire.plain(String.valueOf(byPosition))
              : element.keys(String.valueOf(typed), "", 0));
    } catch (BadTextException e) {
      desk.deck.refuse();
      desk.hints.notice(
          "A 2741 has no key for "
              + (typewriter.view().printOff() ? "that character" : String.valueOf(typed))
              + ".");
    }
  }

  @Override
  public void keyPressed(KeyEvent event) {
    if (event.isAltDown() || event.isMetaDown() || event.isAltGraphDown()) {
      return;
    }
    if (event.isControlDown()
        ? !event.isShiftDown() && control(event.getKeyCode())
        : plain(event)) {
      event.consume();
    }
  }

  private boolean control(int key) {
    // These key codes are the ASCII codes of A to Z and [ \ ].
    boolean letter = key >= KeyEvent.VK_A && key <= KeyEvent.VK_CLOSE_BRACKET;
    if (letter || key == KeyEvent.VK_SPACE) {
      strike(Character.toString(key & 0x1F));
    }
    return letter || key == KeyEvent.VK_SPACE;
  }

  private boolean plain(KeyEvent event) {
    int page = machine.geometry().rows() - 1;
    switch (event.getKeyCode()) {
      case KeyEvent.VK_ENTER -> enter();
      case KeyEvent.VK_TAB -> strike("\t");
      case KeyEvent.VK_BACK_SPACE -> backspace(event.isShiftDown());
      case KeyEvent.VK_UP -> keyed(typewriter.recall(-1));
      case KeyEvent.VK_DOWN -> keyed(typewriter.recall(1));
      case KeyEvent.VK_PAGE_UP -> machine.scrollBy(-page);
      case KeyEvent.VK_PAGE_DOWN -> machine.scrollBy(page);
      case KeyEvent.VK_HOME -> machine.scrollTo(typewriter.view().firstLine() + page);
      case KeyEvent.VK_END -> machine.returnToPrintLine();
      case KeyEvent.VK_LEFT -> machine.pan(-10);
      case KeyEvent.VK_RIGHT -> machine.pan(10);
      default -> {
        return false;
      }
    }
    return true;
  }

  void strike(String keys) {
    keyed(typewriter.strike(keys));
  }

  void enter() {
    if (keyed(typewriter.enter(""))) {
      desk.hints.dismiss();
    }
  }

  void backspace(boolean shifted) {
    keyed(shifted == desk.trueBackspace().get() ? typewriter.correct() : typewriter.strike("\b"));
  }

  void attention() {
    typewriter.attention();
    keyed(true);
  }

  private boolean keyed(boolean taken) {
    machine.select(null);
    desk.refresh();
    machine.returnToPrintLine();
    if (!taken) {
      desk.deck.refuse();
    }
    return taken;
  }

  /**
   * ATTN and F9, wherever the focus is. Esc is left to any open menu or other window to close it.
   */
  boolean dispatch(KeyEvent event) {
    Window window =
        event.getComponent() instanceof Window own
            ? own
            : SwingUtilities.getWindowAncestor(event.getComponent());
    boolean pressed = event.getID() == KeyEvent.KEY_PRESSED;
    boolean menuOpen = MenuSelectionManager.defaultManager().getSelectedPath().length > 0;
    if (event.getID() != KeyEvent.KEY_TYPED) {
      keyIsMenus = pressed && menuOpen;
    }
    boolean escape =
        event.getKeyCode() == KeyEvent.VK_ESCAPE && desk.frame.equals(window) && !menuOpen;
    if (pressed && (escape || event.getKeyCode() == KeyEvent.VK_PAUSE)) {
      attention();
      return true;
    }
    if (event.getKeyCode() == KeyEvent.VK_F9) {
      typewriter.hurry(pressed);
      return true;
    }
    return false;
  }
}
