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

  /** The most that a host which never pauses can delay the next line of a paste or a file. */
  private static final long MAX_EXTENSION = 2 * Clock.SECOND;

  private final Typewriter typewriter;
  private final Clock clock;
  private final TurnStyle style;
  private final long pace;

  // The mode, which picks the table.
  private boolean ebcdic;
  private boolean halfDuplex;
  private boolean hostEchoes;
  private boolean hostLocksKeyboard;

  private State state = State.WAITING;
  private long deadline = Clock.NEVER;
  private long hostsTurnSince;
  private long greeting;
  private long promptsOwed = 1;

  /** Prompts that are still expected, though the wait for them has timed out. */
  private long promptsOverdue;

  private boolean offered;

  /** True if characters are waiting for their pacing. */
  private boolean sending;

  /**
   * @param pace the nanoseconds of quiet that count as a pause
   * @param hostEchoes true if the host echoes from the start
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
    if (hostLocksKeyboard) {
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

  /** Makes the table's move for an event. Returns false if that move is STAY. */
  private boolean on(Event event) {
    Move move = table().move(state, event);
    long now = clock.nanos();
    switch (move) {
      case STAY -> {}
      case UNLOCK -> unlock();
      case WAIT -> startHostsTurn(State.WAITING, Clock.NEVER);
      case AWAIT_ECHO -> startHostsTurn(State.WAITING, now + ECHO_OVERDUE + pace);
      case GREET -> startHostsTurn(State.TIMING, now + Math.max(pace, greeting));
      case PACE -> startHostsTurn(State.TIMING, now + pace);
      case OVERDUE -> startHostsTurn(State.TIMING, now + PROMPT_OVERDUE);
      case EXTEND -> {
        state = State.TIMING;
        deadline = Math.min(now, hostsTurnSince + MAX_EXTENSION) + pace;
      }
    }
    return move != Move.STAY;
  }

  private void startHostsTurn(State next, long until) {
    state = next;
    deadline = until;
    hostsTurnSince = clock.nanos();
    offered = false;
  }

  /** Gives the user the turn, without waiting for the host. */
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

  /**
   * Sets the duplex that the user asked for. A host that echoes or locks the keyboard overrides it.
   */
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

  /** Returns true if the keyboard locks during the host's turn. */
  public boolean isHalf() {
    return !hostEchoes && (halfDuplex || hostLocksKeyboard);
  }

  /**
   * Returns true in EBCDIC HALFDUP, where by RFC 452 any host's break is a prompt, and a null line
   * is sent.
   */
  public boolean isEbcdicHalf() {
    return isHalf() && ebcdic;
  }

  // The events.

  /**
   * Starts or resumes the conversation. A host with no prompt gets {@code greetingTime} nanoseconds
   * to greet.
   */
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

  /**
   * Sets whether characters are waiting to be sent. While they are, it is not the user's turn and
   * no timeout expires.
   */
  public void setSending(boolean isSending) {
    sending = isSending;
  }

  public boolean isSending() {
    return sending;
  }

  /**
   * Called when attention is sent. The host answers it with one prompt, however many lines were
   * typed ahead.
   */
  public void attention() {
    promptsOverdue = 0;
    if (on(Event.ATTENTION)) {
      promptsOwed = 1;
      setKeyboard();
    }
  }

  /**
   * Called when SYNC is sent. The host discards the lines typed ahead, and will not prompt for
   * them.
   */
  public void synced() {
    promptsOwed = Math.min(promptsOwed, 1);
    promptsOverdue = 0;
  }

  public void heard(Codes text) {
    if (state != State.USERS) {
      on(hasLineEnd(text) ? Event.LINE_HEARD : Event.TEXT_HEARD);
    }
  }

  private boolean hasLineEnd(Codes text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.at(i) == Ebcdic.NL || (hostEchoes && text.at(i) == Ebcdic.LF)) {
        return true;
      }
    }
    return false;
  }

  public void prompt() {
    hostLocksKeyboard = style == TurnStyle.LOCKS;
    promptsOverdue = isHalf() && promptsOverdue > 0 ? promptsOverdue + promptsOwed - 1 : 0;
    promptsOwed = isHalf() ? 0 : Math.max(0, promptsOwed - 1);
    if (promptsOwed == 0) {
      on(Event.PROMPT);
    }
  }

  /** Called when the host takes its prompt back. */
  public void retract() {
    if (on(Event.RETRACTION)) {
      promptsOwed = 1;
      if (isHalf()) {
        typewriter.retract();
      }
    }
  }

  /** Called for a data mark, which is how a host that prompts takes its prompt back. */
  public void dataMark() {
    if (style == TurnStyle.PROMPTS) {
      retract();
    }
  }

  /** Called when a remote job's data moves on another channel. */
  public void transferring() {
    on(Event.TRANSFER);
  }

  /** Returns false only if the host has prompted, and so is known to have finished. */
  public boolean mayHaveMore() {
    return state != State.USERS || !hostPrompts();
  }

  /** Returns true if a prompt is still expected, even if a timeout has unlocked the keyboard. */
  public boolean owesPrompt() {
    return hostPrompts() && (state != State.USERS || promptsOverdue > 0);
  }

  /** Returns true if the host signals when it has finished. */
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

  /** Returns the time at which the turn passes to the user if nothing happens. */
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

  /** Runs {@code cue}, and queues the order that lets the user type. Does so once for each turn. */
  public void offer(Runnable cue) {
    if (!offered) {
      offered = true;
      cue.run();
      typewriter.order(isHalf() ? Order.PROCEED : Order.INVITE);
    }
  }

  /** Called when the user presses Return or ATTN, after which {@link #offer} acts again. */
  public void keyed() {
    offered = false;
  }
}
