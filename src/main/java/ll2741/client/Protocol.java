package ll2741.client;

/** The three dialects of TELNET. */
public enum Protocol {
  TELNET_1971,
  TELNET_1973,
  RFC_854
}
