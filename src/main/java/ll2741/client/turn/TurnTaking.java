package ll2741.client.turn;

import ll2741.client.turn.TurnTable.Event;
import ll2741.client.turn.TurnTable.Move;
import ll2741.client.turn.TurnTable.State;
import ll2741.code.Codes;
import ll2741.code.Ebcdic;
import ll2741.time.Clock;
import ll2741.typewriter.Order;
import ll2741.typewriter.Typewriter;

/**
 * Follows one connection through the {@link TurnTable} for its host and mode, and sets the keyboard
 * to match. In half duplex the keyboard follows the turn. In full duplex only pastes, files and
 * scripts do.
 */
public final class TurnTaking {
  private static final long PROMPT_OVERDUE = Clock.SECOND;
  private static final long ECHO_OVERDUE = 2 * Clock.SECOND;

  /** A host that never pauses holds up a paste or a file for only this much longer. */
  private static final long CHATTER = 2 * Clock.SECOND;

  private final Typewriter typewriter;
  private final Clock clock;
  private final TurnStyle style;
  private final long pace;

  // The mode, which picks the table.
  private boolean ebcdic;
  private boolean halfDuplex;
  private boolean hostEchoes;
  private boolean seenToLock;

  private State state = State.WAITING;
  private long deadline = Clock.NEVER;
  private long hostsTurnSince;
  private long greeting;
  private long promptsOwed = 1;

  /** Prompts that are still to come, though the turn has stopped waiting for them. */
  private long promptsOverdue;

  private boolean offered;

  /** Whether characters are waiting for their pacing. */
  private boolean sending;

  /**
   * @param pace the nanoseconds of quiet that count as a pause
   * @param hostEchoes whether it does from the start
   */
  public TurnTaking(
      Typewriter typewriter, Clock clock, TurnStyle style, long pace, boolean hostEchoes) {
    this.typewriter = typewriter;
    this.clock = clock;
    this.style = style;
    this.pace = pace;
    this.hostEchoes = hostEchoes;
  }

  private TurnTable table() {
    if (seenToLock) {
      return TurnTable.LOCKS;
    }
    if (isEbcdicHalf()) {
      return TurnTable.PROMPTS;
    }
    if (style == TurnStyle.PROMPTS) {
      return isHalf() ? TurnTable.PROMPTS_OR_LINES : TurnTable.PROMPTS;
    }
    if (hostEchoes) {
      return TurnTable.ECHO_THEN_PAUSE;
    }
    return isHalf() ? TurnTable.LINE_THEN_PAUSE : TurnTable.PAUSES;
  }

  /** Makes the move for an event, and says whether there was one. */
  private boolean on(Event event) {
    Move move = table().move(state, event);
    long now = clock.nanos();
    switch (move) {
      case STAY -> {}
      case UNLOCK -> unlock();
      case WAIT -> giveHost(State.WAITING, Clock.NEVER);
      case AWAIT_ECHO -> giveHost(State.WAITING, now + ECHO_OVERDUE + pace);
      case GREET -> giveHost(State.TIMING, now + Math.max(pace, greeting));
      case PACE -> giveHost(State.TIMING, now + pace);
      case OVERDUE -> giveHost(State.TIMING, now + PROMPT_OVERDUE);
      case EXTEND -> {
        state = State.TIMING;
        deadline = Math.min(now, hostsTurnSince + CHATTER) + pace;
      }
    }
    return move != Move.STAY;
  }

  private void giveHost(State next, long until) {
    state = next;
    deadline = until;
    hostsTurnSince = clock.nanos();
    offered = false;
  }

  /** Makes it the user's turn, whatever the host thinks. */
  public void unlock() {
    state = State.USERS;
    deadline = Clock.NEVER;
    promptsOwed = 0;
    offered = false;
  }

  // The mode.

  public void setEbcdic(boolean isEbcdic) {
    ebcdic = isEbcdic;
  }

  /** What the user asked for. A host that echoes, or locks the keyboard, overrules it. */
  public void setHalfDuplex(boolean half) {
    halfDuplex = half;
  }

  public void setHostEchoes(boolean echoes) {
    hostEchoes = echoes;
    setKeyboard();
  }

  public boolean hostEchoes() {
    return hostEchoes;
  }

  /** Whether the keyboard locks during the host's turn. */
  public boolean isHalf() {
    return !hostEchoes && (halfDuplex || seenToLock);
  }

  /** RFC 452: in EBCDIC HALFDUP a break from any host is its prompt, and a null line is sent. */
  public boolean isEbcdicHalf() {
    return isHalf() && ebcdic;
  }

  // The events.

  /** The conversation starts or goes on. A host that gives no prompt has so long to greet. */
  public void begin(long greetingTime) {
    greeting = greetingTime;
    on(Event.START);
    setKeyboard();
  }

  public void sent(Codes codes) {
    int answers =
        codes.count(Ebcdic.NL) + (style == TurnStyle.PROMPTS ? codes.count(Ebcdic.BREAK) : 0);
    if (answers > 0) {
      promptsOwed += answers;
      on(Event.LINE_SENT);
    }
  }

  /** While characters are waiting to go, it is nobody's turn and no timeout runs out. */
  public void setSending(boolean isSending) {
    sending = isSending;
  }

  public boolean isSending() {
    return sending;
  }

  /** However much was typed ahead, attention is answered with one prompt. */
  public void attention() {
    promptsOverdue = 0;
    if (on(Event.ATTENTION)) {
      promptsOwed = 1;
      setKeyboard();
    }
  }

  /** The host will discard what was typed ahead, and so will not prompt for it. */
  public void synced() {
    promptsOwed = Math.min(promptsOwed, 1);
    promptsOverdue = 0;
  }

  public void heard(Codes text) {
    if (state != State.USERS) {
      boolean newLine = text.count(Ebcdic.NL) > 0 || (hostEchoes && text.count(Ebcdic.LF) > 0);
      on(newLine ? Event.LINE_HEARD : Event.TEXT_HEARD);
    }
  }

  public void prompt() {
    seenToLock = style == TurnStyle.LOCKS;
    promptsOverdue = isHalf() && promptsOverdue > 0 ? promptsOverdue + promptsOwed - 1 : 0;
    promptsOwed = isHalf() ? 0 : Math.max(0, promptsOwed - 1);
    if (promptsOwed == 0) {
      on(Event.PROMPT);
    }
  }

  /** The host takes its prompt back. */
  public void retract() {
    if (on(Event.RETRACTION)) {
      promptsOwed = 1;
      if (isHalf()) {
        typewriter.retract();
      }
    }
  }

  /** A data mark is how a host that prompts takes its prompt back. */
  public void dataMark() {
    if (style == TurnStyle.PROMPTS) {
      retract();
    }
  }

  /** A remote job is moving beside the console. */
  public void transferring() {
    on(Event.TRANSFER);
  }

  /** False only if the host has said, by prompting, that it has finished. */
  public boolean mayHaveMore() {
    return state != State.USERS || !hostPrompts();
  }

  /** Whether a host that prompts has yet to, even if its pause has unlocked the keyboard. */
  public boolean owesPrompt() {
    return hostPrompts() && (state != State.USERS || promptsOverdue > 0);
  }

  /** Whether the host itself says when it has finished. */
  public boolean hostPrompts() {
    return table().hasPrompts();
  }

  public boolean isUsersTurn() {
    if (sending) {
      return false;
    }
    if (state == State.TIMING && typewriter.backlog() > 0) {
      on(Event.PRINTER_BEHIND);
    }
    if (clock.nanos() >= deadline) {
      promptsOverdue += promptsOwed;
      unlock();
    }
    return state == State.USERS;
  }

  /** When the turn will pass to the user if nothing happens. */
  public long deadline() {
    return sending ? Clock.NEVER : deadline;
  }

  // The keyboard.

  /** Puts the keyboard in its resting state, from which {@link #offer} unlocks it. */
  public void setKeyboard() {
    offered = false;
    typewriter.order(hostEchoes ? Order.HOST_ECHOES : Order.TERMINAL_ECHOES);
    typewriter.order(isHalf() ? Order.LOCK : Order.RELEASE);
  }

  /** Lets the user type when the printer has got this far, once for each turn, after a cue. */
  public void offer(Runnable cue) {
    if (!offered) {
      offered = true;
      cue.run();
      typewriter.order(isHalf() ? Order.PROCEED : Order.INVITE);
    }
  }

  /** The user has pressed Return or ATTN, which used up the offer. */
  public void keyed() {
    offered = false;
  }
}
