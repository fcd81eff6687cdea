package ll2741.host;

import ll2741.time.Clock;

/** The timeouts and limits for a caller from the network. The built-in terminal has none. */
final class Limits {
  static final long LOGIN = 120 * Clock.SECOND;

  /**
   * After this long, a caller who has not logged in may be disconnected to make room for another.
   */
  static final long LOGIN_GRACE = 30 * Clock.SECOND;

  /**
   * The timeout for a caller who reads no output, or whose type-ahead is full and is not being
   * read.
   */
  static final long STALL = 300 * Clock.SECOND;

  /** The timeout for a logged-in user who sends no line. */
  static final long IDLE = 3600 * Clock.SECOND;

  /**
   * The time allowed for each line that is still unread when the caller hangs up, as a script piped
   * to netcat expects.
   */
  static final long AFTER_HANGUP = 2 * Clock.SECOND;

  static final int PASSWORD_TRIES = 4;
  static final long WRONG_PASSWORD = Clock.SECOND;

  private Limits() {}
}
