package ll2741.typewriter;

import ll2741.code.Ebcdic;
import ll2741.code.Repertoire;
import org.jspecify.annotations.Nullable;

/** The line being keyed: printed, but not yet sent. */
final class UnsentLine {
  static final int MAX_LENGTH = 4096;

  private final Carrier carrier;
  private final StringBuilder text = new StringBuilder();
  private Carrier.@Nullable Mark start;
  private boolean hidden;
  private boolean verbatim;

  UnsentLine(Carrier carrier) {
    this.carrier = carrier;
  }

  boolean isEmpty() {
    return text.isEmpty();
  }

  String text() {
    return text.toString();
  }

  int length() {
    return text.length();
  }

  /** Returns true if any of it was keyed, or is being keyed, with print off. */
  boolean hidden() {
    return hidden || carrier.printOff();
  }

  Stroke add(String keys, boolean pasted) {
    Stroke stroke = Stroke.NONE;
    for (int i = 0; i < keys.length(); i++) {
      if (start == null) {
        start = carrier.mark();
      }
      text.append(keys.charAt(i));
      hidden = hidden();
      verbatim |= pasted;
      stroke = print(Repertoire.code(keys.charAt(i)));
    }
    return stroke;
  }

  private Stroke print(int code) {
    if (Ebcdic.isGraphic(code)) {
      return carrier.type(hidden ? Ebcdic.SPACE : code, true);
    }
    return code == Ebcdic.HT || code == Ebcdic.BS ? carrier.type(code, true) : Stroke.SPACE;
  }

  /** Erases the line from the paper, and types another in its place. */
  void replace(String other) {
    boolean wasHidden = hidden;
    boolean wasPasted = verbatim;
    if (start != null) {
      carrier.rewind(start);
    }
    take();
    hidden = wasHidden && !other.isEmpty();
    add(other, wasPasted);
  }

  /** Retypes a line that was interrupted when the host took its prompt back. */
  void restore(Keyed.Entry entry) {
    hidden = entry.hidden();
    add(entry.text(), entry.verbatim());
  }

  /** Returns the line, and starts an empty one. What was printed stays on the paper. */
  Keyed.Entry take() {
    Keyed.Entry entry = new Keyed.Entry(text(), hidden(), verbatim);
    text.setLength(0);
    start = null;
    hidden = false;
    verbatim = false;
    return entry;
  }
}
