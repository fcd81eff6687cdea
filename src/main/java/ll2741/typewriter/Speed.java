package ll2741.typewriter;

import ll2741.time.Clock;

/** How fast the printer types. */
public enum Speed {
  IBM_2741("2741", 14.8),
  CPS_30("30", 30),
  CPS_120("120", 120),
  FULL("full", Double.POSITIVE_INFINITY);

  private final String word;
  private final long beat;

  Speed(String word, double charactersASecond) {
    this.word = word;
    beat = Math.round(Clock.SECOND / charactersASecond);
  }

  /** Returns its name on the command line and in settings. */
  public String word() {
    return word;
  }

  /** Returns the time of one character, in nanoseconds. */
  long beat() {
    return beat;
  }
}
