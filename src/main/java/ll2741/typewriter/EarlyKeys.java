package ll2741.typewriter;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Type-ahead: keys struck while the keyboard was locked, if the user has asked to keep them. They
 * are replayed only when the host is ready for them, by which time it has turned print off for a
 * password.
 */
final class EarlyKeys {
  private static final int MAX_KEPT = 1024;

  /** What a key does. */
  enum Kind {
    STRIKE,
    ENTER,
    CORRECT
  }

  private record Key(Kind kind, String text) {}

  private final Keyboard keyboard;
  private final Deque<Key> kept = new ArrayDeque<>();
  private boolean keeping;

  EarlyKeys(Keyboard keyboard) {
    this.keyboard = keyboard;
  }

  void setKeeping(boolean keep) {
    keeping = keep;
    discard();
  }

  void discard() {
    kept.clear();
  }

  /** Presses a key now, or queues it if the keyboard is locked or other keys are queued. */
  Stroke press(Kind kind, String text) {
    if (!keeping || (!keyboard.locked() && kept.isEmpty())) {
      return act(new Key(kind, text));
    }
    if (kept.size() == MAX_KEPT) {
      return Stroke.REFUSED;
    }
    kept.add(new Key(kind, text));
    return Stroke.NONE;
  }

  private Stroke act(Key key) {
    return switch (key.kind()) {
      case STRIKE -> keyboard.strike(key.text(), false);
      case ENTER -> keyboard.enter(key.text(), false);
      case CORRECT -> keyboard.correct();
    };
  }

  /** Replays the next line's keys if the host is ready for them. Returns true if it did. */
  boolean release() {
    if (kept.isEmpty() || !keyboard.invited()) {
      return false;
    }
    while (!kept.isEmpty() && keyboard.invited()) {
      act(kept.remove());
    }
    // In full duplex no lock shows that a host is about to ask for a password, so the remaining
    // keys are dropped.
    if (keyboard.wouldStartLine() && !keyboard.invited()) {
      discard();
    }
    return true;
  }
}
