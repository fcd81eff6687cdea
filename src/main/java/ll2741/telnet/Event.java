package ll2741.telnet;

import ll2741.code.Codes;

/** Something that the peer's bytes mean. */
public sealed interface Event permits Event.Text, Event.Reply, Event.Fault, Signal {
  /** Characters, with NL for each line end. */
  record Text(Codes codes) implements Event {}

  /** Bytes that the protocol owes the peer at once. */
  @SuppressWarnings("ArrayRecordComponent") // Written out and forgotten; never compared.
  record Reply(byte[] bytes) implements Event {}

  /** The peer is not speaking this dialect, and the connection should close. */
  record Fault(String reason) implements Event {}
}
