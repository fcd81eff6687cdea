package ll2741.typewriter;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import ll2741.code.Codes;
import ll2741.code.Ebcdic;
import org.jspecify.annotations.Nullable;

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
    int code = text.at(offset);
    pass(text, 1);
    return code;
  }

  /** Takes the next line whole, packed as {@link Line} has it, if it is only graphics and fits. */
  byte @Nullable [] nextPlainLine(boolean red) {
    Codes text = (Codes) items.element();
    int end = text.endOfGraphics(offset);
    if (end == text.length() || text.at(end) != Ebcdic.NL || end - offset > Line.COLUMNS) {
      return null;
    }
    byte[] packed = new byte[1 + end - offset];
    packed[0] = red ? Line.RED : Line.BLACK;
    text.copy(offset, packed, 1);
    pass(text, packed.length);
    return packed;
  }

  private void pass(Codes text, int count) {
    offset += count;
    codes -= count;
    if (offset == text.length()) {
      items.remove();
      offset = 0;
    }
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
