package ll2741.client;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import ll2741.code.CodePage;
import ll2741.code.Codes;
import ll2741.code.Ebcdic;
import ll2741.net.Connection;
import ll2741.telnet.Code;
import ll2741.telnet.Conventions;
import ll2741.telnet.Event;
import ll2741.telnet.Signal;
import ll2741.telnet.UserDialect;
import ll2741.time.Clock;
import org.jspecify.annotations.Nullable;

/**
 * A connection together with the dialect that encodes and decodes its bytes. It also reports all
 * traffic to the line monitor.
 */
final class HostConnection {
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  /** Bytes in a row of the line monitor: a multiple of RFC 854's three-byte negotiations. */
  private static final int MONITOR_ROW = 15;

  private static final long GREETING_WAIT = 500 * Clock.MILLISECOND;

  /**
   * SIMH polls for connections, so its greeting can be late. What Return sends depends on the
   * options negotiated in that greeting.
   */
  private static final long SLOW_GREETING_WAIT = 2 * Clock.SECOND;

  final Destination destination;
  final Connection connection;

  private final UserTerminal terminal;
  private final UserDialect dialect;
  private Code code;
  private boolean hidden;
  private boolean hasSent;
  private boolean hasReceived;
  private boolean warnedOfCodePage;

  /** Starts to connect. */
  HostConnection(UserTerminal terminal, Destination destination, Code code) {
    this.terminal = terminal;
    this.destination = destination;
    this.code = code;
    dialect = destination.profile().dialect(code, destination.terms(), destination.overSsh());
    connection = destination.dialer().dial(terminal);
    connection.watch(terminal.bell);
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

  /** Returns true if print is off at the point read so far, which may be ahead of the printer. */
  boolean isHidden() {
    return hidden;
  }

  void setHidden(boolean isHidden) {
    hidden = isHidden;
  }

  /** Returns true if the user has sent anything. */
  boolean isUsed() {
    return hasSent;
  }

  /**
   * Returns the nanoseconds to allow for the host's negotiation and greeting, before a paste or a
   * script may type.
   */
  long greetingTime() {
    boolean slow =
        !hasSent
            && destination.terms().conventions().returnKey() == Conventions.ReturnKey.CR_IF_BINARY;
    return slow ? SLOW_GREETING_WAIT : GREETING_WAIT;
  }

  /** Returns true if nothing was sent or received, as when a full host closes at once. */
  boolean closedWithoutTraffic() {
    return !hasSent && !hasReceived;
  }

  /**
   * Returns true if the code can be sent. IDLE always counts, since it is padding that a dialect
   * may drop.
   */
  boolean carries(int ebcdic) {
    return ebcdic == Ebcdic.IDLE || dialect.carries(ebcdic);
  }

  void send(Codes codes, boolean secret) {
    hasSent = true;
    write(dialect.encode(toCodePage(codes)), secret || hidden);
  }

  private Codes toCodePage(Codes codes) {
    if (!destination.profile().isCodePaged()) {
      return codes;
    }
    CodePage page = destination.terms().codePage();
    if (!warnedOfCodePage && !hidden && page.losesOnLine(codes)) {
      warnedOfCodePage = true;
      terminal.listener.notice(
          "Both | and ¬ reach the guest only under CODEPAGE 819/1047. Set that in Hercules, and for this host in Connect.");
    }
    return page.toLine(codes);
  }

  /** Translates received codes back through Hercules' code page, if this host has one. */
  Codes fromCodePage(Codes codes) {
    return destination.profile().isCodePaged()
        ? destination.terms().codePage().fromLine(codes)
        : codes;
  }

  void sync() {
    byte[] mark = dialect.sync();
    if (destination.profile().readsUrgentData()) {
      connection.writeUrgent(mark);
      monitor(true, mark, false);
    } else {
      interrupt(mark);
    }
  }

  /** Returns true if this is an RFC 854 host reached by SSH, so there are no TELNET commands. */
  boolean isPlainSsh() {
    return destination.overSsh() && !destination.followsRfc452();
  }

  void sendBreak() {
    if (!isPlainSsh()) {
      send(Codes.of(Ebcdic.BREAK), false);
      return;
    }
    connection.sendBreak();
    terminal.lastTraffic = terminal.clock.nanos();
    if (terminal.listener.isMonitoring()) {
      terminal.listener.traffic(true, "", "<SSH BREAK>");
    }
  }

  void attention() {
    OptionalInt character = destination.terms().conventions().attnKey().character();
    if (character.isEmpty() && isPlainSsh()) {
      sendBreak();
    } else if (character.isEmpty()) {
      interrupt(dialect.attention());
    } else if (destination.followsRfc452()) {
      write(dialect.encode(Codes.of(Ebcdic.fromNetwork(character.getAsInt()))), false);
    } else {
      write(dialect.attention(), false);
    }
  }

  private void interrupt(byte[] mark) {
    write(mark, false);
    connection.interrupt();
  }

  private void write(byte[] bytes, boolean secret) {
    connection.write(bytes);
    monitor(true, bytes, secret);
  }

  /**
   * Reads and decodes what has arrived, and sends any replies that the protocol requires. Returns
   * null if nothing has arrived.
   */
  @Nullable List<Event> receive() {
    byte[] bytes = connection.read();
    if (bytes.length == 0) {
      return null;
    }
    hasReceived = true;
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

  /**
   * Returns true if the host has sent text that is unreadable until the user sets its character
   * set.
   */
  boolean lacksCharacterSet() {
    return dialect.lacksCharacterSet();
  }

  List<Event> flush() {
    return dialect.flush();
  }

  private void monitor(boolean sent, byte[] bytes, boolean secret) {
    if (bytes.length == 0) {
      return;
    }
    terminal.lastTraffic = terminal.clock.nanos();
    if (!terminal.listener.isMonitoring()) {
      return;
    }
    if (secret) {
      terminal.listener.traffic(sent, "**", "(hidden)");
      return;
    }
    for (int at = 0; at < bytes.length; at += MONITOR_ROW) {
      byte[] row = Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + MONITOR_ROW));
      terminal.listener.traffic(sent, HEX.formatHex(row), dialect.describe(row));
    }
  }
}
