package ll2741.telnet;

import java.util.ArrayList;
import java.util.List;
import ll2741.code.Codes;

/** Collects a decoder's events, joining consecutive codes into one {@link Event.Text}. */
final class Events {
  private final Codes.Builder text = new Codes.Builder();
  private List<Event> found = new ArrayList<>();

  void add(int code) {
    text.add(code);
  }

  int addPrintableAscii(byte[] ascii, int from) {
    return text.addPrintableAscii(ascii, from);
  }

  void add(Event event) {
    endText();
    found.add(event);
  }

  void reply(int... bytes) {
    add(new Event.Reply(bytes(bytes)));
  }

  List<Event> take() {
    endText();
    List<Event> taken = found;
    found = new ArrayList<>();
    return taken;
  }

  private void endText() {
    if (text.length() > 0) {
      found.add(new Event.Text(text.take()));
    }
  }

  static byte[] bytes(int... values) {
    byte[] bytes = new byte[values.length];
    for (int i = 0; i < values.length; i++) {
      bytes[i] = (byte) values[i];
    }
    return bytes;
  }
}
