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

/** A connection in its dialect. Everything that crosses it is shown to the line monitor. */
final class HostConnection {
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  /** Bytes to a row: a whole number of RFC 854's three-byte negotiations. */
  private static final int MONITOR_ROW = 15;

  private static final long GREETING = 500 * Clock.MILLISECOND;

  /** SIMH looks for a caller only now and then, and what Return sends depends on its greeting. */
  private static final long SLOW_GREETING = 2 * Clock.SECOND;

  final Destination destination;
  final Connection connection;

  private final UserTerminal terminal;
  private final UserDialect dialect;
  private Code code;
  private boolean hidden;
  private boolean used;
  private boolean heard;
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

  /** How long to let the host negotiate and greet, before anything is typed at it unbidden. */
  long greetingTime() {
    boolean slow =
        !used
            && destination.terms().conventions().returnKey() == Conventions.ReturnKey.CR_IF_BINARY;
    return slow ? SLOW_GREETING : GREETING;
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
    write(dialect.encode(forTheLine(codes)), secret || hidden);
  }

  private Codes forTheLine(Codes codes) {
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

  /** The codes that the host's guest meant by some that have arrived. */
  Codes meant(Codes codes) {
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

  /** Whether it is one of today's hosts behind SSH, which has no TELNET commands. */
  boolean lacksTelnet() {
    return destination.overSsh() && !destination.followsRfc452();
  }

  void sendBreak() {
    if (!lacksTelnet()) {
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
    if (character.isEmpty() && lacksTelnet()) {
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

  /** Whether the host has sent text that cannot be read until its character set is named. */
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
