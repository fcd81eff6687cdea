package ll2741.client;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
 * The session thread's dealings with the person at the terminal, by typewriter and by front end.
 */
final class UserTerminal implements Reporter {
  /** The session is to end. */
  static final class Stop extends Halt {
    private static final long serialVersionUID = 1;

    Stop() {
      super("stop");
    }
  }

  /** The work of a connection whose characters are waiting for their pacing. */
  static final String SENDING_A_LINE = "sending a line";

  final Typewriter typewriter;
  final Clock clock;

  final Doorbell bell = new Doorbell();
  final Queue<Request> requests = new ConcurrentLinkedQueue<>();

  /** Set before the session thread starts. */
  SessionListener listener = new SessionListener() {};

  volatile boolean stopping;
  volatile boolean holdOutput;

  /** When bytes last crossed a connection. */
  volatile long lastTraffic;

  /** When a command of the local CMS, or of the built-in host, was last seen to be computing. */
  volatile long lastComputed;

  private final boolean confined;
  private volatile String work = "";

  volatile String lastControl = "%";
  private boolean hostMissed;

  UserTerminal(Typewriter typewriter, Clock clock, boolean confined) {
    this.confined = confined;
    this.typewriter = typewriter;
    this.clock = clock;

    typewriter.attach(bell);
  }

  /** Names what would be cut short if the program ended now; empty for nothing. */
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

  /** Waits for something to happen, or for the deadline. */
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

  /** The same, leaving the carrier after the text. */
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

  /** The APL element has symbols where the others have capitals, so words need other codes. */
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

  /** A keyed line that is meant for us and not for a host, as the paper shows it. */
  String asShown(String keys) {
    return Repertoire.plain(isApl() ? AplText.read(keys) : keys);
  }

  private boolean isApl() {
    return typewriter.view().element() == Element.APL;
  }

  /** Tells the front end, when the printer has got this far. */
  void cue(Stage stage) {
    typewriter.then(() -> listener.stage(stage));
  }

  /** The same, with any advice that the dialogue has called for. */
  void cue(Stage stage, StageTracker stages) {
    cue(stage);
    stages.takeAdvice().ifPresent(advice -> typewriter.then(() -> listener.advice(advice)));
    if (stages.isLoginRefused() || hostMissed) {
      hostMissed = false;
      discardEarlyKeys();
    }
  }

  /** The dialogue has gone astray, so a password that was typed ahead would print. */
  void discardEarlyKeys() {
    typewriter.then(typewriter::discardEarlyKeys);
  }

  /** What is typed ahead from now to the next prompt was meant for a host that is not there. */
  void missHost() {
    hostMissed = true;
  }

  /** Undoes whatever a host has done to the typewriter, and locks the keyboard. */
  void restoreTypewriter() {
    typewriter.setLocalEscape("");
    typewriter.setSpecialKeys(SpecialKeys.PLAIN);
    typewriter.setOutputHeld(false);
    Stream.of(Order.LOCK, Order.PRINT_ON, Order.BLACK, Order.TERMINAL_ECHOES)
        .forEach(typewriter::order);
  }
}
