package ll2741.rjs;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Decodes the transactions of a NETRJS channel into records, truncated or compressed. The bytes may
 * arrive in pieces of any size.
 */
final class TransactionReader {
  /** Receives each record. */
  interface Sink {
    void add(byte[] record) throws IOException;
  }

  private final Device device;
  private final byte blank;
  private final ByteBuffer transaction = ByteBuffer.allocate(TransactionWriter.MAX_LENGTH + 32);
  private int sequence;
  private boolean ended;

  TransactionReader(Device device, int blank) {
    this.device = device;
    this.blank = (byte) blank;
  }

  /** Returns true if the end-of-data mark has arrived. */
  boolean ended() {
    return ended;
  }

  void read(byte[] bytes, Sink sink) throws IOException {
    for (int i = 0; i < bytes.length && !ended; i++) {
      int value = bytes[i] & 0xFF;
      if (transaction.position() == 0 && value != TransactionWriter.START) {
        check(value == TransactionWriter.END_OF_DATA, "a transaction has no header");
        ended = true;
      } else if (transaction.put(bytes[i]).position() >= TransactionWriter.HEADER && isWhole()) {
        unpack(transaction.slice(TransactionWriter.HEADER, transaction.getInt(4) / 8), sink);
        transaction.clear();
        sequence++;
      }
    }
  }

  private boolean isWhole() throws ProtocolException {
    int bits = transaction.getInt(4);
    check(transaction.getShort(2) == (short) sequence, "a transaction is out of sequence");
    check(
        bits >= 0
            && bits % 8 == 0
            && bits / 8 <= TransactionWriter.MAX_LENGTH - TransactionWriter.HEADER,
        "a transaction has a bad length");
    return transaction.position()
        == TransactionWriter.HEADER + (bits + (transaction.get(1) & 0xFF) + 7) / 8;
  }

  private void unpack(ByteBuffer body, Sink sink) throws IOException {
    try {
      while (body.hasRemaining()) {
        int opcode = body.get() & 0xFF;
        check(
            opcode == device.opcode(false) || opcode == device.opcode(true),
            "a record is for another device");
        sink.add(opcode == device.opcode(true) ? expand(body) : take(body, body.get() & 0xFF));
      }
    } catch (BufferUnderflowException e) {
      throw new ProtocolException("a record runs past its transaction");
    }
  }

  private byte[] expand(ByteBuffer body) throws ProtocolException {
    ByteArrayOutputStream record = new ByteArrayOutputStream();
    for (int piece = body.get() & 0xFF; piece != 0; piece = body.get() & 0xFF) {
      check(piece >= TransactionWriter.LITERAL, "a compressed record is malformed");
      if (piece < TransactionWriter.BLANKS) {
        record.writeBytes(take(body, piece & 0x3F));
      } else {
        byte[] run = new byte[piece & 0x1F];
        Arrays.fill(run, piece < TransactionWriter.REPEAT ? blank : body.get());
        record.writeBytes(run);
      }
      check(record.size() <= TransactionWriter.MAX_RECORD, "a record is too long");
    }
    return record.toByteArray();
  }

  private static byte[] take(ByteBuffer body, int count) {
    byte[] bytes = new byte[count];
    body.get(bytes);
    return bytes;
  }

  private static void check(boolean holds, String otherwise) throws ProtocolException {
    if (!holds) {
      throw new ProtocolException(otherwise);
    }
  }
}
