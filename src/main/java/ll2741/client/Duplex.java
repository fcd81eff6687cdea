package ll2741.client;

/** Whether the keyboard locks while the host has the line. */
public enum Duplex {
  FULLDUP,
  HALFDUP
}
