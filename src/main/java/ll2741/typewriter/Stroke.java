package ll2741.typewriter;

/** What the mechanism does for one code or key, as far as the ear can tell. */
public enum Stroke {
  NONE,
  STRIKE,
  SPACE,
  RETURN,
  BELL,
  /** A key that would not go down. */
  REFUSED
}
