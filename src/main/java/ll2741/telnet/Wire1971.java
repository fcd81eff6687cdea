package ll2741.telnet;

import java.util.List;
import ll2741.code.Ebcdic;

/** What the two ends of the 1971 dialect (RFC 109) have in common. */
final class Wire1971 {
  static final int ASCII_TYPE = 0x01;
  static final int EBCDIC_TYPE = 0x02;

  /** The prompt from the server, and the interrupt from the user. */
  static final int SIGNAL = 0x80;

  static final int UNMAPPED = 0xFF;

  /** DC3, grave, backslash and caret: their codes in 1973, and where they stood in 1971. */
  private static final List<Integer> IN_1973 = List.of(0x13, 0x79, 0x4A, 0x71);

  private static final List<Integer> IN_1971 = List.of(0x3A, 0x70, 0x71, 0x72);

  private Wire1971() {}

  static int type(Code code) {
    return code == Code.ASCII ? ASCII_TYPE : EBCDIC_TYPE;
  }

  static int from1973(int code) {
    int moved = IN_1973.indexOf(code);
    return moved < 0 ? code : IN_1971.get(moved);
  }

  static int to1973(int code) {
    int moved = IN_1971.indexOf(code);
    return moved < 0 ? code : IN_1973.get(moved);
  }

  /** Returns the host's code for a byte of ASCII. */
  static int fromAscii(int ascii) {
    return ascii < 0x80 ? from1973(Ebcdic.fromNetwork(ascii)) : UNMAPPED;
  }

  /** Returns the ASCII byte for one of the host's codes. */
  static int toAscii(int code) {
    int ascii = Ebcdic.toAscii(to1973(code));
    return ascii != Ebcdic.NONE && fromAscii(ascii) == code ? ascii : UNMAPPED;
  }
}
