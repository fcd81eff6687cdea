package ll2741.typewriter;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import ll2741.code.Ebcdic;
import ll2741.code.Repertoire;
import org.jspecify.annotations.Nullable;

/** The keys and their lock. A method that returns {@link Stroke#REFUSED} has done nothing. */
final class Keyboard {
  /** Keys are refused when this many entries are waiting for the session. */
  private static final int MAX_WAITING = 1024;

  private final Carrier carrier;
  private final UnsentLine unsent;
  private final History history = new History();
  private final Deque<Keyed> keyed = new ArrayDeque<>();
  private final Deque<String> paste = new ArrayDeque<>();
  private int pasteSize;

  /** The line that was being typed when the host took its prompt back, to be offered again. */
  private Keyed.@Nullable Entry interruptedLine;

  private String localEscape = "";
  private SpecialKeys special = SpecialKeys.PLAIN;
  private boolean locked = true;
  private boolean returnLocks = true;

  /** True if the host is ready for a line. In full duplex the keyboard is unlocked even if not. */
  private boolean invited;

  private boolean hostEchoes;

  Keyboard(Carrier carrier) {
    this.carrier = carrier;
    unsent = new UnsentLine(carrier);
  }

  void lock() {
    locked = true;
    invited = false;
  }

  void unlock(boolean forOneLine) {
    locked = false;
    returnLocks = forOneLine;
    invited |= forOneLine;
    if (interruptedLine != null) {
      unsent.restore(interruptedLine);
      interruptedLine = null;
    }
  }

  void invite() {
    invited = true;
  }

  void setHostEchoes(boolean echoes) {
    hostEchoes = echoes;
    carrier.setErases(echoes);
  }

  void setSpecialKeys(SpecialKeys keys) {
    special = keys;
  }

  /** Returns true if these keys are another way of pressing ATTN. */
  boolean isAttention(String keys) {
    return !keys.isEmpty()
        && Repertoire.plain(keys)
            .equals(hostEchoes ? special.attention() : special.lineAttention());
  }

  void setLocalEscape(String key) {
    localEscape = key;
  }

  private boolean refusesKeys() {
    return locked || keyed.size() >= MAX_WAITING;
  }

  /**
   * Returns true if these keys are sent at once, as they are while the host echoes. The control
   * character and a blank start a local line instead.
   */
  private boolean sendsImmediately(String keys, boolean pasted) {
    return hostEchoes
        && unsent.isEmpty()
        && (pasted || localEscape.isEmpty() || !(keys + " ").startsWith(localEscape + " "));
  }

  Stroke strike(String keys, boolean pasted) {
    if (refusesKeys() || (!pasted && unsent.length() + keys.length() > UnsentLine.MAX_LENGTH)) {
      return Stroke.REFUSED;
    }
    if (hostEchoes
        && !unsent.isEmpty()
        && unsent.text().equals(localEscape)
        && !keys.startsWith(" ")) {
      unsent.replace("");
      keyed.add(new Keyed.Keys(localEscape + keys, !pasted));
      return Stroke.NONE;
    }
    if (!sendsImmediately(keys, pasted)) {
      return unsent.add(keys, pasted);
    }
    if (!keys.isEmpty()) {
      keyed.add(new Keyed.Keys(keys, false));
    }
    return Stroke.NONE;
  }

  /** Strikes the keys, and then Return. */
  Stroke enter(String keys, boolean pasted) {
    if (refusesKeys()) {
      return Stroke.REFUSED;
    }
    invited = false;
    locked = returnLocks;
    if (sendsImmediately(keys, pasted)) {
      keyed.add(new Keyed.Entry(keys, true, pasted));
      return Stroke.NONE;
    }
    unsent.add(keys, pasted);
    Keyed.Entry entry = unsent.take();
    history.remember(entry.hidden() ? "" : entry.text());
    keyed.add(new Keyed.Entry(entry.text(), entry.hidden(), entry.verbatim() || pasted));
    return carrier.type(Ebcdic.NL, true);
  }

  Stroke correct() {
    if (sendsImmediately("", true)) {
      return strike(special.erase(), true);
    }
    if (locked || unsent.isEmpty()) {
      return locked ? Stroke.REFUSED : Stroke.NONE;
    }
    unsent.replace(unsent.text().substring(0, unsent.length() - 1));
    return Stroke.SPACE;
  }

  Stroke recall(int steps) {
    if (locked || unsent.hidden() || hostEchoes) {
      return Stroke.REFUSED;
    }
    unsent.replace(history.step(steps, unsent.text()));
    return Stroke.SPACE;
  }

  /** Queues lines to be keyed. The last has no Return after it. */
  void paste(List<String> lines) {
    if (paste.isEmpty()) {
      pasteSize = 0;
      invited |= !locked;
    }
    List<String> all = new ArrayList<>(lines);
    if (!paste.isEmpty()) {
      all.set(0, paste.removeLast() + all.get(0));
    }
    paste.addAll(all);
    pasteSize += lines.size() - 1;
  }

  /** Keys the next pasted line if the host is ready for it, and returns true if it did. */
  boolean continuePaste() {
    if (paste.isEmpty() || refusesKeys() || !(invited || paste.size() == 1)) {
      return false;
    }
    String line = paste.element();
    if (paste.size() > 1) {
      enter(line, true);
    } else if (!invited && !line.isEmpty() && pasteSize > 0) {
      return false;
    } else {
      strike(line, true);
    }
    paste.remove();
    return true;
  }

  void cancelPaste() {
    paste.clear();
  }

  /** Locks, and keeps a partly typed line to offer again at the next unlock. */
  void retract() {
    lock();
    if (!unsent.isEmpty()) {
      interruptedLine = unsent.take();
      carrier.type(Ebcdic.NL, false);
    }
  }

  /** Forgets the partly typed line and the paste. */
  void abandon() {
    interruptedLine = null;
    unsent.take();
    history.resetPosition();
    cancelPaste();
  }

  void attention(int dropped) {
    invited = false;
    locked |= returnLocks;
    if (keyed.size() < 2 * MAX_WAITING) {
      keyed.add(new Keyed.Attention(dropped));
    }
  }

  /** Returns the live queue of what has been keyed and not yet taken, oldest first. */
  Deque<Keyed> keyed() {
    return keyed;
  }

  boolean locked() {
    return locked;
  }

  boolean invited() {
    return invited && !locked;
  }

  /** Returns true if a key struck now would be printed locally, as the first of a line. */
  boolean wouldStartLine() {
    return !refusesKeys() && !hostEchoes && unsent.isEmpty();
  }

  boolean partlyTyped() {
    return !unsent.isEmpty();
  }

  int pasteLeft() {
    return Math.max(0, paste.size() - 1);
  }

  int pasteSize() {
    return pasteSize;
  }
}
