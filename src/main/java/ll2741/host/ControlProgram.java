package ll2741.host;

import java.io.IOException;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import ll2741.cms.Attention;
import ll2741.cms.Cms;
import ll2741.cms.CpuTime;
import ll2741.cms.Devices;
import ll2741.cms.Disk;
import ll2741.cms.Halt;
import ll2741.cms.VirtualMachine;
import ll2741.cms.scan.Tokens;
import ll2741.code.Codes;
import ll2741.store.MemoryBudget;
import ll2741.store.Trouble;
import ll2741.time.Clock;

/** CP for one user: the virtual machine that CMS runs on, and the console mode that ATTN enters. */
final class ControlProgram implements VirtualMachine {
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("HH:mm:ss 'ON' MM/dd/yy", Locale.ROOT);

  /**
   * The least time between identical log lines, so that an EXEC that fails in a loop does not fill
   * the log.
   */
  private static final long LOG_REPEAT_INTERVAL = 60 * Clock.SECOND;

  /** Thrown by IPL, to end whatever is running and start a fresh CMS. */
  static final class Ipl extends Halt {
    private static final long serialVersionUID = 1;

    Ipl() {
      super("IPL");
    }
  }

  private final Host host;
  private final Server server;
  private final Account account;
  private final Spool spool;
  private final CpCommands commands;
  private final Disk disk;
  private final String peer;
  private final Map<String, Long> lastLogged = new HashMap<>();
  private boolean running;
  private boolean midLine;

  ControlProgram(Host host, Caller caller, Account account) {
    this.host = host;
    this.account = account;
    Path folder = account.diskIn(host.folder());
    disk =
        account.isGuest()
            ? Disk.forGuest(folder, account.records(), caller.entrance().isNetwork())
            : new Disk(folder, account.records());
    peer = caller.peer();
    server = caller.server();
    spool = new Spool(host, caller);
    commands = new CpCommands(host, caller, spool);
  }

  static String stamp(Clock clock) {
    return STAMP.format(clock.now());
  }

  /** Serves the user until a {@link Hangup} is thrown. */
  void run() {
    server.tell("READY AT " + stamp(host.clock()));
    while (true) {
      try {
        if (running) {
          stockDisk();
          new Cms(this, disk, host.clock()).run(true, welcome());
        } else {
          consoleMode();
          server.tell("NOTHING TO RUN. TYPE IPL CMS");
        }
      } catch (Attention e) {
        server.tell("CP");
      } catch (Ipl e) {
        running = true;
      }
    }
  }

  private void stockDisk() {
    if (account.isGuest()) {
      try {
        StarterDisk.stock(disk.folder());
      } catch (IOException e) {
        host.log("NET", "has no starter files: " + Trouble.reason(e));
      }
    }
  }

  private List<String> welcome() {
    return account.isGuest()
        ? List.of("WELCOME TO THE NET ACCOUNT", "FOR A TOUR, TYPE PRINTF WELCOME MEMO")
        : List.of();
  }

  /** Runs CP commands until BEGIN. Attention here is passed on to the virtual machine. */
  private void consoleMode() throws Attention {
    while (true) {
      Tokens words = server.readCommand();
      commands.execute(words);
      if (CpCommands.resumes(words)) {
        return;
      }
    }
  }

  private void handleAttention() throws Attention {
    if (midLine) {
      midLine = false;
      server.tell("");
    }
    server.tell("CP");
    consoleMode();
  }

  @Override
  public String read() throws Attention {
    while (true) {
      try {
        String line = server.read();
        midLine = false;
        return line;
      } catch (Attention e) {
        handleAttention();
      }
    }
  }

  @Override
  public void write(String line) throws Attention {
    write(Codes.line(line));
  }

  @Override
  public void writeWithoutReturn(String text) throws Attention {
    write(Codes.of(text));
    midLine = true;
  }

  /** Returns 256K, the size that RFC 109 gives. */
  @Override
  public long storage() {
    return 256 << 10;
  }

  private void write(Codes line) throws Attention {
    while (true) {
      try {
        server.write(line);
        return;
      } catch (Attention e) {
        handleAttention();
      }
    }
  }

  @Override
  public void poll() throws Attention {
    host.noteComputing();
    try {
      server.poll();
    } catch (Attention e) {
      handleAttention();
    }
  }

  @Override
  public boolean takeKillTyping() {
    return server.takeOutputAborted();
  }

  @Override
  public int cp(String command) {
    if (command.isEmpty()) {
      enter("CP");
      return 0;
    }
    return commands.execute(new Tokens(command));
  }

  @Override
  public Devices devices() {
    return spool.devices();
  }

  @Override
  public CpuTime timeUsed() {
    return CpuTime.used();
  }

  @Override
  public MemoryBudget newMemoryBudget() {
    return host.memory().newBudget();
  }

  @Override
  public void log(String event) {
    long now = host.clock().nanos();
    lastLogged.values().removeIf(then -> now - then >= LOG_REPEAT_INTERVAL);
    if (lastLogged.putIfAbsent(event, now) == null) {
      host.log(peer, account.userid() + " " + event);
    }
  }

  @Override
  public void logout() {
    enter("CP ENTERED");
  }

  private void enter(String announcement) {
    server.tell(announcement);
    try {
      consoleMode();
    } catch (Attention e) {
      // Back to CMS, which is about to read anyway.
    }
  }
}
