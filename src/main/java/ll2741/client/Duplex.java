package ll2741.client;

/** HALFDUP locks the keyboard during the host's turn, and FULLDUP does not. */
public enum Duplex {
  FULLDUP,
  HALFDUP
}
