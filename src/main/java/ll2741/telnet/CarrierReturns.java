package ll2741.telnet;

import ll2741.code.Ebcdic;

/** A user's reading of line ends: CR LF is NL, and either alone is itself. */
final class CarrierReturns {
  private final Events events;
  private boolean afterReturn;
  private boolean held;

  CarrierReturns(Events events) {
    this.events = events;
  }

  void add(int code) {
    if (afterReturn && code == Ebcdic.LF) {
      held = false;
      events.add(Ebcdic.NL);
    } else {
      flush();
      held = code == Ebcdic.CR;
      if (!held) {
        events.add(code);
      }
    }
    afterReturn = code == Ebcdic.CR;
  }

  void add(Event event) {
    flush();
    events.add(event);
  }

  /** Stops waiting for a line feed. One that comes after all still makes a new line. */
  void flush() {
    if (held) {
      events.add(Ebcdic.CR);
      held = false;
    }
  }
}
