package ll2741.client;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import ll2741.cms.Cms;
import ll2741.cms.Devices;
import ll2741.cms.Disk;
import ll2741.code.Element;
import ll2741.store.Tray;
import ll2741.time.Clock;
import ll2741.time.Threads;
import ll2741.typewriter.Order;
import ll2741.typewriter.Typewriter;
import org.jspecify.annotations.Nullable;

/** The thread behind the terminal. It runs the local CMS, and within that the TELNET command. */
public final class Session {
  private static final long CONFINED_TRAY_BYTES = 4L << 20;
  private static final long CONFINED_RECORDS = 900;

  private final Typewriter typewriter;
  private final Path home;
  private final Devices devices;
  private final Directory directory;
  private final Clock clock;
  private final ElementChoice elements;
  private final UserTerminal terminal;
  private @Nullable Thread thread;
  private volatile boolean failed;

  /**
   * A session that is not confined.
   *
   * @deprecated use {@link #Session(Typewriter, Path, Directory, Clock, boolean)}
   */
  @Deprecated
  public Session(Typewriter typewriter, Path home, Directory directory, Clock clock) {
    this(typewriter, home, directory, clock, false);
  }

  /**
   * @param confined true for an exhibit's visitor, who gets only the first connection: no local
   *     CMS, no control that reaches it, and quotas on the disk and trays
   */
  public Session(
      Typewriter typewriter, Path home, Directory directory, Clock clock, boolean confined) {
    this.typewriter = typewriter;
    this.home = home;
    devices =
        confined
            ? new Devices(
                new Tray(home.resolve("reader"), CONFINED_TRAY_BYTES),
                new Tray(home.resolve("printer"), CONFINED_TRAY_BYTES),
                new Tray(home.resolve("punch"), CONFINED_TRAY_BYTES))
            : Devices.local(home);
    this.directory = directory;
    this.clock = clock;
    elements = new ElementChoice(typewriter);
    terminal = new UserTerminal(typewriter, clock, confined);
  }

  public void start(SessionOptions options, SessionListener listener) {
    terminal.listener = listener;
    options.element().ifPresent(elements::force);
    if (!terminal.isConfined()) {
      options.first().ifPresent(first -> request(new Request.Telnet(first)));
    }
    thread = Threads.start("session", () -> run(options));
  }

  private void run(SessionOptions options) {
    LocalMachine machine = new LocalMachine(terminal, devices, options.scripted());
    TelnetCommand telnet =
        new TelnetCommand(terminal, directory, elements, options, machine::disconnected);
    failed = true;
    boolean stopped = false;
    try {
      long quota = terminal.isConfined() ? CONFINED_RECORDS : Disk.NO_QUOTA;
      Cms cms = new Cms(machine, new Disk(diskFolder(), quota), clock);
      if (terminal.isConfined()) {
        telnet.runAlone(cms, options.first().orElseThrow());
        throw new UserTerminal.Stop();
      }
      cms.addCommand("TELNET", telnet);
      machine.serve(cms, telnet);
      cms.run(options.first().isEmpty(), List.of());
    } catch (UserTerminal.Stop e) {
      failed = telnet.hasFailed();
      stopped = true;
    } finally {
      telnet.closeAll();
      typewriter.order(Order.LOCK);
      // After a fault a window stays open, to show what happened and let the paper be saved.
      if (stopped || options.scripted()) {
        typewriter.then(terminal.listener::ended);
      }
    }
  }

  /** Queues a request for the session thread, and returns at once. */
  public void request(Request request) {
    terminal.requests.add(request);
    terminal.bell.ring();
  }

  /**
   * Mounts an element. Returns true if it becomes the usual one, and false if it only replaces the
   * current host's.
   */
  public boolean mount(Element element) {
    return elements.choose(element);
  }

  /** The 1973 rule for full duplex: nothing prints until a line, or a null line, is entered. */
  public void setHoldOutput(boolean hold) {
    terminal.holdOutput = hold;
    terminal.bell.ring();
  }

  /** Sets the control character that an empty answer to ENTER CONTROL CHARACTER chooses. */
  public void setLastControl(String control) {
    terminal.lastControl = control;
  }

  /** Returns the clock time at which bytes were last sent or received. */
  public long lastTraffic() {
    return terminal.lastTraffic;
  }

  /**
   * Returns the clock time at which a local or built-in host's command last showed that it was
   * running.
   */
  public long lastComputed() {
    return terminal.lastComputed;
  }

  /** Records that a command at the built-in host is computing. Any thread may call it. */
  public void noteComputing() {
    terminal.lastComputed = clock.nanos();
  }

  /** Describes any work on a connection that would be lost if the program ended now. */
  public Optional<String> unfinishedWork() {
    return Optional.of(terminal.work()).filter(work -> !work.isEmpty());
  }

  /** Returns true if a keyed line is still being sent at the host's character pacing. */
  public boolean isSendingLine() {
    return terminal.work().equals(UserTerminal.SENDING_A_LINE);
  }

  public Typewriter typewriter() {
    return typewriter;
  }

  public Directory directory() {
    return directory;
  }

  public Path diskFolder() {
    return home.resolve("disk");
  }

  /** Returns the offline printer's output. */
  public Tray printer() {
    return devices.printer();
  }

  /**
   * Closes every connection and file. Returns the exit status: 1 if a connection failed, or else 0.
   */
  public int stop() {
    terminal.stopping = true;
    terminal.bell.ring();
    if (thread != null) {
      Threads.join(thread, 5 * Clock.SECOND);
    }
    return failed ? 1 : 0;
  }
}
