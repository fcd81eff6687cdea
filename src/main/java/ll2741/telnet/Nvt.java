package ll2741.telnet;

import java.io.ByteArrayOutputStream;
import ll2741.code.Ascii;

/** Parses an RFC 854 stream into data and commands. Both ends use it. */
final class Nvt {
  static final int SE = 240;
  static final int NOP = 241;
  static final int DM = 242;
  static final int BRK = 243;
  static final int IP = 244;
  static final int AO = 245;
  static final int AYT = 246;
  static final int EC = 247;
  static final int EL = 248;
  static final int GA = 249;
  static final int SB = 250;
  static final int WILL = 251;
  static final int WONT = 252;
  static final int DO = 253;
  static final int DONT = 254;
  static final int IAC = 255;

  static final int BINARY = 0;
  static final int ECHO = 1;
  static final int SUPPRESS_GO_AHEAD = 3;
  static final int TERMINAL_TYPE = 24;

  private static final int MAX_SUBNEGOTIATION = 4096;

  /** Receives the parser's output. */
  interface Parts {
    void data(int value);

    /**
     * A fast path: may consume a run of printable bytes that starts at {@code from}. Returns the
     * index after those that it consumed.
     */
    default int moreText(byte[] bytes, int from) {
      return from;
    }

    void command(int command);

    void negotiation(int verb, int option);

    /** Receives the option's byte, followed by its parameters. */
    void subnegotiation(byte[] bytes);

    void fault(Event.Fault fault);
  }

  private enum State {
    DATA,
    COMMAND,
    OPTION,
    SUBNEGOTIATION,
    SUBNEGOTIATION_COMMAND
  }

  private final Parts parts;
  private final ByteArrayOutputStream parameters = new ByteArrayOutputStream();
  private State state = State.DATA;
  private int verb;

  Nvt(Parts parts) {
    this.parts = parts;
  }

  void read(byte[] bytes) {
    int at = 0;
    while (at < bytes.length) {
      int value = bytes[at++] & 0xFF;
      boolean wasData = state == State.DATA;
      state =
          switch (state) {
            case DATA -> value == IAC ? State.COMMAND : data(value);
            case COMMAND -> command(value);
            case OPTION -> option(value);
            case SUBNEGOTIATION -> value == IAC ? State.SUBNEGOTIATION_COMMAND : parameter(value);
            case SUBNEGOTIATION_COMMAND ->
                value == IAC ? parameter(value) : endSubnegotiation(value);
          };
      if (wasData && Ascii.isPrintable(value)) {
        at = parts.moreText(bytes, at);
      }
    }
  }

  /** Passes on every byte as data, for a stream that has no TELNET commands. */
  static void readAsData(byte[] bytes, Parts parts) {
    int at = 0;
    while (at < bytes.length) {
      int value = bytes[at++] & 0xFF;
      parts.data(value);
      if (Ascii.isPrintable(value)) {
        at = parts.moreText(bytes, at);
      }
    }
  }

  private State data(int value) {
    parts.data(value);
    return State.DATA;
  }

  private State command(int value) {
    verb = value;
    return switch (value) {
      case IAC -> data(value);
      case WILL, WONT, DO, DONT -> State.OPTION;
      case SB -> {
        parameters.reset();
        yield State.SUBNEGOTIATION;
      }
      default -> {
        parts.command(value);
        yield State.DATA;
      }
    };
  }

  private State option(int option) {
    parts.negotiation(verb, option);
    return State.DATA;
  }

  private State parameter(int value) {
    if (parameters.size() > MAX_SUBNEGOTIATION) {
      parts.fault(new Event.Fault("a TELNET subnegotiation was longer than 4 KiB"));
      return State.DATA;
    }
    parameters.write(value);
    return State.SUBNEGOTIATION;
  }

  /** Any command but SE here means that the SE was left out. */
  private State endSubnegotiation(int value) {
    parts.subnegotiation(parameters.toByteArray());
    return value == SE ? State.DATA : command(value);
  }
}
