package ll2741.cli;

import java.util.Optional;
import java.util.regex.Pattern;
import ll2741.client.Duplex;
import ll2741.client.Request;
import ll2741.client.Session;
import ll2741.client.SessionListener;
import ll2741.client.SessionOptions;
import ll2741.client.Stage;
import ll2741.client.Status;
import ll2741.code.BadTextException;
import ll2741.code.Element;
import ll2741.store.Trouble;
import ll2741.time.Clock;
import ll2741.time.Doorbell;
import ll2741.typewriter.Typewriter;
import ll2741.typewriter.View;

/** The terminal with no window. One thread both runs the typewriter's motor and keys the input. */
final class ConsoleFrontEnd implements SessionListener {
  private static final long QUIET = 2 * Clock.SECOND;

  /**
   * After the input has ended, unfinished work is abandoned if it shows no activity for this long.
   */
  private static final long WORK_TIMEOUT = 120 * Clock.SECOND;

  /**
   * While a file is being sent, the host must be quiet for this long before a control may stop it.
   */
  private static final long QUIET_WHILE_SENDING = 10 * Clock.SECOND;

  /** How long a host that gives no prompt must be quiet before a script's next line. */
  private static final long PAUSE = 200 * Clock.MILLISECOND;

  /** The longest wait for output, unless a script is waiting for a prompt that will come. */
  private static final long OUTPUT_TIMEOUT = Clock.SECOND;

  private static final Pattern INTERRUPTS = Pattern.compile("(?i). +(ATTN|BREAK|SYNC|PURGE) *");
  private static final Pattern ESCAPES = Pattern.compile("(?i). +(ATTN|BREAK|SYNC|CLOSE|QUIT) *");

  private final Session session;
  private final Typewriter typewriter;
  private final Streams streams;
  private final Clock clock;
  private final Doorbell bell;
  private final ConsolePaper paper;
  private final ConsoleKeyboard keyboard;
  private volatile Status status = Status.LOCAL;
  private volatile Stage stage = Stage.CONNECTING;
  private volatile boolean ended;
  private View afterLastLine;
  private boolean greeted;
  private boolean hostAnswers = true;
  private volatile boolean allDone = true;
  private long lastActivity;
  private long lineWaitingSince = Clock.NEVER;
  private long lineNumber;

  ConsoleFrontEnd(Session session, Streams streams, Clock clock) {
    this.session = session;
    this.streams = streams;
    this.clock = clock;
    typewriter = session.typewriter();
    bell = typewriter.motorBell();
    paper = new ConsolePaper(typewriter, streams.out());
    keyboard = new ConsoleKeyboard(streams, bell);
    afterLastLine = typewriter.view();
  }

  /**
   * Runs until the session ends, or the input has ended and nothing more is happening. Returns
   * false if a line could not be keyed, work was left unfinished, or the session reported a
   * problem.
   */
  boolean run(SessionOptions options) {
    session.start(options, this);
    while (!ended) {
      long due = typewriter.run();
      View view = typewriter.view();
      boolean resting = due > clock.nanos();
      if (paper.copy(view, resting) || view.printing()) {
        lastActivity = clock.nanos();
      }
      // Standard output has been closed.
      ended |= streams.out().checkError();
      if (resting && !ended) {
        clock.await(bell, Math.min(due, keyNextLineIfDue(view)));
      }
    }
    paper.finish();
    return allDone;
  }

  /** Keys the next line if it is due. Returns the time at which to call again. */
  private long keyNextLineIfDue(View view) {
    // The time is read first, so that a delay in this thread cannot pass for the session's silence.
    long now = clock.nanos();
    long quietSince = Math.max(lastActivity, session.lastTraffic());
    boolean settled = view.invited() && !view.printing();
    greeted = status.current().isPresent() && (greeted || view.invited());
    // A terminal's next line is not read until we know whether it must be hidden.
    if (keyboard.isTerminal() && view.locked()) {
      return Clock.NEVER;
    }
    if (keyboard.isTerminal()
        && !settled
        && now < quietSince + OUTPUT_TIMEOUT
        && !view.printing()) {
      return quietSince + OUTPUT_TIMEOUT;
    }
    ConsoleKeyboard.Typed typed = keyboard.peek(view.printOff());
    if (typed == null) {
      return Clock.NEVER;
    }
    String line = typed.line();
    if (line == null) {
      return finish(settled, quietSince, now);
    }
    // A script's next line waits until the last has been sent, even if it is a control that
    // interrupts.
    if (session.isSendingLine() && !typed.live()) {
      lineWaitingSince = Clock.NEVER;
      return Clock.NEVER;
    }
    if (view.locked()) {
      lineWaitingSince = Clock.NEVER;
      return runControlWhileLocked(line, quietSince, now);
    }
    // No timeout is needed here: the session has its own, for the echo and for the pause.
    if (status.hostIs(Status.Connected::hostEchoes)
        && !view.invited()
        && !typed.live()
        && !INTERRUPTS.matcher(line).matches()) {
      return Clock.NEVER;
    }
    lineWaitingSince = Math.min(lineWaitingSince, now);
    boolean answered =
        view.printLine() != afterLastLine.printLine() || view.column() != afterLastLine.column();
    // Wait longer for an answer, which may ask for a password, unless the last line got none.
    long pause = !answered && hostAnswers ? OUTPUT_TIMEOUT : PAUSE;
    long due = quietSince + (!settled ? QUIET : hostPrompts() ? 0 : pause);
    if (INTERRUPTS.matcher(line).matches()
        || (!view.printing() && (typed.live() || (greeted && !hostPrompts())))) {
      due = Math.min(due, lineWaitingSince + OUTPUT_TIMEOUT);
    }
    if (now < due) {
      return due;
    }
    hostAnswers = answered;
    key(line, view.element());
    return now;
  }

  /** Ends the run once the input has ended and its work is done. Returns the time to call again. */
  private long finish(boolean settled, long quietSince, long now) {
    boolean local = status.current().isEmpty();
    if (local && stage == Stage.CONNECTING) {
      return Clock.NEVER;
    }
    if (settled && (stage == Stage.SSH_HOST_KEY || stage == Stage.SSH_LOGIN)) {
      ended = true;
      problem("the input has ended, and the host's question has no answer");
      return 0;
    }
    Optional<String> work =
        local && !settled ? Optional.of("a CMS command") : session.unfinishedWork();
    long lastProgress = Math.max(quietSince, session.lastComputed());
    long due =
        local && settled ? 0 : work.isPresent() ? lastProgress + WORK_TIMEOUT : quietSince + QUIET;
    // A command that is waiting for a line will never get it.
    if (settled && work.orElse("").startsWith("CMS ")) {
      due = quietSince + QUIET;
    }
    if (now >= due) {
      ended = true;
      allDone &= work.isEmpty();
      work.ifPresent(what -> streams.error("the input has ended, and " + what + " did not finish"));
    }
    return due;
  }

  /**
   * Runs a control such as ATTN or CLOSE although the keyboard is locked, once the host is quiet.
   * The console has no ATTN key or menu, so there is no other way out. Returns the time to call
   * again.
   */
  private long runControlWhileLocked(String line, long quietSince, long now) {
    String control = status.control();
    if (control.isEmpty() || !line.startsWith(control) || !ESCAPES.matcher(line).matches()) {
      return Clock.NEVER;
    }
    boolean sending = status.current().flatMap(Status.Connected::progress).isPresent();
    long due = quietSince + (sending ? QUIET_WHILE_SENDING : QUIET);
    if (now >= due) {
      session.request(new Request.Control(line.substring(1)));
      next();
    }
    return due;
  }

  private boolean hostPrompts() {
    return status
        .current()
        .map(host -> host.profile().prompts() || host.duplex() == Duplex.HALFDUP)
        .orElse(true);
  }

  private void key(String line, Element element) {
    try {
      String keys = element.keys(line, "standard input", lineNumber + 1);
      if (!typewriter.enter(keys)) {
        return;
      }
      if (keyboard.isTerminal()) {
        paper.skipToPrintLine();
      }
    } catch (BadTextException e) {
      allDone = false;
      streams.error(
          typewriter.view().printOff()
              ? "a hidden line has a character with no code"
              : Trouble.reason(e));
    }
    next();
  }

  private void next() {
    keyboard.remove();
    lineNumber++;
    lineWaitingSince = Clock.NEVER;
    lastActivity = clock.nanos();
    afterLastLine = typewriter.view();
  }

  @Override
  public void status(Status newStatus) {
    status = newStatus;
    bell.ring();
  }

  @Override
  public void stage(Stage newStage) {
    stage = newStage;
  }

  @Override
  public boolean isAttended() {
    return keyboard.isTerminal();
  }

  @Override
  public void problem(String sentence) {
    allDone = false;
    streams.error(sentence);
  }

  @Override
  public void ended() {
    ended = true;
  }
}
