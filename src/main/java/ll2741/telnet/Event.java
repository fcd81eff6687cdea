package ll2741.telnet;

import ll2741.code.Codes;

/** Something that a dialect has decoded from the peer's bytes. */
public sealed interface Event permits Event.Text, Event.Reply, Event.Fault, Signal {
  /** Characters, with NL for each line end. */
  record Text(Codes codes) implements Event {}

  /** Bytes that the protocol requires to be sent to the peer at once. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared or hashed.
  record Reply(byte[] bytes) implements Event {}

  /** The peer is not speaking this dialect, and the connection should close. */
  record Fault(String reason) implements Event {}
}
