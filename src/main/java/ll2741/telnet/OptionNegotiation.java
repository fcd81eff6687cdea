package ll2741.telnet;

import java.util.BitSet;

/**
 * Option negotiation (RFC 1143) for a party that never starts one. Only that RFC's states YES and
 * NO can then arise, and the rule is to answer a request only if it asks for a change.
 */
final class OptionNegotiation {
  private final BitSet ours = new BitSet();
  private final BitSet theirs = new BitSet();
  private final Conventions conventions;

  OptionNegotiation(Conventions conventions) {
    this.conventions = conventions;
  }

  void negotiate(int verb, int option, Events events) {
    boolean aboutUs = verb == Nvt.DO || verb == Nvt.DONT;
    boolean wanted = verb == Nvt.DO || verb == Nvt.WILL;
    BitSet side = aboutUs ? ours : theirs;
    if (wanted != side.get(option)) {
      boolean on = wanted && isSupported(option, aboutUs);
      side.set(option, on);
      events.reply(
          Nvt.IAC, aboutUs ? (on ? Nvt.WILL : Nvt.WONT) : (on ? Nvt.DO : Nvt.DONT), option);
    }
  }

  private boolean isSupported(int option, boolean aboutUs) {
    return switch (option) {
      case Nvt.BINARY -> conventions.binary();
      case Nvt.SUPPRESS_GO_AHEAD -> true;
      case Nvt.ECHO -> !aboutUs && conventions.echo() != Conventions.Echo.TERMINAL;
      case Nvt.TERMINAL_TYPE -> aboutUs;
      default -> false;
    };
  }

  boolean weDo(int option) {
    return ours.get(option);
  }

  boolean theyDo(int option) {
    return theirs.get(option);
  }
}
