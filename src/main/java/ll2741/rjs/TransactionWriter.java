package ll2741.rjs;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import ll2741.net.Connection;

/** Encodes records as the transactions of a NETRJS channel. It does no I/O. */
final class TransactionWriter {
  static final int START = 0xFF;
  static final int END_OF_DATA = 0xFE;
  static final int HEADER = 9;
  static final int MAX_LENGTH = 880;
  static final int MAX_RECORD = 255;

  // The pieces of a compressed record. Each has a count in its low bits.
  static final int BLANKS = 0xC0;
  static final int REPEAT = 0xE0;
  static final int LITERAL = 0x80;

  private static final int MAX_RUN = 31;
  private static final int MAX_LITERAL = 63;

  private final Device device;
  private final boolean compressed;
  private final byte blank;
  private final ByteArrayOutputStream records = new ByteArrayOutputStream();
  private int sequence;

  TransactionWriter(Device device, boolean compressed, int blank) {
    this.device = device;
    this.compressed = compressed;
    this.blank = (byte) blank;
  }

  /**
   * Adds a record. If that does not fit in the current transaction, returns the transaction and
   * starts another. Otherwise returns no bytes.
   */
  byte[] add(byte[] record) {
    int length = Math.min(MAX_RECORD, record.length);
    // Punched cards keep their trailing blanks, because the receiver tells by the length whether
    // there is a control byte.
    while (device != Device.PUNCH && length > 0 && record[length - 1] == blank) {
      length--;
    }
    ByteArrayOutputStream encoded = new ByteArrayOutputStream();
    encoded.write(device.opcode(compressed));
    if (compressed) {
      compress(Arrays.copyOf(record, length), encoded);
    } else {
      encoded.write(length);
      encoded.write(record, 0, length);
    }
    byte[] full =
        HEADER + records.size() + encoded.size() > MAX_LENGTH ? transaction() : Connection.NOTHING;
    records.writeBytes(encoded.toByteArray());
    return full;
  }

  private void compress(byte[] record, ByteArrayOutputStream out) {
    for (int at = 0; at < record.length; ) {
      int count = runLength(record, at);
      if (count == 0) {
        do {
          count++;
        } while (count < MAX_LITERAL
            && at + count < record.length
            && runLength(record, at + count) == 0);
        out.write(LITERAL | count);
        out.write(record, at, count);
      } else if (record[at] == blank) {
        out.write(BLANKS | count);
      } else {
        out.write(REPEAT | count);
        out.write(record[at]);
      }
      at += count;
    }
    out.write(0);
  }

  /** Returns how often the byte at an index repeats, or 0 if compressing it would save nothing. */
  private static int runLength(byte[] record, int at) {
    int count = 1;
    while (count < MAX_RUN && at + count < record.length && record[at + count] == record[at]) {
      count++;
    }
    return count < 3 ? 0 : count;
  }

  private byte[] transaction() {
    byte[] body = records.toByteArray();
    records.reset();
    return ByteBuffer.allocate(HEADER + body.length)
        .put((byte) START)
        .put((byte) 0)
        .putShort((short) sequence++)
        .putInt(8 * body.length)
        .put((byte) 0)
        .put(body)
        .array();
  }

  /** Returns the last transaction, followed by the end-of-data mark. */
  byte[] finish() {
    byte[] last = records.size() == 0 ? Connection.NOTHING : transaction();
    byte[] all = Arrays.copyOf(last, last.length + 1);
    all[last.length] = (byte) END_OF_DATA;
    return all;
  }
}
