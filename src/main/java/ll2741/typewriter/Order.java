package ll2741.typewriter;

/** A change of state that travels in the print queue, and happens when the printer gets there. */
public enum Order {
  LOCK,
  /** Unlocks the keyboard for one line: Return locks it again. */
  PROCEED,
  /** Unlocks the keyboard, and leaves it so. */
  RELEASE,
  /** The host is ready for a line, so a paste or a script may go on. PROCEED implies it. */
  INVITE,
  /** Returns the carrier, unless it is at the margin already. */
  FRESH_LINE,
  PRINT_OFF,
  PRINT_ON,
  RED,
  BLACK,
  /** Each key goes at once, and prints only if the host sends it back. */
  HOST_ECHOES,
  /** Keys print here, and go as a line at Return. */
  TERMINAL_ECHOES
}
