package ll2741.client;

import static java.util.Objects.requireNonNull;

import ll2741.cms.Attention;
import ll2741.cms.Cms;
import ll2741.cms.Devices;
import ll2741.cms.VirtualMachine;
import ll2741.code.Codes;
import ll2741.time.Clock;
import ll2741.typewriter.Keyed;
import ll2741.typewriter.Order;
import ll2741.typewriter.Typewriter;
import org.jspecify.annotations.Nullable;

/** The virtual machine of the local CMS. Its console is the typewriter itself, and it has no CP. */
final class LocalMachine implements VirtualMachine {
  private static final int NO_CP = 4;

  private final UserTerminal terminal;
  private final Typewriter typewriter;
  private final Devices devices;
  private final boolean scripted;
  private final StageTracker stages = StageTracker.forCms(Stage.LOCAL_CMS, Stage.LOCAL_CMS);
  private @Nullable Cms cms;
  private @Nullable TelnetCommand telnet;
  private boolean disconnected;

  LocalMachine(UserTerminal terminal, Devices devices, boolean scripted) {
    this.terminal = terminal;
    this.devices = devices;
    this.scripted = scripted;
    typewriter = terminal.typewriter;
  }

  /**
   * Connects this machine to CMS and TELNET, which cannot be constructor arguments because they are
   * built after it.
   */
  void serve(Cms cms, TelnetCommand telnet) {
    this.cms = cms;
    this.telnet = telnet;
  }

  private boolean awaitsCommand() {
    return cms != null && cms.awaitsCommand();
  }

  /** Makes the next hint say how to connect again. */
  void disconnected() {
    disconnected = true;
  }

  @Override
  public String read() throws Attention {
    boolean offered = false;
    while (true) {
      Keyed keyed = typewriter.take();
      if (keyed instanceof Keyed.Attention) {
        throw attention(awaitsCommand());
      }
      // A hidden line was meant for a host that has gone, and must not come back in an error
      // message.
      if (keyed instanceof Keyed.Entry entry && !entry.hidden()) {
        disconnected = false;
        stages.keyed(entry.text());
        String line = terminal.asShown(entry.text());
        return awaitsCommand() ? requireNonNull(telnet).protectSshAddress(line) : line;
      }
      Request request = terminal.requests.poll();
      if (request instanceof Request.Telnet call && awaitsCommand()) {
        return type("telnet " + requireNonNull(telnet).withFreeTag(call.operands()));
      }
      if (request != null) {
        terminal.listener.problem(
            request instanceof Request.Telnet
                ? "Finish the command that is running, and then connect."
                : "There is no connection.");
      }
      if (!offered || keyed != null) {
        offered = true;
        terminal.cue(disconnected ? Stage.DISCONNECTED : stages.stage(), stages);
        typewriter.order(Order.PROCEED);
      }
      if (keyed == null && request == null) {
        terminal.await(Clock.NEVER);
      }
    }
  }

  private String type(String command) {
    disconnected = false;
    typewriter.abandonLine();
    typewriter.order(Order.LOCK);
    terminal.echo(command);
    return command.replace("@", TelnetCommand.PROTECTED_AT);
  }

  private Attention attention(boolean idle) {
    if (!idle) {
      stages.attention(false);
    }
    typewriter.purge();
    return new Attention();
  }

  @Override
  public void write(String line) throws Attention {
    for (poll(); typewriter.appetite() == 0; poll()) {
      terminal.await(Clock.NEVER);
    }
    stages.heard(Codes.line(line));
    terminal.say(line);
  }

  @Override
  public void writeWithoutReturn(String text) throws Attention {
    poll();
    terminal.prompt(text);
  }

  @Override
  public void poll() throws Attention {
    terminal.checkStop();
    terminal.lastComputed = terminal.clock.nanos();
    if (typewriter.takeAttention()) {
      throw attention(disconnected);
    }
  }

  @Override
  public int cp(String command) {
    return NO_CP;
  }

  @Override
  public Devices devices() {
    return devices;
  }

  @Override
  public void logLoss(String event) {
    terminal.problem("CMS " + event + ".");
  }

  @Override
  public void logout() {
    if (scripted) {
      throw new UserTerminal.Stop();
    }
    terminal.listener.notice(
        "This is your own CMS, which is always there. To leave, choose File, Quit.");
  }
}
