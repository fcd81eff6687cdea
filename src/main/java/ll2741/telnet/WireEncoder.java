package ll2741.telnet;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import ll2741.code.Codes;
import ll2741.code.Ebcdic;

/** The encoding step that the 1971 and 1973 dialects share. */
final class WireEncoder {
  private WireEncoder() {}

  /**
   * Encodes NL as the line end of ASCII or EBCDIC, and every other code by {@code table}, which
   * returns a byte or {@link Ebcdic#NONE} to omit it.
   */
  static byte[] apply(Codes codes, Code code, IntUnaryOperator table) {
    byte[] out = new byte[codes.length() * 2];
    int length = 0;
    for (int i = 0; i < codes.length(); i++) {
      if (codes.at(i) == Ebcdic.NL && code == Code.ASCII) {
        out[length++] = '\r';
        out[length++] = '\n';
        continue;
      }
      int value = codes.at(i) == Ebcdic.NL ? Ebcdic.NL : table.applyAsInt(codes.at(i));
      if (value != Ebcdic.NONE) {
        out[length++] = (byte) value;
      }
    }
    return Arrays.copyOf(out, length);
  }
}
