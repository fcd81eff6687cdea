package ll2741.telnet;

/** Turns a host's bytes into characters. */
interface EightBitReader {
  void read(int value);

  /** Passes on any bytes that are held back, because the host has gone quiet. */
  default void flush() {}

  /** Returns true if nothing is held back, so printable ASCII may bypass this decoder. */
  default boolean isIdle() {
    return true;
  }

  /** Returns true if it has met text in a character set that it cannot identify. */
  default boolean metUnknownCharset() {
    return false;
  }
}
