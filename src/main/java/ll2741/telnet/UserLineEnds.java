package ll2741.telnet;

import ll2741.code.Ebcdic;

/**
 * Recognizes a line end from a host. CR LF becomes NL, and by default a lone CR or LF is unchanged.
 */
final class UserLineEnds {
  /** Which other sequences of CR and LF end a line. */
  enum Rule {
    CR_LF_ONLY,
    /** LF CR is NL too. */
    EITHER_ORDER,
    /** LF is NL, with or without a CR after it. Any other lone CR moves down a line. */
    CR_IS_INDEX
  }

  private final Events events;
  private final Rule rule;

  /** The CR or LF that may be the first of a pair. */
  private int first = Ebcdic.NONE;

  private boolean held;

  UserLineEnds(Events events) {
    this(events, Rule.CR_LF_ONLY);
  }

  UserLineEnds(Events events, Rule rule) {
    this.events = events;
    this.rule = rule;
  }

  void add(int code) {
    if (rule == Rule.CR_IS_INDEX) {
      addWhereCrIsIndex(code);
      return;
    }
    boolean eitherOrder = rule == Rule.EITHER_ORDER;
    if ((first == Ebcdic.CR && code == Ebcdic.LF)
        || (first == Ebcdic.LF && code == Ebcdic.CR && held)) {
      held = false;
      first = Ebcdic.NONE;
      events.add(Ebcdic.NL);
      return;
    }
    // Today's hosts pad with spare returns, which would only clutter a capture file.
    if (!(eitherOrder && first == Ebcdic.CR && (code == Ebcdic.NL || code == Ebcdic.CR))) {
      flush();
    }
    held = code == Ebcdic.CR || (eitherOrder && code == Ebcdic.LF);
    first = held ? code : Ebcdic.NONE;
    if (!held) {
      events.add(code);
    }
  }

  private void addWhereCrIsIndex(int code) {
    if (code == Ebcdic.LF) {
      first = held ? Ebcdic.NONE : Ebcdic.LF;
      held = false;
      events.add(Ebcdic.NL);
      return;
    }
    flush();
    held = code == Ebcdic.CR && first != Ebcdic.LF;
    first = held ? code : Ebcdic.NONE;
    if (code != Ebcdic.CR) {
      events.add(code);
    }
  }

  void add(Event event) {
    flush();
    events.add(event);
  }

  /** Stops waiting for the second of a pair. A line feed that comes after all still makes NL. */
  void flush() {
    if (held) {
      events.add(rule == Rule.CR_IS_INDEX ? Ebcdic.LF : first);
      held = false;
    }
  }
}
