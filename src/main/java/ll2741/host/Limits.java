package ll2741.host;

import ll2741.time.Clock;

/** How long the host bears with a caller from the network. The built-in terminal has no limits. */
final class Limits {
  static final long LOGIN = 120 * Clock.SECOND;

  /** After this long, a caller who has not logged in gives way to one who finds the host full. */
  static final long PLACE_HELD = 30 * Clock.SECOND;

  /** For a caller who takes no output, or whose type-ahead is full and is not being read. */
  static final long STALL = 300 * Clock.SECOND;

  /** For a user from whom no line has been read. */
  static final long IDLE = 3600 * Clock.SECOND;

  /** For each line typed ahead of a hang-up to be obeyed, as a script piped to netcat expects. */
  static final long LAST_WORDS = 2 * Clock.SECOND;

  static final int PASSWORD_TRIES = 4;
  static final long WRONG_PASSWORD = Clock.SECOND;

  private Limits() {}
}
