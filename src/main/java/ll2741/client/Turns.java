package ll2741.client;

import ll2741.code.Codes;
import ll2741.code.Ebcdic;
import ll2741.telnet.Code;
import ll2741.telnet.Conventions;
import ll2741.time.Clock;
import ll2741.typewriter.Order;

/**
 * Whose turn it is to type. A host that prompts says so; of any other we judge by its pauses. In
 * half duplex the keyboard follows the turn. In full duplex only pastes, files and scripts do.
 */
final class Turns {
  /** For a host to negotiate and greet, before anything is typed at it unbidden. */
  private static final long GREETING = 500 * Clock.MILLISECOND;

  /** SIMH looks for a caller only now and then, and what Return sends depends on its greeting. */
  private static final long SLOW_GREETING = 2 * Clock.SECOND;

  /** In ASCII HALFDUP lines of output unlock. From Lincoln, wait this long for its prompt first. */
  private static final long PROMPT_OVERDUE = Clock.SECOND;

  /** A host that never pauses holds up a paste or a file for only this much longer. */
  private static final long CHATTER = 2 * Clock.SECOND;

  private final Operator operator;
  private final Link link;
  private final boolean lincoln;
  private final long pacing;
  private Duplex duplex;
  private boolean hostEchoes;
  private boolean hostLocks;
  private boolean hostsTurn = true;
  private boolean offered;
  private long promptsOwed = 1;
  private long yieldedAt;
  private long deadline = Clock.NEVER;

  Turns(Operator operator, Link link, Duplex duplex) {
    this.operator = operator;
    this.link = link;
    this.duplex = duplex;
    lincoln = link.site.profile().isLincoln();
    pacing = link.site.terms().pacingMillis() * Clock.MILLISECOND;
    hostEchoes = isToday() && link.site.terms().conventions().echo() == Conventions.Echo.HOST;
  }

  private boolean isToday() {
    return link.site.profile().protocol() == Protocol.RFC_854;
  }

  boolean isHalf() {
    return !hostEchoes && (duplex == Duplex.HALFDUP || hostLocks);
  }

  boolean hostEchoes() {
    return hostEchoes;
  }

  /** RFC 452: in EBCDIC HALFDUP a break from any host is its prompt, and a null line is sent. */
  boolean isEbcdicHalf() {
    return isHalf() && link.code() == Code.EBCDIC;
  }

  boolean sendsNullLines() {
    return isToday() || isEbcdicHalf();
  }

  private boolean prompts() {
    return lincoln || hostLocks || isEbcdicHalf();
  }

  private boolean isPaced() {
    return !prompts() && !isHalf();
  }

  /** Whether a file may go as fast as the network takes it, and not a line for each turn. */
  boolean streams() {
    return !isHalf() && !isToday();
  }

  void setDuplex(Duplex newDuplex) {
    duplex = newDuplex;
  }

  Duplex duplex() {
    return duplex;
  }

  /** The conversation starts, or goes on after a time away. */
  void begin() {
    yieldedAt = operator.clock.nanos();
    if (hostsTurn && !prompts()) {
      boolean slow =
          !link.isUsed()
              && link.site.terms().conventions().returnKey() == Conventions.ReturnKey.CR_IF_BINARY;
      deadline = operator.clock.nanos() + Math.max(pacing, slow ? SLOW_GREETING : GREETING);
    }
    setKeyboard();
  }

  /** Puts the keyboard in its resting state, from which {@link #offer} unlocks it. */
  void setKeyboard() {
    offered = false;
    operator.typewriter.order(hostEchoes ? Order.HOST_ECHOES : Order.TERMINAL_ECHOES);
    operator.typewriter.order(isHalf() ? Order.LOCK : Order.RELEASE);
  }

  void setHostEchoes(boolean echoes) {
    hostEchoes = echoes;
    setKeyboard();
  }

  /** The user has pressed Return or ATTN, which used up the offer. */
  void keyed() {
    offered = false;
  }

  void sent(Codes codes) {
    int answers = codes.count(Ebcdic.NL) + (lincoln ? codes.count(Ebcdic.BREAK) : 0);
    if (answers > 0) {
      promptsOwed += answers;
      yieldTurn();
    }
  }

  private void yieldTurn() {
    yieldedAt = operator.clock.nanos();
    hostsTurn = true;
    offered = false;
    deadline = isPaced() ? operator.clock.nanos() + pacing : Clock.NEVER;
  }

  /** Something is going on beside the console, which a script should let finish. */
  void busy() {
    if (isPaced()) {
      yieldTurn();
    }
  }

  /** Lincoln answers attention with one prompt. Other hosts may not answer at all. */
  void attention() {
    if (lincoln || isEbcdicHalf()) {
      promptsOwed = 1;
      yieldTurn();
      setKeyboard();
    } else if (!hostLocks || !hostsTurn) {
      yieldTurn();
      setKeyboard();
      deadline = operator.clock.nanos() + (hostLocks ? PROMPT_OVERDUE : pacing);
    }
  }

  /** The host will discard what was typed ahead, and so will not prompt for it. */
  void synced() {
    promptsOwed = Math.min(promptsOwed, 1);
  }

  void heard(Codes text) {
    boolean linesUnlock = isHalf() && link.code() == Code.ASCII;
    if (hostLocks) {
      // It has answered, so it will unlock the keyboard itself.
      deadline = Clock.NEVER;
    } else if (hostsTurn
        && (isPaced() || (linesUnlock && (deadline != Clock.NEVER || text.count(Ebcdic.NL) > 0)))) {
      deadline = operator.clock.nanos() + (lincoln ? PROMPT_OVERDUE : pacing);
      deadline = isPaced() ? Math.min(deadline, yieldedAt + pacing + CHATTER) : deadline;
    }
  }

  void prompt() {
    hostLocks = isToday();
    promptsOwed = isHalf() ? 0 : Math.max(0, promptsOwed - 1);
    if (promptsOwed == 0) {
      unlock();
    }
  }

  /** The host takes its prompt back. */
  void retract() {
    if (prompts() && !hostsTurn) {
      promptsOwed = 1;
      yieldTurn();
      if (isHalf()) {
        operator.typewriter.retract();
      }
    }
  }

  /** Makes it the user's turn, whatever the host thinks. */
  void unlock() {
    hostsTurn = false;
    offered = false;
    promptsOwed = 0;
    deadline = Clock.NEVER;
  }

  /** False only if the host has said, by prompting, that it has finished. */
  boolean mayHaveMore() {
    return hostsTurn || !prompts();
  }

  boolean isUsersTurn() {
    if (lincoln && deadline != Clock.NEVER && operator.typewriter.backlog() > 0) {
      // It is not silent: the printer is holding it back.
      deadline = operator.clock.nanos() + PROMPT_OVERDUE;
    }
    if (operator.clock.nanos() >= deadline) {
      unlock();
    }
    return !hostsTurn;
  }

  /** Lets the user type, when the printer has got this far. */
  void offer(Stage stage) {
    if (!offered) {
      offered = true;
      operator.cue(stage);
      operator.typewriter.order(isHalf() ? Order.PROCEED : Order.INVITE);
    }
  }

  long deadline() {
    return deadline;
  }
}
