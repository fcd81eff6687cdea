package ll2741.client.turn;

import static ll2741.client.turn.TurnTable.Event.ATTENTION;
import static ll2741.client.turn.TurnTable.Event.LINE_HEARD;
import static ll2741.client.turn.TurnTable.Event.LINE_SENT;
import static ll2741.client.turn.TurnTable.Event.PRINTER_BEHIND;
import static ll2741.client.turn.TurnTable.Event.PROMPT;
import static ll2741.client.turn.TurnTable.Event.RETRACTION;
import static ll2741.client.turn.TurnTable.Event.START;
import static ll2741.client.turn.TurnTable.Event.TEXT_HEARD;
import static ll2741.client.turn.TurnTable.Event.TRANSFER;
import static ll2741.client.turn.TurnTable.Move.AWAIT_ECHO;
import static ll2741.client.turn.TurnTable.Move.EXTEND;
import static ll2741.client.turn.TurnTable.Move.GREET;
import static ll2741.client.turn.TurnTable.Move.OVERDUE;
import static ll2741.client.turn.TurnTable.Move.PACE;
import static ll2741.client.turn.TurnTable.Move.STAY;
import static ll2741.client.turn.TurnTable.Move.UNLOCK;
import static ll2741.client.turn.TurnTable.Move.WAIT;

import java.util.List;

/**
 * The rules of turn-taking. Each row gives an event, and then its {@link Move} in the states USERS,
 * WAITING and TIMING. An event with no row changes nothing.
 */
enum TurnTable {
  /** Lincoln, and by RFC 452 any host in EBCDIC HALFDUP. */
  PROMPTS(
      on(LINE_SENT, WAIT, WAIT, WAIT),
      on(ATTENTION, WAIT, WAIT, WAIT),
      on(PROMPT, UNLOCK, UNLOCK, UNLOCK),
      on(RETRACTION, WAIT, STAY, STAY)),

  /** Lincoln in ASCII HALFDUP, where by RFC 452 a line of output unlocks even with no prompt. */
  PROMPTS_OR_LINES(
      on(LINE_SENT, WAIT, WAIT, WAIT),
      on(ATTENTION, WAIT, WAIT, WAIT),
      on(PROMPT, UNLOCK, UNLOCK, UNLOCK),
      on(RETRACTION, WAIT, STAY, STAY),
      on(LINE_HEARD, STAY, OVERDUE, OVERDUE),
      on(TEXT_HEARD, STAY, STAY, OVERDUE),
      on(PRINTER_BEHIND, STAY, STAY, OVERDUE)),

  /** A guest on a 2741 line. It may ignore ATTN; if it answers, it will unlock in its own time. */
  LOCKS(
      on(LINE_SENT, WAIT, WAIT, WAIT),
      on(ATTENTION, OVERDUE, STAY, STAY),
      on(PROMPT, UNLOCK, UNLOCK, UNLOCK),
      on(RETRACTION, WAIT, STAY, STAY),
      on(LINE_HEARD, STAY, STAY, WAIT),
      on(TEXT_HEARD, STAY, STAY, WAIT)),

  /** Full duplex: the host has finished when it has been quiet for the pacing time. */
  PAUSES(
      on(START, STAY, GREET, GREET),
      on(LINE_SENT, PACE, PACE, PACE),
      on(ATTENTION, PACE, PACE, PACE),
      on(TRANSFER, PACE, PACE, PACE),
      on(LINE_HEARD, STAY, EXTEND, EXTEND),
      on(TEXT_HEARD, STAY, EXTEND, EXTEND)),

  /** A host that echoes has not taken a line until it has echoed the end of it. Then as PAUSES. */
  ECHO_THEN_PAUSE(
      on(START, STAY, GREET, GREET),
      on(LINE_SENT, AWAIT_ECHO, AWAIT_ECHO, AWAIT_ECHO),
      on(ATTENTION, PACE, PACE, PACE),
      on(TRANSFER, PACE, STAY, PACE),
      on(LINE_HEARD, STAY, PACE, EXTEND),
      on(TEXT_HEARD, STAY, STAY, EXTEND)),

  /** ASCII HALFDUP: the host has finished when it has answered with a line, and then paused. */
  LINE_THEN_PAUSE(
      on(START, STAY, GREET, GREET),
      on(LINE_SENT, WAIT, WAIT, WAIT),
      on(ATTENTION, PACE, PACE, PACE),
      on(LINE_HEARD, STAY, PACE, PACE),
      on(TEXT_HEARD, STAY, STAY, PACE));

  /** Whose turn it is. */
  enum State {
    USERS,
    /** The host's turn, until it answers. */
    WAITING,
    /** The host's turn, until it has been quiet for long enough. */
    TIMING
  }

  /** What can change the turn. */
  enum Event {
    /** The conversation starts or resumes. */
    START,
    LINE_SENT,
    ATTENTION,
    /** The last outstanding prompt has arrived. */
    PROMPT,
    /** The host takes its prompt back. */
    RETRACTION,
    /** Output with a new line in it. */
    LINE_HEARD,
    /** Output with no new line in it. */
    TEXT_HEARD,
    /** Output is still printing, so the host only seems to be quiet. */
    PRINTER_BEHIND,
    /** A remote job's data has moved on another channel. A script should wait for it to finish. */
    TRANSFER
  }

  /** What an event does to the turn. */
  enum Move {
    STAY,
    /** Gives the user the turn. */
    UNLOCK,
    /** Gives the host the turn, with no timeout. */
    WAIT,
    /** Gives the host the turn, with a timeout in case the echo never comes. */
    AWAIT_ECHO,
    /** Gives the host the turn for long enough to negotiate and greet. */
    GREET,
    /** Gives the host the turn for the pacing time. */
    PACE,
    /** Restarts the pacing time, up to a limit for a host that never pauses. */
    EXTEND,
    /** Gives the host the turn until its prompt is overdue. */
    OVERDUE
  }

  private record Row(Event event, Move users, Move waiting, Move timing) {}

  @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of records.
  private final List<Row> rows;

  TurnTable(Row... rows) {
    this.rows = List.of(rows);
  }

  private static Row on(Event event, Move users, Move waiting, Move timing) {
    return new Row(event, users, waiting, timing);
  }

  Move move(State state, Event event) {
    for (Row row : rows) {
      if (row.event() == event) {
        return switch (state) {
          case USERS -> row.users();
          case WAITING -> row.waiting();
          case TIMING -> row.timing();
        };
      }
    }
    return STAY;
  }

  /** Returns true if the host signals when it has finished. */
  boolean hasPrompts() {
    return move(State.WAITING, PROMPT) == UNLOCK;
  }
}
