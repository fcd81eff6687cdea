package ll2741.telnet;

/** An event that carries no text. */
public enum Signal implements Event {
  /** At a server: the caller's character code is known, so the greeting may be sent. */
  OPENED,
  /** The host wants a line. */
  PROMPT,
  /** The host no longer wants the line it asked for. */
  RETRACT,
  BREAK,
  DATA_MARK,
  /** Attention and SYNC in one, from a dialect that has a single code for them. */
  ATTENTION,
  HIDE_YOUR_INPUT,
  NOECHO,
  ECHO,
  /** The host has begun to echo what is typed. */
  HOST_ECHOES,
  TERMINAL_ECHOES,
  RED,
  BLACK,
  ERASE_CHARACTER,
  ERASE_LINE,
  /** Discard the output in transit. It is AO at a server, and a Synch at the user's end. */
  ABORT_OUTPUT
}
