package ll2741.ui.keyboard;

import java.awt.Component;
import java.awt.event.KeyEvent;
import javax.swing.KeyStroke;

/** Key events as a real system sends them, for keyboards that the robot does not have. */
public final class Keystrokes {
  private Keystrokes() {}

  /** A press whose description gives X11's key code or Windows' scan code; 0 is for neither. */
  public static KeyEvent press(
      Component target, int modifiers, int keyCode, char character, int rawCode, int scanCode) {
    return new KeyEvent(
        target,
        KeyEvent.KEY_PRESSED,
        0,
        modifiers,
        keyCode,
        character,
        KeyEvent.KEY_LOCATION_STANDARD) {
      @Override
      public String paramString() {
        return super.paramString()
            .replace("rawCode=0", "rawCode=" + rawCode)
            .replace("scancode=0", "scancode=" + scanCode);
      }
    };
  }

  /** Sends a press, the characters that the system types for it, and the release. */
  public static void send(KeyEvent press, String typed) {
    Component target = press.getComponent();
    int modifiers = press.getModifiersEx();
    target.dispatchEvent(press);
    for (char each : typed.toCharArray()) {
      target.dispatchEvent(
          new KeyEvent(target, KeyEvent.KEY_TYPED, 0, modifiers, KeyEvent.VK_UNDEFINED, each));
    }
    target.dispatchEvent(
        new KeyEvent(
            target, KeyEvent.KEY_RELEASED, 0, modifiers, press.getKeyCode(), press.getKeyChar()));
  }

  /** Whether the keys of a shortcut make a control code, when they have this character on them. */
  public static boolean isControlCode(Component target, KeyStroke keys, char character) {
    KeyEvent press = press(target, keys.getModifiers(), keys.getKeyCode(), character, 0, 0);
    return press.isControlDown() && ControlCodes.of(press).isPresent();
  }
}
