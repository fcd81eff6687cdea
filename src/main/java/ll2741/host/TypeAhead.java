package ll2741.host;

import java.util.ArrayDeque;
import java.util.Deque;
import ll2741.cms.Console;
import ll2741.code.Codes;
import ll2741.code.Ebcdic;
import org.jspecify.annotations.Nullable;

/**
 * Buffers what a caller has sent and CP has not yet read. It also implements SYNC: while there have
 * been more interrupts than data marks, input is discarded, but a break in it still counts.
 */
final class TypeAhead {
  private static final int CAPACITY = 64 * 1024;

  /** The size that is counted for an entry, besides its text. */
  private static final int OVERHEAD = 16;

  /** One attention reaches CP and two reach CMS, so there is no use in counting many. */
  private static final int MAX_ATTENTIONS = 4;

  /** The kinds of entry in the buffer. */
  enum Kind {
    LINE,
    TOO_LONG,
    BREAK,
    MARK
  }

  record Entry(Kind kind, String text) {}

  private final Deque<Entry> entries = new ArrayDeque<>();
  private final Codes.Builder partial = new Codes.Builder();
  private int size;
  private boolean overlong;
  private int attentions;

  /** The number of interrupts minus the number of data marks read. */
  private long unmatched;

  void text(Codes codes) {
    for (int i = 0; i < codes.length() && unmatched <= 0; i++) {
      if (codes.at(i) == Ebcdic.NL) {
        if (!overlong) {
          add(Kind.LINE, partial.take().toString());
        }
        overlong = false;
      } else if (partial.length() == Console.MAX_LINE) {
        eraseLine();
        overlong = true;
        add(Kind.TOO_LONG, "");
      } else if (!overlong) {
        partial.add(codes.at(i));
      }
    }
  }

  void eraseCharacter() {
    partial.cut(partial.length() - 1);
  }

  void eraseLine() {
    partial.cut(0);
    overlong = false;
  }

  void addBreak() {
    add(Kind.BREAK, "");
    discard();
  }

  /**
   * Adds a data mark, which discards the unfinished line whether its interrupt comes before or
   * after it.
   */
  void mark() {
    eraseLine();
    add(Kind.MARK, "");
    discard();
  }

  void interrupt() {
    unmatched++;
    discard();
  }

  private void add(Kind kind, String text) {
    entries.add(new Entry(kind, text));
    size += text.length() + OVERHEAD;
  }

  private void discard() {
    while (unmatched > 0 && !entries.isEmpty()) {
      takeEntry();
    }
  }

  private Entry takeEntry() {
    Entry entry = entries.remove();
    size -= entry.text().length() + OVERHEAD;
    if (entry.kind() == Kind.MARK) {
      unmatched--;
    } else if (entry.kind() == Kind.BREAK) {
      attentions = Math.min(MAX_ATTENTIONS, attentions + 1);
    }
    return entry;
  }

  /** Removes and returns the next line. Returns null if there is none, or a break comes first. */
  @Nullable Entry next() {
    while (attentions == 0 && !entries.isEmpty()) {
      Entry entry = takeEntry();
      if (entry.kind() == Kind.LINE || entry.kind() == Kind.TOO_LONG) {
        return entry;
      }
    }
    return null;
  }

  /** Returns true if a break has been read and not yet handled, and counts it as handled. */
  boolean takeAttention() {
    boolean any = attentions > 0;
    attentions -= any ? 1 : 0;
    return any;
  }

  boolean hasLine() {
    return entries.stream().anyMatch(entry -> entry.kind() == Kind.LINE);
  }

  boolean isFull() {
    return size >= CAPACITY;
  }
}
