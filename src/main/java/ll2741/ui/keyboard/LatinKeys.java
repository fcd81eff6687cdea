package ll2741.ui.keyboard;

import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.OptionalInt;
import java.util.Set;
import ll2741.ui.settings.KeyboardLayout;

/**
 * Makes control codes and shortcuts work on any keyboard layout.
 *
 * <p>On X11, Java takes an event's key code from the first of the user's layouts, whichever is
 * active, and has no codes for letters that are not Latin. This class puts in the active layout's
 * Latin letter or, if there is none, the key that a US keyboard has in the same place.
 */
public final class LatinKeys {
  private static final int SHORTCUT_MODIFIERS =
      InputEvent.CTRL_DOWN_MASK | InputEvent.ALT_DOWN_MASK | InputEvent.META_DOWN_MASK;

  /** An extended key code is this plus the character, where Java has no constant for the key. */
  private static final int EXTENDED = 0x01000000;

  /** Unicode has the Latin letters of keyboards before Greek, and the other alphabets after it. */
  private static final int FIRST_GREEK = 0x370;

  /** The Greek and Hebrew layouts have these signs where a US keyboard has Q and W. */
  private static final Set<Integer> SIGNS_FOR_LETTERS =
      Set.of(KeyEvent.VK_SEMICOLON, KeyEvent.VK_SLASH, KeyEvent.VK_QUOTE);

  private final ScanCodes scanCodes = new ScanCodes();
  private boolean lastLetterWasLatin = true;

  /** Changes the event's key code if need be. Call it before anything else sees the event. */
  public void correct(KeyEvent event) {
    if (event.getID() == KeyEvent.KEY_TYPED) {
      return;
    }
    scanCodes.learnFrom(event);
    int key = latinKey(event);
    if ((event.getModifiersEx() & SHORTCUT_MODIFIERS) != 0) {
      event.setKeyCode(key);
    }
  }

  private int latinKey(KeyEvent event) {
    int inFirstLayout = event.getKeyCode();
    int inActiveLayout = event.getExtendedKeyCode();
    if (isLetter(inActiveLayout)) {
      lastLetterWasLatin = true;
      return inActiveLayout;
    }
    if (inFirstLayout == KeyEvent.VK_UNDEFINED && isNotLatin(inActiveLayout)) {
      int us = onUsKeyboard(event);
      lastLetterWasLatin &= !isLetter(us);
      return us;
    }
    if (!lastLetterWasLatin && SIGNS_FOR_LETTERS.contains(inFirstLayout)) {
      int us = onUsKeyboard(event);
      return isLetter(us) ? us : inFirstLayout;
    }
    boolean onlyActiveIsKnown = inFirstLayout == KeyEvent.VK_UNDEFINED && inActiveLayout < EXTENDED;
    return onlyActiveIsKnown ? inActiveLayout : inFirstLayout;
  }

  private static boolean isLetter(int keyCode) {
    return keyCode >= KeyEvent.VK_A && keyCode <= KeyEvent.VK_Z;
  }

  private static boolean isNotLatin(int extendedKeyCode) {
    return extendedKeyCode == KeyEvent.VK_UNDEFINED || extendedKeyCode >= EXTENDED + FIRST_GREEK;
  }

  /** Returns the code of the US key in the same place, or VK_UNDEFINED if that is not known. */
  private int onUsKeyboard(KeyEvent event) {
    OptionalInt scanCode = scanCodes.of(event);
    return scanCode.isEmpty()
        ? KeyEvent.VK_UNDEFINED
        : KeyboardLayout.US
            .character(new KeyboardLayout.Key(scanCode.getAsInt(), false))
            .map(KeyEvent::getExtendedKeyCodeForChar)
            .orElse(KeyEvent.VK_UNDEFINED);
  }
}
