package ll2741.code;

import java.util.Arrays;
import java.util.HexFormat;

/** The EBCDIC control codes that have a meaning here, and Figure 4 of RFC 452. */
public final class Ebcdic {
  public static final int NUL = 0x00;
  public static final int HT = 0x05;
  public static final int DEL = 0x07;
  public static final int FF = 0x0C;
  public static final int CR = 0x0D;
  public static final int RESTORE = 0x14;
  public static final int NL = 0x15;
  public static final int BS = 0x16;
  public static final int IDLE = 0x17;
  public static final int ECHO = 0x23;
  public static final int BYPASS = 0x24;
  public static final int LF = 0x25;
  public static final int ESC = 0x27;
  public static final int BEL = 0x2F;
  public static final int BREAK = 0x38;
  public static final int SUB = 0x3F;
  public static final int SPACE = 0x40;
  public static final int DATA_MARK = 0x80;

  /** The result of a look-up that finds no code. */
  public static final int NONE = -1;

  /**
   * The EBCDIC codes, indexed by ASCII code. The last row is the six TELNET controls, X'80' to
   * X'85'.
   */
  private static final byte[] FIGURE_4 =
      HexFormat.of()
          .parseHex(
              "00010203372D2E2F1605250B0C0D0E0F"
                  + "101112133C3D322618193F271C1D1E1F"
                  + "405A7F7B5B6C507D4D5D5C4E6B604B61"
                  + "F0F1F2F3F4F5F6F7F8F97A5E4C7E6E6F"
                  + "7CC1C2C3C4C5C6C7C8C9D1D2D3D4D5D6"
                  + "D7D8D9E2E3E4E5E6E7E8E9AD4ABD716D"
                  + "79818283848586878889919293949596"
                  + "979899A2A3A4A5A6A7A8A98B4F9B5F07"
                  + "803817142324");

  private static final int[] TO_NETWORK = new int[256];

  static {
    Arrays.fill(TO_NETWORK, NONE);
    for (int ascii = 0; ascii < FIGURE_4.length; ascii++) {
      TO_NETWORK[fromNetwork(ascii)] = ascii;
    }
  }

  private Ebcdic() {}

  /** Returns the code for a byte of network ASCII, TELNET controls included, or {@link #NONE}. */
  public static int fromNetwork(int ascii) {
    return ascii >= 0 && ascii < FIGURE_4.length ? FIGURE_4[ascii] & 0xFF : NONE;
  }

  /** Returns the byte of network ASCII for a code, TELNET controls included, or {@link #NONE}. */
  public static int toNetwork(int code) {
    return TO_NETWORK[code];
  }

  /** Returns the seven-bit ASCII for a code, or {@link #NONE}. */
  public static int toAscii(int code) {
    return TO_NETWORK[code] < 0x80 ? TO_NETWORK[code] : NONE;
  }

  /** Returns true if a code takes a column on paper, inked or not. */
  public static boolean isGraphic(int code) {
    return code >= SPACE;
  }
}
