package ll2741.telnet;

/**
 * How one kind of RFC 854 host expects a terminal to behave.
 *
 * @param binary whether to agree to BINARY
 * @param locks whether X'04' unlocks the keyboard and X'00' locks it, as on Hercules' 2741 lines
 * @param apl whether the bytes are the rxvt4apl font code
 */
public record Conventions(
    ReturnKey returnKey,
    NewLine newLine,
    AttnKey attnKey,
    Echo echo,
    String terminalType,
    boolean binary,
    boolean locks,
    boolean apl) {
  /** Fails with an {@link IllegalArgumentException} whose message a user can act on. */
  public Conventions {
    if (!terminalType.matches("[!-~]{1,40}")) {
      throw new IllegalArgumentException(
          "a terminal type is 1 to 40 ASCII characters, with no blank");
    }
  }

  /** These conventions, with a user's choices in place of those that a user may make. */
  public Conventions with(
      ReturnKey otherReturn,
      NewLine otherNewLine,
      AttnKey otherAttn,
      Echo otherEcho,
      String otherType) {
    return new Conventions(
        otherReturn, otherNewLine, otherAttn, otherEcho, otherType, binary, locks, apl);
  }

  /** What Return sends. */
  public enum ReturnKey {
    CR_LF,
    CR,
    CR_NUL,
    /** A bare CR once BINARY is agreed, and CR NUL until then. */
    CR_IF_BINARY,
    LF
  }

  /** What starts a new line, besides CR LF and LF CR, which always do. */
  public enum NewLine {
    CR_LF,
    LF,
    LF_OR_05
  }

  /** What ATTN sends. */
  public enum AttnKey {
    IP,
    BRK,
    CTRL_C
  }

  /** Who prints what is typed. */
  public enum Echo {
    /** The host, while it offers ECHO. */
    NEGOTIATED,
    TERMINAL,
    HOST
  }
}
