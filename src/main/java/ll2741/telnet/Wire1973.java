package ll2741.telnet;

import ll2741.code.Codes;
import ll2741.code.Ebcdic;

/** What the two ends of the 1973 dialect (RFC 452 and 466) have in common. */
final class Wire1973 {
  static final int ASCII_TYPE = 0xA0;
  static final int EBCDIC_TYPE = 0xA2;

  /** The same byte in both codes. */
  static final int DATA_MARK = 0x80;

  private Wire1973() {}

  /**
   * Returns the code for a received byte. A byte with no meaning becomes IDLE, which is TELNET's
   * NOP.
   */
  static int decode(Code code, byte received) {
    int result = code == Code.EBCDIC ? received & 0xFF : Ebcdic.fromNetwork(received & 0xFF);
    return result == Ebcdic.NONE ? Ebcdic.IDLE : result;
  }

  /** Encodes codes. One that has no mapping, or would be read as a data mark, is sent as NOP. */
  static byte[] encode(Code code, Codes codes) {
    return WireEncoder.apply(
        codes, code, ebcdic -> onWire(code, carries(code, ebcdic) ? ebcdic : Ebcdic.IDLE));
  }

  static boolean carries(Code code, int ebcdic) {
    return ebcdic != Ebcdic.DATA_MARK
        && (code == Code.EBCDIC || ebcdic == Ebcdic.NL || Ebcdic.toNetwork(ebcdic) != Ebcdic.NONE);
  }

  static int onWire(Code code, int ebcdic) {
    return code == Code.EBCDIC ? ebcdic : Ebcdic.toNetwork(ebcdic);
  }
}
