package ll2741.typewriter;

/**
 * The keys that have a special meaning for one host. Each is a character of the repertoire, or
 * empty.
 *
 * @param erase what Backspace sends while the host echoes
 * @param attention the key that acts as ATTN while the host echoes
 * @param lineAttention the key that acts as ATTN while the terminal echoes
 */
public record SpecialKeys(String erase, String attention, String lineAttention) {
  public static final SpecialKeys PLAIN = new SpecialKeys("\u007F", "", "");
}
