package ll2741.telnet;

import java.util.List;
import ll2741.code.Codes;
import ll2741.code.Ebcdic;

/** The server's end of the 1971 dialect: the codes of RFC 109. */
public final class Server1971 implements ServerDialect {
  private final Events events = new Events();
  private final ServerLineEnds lineEnds = new ServerLineEnds();
  private Code code = Code.ASCII;
  private boolean opened;

  @Override
  public List<Event> decode(byte[] bytes) {
    for (byte each : bytes) {
      int received = each & 0xFF;
      if (!opened) {
        open(received);
      } else if (received == Wire1971.SIGNAL) {
        events.add(Signal.ATTENTION);
      } else {
        int text = code == Code.ASCII ? lineEnds.read(Wire1971.fromAscii(received)) : received;
        if (text != Ebcdic.NONE) {
          events.add(text);
        }
      }
    }
    return events.take();
  }

  private void open(int type) {
    opened = true;
    if (type == Wire1971.ASCII_TYPE || type == Wire1971.EBCDIC_TYPE) {
      code = type == Wire1971.ASCII_TYPE ? Code.ASCII : Code.EBCDIC;
      events.reply(type);
      events.add(Signal.OPENED);
    } else {
      events.add(new Event.Fault("the first byte must be X'01' (ASCII) or X'02' (EBCDIC)"));
    }
  }

  @Override
  public String greeting() {
    return "LINCOLN LABORATORY CP-67 ONLINE";
  }

  @Override
  public byte[] encode(Codes codes) {
    return WireEncoder.apply(
        codes,
        code,
        each ->
            code == Code.ASCII
                ? Wire1971.toAscii(each)
                : each == Wire1971.SIGNAL ? Wire1971.UNMAPPED : each);
  }

  @Override
  public byte[] prompt() {
    return Events.bytes(Wire1971.SIGNAL);
  }

  @Override
  public byte[] retraction() {
    return Events.bytes();
  }
}
