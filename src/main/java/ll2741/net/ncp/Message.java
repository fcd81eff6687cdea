package ll2741.net.ncp;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import ll2741.net.Connection;

/**
 * A message between host and IMP, as in BBN Report 1822.
 *
 * @param text for a regular message, what follows the host-to-host header
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared or hashed.
record Message(int type, int host, int link, int subtype, int byteSize, byte[] text) {
  static final int REGULAR = 0;
  static final int NOP = 4;
  static final int RFNM = 5;
  static final int DEAD = 7;
  static final int INCOMPLETE = 9;
  static final int RESET = 10;

  static final int HOST_DEAD = 1;
  static final int LEADER = 4;
  static final int HEADER = 9;

  static Message regular(int host, int link, int byteSize, byte[] text) {
    return new Message(REGULAR, host, link, 0, byteSize, text);
  }

  static Message leader(int type, int host, int link, int subtype) {
    return new Message(type, host, link, subtype, 0, Connection.NOTHING);
  }

  /** Parses a message. Returns empty if it is truncated or malformed. */
  static Optional<Message> parse(byte[] bytes) {
    if (bytes.length < LEADER) {
      return Optional.empty();
    }
    if ((bytes[0] & 0x0F) != REGULAR) {
      return Optional.of(
          leader(bytes[0] & 0x0F, bytes[1] & 0xFF, bytes[2] & 0xFF, bytes[3] & 0x0F));
    }
    if (bytes.length < HEADER) {
      return Optional.empty();
    }
    int size = bytes[5] & 0xFF;
    int end = HEADER + (size * (ByteBuffer.wrap(bytes).getShort(6) & 0xFFFF) + 7) / 8;
    return end > bytes.length || size == 0
        ? Optional.empty()
        : Optional.of(
            regular(
                bytes[1] & 0xFF, bytes[2] & 0xFF, size, Arrays.copyOfRange(bytes, HEADER, end)));
  }

  /** Returns the message's bytes, padded to a whole number of 16-bit words. */
  byte[] toBytes() {
    ByteBuffer bytes =
        ByteBuffer.allocate(type == REGULAR ? (HEADER + text.length + 1) & ~1 : LEADER);
    bytes.put((byte) type).put((byte) host).put((byte) link).put((byte) subtype);
    if (type == REGULAR) {
      bytes
          .put(5, (byte) byteSize)
          .putShort(6, (short) (text.length * 8 / byteSize))
          .put(HEADER, text);
    }
    return bytes.array();
  }
}
