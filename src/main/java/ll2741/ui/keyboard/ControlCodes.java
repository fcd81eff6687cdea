package ll2741.ui.keyboard;

import java.awt.event.KeyEvent;
import java.util.OptionalInt;
import ll2741.code.Ascii;
import ll2741.ui.widget.Theme;

/** The control code that Ctrl makes with each key. */
final class ControlCodes {
  private static final char US = 0x1F;

  /**
   * What Ctrl makes of 2 to 8, as on a VT220. Many layouts have the signs for these codes behind
   * AltGr, which Windows cannot tell from Ctrl with AltGr, or on a dead key.
   */
  private static final String DIGITS = "\0\033\034\035\036\037\177";

  private ControlCodes() {}

  /**
   * Returns the code for a key pressed with Ctrl, if it has one. A letter with Shift is left for
   * the menus' shortcuts.
   */
  static OptionalInt of(KeyEvent press) {
    int key = press.getKeyCode();
    boolean zoomsOut = key == KeyEvent.VK_MINUS && !press.isShiftDown() && !Theme.MAC;
    if (zoomsOut
        || key == KeyEvent.VK_ESCAPE
        || press.getKeyLocation() == KeyEvent.KEY_LOCATION_NUMPAD) {
      return OptionalInt.empty();
    }
    OptionalInt code = ofCharacter(press.getKeyChar());
    return code.isPresent() || press.isAltGraphDown() ? code : ofKey(key, press.isShiftDown());
  }

  /** The system gives either the sign on the key, or the code that it has made of that sign. */
  private static OptionalInt ofCharacter(char character) {
    if ((character >= Ascii.ESC && character <= US) || " @[\\]^_".indexOf(character) >= 0) {
      return OptionalInt.of(character & US);
    }
    if (character >= '2' && character <= '8') {
      return OptionalInt.of(DIGITS.charAt(character - '2'));
    }
    return character == '?' ? OptionalInt.of(Ascii.DEL) : OptionalInt.empty();
  }

  private static OptionalInt ofKey(int key, boolean shifted) {
    // These key codes are the ASCII codes of A to Z and [ \ ].
    if (key >= KeyEvent.VK_A && key <= KeyEvent.VK_CLOSE_BRACKET && !shifted) {
      return OptionalInt.of(key & US);
    }
    return switch (key) {
      case KeyEvent.VK_SPACE -> ofCharacter(' ');
      case KeyEvent.VK_DEAD_CIRCUMFLEX -> ofCharacter('^');
      case KeyEvent.VK_MINUS -> ofCharacter('_');
      default ->
          key >= KeyEvent.VK_2 && key <= KeyEvent.VK_8
              ? ofCharacter((char) key)
              : OptionalInt.empty();
    };
  }
}
