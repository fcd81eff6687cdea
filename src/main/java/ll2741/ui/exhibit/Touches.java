package ll2741.ui.exhibit;

import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import ll2741.ui.demo.AnyKey;
import ll2741.ui.keyboard.LatinKeys;

/**
 * Takes every key before Swing can give it a meaning of its own, and notices every touch of the
 * screen.
 */
final class Touches implements KeyEventDispatcher, AWTEventListener {
  private static final int STAFF_CHORD =
      InputEvent.CTRL_DOWN_MASK | InputEvent.ALT_DOWN_MASK | InputEvent.SHIFT_DOWN_MASK;
  private static final int NO_KEY = -1;

  private final BooleanSupplier touch;
  private final Consumer<KeyEvent> terminal;
  private final Runnable fingerLifted;
  private final Runnable leave;
  private final AnyKey anyKey = new AnyKey();
  private final LatinKeys latinKeys = new LatinKeys();
  private int keyDown = NO_KEY;

  /**
   * @param touch is called at each touch, and returns true if it has consumed it
   * @param terminal gets the keys that were not consumed
   * @param fingerLifted is run after a touch has ended, and has worked any button under it
   * @param leave is run at the staff's chord
   */
  Touches(
      BooleanSupplier touch, Consumer<KeyEvent> terminal, Runnable fingerLifted, Runnable leave) {
    this.fingerLifted = fingerLifted;
    this.touch = touch;
    this.terminal = terminal;
    this.leave = leave;
  }

  void install() {
    KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(this);
    Toolkit.getDefaultToolkit()
        .addAWTEventListener(
            this,
            AWTEvent.MOUSE_EVENT_MASK
                | AWTEvent.MOUSE_MOTION_EVENT_MASK
                | AWTEvent.MOUSE_WHEEL_EVENT_MASK);
  }

  void uninstall() {
    KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(this);
    Toolkit.getDefaultToolkit().removeAWTEventListener(this);
  }

  /** Call it when the window loses the focus, and so will not see the keys released. */
  void forgetKeys() {
    keyDown = NO_KEY;
    anyKey.forget();
  }

  @Override
  public boolean dispatchKeyEvent(KeyEvent event) {
    latinKeys.correct(event);
    boolean pressed = event.getID() == KeyEvent.KEY_PRESSED;
    // A key that repeats may be stuck, or have a bag on it, so only its first press is a touch.
    boolean first = pressed && event.getKeyCode() != keyDown;
    if (event.getID() != KeyEvent.KEY_TYPED) {
      keyDown = pressed ? event.getKeyCode() : NO_KEY;
    }
    if (pressed && event.getKeyCode() == KeyEvent.VK_X && event.getModifiersEx() == STAFF_CHORD) {
      leave.run();
    } else if (first && touch.getAsBoolean()) {
      anyKey.ends(event);
    } else if (!anyKey.swallows(event) && (first || !pressed || !isFunctionKey(event))) {
      terminal.accept(event);
    }
    event.consume();
    return true;
  }

  /** These work buttons, which are not to be pressed thirty times a second. */
  private static boolean isFunctionKey(KeyEvent event) {
    return event.getKeyCode() >= KeyEvent.VK_F1 && event.getKeyCode() <= KeyEvent.VK_F8;
  }

  /** A pointer that only moves may have been shaken, so that is not a touch. */
  @Override
  @SuppressWarnings("ReturnValueIgnored") // The curtain keeps a consumed touch from the terminal.
  public void eventDispatched(AWTEvent event) {
    if (event.getID() == MouseEvent.MOUSE_PRESSED
        || event.getID() == MouseEvent.MOUSE_DRAGGED
        || event.getID() == MouseEvent.MOUSE_WHEEL) {
      touch.getAsBoolean();
    } else if (event.getID() == MouseEvent.MOUSE_RELEASED) {
      EventQueue.invokeLater(fingerLifted);
    }
  }
}
