package ll2741.typewriter;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import ll2741.code.Codes;

/** What the printer has still to do, in order. */
final class PrintQueue {
  private final Deque<Object> items = new ArrayDeque<>();
  private final Consumer<Order> obey;
  private int offset;
  private int codes;

  PrintQueue(Consumer<Order> obey) {
    this.obey = obey;
  }

  void add(Codes text) {
    if (text.length() > 0) {
      items.add(text);
      codes += text.length();
    }
  }

  void add(Order order) {
    items.add(order);
  }

  void add(Runnable cue) {
    items.add(cue);
  }

  boolean isEmpty() {
    return items.isEmpty();
  }

  boolean hasText() {
    return codes > 0;
  }

  /** The codes, and one for everything else, so that a flood of orders is bounded too. */
  int size() {
    return codes + items.size();
  }

  /** Carries out the orders and cues ahead of the next code, and says whether there is one. */
  boolean reachText() {
    while (!items.isEmpty() && !(items.element() instanceof Codes)) {
      Object item = items.remove();
      if (item instanceof Order order) {
        obey.accept(order);
      } else {
        ((Runnable) item).run();
      }
    }
    return !items.isEmpty();
  }

  /** The next code; {@link #reachText} must have found one. */
  int nextCode() {
    Codes text = (Codes) items.element();
    int code = text.at(offset++);
    codes--;
    if (offset == text.length()) {
      items.remove();
      offset = 0;
    }
    return code;
  }

  /** Drops the text, and gives its length. Orders and cues still take effect. */
  int discardText() {
    int dropped = codes;
    items.removeIf(Codes.class::isInstance);
    offset = 0;
    codes = 0;
    reachText();
    return dropped;
  }
}
