package ll2741.telnet;

import java.util.OptionalInt;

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
    boolean apl,
    CharacterSet characterSet) {
  /**
   * Throws {@link IllegalArgumentException}, with a message for the user, if a value is invalid.
   */
  public Conventions {
    if (!terminalType.matches("[!-~]{1,40}")) {
      throw new IllegalArgumentException(
          "a terminal type is 1 to 40 ASCII characters, with no blank");
    }
  }

  /**
   * For an emulator's line, where the eighth bit is parity.
   *
   * @deprecated use the canonical constructor
   */
  @Deprecated
  public Conventions(
      ReturnKey returnKey,
      NewLine newLine,
      AttnKey attnKey,
      Echo echo,
      String terminalType,
      boolean binary,
      boolean locks,
      boolean apl) {
    this(returnKey, newLine, attnKey, echo, terminalType, binary, locks, apl, CharacterSet.PARITY);
  }

  /** Returns a copy with another character set. */
  public Conventions with(CharacterSet otherSet) {
    return new Conventions(
        returnKey, newLine, attnKey, echo, terminalType, binary, locks, apl, otherSet);
  }

  /** Returns a copy with other values for the settings that a user may change. */
  public Conventions with(
      ReturnKey otherReturn,
      NewLine otherNewLine,
      AttnKey otherAttn,
      Echo otherEcho,
      String otherType) {
    return new Conventions(
        otherReturn,
        otherNewLine,
        otherAttn,
        otherEcho,
        otherType,
        binary,
        locks,
        apl,
        characterSet);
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
    LF_OR_05,
    /** LF too. A lone CR is the 2741's index: down one line, in the same column. */
    CR_IS_INDEX
  }

  /** What ATTN sends: a TELNET command, or any one of ASCII's control characters. */
  public enum AttnKey {
    IP(-1),
    BRK(-1),
    CTRL_C(0x03),
    DEL(0x7F),
    CTRL_AT(0x00),
    CTRL_A(0x01),
    CTRL_B(0x02),
    CTRL_D(0x04),
    CTRL_E(0x05),
    CTRL_F(0x06),
    CTRL_G(0x07),
    CTRL_H(0x08),
    CTRL_I(0x09),
    CTRL_J(0x0A),
    CTRL_K(0x0B),
    CTRL_L(0x0C),
    CTRL_M(0x0D),
    CTRL_N(0x0E),
    CTRL_O(0x0F),
    CTRL_P(0x10),
    CTRL_Q(0x11),
    CTRL_R(0x12),
    CTRL_S(0x13),
    CTRL_T(0x14),
    CTRL_U(0x15),
    CTRL_V(0x16),
    CTRL_W(0x17),
    CTRL_X(0x18),
    CTRL_Y(0x19),
    CTRL_Z(0x1A),
    ESC(0x1B),
    CTRL_BACKSLASH(0x1C),
    CTRL_BRACKET(0x1D),
    CTRL_CARET(0x1E),
    CTRL_UNDERSCORE(0x1F);

    private final int ascii;

    AttnKey(int ascii) {
      this.ascii = ascii;
    }

    /** Returns the ASCII character; empty for a TELNET command. */
    public OptionalInt character() {
      return ascii < 0 ? OptionalInt.empty() : OptionalInt.of(ascii);
    }
  }

  /** Who prints what is typed. */
  public enum Echo {
    /** The host, while it offers ECHO. */
    NEGOTIATED,
    TERMINAL,
    HOST
  }
}
