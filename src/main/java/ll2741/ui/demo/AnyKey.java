package ll2741.ui.demo;

import java.awt.event.KeyEvent;
import java.util.OptionalInt;

/** Keeps the key that ends a demonstration from doing anything else, until it has been let go. */
public final class AnyKey {
  private OptionalInt held = OptionalInt.empty();

  /** Returns true if the event is a key press, and remembers that key until it is released. */
  public boolean ends(KeyEvent event) {
    if (event.getID() == KeyEvent.KEY_PRESSED) {
      held = OptionalInt.of(event.getKeyCode());
    }
    return event.getID() == KeyEvent.KEY_PRESSED;
  }

  /**
   * Returns true if an event belongs to that key: its character, its repeats, its chord or its
   * release.
   */
  public boolean swallows(KeyEvent event) {
    if (held.isEmpty()) {
      return false;
    }
    // A dead key may be pressed under one code and released under another.
    if (event.getID() == KeyEvent.KEY_RELEASED
        && (event.getKeyCode() == held.getAsInt() || event.getModifiersEx() == 0)) {
      forget();
    }
    return true;
  }

  /** Forgets the key. Call it when the window loses the focus, and so will not see the release. */
  public void forget() {
    held = OptionalInt.empty();
  }
}
