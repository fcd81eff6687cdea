package ll2741.typewriter;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import ll2741.code.Codes;
import ll2741.code.Ebcdic;
import ll2741.code.Element;
import ll2741.time.Clock;
import ll2741.time.Doorbell;
import ll2741.time.Threads;
import org.jspecify.annotations.Nullable;

/**
 * An IBM 2741. Three threads use it: the operator's presses keys, the session's queues output and
 * takes what was keyed, and the motor's calls {@link #run} to do the printing. No method blocks.
 */
public final class Typewriter {
  /** The most lines that the paper holds. After that the oldest are dropped. */
  public static final int PAPER_LINES = 1_000_000;

  public static final int PAGE_LINES = 66;

  /** A stop every eight columns. */
  public static final List<Integer> STANDARD_TABS =
      List.of(8, 16, 24, 32, 40, 48, 56, 64, 72, 80, 88, 96, 104, 112, 120, 128);

  /** The most codes, or whole lines, printed while the lock is held. */
  private static final int BATCH = 4096;

  /**
   * If the motor is later than this, the process was suspended, and the lost time is not made up.
   */
  private static final long MAX_LATENESS = 250 * Clock.MILLISECOND;

  private final Clock clock;
  private final PaperRoll roll;
  private final Carrier carrier;
  private final Keyboard keyboard;
  private final EarlyKeys early;
  private final PrintQueue queue = new PrintQueue(this::obey);
  private final Doorbell motorBell = new Doorbell();
  private Doorbell sessionBell = new Doorbell();
  private Consumer<Stroke> observer = stroke -> {};
  private Speed speed = Speed.FULL;
  private boolean hurrying;
  private boolean red;
  private boolean outputHeld;
  private boolean printWillBeOff;

  /** The clock time at which the next code may print. */
  private long due;

  /** The nanoseconds that the carrier's latest move takes. */
  private long travel;

  public Typewriter(Clock clock, int paperLines) {
    this.clock = clock;
    roll = new PaperRoll(paperLines);
    carrier = new Carrier(roll);
    keyboard = new Keyboard(carrier);
    early = new EarlyKeys(keyboard);
  }

  // The motor's side.

  /** Starts a thread that prints, until it is interrupted. */
  public Thread startMotor() {
    return Threads.start(
        "printer",
        () -> {
          try {
            while (!Thread.currentThread().isInterrupted()) {
              clock.await(motorBell, run());
            }
          } catch (CancellationException e) {
            // The thread was interrupted, which is how the motor is stopped.
          }
        });
  }

  /**
   * Returns the bell that rings when {@link #run} may have work before the time that it returned.
   */
  public Doorbell motorBell() {
    return motorBell;
  }

  /** Prints what is due, and returns the time at which to call again. */
  public synchronized long run() {
    long now = clock.nanos();
    long beat = hurrying ? Math.min(speed.beat(), Speed.CPS_120.beat() / 8) : speed.beat();
    due = Math.max(due, now - MAX_LATENESS);
    int before = queue.size();
    Stroke stroke = Stroke.NONE;
    for (int i = 0; i < BATCH && due <= now && queue.reachText() && !keyboard.partlyTyped(); i++) {
      byte[] line = beat == 0 && carrier.isOnFreshLine() ? queue.nextPlainLine(red) : null;
      if (line == null) {
        stroke = carrier.type(queue.nextCode(), red);
      } else {
        roll.add(line);
        stroke = Stroke.STRIKE;
      }
      travel = beat * carrier.beats();
      due += travel;
    }
    boolean pasted =
        due <= now && !queue.reachText() && (keyboard.continuePaste() || early.release());
    if (pasted || queue.size() != before) {
      sessionBell.ring();
      observer.accept(stroke);
    }
    boolean blocked = due <= now && keyboard.partlyTyped();
    return pasted || (due > now) || (!queue.isEmpty() && !blocked) ? due : Clock.NEVER;
  }

  private void obey(Order order) {
    switch (order) {
      case LOCK -> keyboard.lock();
      case PROCEED, RELEASE -> keyboard.unlock(order == Order.PROCEED);
      case INVITE -> keyboard.invite();
      case FRESH_LINE -> freshLine();
      case PRINT_OFF, PRINT_ON -> carrier.setPrintOff(order == Order.PRINT_OFF);
      case RED, BLACK -> red = order == Order.RED;
      case HOST_ECHOES, TERMINAL_ECHOES -> keyboard.setHostEchoes(order == Order.HOST_ECHOES);
    }
  }

  private void freshLine() {
    if (carrier.column() > 0 && !keyboard.partlyTyped()) {
      carrier.type(Ebcdic.NL, false);
    }
  }

  // The session's side.

  /** Sets the bell to ring when something has been keyed or printed. */
  public synchronized void attach(Doorbell bell) {
    sessionBell = bell;
  }

  /** Queues text. The caller keeps the queue bounded by watching {@link #backlog}. */
  public synchronized void print(Codes codes) {
    if (!queue.hasText()) {
      startNoSoonerThanNow();
    }
    queue.add(codes);
    motorBell.ring();
  }

  /** Queues text that is to be inked even if print is off. */
  public synchronized void printThrough(Codes codes) {
    if (printWillBeOff) {
      order(Order.PRINT_ON);
      print(codes);
      order(Order.PRINT_OFF);
    } else {
      print(codes);
    }
  }

  public synchronized void order(Order order) {
    printWillBeOff = order == Order.PRINT_OFF || (printWillBeOff && order != Order.PRINT_ON);
    queue.add(order);
    motorBell.ring();
  }

  /**
   * Queues a callback for when the printer has got this far. It runs with the lock held, so it must
   * not block.
   */
  public synchronized void then(Runnable cue) {
    queue.add(cue);
    motorBell.ring();
  }

  /** Returns about how many codes are waiting to be printed. */
  public synchronized int backlog() {
    return queue.size();
  }

  /**
   * Returns how many more codes would keep the printer busy for the next moment; 0 while an ATTN is
   * the last thing keyed and not yet taken.
   */
  public synchronized int appetite() {
    int moment = speed == Speed.FULL ? 2 * BATCH : hurrying ? 128 : 6;
    return keyboard.keyed().peekLast() instanceof Keyed.Attention
        ? 0
        : Math.max(0, moment - queue.size());
  }

  /** Drops the unprinted text, and returns its length. Queued orders still take effect. */
  public synchronized int purge() {
    int dropped = queue.discardText();
    if (dropped > 0) {
      freshLine();
    }
    notifyChange(Stroke.NONE);
    return dropped;
  }

  /** Locks the keyboard now. A partly typed line is offered again at the next unlock. */
  public synchronized void retract() {
    keyboard.retract();
    queue.add(Order.LOCK);
    notifyChange(Stroke.NONE);
  }

  /** Forgets a partly typed line and a paste, which were meant for a host that has gone. */
  public synchronized void abandonLine() {
    if (keyboard.partlyTyped()) {
      carrier.type(Ebcdic.NL, false);
    }
    keyboard.abandon();
    early.discard();
    notifyChange(Stroke.NONE);
  }

  /** Sets whether the session is holding output back until a line is entered. */
  public synchronized void setOutputHeld(boolean isHeld) {
    if (outputHeld != isHeld) {
      outputHeld = isHeld;
      notifyChange(Stroke.NONE);
    }
  }

  /** Sets the key that starts a local line while the host echoes; empty for none. */
  public synchronized void setLocalEscape(String key) {
    keyboard.setLocalEscape(key);
  }

  public synchronized void setSpecialKeys(SpecialKeys keys) {
    keyboard.setSpecialKeys(keys);
  }

  /** Removes and returns the oldest thing keyed, or null if there is none. */
  public synchronized @Nullable Keyed take() {
    return keyboard.keyed().poll();
  }

  /**
   * As {@link #take}, but only if the oldest thing keyed is a whole line. Otherwise returns null.
   */
  public synchronized Keyed.@Nullable Entry takeEntry() {
    return keyboard.keyed().peek() instanceof Keyed.Entry ? (Keyed.Entry) take() : null;
  }

  /** Forgets the lines and keys that have not been taken. ATTN stays. */
  public synchronized void discardKeyed() {
    keyboard.keyed().removeIf(keyed -> !(keyed instanceof Keyed.Attention));
  }

  /** Returns true if ATTN has been pressed, and then removes it and everything keyed before it. */
  public synchronized boolean takeAttention() {
    for (Keyed keyed : keyboard.keyed()) {
      if (keyed instanceof Keyed.Attention) {
        while (!(take() instanceof Keyed.Attention)) {
          // What was keyed before ATTN is discarded.
        }
        return true;
      }
    }
    return false;
  }

  // The operator's side.

  /** Sets the listener for every change. It is called with the lock held, and must not block. */
  public synchronized void observe(Consumer<Stroke> newObserver) {
    observer = newObserver;
  }

  /** Strikes keys, each of which must have a code. Returns false if the keyboard refused them. */
  public synchronized boolean strike(String keys) {
    if (keyboard.isAttention(keys)) {
      attention();
      return true;
    }
    finishHostsLine();
    return afterKey(early.press(EarlyKeys.Kind.STRIKE, keys));
  }

  /** Strikes keys and then Return. Returns false if the keyboard refused them. */
  public synchronized boolean enter(String keys) {
    finishHostsLine();
    return afterKey(early.press(EarlyKeys.Kind.ENTER, keys));
  }

  /**
   * Prints the rest of the host's line before the user's first key, which in full duplex would
   * otherwise land within a word.
   */
  private void finishHostsLine() {
    for (int i = 0;
        i < Line.COLUMNS
            && keyboard.wouldStartLine()
            && carrier.column() > 0
            && queue.hasText()
            && queue.reachText();
        i++) {
      carrier.type(queue.nextCode(), red);
    }
  }

  /**
   * Sets whether keys struck while the keyboard is locked are kept until it unlocks, or refused.
   */
  public synchronized void setKeepsEarlyKeys(boolean keep) {
    early.setKeeping(keep);
  }

  /** Discards the keys that were struck while the keyboard was locked. */
  public synchronized void discardEarlyKeys() {
    early.discard();
  }

  /** Erases the last unsent character. */
  public synchronized boolean correct() {
    return afterKey(early.press(EarlyKeys.Kind.CORRECT, ""));
  }

  /** Puts an earlier (negative) or later line in place of the one being typed. */
  public synchronized boolean recall(int steps) {
    finishHostsLine();
    return afterKey(keyboard.recall(steps));
  }

  /** Keys lines verbatim, each when the host is ready. The last has no Return after it. */
  public synchronized void paste(List<String> lines) {
    keyboard.paste(lines);
    notifyChange(Stroke.NONE);
  }

  /**
   * The ATTN key: drops the partly typed line, the paste and the backlog, and tells the session.
   */
  public synchronized void attention() {
    abandonLine();
    keyboard.attention(purge());

    afterKey(Stroke.SPACE);
  }

  /** Wakes the session and the listener after a key, and returns false if the key was refused. */
  private boolean afterKey(Stroke stroke) {
    if (stroke != Stroke.REFUSED) {
      travel = speed.beat() * carrier.beats() / 2;
      startNoSoonerThanNow();
      sessionBell.ring();
    }
    notifyChange(stroke);
    return stroke != Stroke.REFUSED;
  }

  private void startNoSoonerThanNow() {
    due = Math.max(due, clock.nanos());
  }

  private void notifyChange(Stroke stroke) {
    motorBell.ring();
    observer.accept(stroke);
  }

  public synchronized void mount(Element element) {
    carrier.mount(element);
    notifyChange(Stroke.NONE);
  }

  public synchronized void setSpeed(Speed newSpeed) {
    speed = newSpeed;
    hurry(hurrying);
  }

  /** Prints about a thousand characters a second for as long as this is set. */
  public synchronized void hurry(boolean hurry) {
    hurrying = hurry;
    due = clock.nanos();
    motorBell.ring();
    sessionBell.ring();
  }

  /** Sets the tab stops, each given as the number of columns to its left. */
  public synchronized void setTabStops(List<Integer> columns) {
    carrier.setTabStops(columns);
  }

  /** Discards all of the paper above the print line. */
  public synchronized void tearOff() {
    roll.tearOff();
    notifyChange(Stroke.NONE);
  }

  public synchronized View view() {
    boolean waiting = queue.hasText() && keyboard.partlyTyped();
    return new View(
        roll.first(),
        roll.end(),
        carrier.column(),
        travel,
        carrier.element(),
        keyboard.locked(),
        keyboard.invited(),
        carrier.printOff(),
        waiting || outputHeld,
        queue.hasText() && !waiting,
        red || keyboard.partlyTyped() || (keyboard.invited() && !queue.hasText()),
        keyboard.pasteLeft(),
        keyboard.pasteSize());
  }

  /**
   * Returns the lines {@code from} (inclusive) to {@code to} (exclusive). Those not on the paper
   * are blank.
   */
  public synchronized List<Line> lines(long from, long to) {
    List<Line> lines = new ArrayList<>();
    for (long number = from; number < to; number++) {
      lines.add(carrier.line(number));
    }
    return lines;
  }
}
