package ll2741.telnet;

import java.util.List;
import ll2741.code.Codes;
import ll2741.code.Ebcdic;

/** The server's end of one connection. The result is the same however the input is split. */
public interface ServerDialect {
  /**
   * Decodes received bytes. {@link Signal#OPENED} comes before any text. A dialect in which the
   * server speaks first returns it even for an empty array.
   */
  List<Event> decode(byte[] bytes);

  /** Returns the LOGGER's first line. */
  default String greeting() {
    return "Lincoln Laboratory CP/CMS Online";
  }

  /** Encodes CP's output. The result never contains a data mark. */
  byte[] encode(Codes codes);

  /** Returns the bytes that turn the caller's printing off for a password, or on again. */
  default byte[] bypass(boolean on) {
    return encode(Codes.of(on ? Ebcdic.BYPASS : Ebcdic.RESTORE));
  }

  byte[] prompt();

  /** Returns the data that goes with an interrupt to take a prompt back. */
  byte[] retraction();

  /**
   * Returns the urgent data that answers {@link Signal#ABORT_OUTPUT}, in a dialect that has that.
   */
  default byte[] synch() {
    return new byte[0];
  }

  /** Returns true if a refused caller can be sent a message before they have sent anything. */
  default boolean explainsRefusal() {
    return false;
  }
}
