package ll2741.typewriter;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import ll2741.code.Codes;
import ll2741.code.Ebcdic;
import org.jspecify.annotations.Nullable;

/** The queue of text, orders and callbacks that the printer has still to process. */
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

  /**
   * Returns the number of codes plus the number of items, so that a flood of orders is bounded too.
   */
  int size() {
    return codes + items.size();
  }

  /**
   * Runs the orders and callbacks that precede the next code. Returns true if there is a next code.
   */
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

  /** Removes and returns the next code. {@link #reachText} must have returned true. */
  int nextCode() {
    Codes text = (Codes) items.element();
    int code = text.at(offset);
    advance(text, 1);
    return code;
  }

  /**
   * Removes the next line and returns it packed for {@link Line}, if it is only graphics and fits
   * the paper. Otherwise returns null and removes nothing.
   */
  byte @Nullable [] nextPlainLine(boolean red) {
    Codes text = (Codes) items.element();
    int end = text.endOfGraphics(offset);
    if (end == text.length() || text.at(end) != Ebcdic.NL || end - offset > Line.COLUMNS) {
      return null;
    }
    byte[] packed = new byte[1 + end - offset];
    packed[0] = red ? Line.RED : Line.BLACK;
    text.copy(offset, packed, 1);
    advance(text, packed.length);
    return packed;
  }

  private void advance(Codes text, int count) {
    offset += count;
    codes -= count;
    if (offset == text.length()) {
      items.remove();
      offset = 0;
    }
  }

  /** Drops the text, and returns its length. Orders and callbacks still take effect. */
  int discardText() {
    int dropped = codes;
    items.removeIf(Codes.class::isInstance);
    offset = 0;
    codes = 0;
    reachText();
    return dropped;
  }
}
