package ll2741.telnet;

/** The character code on the wire. */
public enum Code {
  ASCII,
  EBCDIC
}
