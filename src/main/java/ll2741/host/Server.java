package ll2741.host;

import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import ll2741.cms.Attention;
import ll2741.cms.Console;
import ll2741.cms.LineEditing;
import ll2741.cms.scan.Tokens;
import ll2741.code.Codes;
import ll2741.code.Repertoire;
import ll2741.net.Connection;
import ll2741.telnet.Event;
import ll2741.telnet.ServerDialect;
import ll2741.telnet.Signal;
import ll2741.time.Clock;
import ll2741.time.Doorbell;
import org.jspecify.annotations.Nullable;

/**
 * The SERVER of RFC 466 for one caller: turns a connection into a half-duplex terminal that reads
 * and types lines. It runs on the caller's thread; only {@link #post} and {@link #dismiss} may be
 * called from others. Any method that waits may throw {@link Hangup}.
 */
final class Server {
  private static final int MAX_MESSAGES = 32;
  private static final int ALLOWANCE = 8192;
  private static final long SLICE = 20 * Clock.MILLISECOND;

  private record Dismissal(String words, String why) {}

  private final Connection connection;
  private final ServerDialect dialect;
  private final Clock clock;
  private final boolean hasLimits;
  private final Doorbell bell = new Doorbell();
  private final TypeAhead typeAhead = new TypeAhead();
  private final Queue<String> messages = new ArrayBlockingQueue<>(MAX_MESSAGES);
  private volatile @Nullable Dismissal dismissal;
  private boolean opened;
  private boolean prompted;
  private boolean bypassed;
  private boolean loggedIn;
  private boolean outputAborted;
  private long inputDeadline;

  /** When the type-ahead buffer became full, if it is. */
  private long fullSince = Clock.NEVER;

  /** When the caller hung up, if they have. */
  private long endedAt = Clock.NEVER;

  /** When the running command must next pause, to leave the processor to other users. */
  private long sliceEnds = Clock.NEVER;

  /**
   * @param hasLimits true if the caller is subject to the {@link Limits}
   */
  Server(Connection connection, ServerDialect dialect, Clock clock, boolean hasLimits) {
    this.connection = connection;
    this.dialect = dialect;
    this.clock = clock;
    this.hasLimits = hasLimits;
    inputDeadline = hasLimits ? clock.nanos() + Limits.LOGIN : Clock.NEVER;
    connection.watch(bell);
  }

  /** Waits until the caller's character code is known, and sends the greeting in it. */
  void greet() {
    dialect.decode(Connection.NOTHING).forEach(this::receive);
    for (pump(); !opened; pump()) {
      awaitInput();
    }
    tell(dialect.greeting());
  }

  void loggedIn() {
    loggedIn = true;
    resetTimeouts();
  }

  private void resetTimeouts() {
    if (hasLimits && loggedIn) {
      inputDeadline = clock.nanos() + Limits.IDLE;
    }
    fullSince = Clock.NEVER;
    if (loggedIn && endedAt != Clock.NEVER && !connection.isDeserted()) {
      endedAt = clock.nanos();
    }
  }

  /** Prompts, and waits for a line. A message that comes before the line takes the prompt back. */
  String read() throws Attention {
    while (true) {
      poll();
      if (!messages.isEmpty() && !(prompted && typeAhead.hasLine())) {
        retractPrompt();
        deliverMessages();
      }
      if (!prompted) {
        awaitRoom(true);
        connection.write(dialect.prompt());
        prompted = true;
      }
      TypeAhead.Entry entry = typeAhead.next();
      checkAttention();
      if (entry == null) {
        outputAborted = false;
        awaitInput();
        continue;
      }
      prompted = false;
      resetTimeouts();
      sliceEnds = hasLimits ? clock.nanos() + Clock.SECOND : Clock.NEVER;
      if (entry.kind() == TypeAhead.Kind.LINE) {
        return entry.text();
      }
      boolean hidden = bypassed;
      setBypass(false);
      tell("LINE LONGER THAN " + Console.MAX_LINE + " CHARACTERS IGNORED");
      setBypass(hidden);
    }
  }

  /** Reads a line for the LOGGER or CP, which always use the default editing characters. */
  Tokens readCommand() throws Attention {
    return new Tokens(new LineEditing().correct(read()));
  }

  private void retractPrompt() {
    if (prompted) {
      connection.write(dialect.retraction());
      connection.interrupt();
      prompted = false;
    }
  }

  /** Types a line when the caller has room for it, unless attention or AO comes first. */
  void write(Codes text) throws Attention {
    deliverMessages();
    awaitRoom(true);
    if (!outputAborted) {
      connection.write(dialect.encode(text));
    }
  }

  /** Types a line regardless of attention, which is left for the next read. */
  void tell(String line) {
    try {
      awaitRoom(false);
    } catch (Attention e) {
      throw new IllegalStateException(e);
    }
    connection.write(dialect.encode(Codes.line(line)));
  }

  /** Turns the caller's printing off for a password, or on again. */
  void setBypass(boolean on) {
    if (on != bypassed) {
      bypassed = on;
      connection.write(dialect.bypass(on));
    }
  }

  private void deliverMessages() {
    for (String message = messages.poll(); message != null; message = messages.poll()) {
      tell(message);
    }
  }

  /**
   * Checks for attention. It also throttles a network caller's command to half the time, once that
   * has computed for a second.
   */
  void poll() throws Attention {
    if (clock.nanos() > sliceEnds) {
      pause(SLICE);
      sliceEnds = clock.nanos() + SLICE;
    }
    pump();
    checkAttention();
  }

  private void checkAttention() throws Attention {
    if (typeAhead.takeAttention()) {
      prompted = false;
      throw new Attention();
    }
  }

  /** Types messages as they come, with no prompt, until attention. */
  void sleep() {
    for (pump(); !typeAhead.takeAttention(); pump()) {
      deliverMessages();
      await(Clock.NEVER);
    }
  }

  void pause(long nanos) {
    long end = clock.nanos() + nanos;
    for (pump(); clock.nanos() < end; pump()) {
      await(end);
    }
  }

  private void awaitRoom(boolean interruptible) throws Attention {
    long stalled = hasLimits ? clock.nanos() + Limits.STALL : Clock.NEVER;
    while (true) {
      // Read before pump(): ATTN makes room by dropping the backlog, and we must see the ATTN
      // first.
      boolean ready = connection.ready();
      pump();
      if (interruptible) {
        checkAttention();
      }
      if (ready) {
        return;
      }
      if (clock.nanos() >= stalled) {
        throw new Hangup("took no output");
      }
      await(stalled);
    }
  }

  private void awaitInput() {
    if (endedAt != Clock.NEVER) {
      throw new Hangup("hung up");
    }
    await(Clock.NEVER);
  }

  private void await(long deadline) {
    long limit =
        Math.min(
            inputDeadline,
            Math.min(later(endedAt, Limits.AFTER_HANGUP), later(fullSince, Limits.STALL)));
    clock.await(bell, Math.min(deadline, limit));
    sliceEnds = sliceEnds == Clock.NEVER ? sliceEnds : Math.max(sliceEnds, clock.nanos() + SLICE);
  }

  private static long later(long time, long by) {
    return time == Clock.NEVER ? time : time + by;
  }

  /** Reads what has arrived. It is called even when CP is not reading, to find a SYNC. */
  private void pump() {
    for (int i = connection.takeInterrupts(); i > 0; i--) {
      typeAhead.interrupt();
    }
    if (!typeAhead.isFull()) {
      byte[] bytes = connection.read();
      if (bytes.length > 0) {
        dialect.decode(bytes).forEach(this::receive);
        bell.ring();
      }
    }
    connection.allow(typeAhead.isFull() ? 0 : ALLOWANCE);
    checkLimits();
  }

  private void checkLimits() {
    long now = clock.nanos();
    fullSince = hasLimits && typeAhead.isFull() ? Math.min(fullSince, now) : Clock.NEVER;
    if (connection.state() == Connection.State.ENDED || connection.isDeserted()) {
      endedAt = Math.min(endedAt, now);
    }
    if (connection.failure().isPresent() || now >= later(endedAt, Limits.AFTER_HANGUP)) {
      throw new Hangup("hung up");
    }
    if (now >= later(fullSince, Limits.STALL)) {
      throw hangUpWith("TOO MUCH TYPED AHEAD", "typed too far ahead");
    }
    if (now >= inputDeadline) {
      throw loggedIn
          ? hangUpWith("NO INPUT FOR AN HOUR", "was idle")
          : hangUpWith("LOGIN TIMED OUT", "did not log in");
    }
    Dismissal told = dismissal;
    if (told != null) {
      throw hangUpWith(told.words(), told.why());
    }
  }

  /** Sends a final message without waiting for room, and returns the exception to throw. */
  private Hangup hangUpWith(String words, String why) {
    retractPrompt();
    setBypass(false);
    connection.write(dialect.encode(Codes.line(words)));
    return new Hangup(why);
  }

  private void receive(Event event) {
    if (event instanceof Event.Text text) {
      typeAhead.text(text.codes());
    } else if (event instanceof Event.Reply reply) {
      connection.write(reply.bytes());
    } else if (event instanceof Event.Fault fault) {
      throw hangUpWith(Repertoire.upper(fault.reason()), "broke the protocol");
    } else {
      receive((Signal) event);
    }
  }

  private void receive(Signal signal) {
    switch (signal) {
      case OPENED -> opened = true;
      case BREAK -> typeAhead.addBreak();
      case DATA_MARK -> mark();
      case ATTENTION -> {
        typeAhead.addBreak();
        mark();
      }
      case ABORT_OUTPUT -> abortOutput();
      case ERASE_CHARACTER -> typeAhead.eraseCharacter();
      case ERASE_LINE -> typeAhead.eraseLine();
      default -> {}
    }
  }

  /**
   * Handles AO. The Synch makes the client discard the output in transit, and later output is
   * dropped too, unless CP is idle at a prompt.
   */
  private void abortOutput() {
    outputAborted = !prompted || typeAhead.hasLine();
    connection.writeUrgent(dialect.synch());
  }

  /** Returns true if the caller has aborted the output, and clears that state. */
  boolean takeOutputAborted() {
    boolean aborted = outputAborted;
    outputAborted = false;
    return aborted;
  }

  private void mark() {
    typeAhead.mark();
    if (!connection.hasInterrupt()) {
      typeAhead.interrupt();
    }
  }

  /** Queues a priority message. Returns false if too many are waiting already. */
  boolean post(String message) {
    boolean taken = messages.offer(message);
    bell.ring();
    return taken;
  }

  /**
   * Ends the call from another thread, with {@code words} for the caller and {@code why} for the
   * log.
   */
  void dismiss(String words, String why) {
    dismissal = new Dismissal(words, why);
    bell.ring();
  }
}
