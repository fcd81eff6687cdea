package ll2741.client;

import java.util.Optional;
import ll2741.code.Ebcdic;
import ll2741.code.Element;
import ll2741.code.Repertoire;
import ll2741.telnet.Conventions;

/**
 * What a profile settles, and a saved host may override.
 *
 * @param conventions for RFC 854 hosts only
 * @param element mounted on connecting; if empty, the user's usual one is
 * @param pacingMillis how long a host that gives no prompt must be quiet before the next pasted
 *     line
 * @param control the control character for an RFC 854 host; empty for none
 */
public record Terms(
    Conventions conventions, Optional<Element> element, int pacingMillis, String control) {
  private static final int MAX_PACING = 60_000;

  /** Fails with an {@link IllegalArgumentException} whose message a user can act on. */
  public Terms {

    if (!control.isEmpty()) {
      checkControl(control);
    }
  }

  /** Reads a pacing in milliseconds. */
  public static int pacing(String text) {
    if (!text.matches("\\d{1,5}") || Integer.parseInt(text) > MAX_PACING) {
      throw new IllegalArgumentException("pacing is from 0 to " + MAX_PACING + " milliseconds");
    }
    return Integer.parseInt(text);
  }

  /** Whether some text is one character that could serve as the control character. */
  public static boolean isControl(String text) {
    return text.length() == 1 && Repertoire.code(text.charAt(0)) > Ebcdic.SPACE;
  }

  public static void checkControl(String text) {
    if (!isControl(text)) {
      throw new IllegalArgumentException("a control character is one character other than a blank");
    }
  }
}
