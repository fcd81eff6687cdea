package ll2741.code;

import java.util.List;

/** The 44 character keys of a keyboard, in four rows, unshifted and shifted. */
public enum KeyLayout {
  EBCD(
      "1234567890-& qwertyuiop@ asdfghjkl$# zxcvbnm,./",
      "=<;:%'>*()_+ QWERTYUIOP¢ ASDFGHJKL!\" ZXCVBNM|¬?"),
  APL(
      "1234567890+× QWERTYUIOP← ASDFGHJKL[] ZXCVBNM,./",
      "¨¯<≤=≥>≠∨∧-÷ ?⍵∊⍴~↑↓⍳○*→ ⍺⌈⌊_∇∆∘'⎕() ⊂⊃∩∪⊥⊤|;:\\"),
  /** The keys in the same places on a US PC keyboard. */
  PC(
      "1234567890-= qwertyuiop[ asdfghjkl;' zxcvbnm,./",
      "!@#$%^&*()_+ QWERTYUIOP{ ASDFGHJKL:\" ZXCVBNM<>?");

  private final String unshifted;
  private final String shifted;

  KeyLayout(String unshifted, String shifted) {
    this.unshifted = unshifted;
    this.shifted = shifted;
  }

  /** Returns the rows from the top down. */
  public List<String> rows(boolean shift) {
    return List.of((shift ? shifted : unshifted).split(" "));
  }

  /**
   * Returns the character that is on the same key in the {@code other} layout, or a blank if no key
   * has {@code character}.
   */
  public char sameKey(char character, KeyLayout other) {
    int at = (unshifted + shifted).indexOf(character);
    return at < 0 ? ' ' : (other.unshifted + other.shifted).charAt(at);
  }
}
