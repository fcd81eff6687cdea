package ll2741.ui.keyboard;

import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.awt.im.InputContext;
import java.text.Normalizer;
import java.util.Optional;
import java.util.OptionalInt;
import ll2741.code.AplText;
import ll2741.code.Element;
import ll2741.code.KeyLayout;
import ll2741.code.Repertoire;
import ll2741.ui.settings.KeyboardLayout;
import ll2741.ui.settings.Setting;
import ll2741.ui.widget.Theme;
import org.jspecify.annotations.Nullable;

/**
 * APL by position: a key gives the symbol that a 2741 has in the same place. The place is that of
 * the physical key where Java tells it and the user has named no layout. Otherwise it is where the
 * layout has the character that was typed.
 */
final class AplKeys {
  /** APL's own symbols come after the alphabets. */
  private static final char FIRST_SYMBOL = '←';

  private static final String ACCENTS = "`´^¨";
  private static final String DEAD_ACCENTS = "\u0300\u0301\u0302\u0308";

  private final KeyActions keys;
  private final Setting<Boolean> byPosition;
  private final Setting<KeyboardLayout> chosenLayout;
  private @Nullable ScanCodes scanCodes;
  private boolean afterDeadKey;

  AplKeys(KeyActions keys, Setting<Boolean> byPosition, Setting<KeyboardLayout> chosenLayout) {
    this.keys = keys;
    this.byPosition = byPosition;
    this.chosenLayout = chosenLayout;
  }

  boolean isOn() {
    return keys.element() == Element.APL && byPosition.get();
  }

  /** Returns the scan codes, which are made at the first key to keep them out of the start-up. */
  ScanCodes scanCodes() {
    if (scanCodes == null) {
      scanCodes = new ScanCodes();
    }
    return scanCodes;
  }

  /** Strikes the key if its place is known from the press alone, and returns whether it did. */
  boolean press(KeyEvent event) {
    char character = event.getKeyChar();
    if (event.getKeyCode() == KeyEvent.VK_SPACE) {
      // After a dead key, the system would type the accent.
      afterDeadKey = false;
      keys.strike(" ");
      return true;
    }
    if (character >= FIRST_SYMBOL && AplText.has(character)) {
      return false;
    }
    Optional<KeyboardLayout.Key> key = physicalKey(event);
    if (key.isEmpty()) {
      key = deadKey(event);
      afterDeadKey |= key.isPresent();
    }
    key.ifPresent(this::strike);
    return key.isPresent();
  }

  /** A dead key with AltGr types its accent at once, since nothing is composed. */
  boolean pressWithAltGr(KeyEvent event) {
    switch (event.getKeyCode()) {
      case KeyEvent.VK_DEAD_TILDE -> keys.type('~');
      case KeyEvent.VK_DEAD_CIRCUMFLEX -> keys.type('^');
      case KeyEvent.VK_DEAD_DIAERESIS -> keys.type('¨');
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Strikes the key that has a typed character. One that no key has is typed as it is. */
  void type(KeyEvent event) {
    char character = event.getKeyChar();
    // Windows gives a dead key's accent again, before the next letter or on it.
    if (afterDeadKey && ACCENTS.indexOf(character) >= 0) {
      return;
    }
    boolean composed = afterDeadKey;
    afterDeadKey = false;
    KeyboardLayout layout = layout(event);
    layout
        .key(character)
        .or(() -> layout.key(standIn(character, composed)))
        .ifPresentOrElse(this::strike, () -> keys.type(character));
  }

  /** Returns the character under which a layout's table lists an accent or a currency sign. */
  private static char standIn(char character, boolean composed) {
    if (ACCENTS.indexOf(character) >= 0) {
      return DEAD_ACCENTS.charAt(ACCENTS.indexOf(character));
    }
    if (composed && Character.isLetter(character)) {
      return Normalizer.normalize(String.valueOf(character), Normalizer.Form.NFD).charAt(0);
    }
    return Character.getType(character) == Character.CURRENCY_SYMBOL ? '¤' : character;
  }

  private Optional<KeyboardLayout.Key> physicalKey(KeyEvent event) {
    OptionalInt code = scanCodes().of(event);
    if (code.isEmpty() || chosenLayout.get() != KeyboardLayout.AUTOMATIC) {
      return Optional.empty();
    }
    return KeyboardLayout.US
        .character(new KeyboardLayout.Key(code.getAsInt(), false))
        .map(
            us ->
                new KeyboardLayout.Key(
                    code.getAsInt(),
                    event.isShiftDown() != (Character.isLetter(us) && isCapsLockOn())));
  }

  private static boolean isCapsLockOn() {
    try {
      return Toolkit.getDefaultToolkit().getLockingKeyState(KeyEvent.VK_CAPS_LOCK);
    } catch (UnsupportedOperationException e) {
      return false;
    }
  }

  /** With Shift, X11 names the key's upper accent and Windows its lower. Either finds the key. */
  private Optional<KeyboardLayout.Key> deadKey(KeyEvent event) {
    Optional<KeyboardLayout.Key> key =
        switch (event.getKeyCode()) {
          case KeyEvent.VK_DEAD_GRAVE, KeyEvent.VK_DEAD_ACUTE -> layout(event).key('\u0300');
          case KeyEvent.VK_DEAD_CIRCUMFLEX -> layout(event).key('\u0302');
          case KeyEvent.VK_DEAD_DIAERESIS -> layout(event).key('\u0308');
          default -> Optional.empty();
        };
    return key.map(found -> new KeyboardLayout.Key(found.scanCode(), event.isShiftDown()));
  }

  private KeyboardLayout layout(KeyEvent event) {
    return chosenLayout.get() != KeyboardLayout.AUTOMATIC
        ? chosenLayout.get()
        : Optional.ofNullable(event.getComponent().getInputContext())
            .map(InputContext::getLocale)
            .map(input -> KeyboardLayout.of(input, Theme.MAC))
            .orElse(KeyboardLayout.US);
  }

  /** The four keys that a 2741 lacks type what they have on a US keyboard, if APL has that. */
  private void strike(KeyboardLayout.Key key) {
    char us = KeyboardLayout.US.character(key).orElseThrow();
    char ebcd = KeyLayout.PC.sameKey(us, KeyLayout.EBCD);
    if (ebcd != ' ' && key.scanCode() != KeyboardLayout.ISO_KEY) {
      keys.strike(Repertoire.plain(String.valueOf(ebcd)));
    } else if (AplText.has(us)) {
      keys.type(us);
    } else {
      keys.refuse("A 2741 has no key in that place.");
    }
  }
}
