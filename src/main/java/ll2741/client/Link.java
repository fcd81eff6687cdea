package ll2741.client;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import ll2741.code.Codes;
import ll2741.code.Ebcdic;
import ll2741.net.Connection;
import ll2741.telnet.Code;
import ll2741.telnet.Event;
import ll2741.telnet.Signal;
import ll2741.telnet.UserDialect;
import org.jspecify.annotations.Nullable;

/** A connection in its dialect. Everything that crosses it is shown to the line monitor. */
final class Link {
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  /** Bytes to a row: a whole number of RFC 854's three-byte negotiations. */
  private static final int MONITOR_ROW = 15;

  final Site site;
  final Connection connection;

  private final Operator operator;
  private final UserDialect dialect;
  private Code code;
  private boolean hidden;
  private boolean used;
  private boolean heard;

  /** Starts to connect. */
  Link(Operator operator, Site site, Code code) {
    this.operator = operator;
    this.site = site;
    this.code = code;
    dialect = site.profile().dialect(code, site.terms());
    connection = site.dialer().get();
    connection.watch(operator.bell);
  }

  void open() {
    write(dialect.opening(), false);
  }

  Code code() {
    return code;
  }

  void translate(Code newCode) {
    code = newCode;
    dialect.translate(newCode);
  }

  /** Whether print is off as far as the stream has been read, which may be ahead of the printer. */
  boolean isHidden() {
    return hidden;
  }

  void setHidden(boolean isHidden) {
    hidden = isHidden;
  }

  /** Whether the user has sent anything. */
  boolean isUsed() {
    return used;
  }

  /** Whether the host closed before either side had said a word, as one does that is full. */
  boolean wasTurnedAway() {
    return !used && !heard;
  }

  /** An IDLE is only padding, so every dialect can do with it or without. */
  boolean carries(int each) {
    return each == Ebcdic.IDLE || dialect.carries(each);
  }

  void send(Codes codes, boolean secret) {
    used = true;
    write(dialect.encode(codes), secret || hidden);
  }

  void sync() {
    interrupt(dialect.sync());
  }

  void attention() {
    interrupt(dialect.attention());
  }

  private void interrupt(byte[] mark) {
    write(mark, false);
    connection.interrupt();
  }

  private void write(byte[] bytes, boolean secret) {
    connection.write(bytes);
    monitor(true, bytes, secret);
  }

  /** What has arrived; null if nothing has. What the protocol owes the host has been sent. */
  @Nullable List<Event> receive() {
    byte[] bytes = connection.read();
    if (bytes.length == 0) {
      return null;
    }
    heard = true;
    List<Event> events = dialect.decode(bytes);
    boolean secret = false;
    for (Event event : events) {
      hidden = event == Signal.HIDE_YOUR_INPUT || (hidden && event != Signal.NOECHO);
      secret |= hidden && event instanceof Event.Text;
    }
    monitor(false, bytes, secret);
    for (Event event : events) {
      if (event instanceof Event.Reply reply) {
        write(reply.bytes(), false);
      }
    }
    return events;
  }

  List<Event> flush() {
    return dialect.flush();
  }

  private void monitor(boolean sent, byte[] bytes, boolean secret) {
    if (bytes.length == 0) {
      return;
    }
    operator.lastTraffic = operator.clock.nanos();
    if (!operator.listener.isMonitoring()) {
      return;
    }
    if (secret) {
      operator.listener.traffic(sent, "**", "(hidden)");
      return;
    }
    for (int at = 0; at < bytes.length; at += MONITOR_ROW) {
      byte[] row = Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + MONITOR_ROW));
      operator.listener.traffic(sent, HEX.formatHex(row), dialect.describe(row));
    }
  }
}
