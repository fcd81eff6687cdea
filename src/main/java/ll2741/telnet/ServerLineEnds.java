package ll2741.telnet;

import ll2741.code.Ebcdic;

/** Recognizes a line end from a client: CR, with any LF or NUL after it, or a lone LF. */
final class ServerLineEnds {
  private boolean afterReturn;

  /**
   * Returns NL for the first code of a line end, {@link Ebcdic#NONE} for the second, and any other
   * code unchanged.
   */
  int read(int code) {
    boolean rest = afterReturn && (code == Ebcdic.LF || code == Ebcdic.NUL);
    afterReturn = code == Ebcdic.CR;
    if (rest) {
      return Ebcdic.NONE;
    }
    return code == Ebcdic.CR || code == Ebcdic.LF ? Ebcdic.NL : code;
  }
}
