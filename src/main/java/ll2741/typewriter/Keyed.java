package ll2741.typewriter;

/** What the operator did. Text is in characters of the {@link Repertoire}, and ¢ stays ¢. */
public sealed interface Keyed {
  /**
   * A line, ended by Return.
   *
   * @param hidden print was off, so the text must be kept nowhere
   * @param verbatim it was pasted, so the control character means nothing in it
   */
  record Entry(String text, boolean hidden, boolean verbatim) implements Keyed {}

  /**
   * Keys that go without waiting for Return, because the host echoes.
   *
   * @param coded they are the control character and the key after it
   */
  record Keys(String text, boolean coded) implements Keyed {}

  /** The ATTN key, and how many unprinted codes it dropped. */
  record Attention(int dropped) implements Keyed {}
}
