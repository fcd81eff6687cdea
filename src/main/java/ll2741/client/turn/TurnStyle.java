package ll2741.client.turn;

/** How a kind of host shows that it is the user's turn. */
public enum TurnStyle {
  /** It sends a prompt for every line that it wants, as Lincoln does. */
  PROMPTS,
  /**
   * It locks and unlocks the keyboard. Until its first unlock, it is treated as {@link #PAUSES}.
   */
  LOCKS,
  /** It sends no signal, so a pause in its output means that it has finished. */
  PAUSES
}
