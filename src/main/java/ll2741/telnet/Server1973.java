package ll2741.telnet;

import java.util.List;
import ll2741.code.Codes;
import ll2741.code.Ebcdic;

/** The server's end of the 1973 dialect: the codes of RFC 466. */
public final class Server1973 implements ServerDialect {
  private final Events events = new Events();
  private final ServerLineEnds lineEnds = new ServerLineEnds();
  private Code code = Code.ASCII;
  private boolean opened;

  /** True until the first text arrives. A line end before that only asks for the greeting. */
  private boolean atOpening = true;

  @Override
  public List<Event> decode(byte[] bytes) {
    for (byte each : bytes) {
      if (opened || !open(each & 0xFF)) {
        receive(Wire1973.decode(code, each));
      }
    }
    return events.take();
  }

  /**
   * Opens the session at its first byte. Returns true if that byte was a data type, and not text.
   */
  private boolean open(int first) {
    opened = true;
    code = first == Wire1973.EBCDIC_TYPE ? Code.EBCDIC : Code.ASCII;
    events.add(Signal.OPENED);
    boolean dataType = first == Wire1973.EBCDIC_TYPE || first == Wire1973.ASCII_TYPE;
    atOpening = !dataType;
    return dataType;
  }

  private void receive(int received) {
    switch (received) {
      case Ebcdic.IDLE -> {}
      case Ebcdic.DATA_MARK -> events.add(Signal.DATA_MARK);
      case Ebcdic.BREAK -> events.add(Signal.BREAK);
      case Ebcdic.ECHO -> events.reply(Wire1973.onWire(code, Ebcdic.RESTORE));
      default -> {
        int text = code == Code.ASCII ? lineEnds.read(received) : received;
        if (text != Ebcdic.NONE && !(atOpening && text == Ebcdic.NL)) {
          events.add(text);
        }
        atOpening = false;
      }
    }
  }

  @Override
  public byte[] encode(Codes codes) {
    return Wire1973.encode(code, codes);
  }

  @Override
  public byte[] prompt() {
    return encode(Codes.of(Ebcdic.BREAK));
  }

  @Override
  public byte[] retraction() {
    return Events.bytes(Wire1973.DATA_MARK);
  }
}
