package ll2741.typewriter;

/** A change of state that travels in the print queue, and happens when the printer gets there. */
public enum Order {
  LOCK,
  /** Unlocks the keyboard for one line: Return locks it again. */
  PROCEED,
  /** Unlocks the keyboard, and Return leaves it unlocked. */
  RELEASE,
  /** The host is ready for a line, so a paste or a script may go on. PROCEED implies it. */
  INVITE,
  /** Returns the carrier, unless it is at the margin already. */
  FRESH_LINE,
  PRINT_OFF,
  PRINT_ON,
  RED,
  BLACK,
  /** Each key is sent at once, and prints only if the host echoes it. */
  HOST_ECHOES,
  /** Keys print locally, and are sent as a line at Return. */
  TERMINAL_ECHOES
}
