package ll2741.host;

import java.util.ArrayDeque;
import java.util.Deque;
import ll2741.cms.Console;
import ll2741.code.Codes;
import ll2741.code.Ebcdic;
import org.jspecify.annotations.Nullable;

/**
 * What a caller has sent and CP has not yet read, and the rules of SYNC: while there have been more
 * interrupts than data marks, input is discarded, but a break in it still counts.
 */
final class TypeAhead {
  private static final int CAPACITY = 64 * 1024;

  /** What an entry costs beyond its text. */
  private static final int OVERHEAD = 16;

  /** One reaches CP and two reach CMS; the rest say nothing new. */
  private static final int MAX_ATTENTIONS = 4;

  /** What a read can meet. */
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

  /** Interrupts, less the data marks that have been met. */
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

  void lineBreak() {
    add(Kind.BREAK, "");
    discard();
  }

  /** A mark closes off the unfinished line before it, whether its interrupt is early or late. */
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

  /** For a read: the next line, or null if there is none or a break comes first. */
  @Nullable Entry next() {
    while (attentions == 0 && !entries.isEmpty()) {
      Entry entry = takeEntry();
      if (entry.kind() == Kind.LINE || entry.kind() == Kind.TOO_LONG) {
        return entry;
      }
    }
    return null;
  }

  /** Says whether a break has been met, and counts it as answered. */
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
