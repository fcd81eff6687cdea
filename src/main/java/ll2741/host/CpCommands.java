package ll2741.host;

import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import ll2741.cms.CommandError;
import ll2741.cms.CpuTime;
import ll2741.cms.scan.Tokens;
import ll2741.code.Repertoire;
import ll2741.code.Strings;
import ll2741.code.WordWrap;
import ll2741.store.Trouble;
import ll2741.time.Clock;

/** The commands of CP's console mode, for one user. */
final class CpCommands {
  private static final int NAMES_PER_LINE = 7;
  private static final int MAX_MESSAGE = 200;

  /**
   * This many messages may be sent at once. Later ones are delayed, so that the recipient can still
   * type.
   */
  private static final int MESSAGE_BURST = 20;

  private static final long MESSAGE_SPACING = 5 * Clock.SECOND;

  private interface CpCommand {
    void run(Tokens operands) throws CommandError, IOException;
  }

  private final Map<String, CpCommand> commands = new LinkedHashMap<>();
  private final Host host;
  private final Caller caller;
  private final Server server;
  private final Spool spool;
  private final CpuTime started = CpuTime.used();
  private final long connected;
  private long messageQuotaUsedUntil;

  CpCommands(Host host, Caller caller, Spool spool) {
    this.spool = spool;
    this.host = host;
    this.caller = caller;
    server = caller.server();
    connected = host.clock().nanos();
    commands.put("Ipl", CpCommands::ipl);
    commands.put("Begin", operands -> {});
    commands.put("External", operands -> server.tell("EXTERNAL INTERRUPT"));
    commands.put("Query", this::query);
    // RFC 254's text has G for Q. There is no queue of waiting users, so HOW and REQ give one
    // answer.
    commands.put("G", this::query);
    commands.put("HOW", operands -> server.tell("YOU MAY NOW RUN"));
    commands.put("REQ", operands -> server.tell("YOU MAY NOW RUN"));
    commands.put("Msg", this::message);
    commands.put("XFER", spool::xfer);
    commands.put("PURGE", spool::purge);
    commands.put("SET", this::set);
    commands.put("SLEEP", operands -> sleep());
    commands.put("LOGOUT", operands -> logout());
  }

  /** Returns true if the virtual machine runs again after this command. */
  static boolean resumes(Tokens command) {
    return Tokens.abbreviates(command.get(0), "Begin")
        || Tokens.abbreviates(command.get(0), "External");
  }

  /** Runs a command, and returns its error code, which is 0 for success. */
  int execute(Tokens words) {
    if (words.isEmpty()) {
      server.tell("CP");
      return 0;
    }
    try {
      commands.entrySet().stream()
          .filter(command -> Tokens.abbreviates(words.get(0), command.getKey()))
          .findFirst()
          .orElseThrow(() -> new CommandError(4, "INVALID CP REQUEST"))
          .getValue()
          .run(words.rest());
      return 0;
    } catch (CommandError e) {
      server.tell(e.text());
      return e.code();
    } catch (IOException e) {
      server.tell("SPOOL ERROR");
      host.log(caller.peer(), "met a spool error: " + Trouble.reason(e));
      return 12;
    }
  }

  static CommandError badArgument() {
    return new CommandError(8, "BAD ARGUMENT");
  }

  private static void ipl(Tokens operands) throws CommandError {
    if (operands.size() != 1 || !operands.get(0).equals("CMS")) {
      throw badArgument();
    }
    throw new ControlProgram.Ipl();
  }

  private void query(Tokens operands) throws CommandError, IOException {
    List<Caller> callers = host.callers().all();
    List<String> names =
        callers.stream().map(Caller::userid).filter(name -> !name.isEmpty()).toList();
    switch (Repertoire.upper(String.join(" ", operands.whole()))) {
      case "USERS" ->
          server.tell(
              String.format(
                  Locale.ROOT,
                  "%d USERS %d RUNNING %d INLOG",
                  names.size(),
                  names.size(),
                  callers.size() - names.size()));
      case "NAMES", "USER NAMES" -> {
        for (List<String> row : WordWrap.rows(names, NAMES_PER_LINE)) {
          server.tell(
              row.stream().map(name -> Strings.pad(name, 9)).collect(Collectors.joining()).strip());
        }
      }
      case "FILES" -> server.tell(spool.describeFiles());
      case "TIME" -> {
        server.tell("TIME IS " + ControlProgram.stamp(host.clock()));
        server.tell(timeUsed());
      }
      default -> throw badArgument();
    }
  }

  /**
   * Sends MSG. The text has been through {@link Tokens}, so it holds no control code that a
   * terminal would act on.
   */
  private void message(Tokens operands) throws CommandError {
    String text = Repertoire.upper(operands.rest().toString());
    if (text.isEmpty() || text.length() > MAX_MESSAGE) {
      throw badArgument();
    }
    long now = host.clock().nanos();
    messageQuotaUsedUntil = Math.max(messageQuotaUsedUntil, now) + MESSAGE_SPACING;
    server.pause(Math.max(0, messageQuotaUsedUntil - now - MESSAGE_BURST * MESSAGE_SPACING));
    List<Caller> readers = host.callers().named(operands.get(0));
    boolean delivered = false;
    for (Caller reader : readers) {
      delivered |=
          reader.takesMessages() && reader.server().post("FROM " + caller.userid() + ": " + text);
    }
    if (!delivered) {
      throw new CommandError(
          12, operands.get(0) + (readers.isEmpty() ? " NOT LOGGED IN" : " NOT RECEIVING"));
    }
  }

  private void set(Tokens operands) throws CommandError {
    if (operands.size() != 1 || !operands.get(0).matches("MSGON|MSGOFF")) {
      throw badArgument();
    }
    caller.setTakesMessages(operands.get(0).equals("MSGON"));
  }

  private void sleep() {
    server.sleep();
    server.tell("CP");
  }

  private void logout() {
    server.tell(timeUsed());
    server.tell("LOGOUT AT " + ControlProgram.stamp(host.clock()));
    throw new Hangup("logged out");
  }

  private String timeUsed() {
    Duration connect = Duration.ofNanos(host.clock().nanos() - connected);
    CpuTime used = started.elapsed();
    return String.format(
        Locale.ROOT,
        "CONNECT=%02d:%02d:%02d  VIRTCPU= %s     TOTCPU= %s",
        connect.toHours(),
        connect.toMinutesPart(),
        connect.toSecondsPart(),
        minutes(used.virtual()),
        minutes(used.total()));
  }

  private static String minutes(Duration time) {
    return String.format(
        Locale.ROOT,
        "%03d:%02d.%02d",
        time.toMinutes(),
        time.toSecondsPart(),
        time.toMillisPart() / 10);
  }
}
