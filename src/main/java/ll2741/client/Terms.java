package ll2741.client;

import java.util.Optional;
import ll2741.code.Ascii;
import ll2741.code.CodePage;
import ll2741.code.Codes;
import ll2741.code.Ebcdic;
import ll2741.code.Element;
import ll2741.code.Numbers;
import ll2741.code.Repertoire;
import ll2741.telnet.Conventions;
import ll2741.typewriter.SpecialKeys;

/**
 * The settings for talking to one host. A profile supplies them, and a saved host may override
 * them.
 *
 * @param conventions for RFC 854 hosts only
 * @param element mounted on connecting; if empty, the user's usual one is
 * @param pacingMillis how long a host that gives no prompt must be quiet before the next pasted
 *     line
 * @param control the control character for an RFC 854 host; empty for none
 * @param erase the ASCII character that Backspace sends while the host echoes
 * @param escapeToHost true if the Esc key sends ESC, and false if it is ATTN
 * @param codePage for a host that runs on Hercules
 * @param characterPacingMillis the least time between two characters that are sent; 0 for no limit
 */
public record Terms(
    Conventions conventions,
    Optional<Element> element,
    int pacingMillis,
    String control,
    int erase,
    boolean escapeToHost,
    CodePage codePage,
    int characterPacingMillis) {
  private static final int MAX_PACING = 60_000;

  /**
   * Throws {@link IllegalArgumentException}, with a message for the user, if a value is invalid.
   */
  public Terms {
    if (!control.isEmpty()) {
      checkControl(control);
    }
    if (erase < 0 || erase > Ascii.DEL) {
      throw new IllegalArgumentException("the erase character must be one of ASCII's");
    }
  }

  /**
   * Terms with no character pacing.
   *
   * @deprecated use the canonical constructor
   */
  @Deprecated
  public Terms(
      Conventions conventions,
      Optional<Element> element,
      int pacingMillis,
      String control,
      int erase,
      boolean escapeToHost,
      CodePage codePage) {
    this(conventions, element, pacingMillis, control, erase, escapeToHost, codePage, 0);
  }

  /**
   * Terms under which Backspace sends DEL, and Esc is ATTN.
   *
   * @deprecated use the canonical constructor
   */
  @Deprecated
  public Terms(
      Conventions conventions, Optional<Element> element, int pacingMillis, String control) {
    this(conventions, element, pacingMillis, control, Ascii.DEL, false, CodePage.UNSTATED);
  }

  Terms with(Conventions other) {
    return new Terms(
        other,
        element,
        pacingMillis,
        control,
        erase,
        escapeToHost,
        codePage,
        characterPacingMillis);
  }

  /**
   * Returns these terms adapted for SSH, which has no TELNET commands: IP becomes Ctrl+C, and
   * negotiated echo becomes echo by the host.
   */
  Terms withoutTelnet() {
    return with(
        conventions.with(
            conventions.returnKey(),
            conventions.newLine(),
            conventions.attnKey() == Conventions.AttnKey.IP
                ? Conventions.AttnKey.CTRL_C
                : conventions.attnKey(),
            conventions.echo() == Conventions.Echo.NEGOTIATED
                ? Conventions.Echo.HOST
                : conventions.echo(),
            conventions.terminalType()));
  }

  /**
   * Returns the ASCII character that interrupts the host: ATTN's if it sends one, or else Ctrl+C.
   */
  int interrupt() {
    return conventions.attnKey().character().orElse(Ascii.CTRL_C);
  }

  /**
   * Returns the keys for erase and attention. In line mode Ctrl+C acts as ATTN for a plain TELNET
   * host, as it does in other clients.
   */
  SpecialKeys specialKeys() {
    boolean sendsIt = conventions.attnKey().character().isPresent();
    boolean plainTelnet =
        conventions.attnKey() == Conventions.AttnKey.IP
            && conventions.echo() == Conventions.Echo.NEGOTIATED;
    return new SpecialKeys(
        key(erase),
        sendsIt ? key(interrupt()) : "",
        sendsIt || plainTelnet ? key(interrupt()) : "");
  }

  private static String key(int ascii) {
    return Codes.of(Ebcdic.fromNetwork(ascii)).toString();
  }

  /** Parses a pacing in milliseconds, or throws {@link IllegalArgumentException}. */
  public static int pacing(String text) {
    return Numbers.parse(text, 0, MAX_PACING)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "pacing is from 0 to " + MAX_PACING + " milliseconds"));
  }

  /** Returns true if some text is one character that could serve as the control character. */
  public static boolean isControl(String text) {
    return text.length() == 1 && Repertoire.code(text.charAt(0)) > Ebcdic.SPACE;
  }

  public static void checkControl(String text) {
    if (!isControl(text)) {
      throw new IllegalArgumentException("a control character is one character other than a blank");
    }
  }
}
