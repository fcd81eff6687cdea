package ll2741.ui.keyboard;

import java.awt.KeyEventDispatcher;
import java.awt.Window;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.util.OptionalInt;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import ll2741.code.Ascii;
import ll2741.ui.paper.PaperPane;
import ll2741.ui.settings.KeyboardLayout;
import ll2741.ui.settings.Setting;
import ll2741.ui.widget.Theme;

/** Turns the events of the computer's keyboard into the 2741's keys, and into scrolling. */
public final class KeyHandler extends KeyAdapter implements KeyEventDispatcher, FocusListener {
  /** What to do with the characters that the system types for the key that is down. */
  private enum Typed {
    TAKE,
    /** The keypad has no place on a 2741. */
    TAKE_AS_IT_IS,
    /** The press has done the key's work, or has chosen a menu item. */
    DROP
  }

  private final KeyActions keys;
  private final PaperPane paper;
  private final AplKeys apl;
  private Typed typed = Typed.TAKE;
  private boolean ctrlHeld;
  private boolean composing = true;

  public KeyHandler(
      KeyActions keys,
      PaperPane paper,
      Setting<Boolean> aplByPosition,
      Setting<KeyboardLayout> layout) {
    this.keys = keys;
    this.paper = paper;
    apl = new AplKeys(keys, aplByPosition, layout);
  }

  /**
   * Lets the system compose accents, except while a dead key is a key like any other: in APL by
   * position, and with Ctrl. X11 hides its press otherwise. Call it when the element may have
   * changed.
   */
  public void updateComposing() {
    if (composing == (ctrlHeld || apl.isOn())) {
      composing = !composing;
      paper.enableInputMethods(composing);
    }
  }

  /**
   * Characters are taken from typed events and not from presses, so that dead keys and AltGr work.
   */
  @Override
  public void keyTyped(KeyEvent event) {
    char character = event.getKeyChar();
    boolean shortcut =
        event.isMetaDown() || ((event.isControlDown() || event.isAltDown()) && !isAltGr(event));
    if (shortcut
        || event.isConsumed()
        || typed == Typed.DROP
        || character < ' '
        || character == Ascii.DEL
        || character == KeyEvent.CHAR_UNDEFINED) {
      return;
    }
    if (apl.isOn() && typed == Typed.TAKE && !isAltGr(event)) {
      apl.type(event);
    } else {
      keys.type(character);
    }
  }

  /** Windows reports AltGr as Ctrl with Alt; on macOS, Option makes characters. */
  private static boolean isAltGr(KeyEvent event) {
    return event.isAltDown()
        ? event.isAltGraphDown() || event.isControlDown() || Theme.MAC
        : event.isAltGraphDown() && !event.isControlDown();
  }

  private static boolean isCtrl(KeyEvent event) {
    return event.isControlDown() && !event.isAltDown() && !event.isMetaDown();
  }

  @Override
  public void keyPressed(KeyEvent event) {
    apl.scanCodes().learnFrom(event);
    if (isCtrl(event)) {
      OptionalInt code = ControlCodes.of(event);
      if (code.isPresent()) {
        keys.strike(Character.toString(code.getAsInt()));
        event.consume();
      }
    } else if (event.isAltDown() || event.isAltGraphDown() || event.isMetaDown()) {
      if (isAltGr(event) && apl.isOn() && apl.pressWithAltGr(event)) {
        event.consume();
      }
    } else if (handleSpecialKey(event)) {
      event.consume();
    } else if (event.getKeyLocation() == KeyEvent.KEY_LOCATION_NUMPAD) {
      typed = Typed.TAKE_AS_IT_IS;
    } else if (typed == Typed.TAKE && apl.isOn() && apl.press(event)) {
      typed = Typed.DROP;
      event.consume();
    }
  }

  private boolean handleSpecialKey(KeyEvent event) {
    switch (event.getKeyCode()) {
      case KeyEvent.VK_ENTER -> keys.enter();
      case KeyEvent.VK_TAB -> keys.strike("\t");
      case KeyEvent.VK_BACK_SPACE -> keys.backspace(event.isShiftDown());
      case KeyEvent.VK_DELETE -> keys.delete();
      case KeyEvent.VK_UP -> keys.recall(-1);
      case KeyEvent.VK_DOWN -> keys.recall(1);
      case KeyEvent.VK_PAGE_UP -> paper.scrollPages(-1);
      case KeyEvent.VK_PAGE_DOWN -> paper.scrollPages(1);
      case KeyEvent.VK_HOME -> paper.scrollToTop();
      case KeyEvent.VK_END -> paper.returnToPrintLine();
      case KeyEvent.VK_LEFT -> paper.pan(-10);
      case KeyEvent.VK_RIGHT -> paper.pan(10);
      default -> {
        return false;
      }
    }
    return true;
  }

  /**
   * Handles ATTN and F9, wherever the focus is. Esc is left to any open menu or other window to
   * close it.
   */
  @Override
  public boolean dispatchKeyEvent(KeyEvent event) {
    if (event.getID() == KeyEvent.KEY_TYPED) {
      return false;
    }
    boolean pressed = event.getID() == KeyEvent.KEY_PRESSED;
    boolean menuOpen = MenuSelectionManager.defaultManager().getSelectedPath().length > 0;
    // A letter that chooses a menu item is typed after the menu has closed.
    typed = pressed && menuOpen ? Typed.DROP : Typed.TAKE;
    ctrlHeld = isCtrl(event) && paper.equals(event.getComponent());
    updateComposing();
    int key = event.getKeyCode();
    if (key == KeyEvent.VK_F9) {
      keys.hurry(pressed);
    } else if (pressed && (key == KeyEvent.VK_PAUSE || key == KeyEvent.VK_F12)) {
      keys.attention();
    } else if (pressed && key == KeyEvent.VK_ESCAPE && !menuOpen && isInTheTerminal(event)) {
      keys.escape(event.isShiftDown());
    } else {
      return false;
    }
    return true;
  }

  private boolean isInTheTerminal(KeyEvent event) {
    Window window =
        event.getComponent() instanceof Window own
            ? own
            : SwingUtilities.getWindowAncestor(event.getComponent());
    return SwingUtilities.getWindowAncestor(paper).equals(window);
  }

  @Override
  public void focusGained(FocusEvent event) {}

  /** Forgets that Ctrl is held, since its release will not be seen. */
  @Override
  public void focusLost(FocusEvent event) {
    ctrlHeld = false;
    updateComposing();
  }
}
