package ll2741.ui.keyboard;

import java.awt.event.KeyEvent;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ll2741.ui.widget.Theme;

/**
 * Finds which physical key an event came from, whatever the layout. Java knows that on Windows and
 * X11, but exposes it only in {@code paramString}.
 */
final class ScanCodes {
  private static final Pattern DESCRIPTION =
      Pattern.compile(",rawCode=(\\d{1,3}),primaryLevelUnicode=\\d+,scancode=(\\d{1,3}),");

  /** An X server's key codes are the PC's scan codes plus this. */
  private static final int X11_OFFSET = 8;

  private static final int ENTER = 28;
  private static final int SPACE = 57;

  private boolean trusted = !Theme.MAC;

  /**
   * Learns from Return and the space bar whether the keys are numbered as a PC's are. Some remote
   * displays number them their own way.
   */
  void learnFrom(KeyEvent press) {
    int key = press.getKeyCode();
    if ((key == KeyEvent.VK_ENTER || key == KeyEvent.VK_SPACE)
        && press.getKeyLocation() == KeyEvent.KEY_LOCATION_STANDARD) {
      reported(press)
          .ifPresent(code -> trusted = code == (key == KeyEvent.VK_ENTER ? ENTER : SPACE));
    }
  }

  /** Returns the PC's scan code for the key, if it is known. */
  OptionalInt of(KeyEvent press) {
    return trusted ? reported(press) : OptionalInt.empty();
  }

  private static OptionalInt reported(KeyEvent press) {
    Matcher found = DESCRIPTION.matcher(press.paramString());
    if (!found.find()) {
      return OptionalInt.empty();
    }
    int windows = Integer.parseInt(found.group(2));
    int code = windows > 0 ? windows : Integer.parseInt(found.group(1)) - X11_OFFSET;
    return code > 0 ? OptionalInt.of(code) : OptionalInt.empty();
  }
}
