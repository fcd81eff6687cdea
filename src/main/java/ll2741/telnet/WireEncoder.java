package ll2741.telnet;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import ll2741.code.Codes;
import ll2741.code.Ebcdic;

/** The encoding step that the 1971 and 1973 dialects share. */
final class WireEncoder {
  static final String CR_LF = "\r\n";

  private WireEncoder() {}

  /**
   * Encodes NL as {@code lineEnd}, and every other code by {@code table}, which returns a byte or
   * {@link Ebcdic#NONE} to omit it.
   */
  static byte[] apply(Codes codes, String lineEnd, IntUnaryOperator table) {
    byte[] out = new byte[codes.length() * 2];
    int length = 0;
    for (int i = 0; i < codes.length(); i++) {
      if (codes.at(i) == Ebcdic.NL) {
        for (int j = 0; j < lineEnd.length(); j++) {
          out[length++] = (byte) lineEnd.charAt(j);
        }
      } else {
        int value = table.applyAsInt(codes.at(i));
        if (value != Ebcdic.NONE) {
          out[length++] = (byte) value;
        }
      }
    }
    return Arrays.copyOf(out, length);
  }

  /** Returns the line end of ASCII or EBCDIC. */
  static String lineEnd(Code code) {
    return code == Code.ASCII ? CR_LF : String.valueOf((char) Ebcdic.NL);
  }
}
