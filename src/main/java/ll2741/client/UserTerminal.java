package ll2741.client;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import ll2741.client.transfer.Reporter;
import ll2741.cms.Halt;
import ll2741.code.AplText;
import ll2741.code.Codes;
import ll2741.code.Element;
import ll2741.code.Repertoire;
import ll2741.time.Clock;
import ll2741.time.Doorbell;
import ll2741.typewriter.Order;
import ll2741.typewriter.SpecialKeys;
import ll2741.typewriter.Typewriter;

/**
 * The session thread's access to the user: it prints on the typewriter, takes requests, and
 * notifies the front end.
 */
final class UserTerminal implements Reporter {
  /** Thrown to end the session. */
  static final class Stop extends Halt {
    private static final long serialVersionUID = 1;

    Stop() {
      super("stop");
    }
  }

  /** The value of {@link #work} while characters are waiting for their pacing. */
  static final String SENDING_A_LINE = "sending a line";

  final Typewriter typewriter;
  final Clock clock;

  final Doorbell bell = new Doorbell();
  final Queue<Request> requests = new ConcurrentLinkedQueue<>();

  /** Set before the session thread starts. */
  SessionListener listener = new SessionListener() {};

  volatile boolean stopping;
  volatile boolean holdOutput;

  /** The clock time at which bytes were last sent or received. */
  volatile long lastTraffic;

  /** The clock time at which a local or built-in host's command last showed that it was running. */
  volatile long lastComputed;

  private final boolean confined;
  private volatile String work = "";

  volatile String lastControl = "%";
  private boolean typeAheadIsStale;

  UserTerminal(Typewriter typewriter, Clock clock, boolean confined) {
    this.confined = confined;
    this.typewriter = typewriter;
    this.clock = clock;

    typewriter.attach(bell);
  }

  /** Records the work that would be lost if the program ended now; empty for none. */
  void setWork(String what) {
    if (!what.equals(work)) {
      work = what;
      typewriter.motorBell().ring();
    }
  }

  String work() {
    return work;
  }

  @Override
  public boolean isConfined() {
    return confined;
  }

  void checkStop() {
    if (stopping) {
      throw new Stop();
    }
  }

  /**
   * Waits until the bell rings or the deadline passes. Throws {@link Stop} if the session is
   * ending.
   */
  void await(long deadline) {
    checkStop();
    clock.await(bell, deadline);
    checkStop();
  }

  /** Types a line of our own, even while a host has print off. */
  @Override
  public void say(String line) {
    typewriter.order(Order.FRESH_LINE);
    typewriter.order(Order.BLACK);
    typewriter.printThrough(legible(line));
  }

  /** As {@link #say}, but leaves the carrier after the text. */
  void prompt(String text) {
    String line = legible(text).toString();
    typewriter.order(Order.FRESH_LINE);
    typewriter.printThrough(Codes.of(line.substring(0, line.length() - 1)));
  }

  @Override
  public void problem(String sentence) {
    listener.problem(sentence);
  }

  /** Types a line as if the user had keyed it. */
  void echo(String line) {
    typewriter.order(Order.FRESH_LINE);
    typewriter.order(Order.RED);
    typewriter.printThrough(legible(line));
    typewriter.order(Order.BLACK);
  }

  /**
   * Returns the codes that print a line readably. The APL element has symbols where the others have
   * capitals, so it needs other codes.
   */
  private Codes legible(String line) {
    if (!isApl()) {
      return Codes.line(line);
    }
    return Codes.line(
        AplText.keys(
            line.chars()
                .mapToObj(c -> AplText.has(c) ? Character.toString(c) : " ")
                .collect(Collectors.joining())));
  }

  /** Returns keyed text as the paper shows it, for a command to TELNET or the local CMS. */
  String asShown(String keys) {
    return Repertoire.plain(isApl() ? AplText.read(keys) : keys);
  }

  private boolean isApl() {
    return typewriter.view().element() == Element.APL;
  }

  /** Reports the stage to the listener, once everything now queued has printed. */
  void cue(Stage stage) {
    typewriter.then(() -> listener.stage(stage));
  }

  /**
   * As {@link #cue(Stage)}, and also reports the tracker's advice. Discards type-ahead if a login
   * or a connection has failed.
   */
  void cue(Stage stage, StageTracker stages) {
    cue(stage);
    stages.takeAdvice().ifPresent(advice -> typewriter.then(() -> listener.advice(advice)));
    if (stages.isLoginRefused() || typeAheadIsStale) {
      typeAheadIsStale = false;
      discardEarlyKeys();
    }
  }

  /**
   * Discards type-ahead once the queue has printed. It may hold a password, which would print at a
   * prompt that the user did not expect.
   */
  void discardEarlyKeys() {
    typewriter.then(typewriter::discardEarlyKeys);
  }

  /** Makes the next prompt discard type-ahead, which was meant for a host that is not connected. */
  void discardTypeAheadAtNextPrompt() {
    typeAheadIsStale = true;
  }

  /** Undoes whatever a host has done to the typewriter, and locks the keyboard. */
  void restoreTypewriter() {
    typewriter.setLocalEscape("");
    typewriter.setSpecialKeys(SpecialKeys.PLAIN);
    typewriter.setOutputHeld(false);
    typewriter.order(Order.LOCK);
    typewriter.order(Order.PRINT_ON);
    typewriter.order(Order.BLACK);
    typewriter.order(Order.TERMINAL_ECHOES);
  }
}
