package ll2741.telnet;

import java.util.List;
import ll2741.code.Codes;

/** The user's end of one connection. The result is the same however the input is split. */
public interface UserDialect {
  /** Returns the bytes to send as soon as the connection opens. */
  byte[] opening();

  List<Event> decode(byte[] bytes);

  /** Returns the events that were waiting for another byte. Called when the host has gone quiet. */
  List<Event> flush();

  /** Encodes keyed codes. TELNET controls among them are given in their EBCDIC forms. */
  byte[] encode(Codes codes);

  /** Returns true if {@link #encode} has a way to send this code. */
  boolean carries(int code);

  /** Returns the data that goes with an interrupt to make a SYNC. */
  byte[] sync();

  /** Returns the data that goes with an interrupt to call for attention. */
  byte[] attention();

  /** Describes bytes from either direction, for the line monitor. */
  String describe(byte[] bytes);

  /** Changes the translation. The host is not told. */
  void translate(Code code);

  /**
   * Returns true if the host has sent text that cannot be read until its character set is named.
   */
  default boolean lacksCharacterSet() {
    return false;
  }
}
