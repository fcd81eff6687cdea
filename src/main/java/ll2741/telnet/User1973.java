package ll2741.telnet;

import java.util.List;
import ll2741.code.Codes;
import ll2741.code.Ebcdic;

/** The user's end of the 1973 dialect: the codes of RFC 452. */
public final class User1973 implements UserDialect {
  private final Events events = new Events();
  private final UserLineEnds ascii = new UserLineEnds(events);
  private final boolean lincoln;
  private Code code;

  /**
   * @param lincoln true for Lincoln, which is always sent the data type and whose break is a prompt
   */
  public User1973(Code code, boolean lincoln) {
    this.code = code;
    this.lincoln = lincoln;
  }

  @Override
  public byte[] opening() {
    if (code == Code.EBCDIC) {
      return Events.bytes(Wire1973.EBCDIC_TYPE);
    }
    return lincoln ? Events.bytes(Wire1973.ASCII_TYPE) : Events.bytes();
  }

  @Override
  public List<Event> decode(byte[] bytes) {
    for (byte each : bytes) {
      int received = Wire1973.decode(code, each);
      switch (received) {
        case Ebcdic.IDLE -> {}
        case Ebcdic.DATA_MARK -> ascii.add(Signal.DATA_MARK);
        case Ebcdic.BREAK -> ascii.add(lincoln ? Signal.PROMPT : Signal.BREAK);
        case Ebcdic.RESTORE -> ascii.add(Signal.NOECHO);
        case Ebcdic.ECHO -> ascii.add(Signal.ECHO);
        case Ebcdic.BYPASS -> ascii.add(Signal.HIDE_YOUR_INPUT);
        default -> {
          if (code == Code.ASCII) {
            ascii.add(received);
          } else {
            events.add(received);
          }
        }
      }
    }
    return events.take();
  }

  @Override
  public List<Event> flush() {
    ascii.flush();
    return events.take();
  }

  @Override
  public byte[] encode(Codes codes) {
    return Wire1973.encode(code, codes);
  }

  @Override
  public boolean carries(int ebcdic) {
    return Wire1973.carries(code, ebcdic);
  }

  @Override
  public byte[] sync() {
    return Events.bytes(Wire1973.DATA_MARK);
  }

  @Override
  public byte[] attention() {
    return Events.bytes(Wire1973.onWire(code, Ebcdic.BREAK), Wire1973.DATA_MARK);
  }

  @Override
  public String describe(byte[] bytes) {
    return WireText.of1973(bytes, code);
  }

  @Override
  public void translate(Code newCode) {
    ascii.flush();
    code = newCode;
  }
}
