package ll2741.telnet;

import java.util.List;
import ll2741.code.Codes;
import ll2741.code.Ebcdic;

/** The user's end of the 1971 dialect. */
public final class User1971 implements UserDialect {
  private final Events events = new Events();
  private final UserLineEnds ascii = new UserLineEnds(events);
  private Code code;
  private boolean typeEchoed;
  private boolean prompted;

  public User1971(Code code) {
    this.code = code;
  }

  @Override
  public byte[] opening() {
    return Events.bytes(Wire1971.type(code));
  }

  @Override
  public List<Event> decode(byte[] bytes) {
    for (byte each : bytes) {
      int received = each & 0xFF;
      if (typeEchoed || received != Wire1971.type(code)) {
        receive(received);
      }
      typeEchoed = true;
    }
    return events.take();
  }

  private void receive(int received) {
    if (received == Wire1971.SIGNAL) {
      prompted = true;
      ascii.add(Signal.PROMPT);
      return;
    }
    // TCP cannot carry the interrupt that retracts a prompt, so text after a prompt retracts it.
    if (prompted) {
      prompted = false;
      ascii.add(Signal.RETRACT);
    }
    if (code == Code.ASCII) {
      if (received < 0x80) {
        ascii.add(Ebcdic.fromNetwork(received));
      }
    } else if (received == Ebcdic.BYPASS || received == Ebcdic.RESTORE) {
      events.add(received == Ebcdic.BYPASS ? Signal.HIDE_YOUR_INPUT : Signal.NOECHO);
    } else if (received != Wire1971.UNMAPPED) {
      events.add(Wire1971.to1973(received));
    }
  }

  @Override
  public List<Event> flush() {
    ascii.flush();
    return events.take();
  }

  @Override
  public byte[] encode(Codes codes) {
    prompted &= codes.count(Ebcdic.NL) == 0;
    return WireEncoder.apply(codes, code, this::onWire);
  }

  private int onWire(int ebcdic) {
    if (ebcdic == Ebcdic.IDLE || ebcdic == Wire1971.SIGNAL) {
      return Ebcdic.NONE;
    }
    return code == Code.ASCII ? Ebcdic.toAscii(ebcdic) : Wire1971.from1973(ebcdic);
  }

  @Override
  public boolean carries(int ebcdic) {
    return ebcdic == Ebcdic.NL || (ebcdic != Ebcdic.BREAK && onWire(ebcdic) != Ebcdic.NONE);
  }

  @Override
  public byte[] sync() {
    return attention();
  }

  @Override
  public byte[] attention() {
    prompted = false;
    return Events.bytes(Wire1971.SIGNAL);
  }

  @Override
  public String describe(byte[] bytes) {
    return WireText.plain(bytes, code);
  }

  @Override
  public void translate(Code newCode) {
    ascii.flush();
    code = newCode;
  }
}
