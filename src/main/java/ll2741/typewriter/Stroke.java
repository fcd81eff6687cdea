package ll2741.typewriter;

/** The sound that the mechanism makes for one code or key. */
public enum Stroke {
  NONE,
  STRIKE,
  SPACE,
  RETURN,
  BELL,
  /** The keyboard refused the key. */
  REFUSED
}
