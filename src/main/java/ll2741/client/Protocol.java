package ll2741.client;

import ll2741.telnet.Code;

/** The three dialects of TELNET. */
public enum Protocol {
  TELNET_1971,
  TELNET_1973,
  RFC_854;

  /**
   * Returns true if RFC 452 governs the user's end. Then the user chooses a code and a duplex,
   * TELNET asks for a control character, a null line is not sent, and a file is sent as fast as the
   * host reads it.
   */
  public boolean followsRfc452() {
    return this != RFC_854;
  }

  boolean dropsNullLines(Code code, Duplex duplex, boolean hostEchoes) {
    return followsRfc452() && !hostEchoes && (code != Code.EBCDIC || duplex != Duplex.HALFDUP);
  }

  /** Returns true if HIDE-YOUR-INPUT, NOECHO and ECHO can be sent. */
  public boolean hasEchoControls() {
    return this == TELNET_1973;
  }

  /** Returns true if break, SYNC and attention are all sent as the same byte. */
  boolean hasOneSignal() {
    return this == TELNET_1971;
  }
}
