package ll2741.telnet;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ll2741.code.Ebcdic;

/** Formats bytes from the wire as readable text, for the line monitor. */
final class WireText {
  private static final List<String> ASCII_CONTROLS =
      List.of(
          ("NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI "
                  + "DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US")
              .split(" "));
  private static final List<String> CONTROLS_1973 =
      List.of("DATA MARK", "BREAK", "NOP", "NOECHO", "ECHO", "HIDE");
  private static final List<String> COMMANDS_854 =
      List.of("SE NOP DM BRK IP AO AYT EC EL GA SB WILL WONT DO DONT IAC".split(" "));
  private static final Map<Integer, String> OPTIONS =
      Map.of(
          0,
          "BINARY",
          1,
          "ECHO",
          3,
          "SGA",
          5,
          "STATUS",
          6,
          "TIMING-MARK",
          24,
          "TTYPE",
          31,
          "NAWS",
          34,
          "LINEMODE");

  private WireText() {}

  static String of1973(byte[] bytes, Code code) {
    return each(
        bytes,
        value -> {
          int ascii = code == Code.ASCII ? value : Ebcdic.toNetwork(value);
          if (ascii >= 0x80 && ascii < 0x80 + CONTROLS_1973.size()) {
            return "<" + CONTROLS_1973.get(ascii - 0x80) + ">";
          }
          return text(value, code);
        });
  }

  static String plain(byte[] bytes, Code code) {
    return each(bytes, value -> text(value, code));
  }

  static String of854(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
      int value = rest.get() & 0xFF;
      if (value != Nvt.IAC || !rest.hasRemaining() || (rest.get(rest.position()) & 0xFF) < Nvt.SE) {
        text.append(text(value, Code.ASCII));
        continue;
      }
      int command = rest.get() & 0xFF;
      text.append("<IAC ").append(COMMANDS_854.get(command - Nvt.SE));
      if (command >= Nvt.SB && command <= Nvt.DONT && rest.hasRemaining()) {
        int option = rest.get() & 0xFF;
        text.append(' ').append(OPTIONS.getOrDefault(option, Integer.toString(option)));
      }
      text.append('>');
    }
    return text.toString();
  }

  private static String each(byte[] bytes, IntFunction<String> name) {
    return IntStream.range(0, bytes.length)
        .mapToObj(i -> name.apply(bytes[i] & 0xFF))
        .collect(Collectors.joining());
  }

  private static String text(int value, Code code) {
    int ascii = code == Code.ASCII ? value : Ebcdic.toAscii(value);
    if (code == Code.EBCDIC && value == Ebcdic.NL) {
      return "<NL>";
    }
    if (ascii == Ebcdic.NONE || ascii >= 0x7F) {
      return String.format(Locale.ROOT, "<%02X>", value);
    }
    return ascii < ' ' ? "<" + ASCII_CONTROLS.get(ascii) + ">" : Character.toString(ascii);
  }
}
