package ll2741.net.ncp;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The control commands of RFC 6529: the opcode, and the size in bytes of each operand. */
enum Opcode {
  NOP(0),
  RTS(1, 4, 4, 1),
  STR(2, 4, 4, 1),
  CLS(3, 4, 4),
  ALL(4, 1, 2, 4),
  GVB(5, 1, 1, 1),
  RET(6, 1, 2, 4),
  INR(7, 1),
  INS(8, 1),
  ECO(9, 1),
  ERP(10, 1),
  /** The error code, and then ten bytes of data as two operands. */
  ERR(11, 1, 5, 5),
  RST(12),
  RRP(13);

  private final int opcode;

  @SuppressWarnings("ImmutableEnumChecker") // Private, and never changed.
  private final int[] sizes;

  Opcode(int opcode, int... sizes) {
    this.opcode = opcode;
    this.sizes = sizes;
  }

  /** Returns the command that has this opcode, or null if there is none. */
  static @Nullable Opcode of(int opcode) {
    for (Opcode each : values()) {
      if (each.opcode == opcode) {
        return each;
      }
    }
    return null;
  }

  /** Returns the length of the command, opcode included. */
  int length() {
    int length = 1;
    for (int size : sizes) {
      length += size;
    }
    return length;
  }

  /** Returns this command's bytes, with these operands. */
  byte[] encode(long... operands) {
    ByteBuffer bytes = ByteBuffer.allocate(length()).put((byte) opcode);
    for (int i = 0; i < sizes.length; i++) {
      for (int shift = 8 * (sizes[i] - 1); shift >= 0; shift -= 8) {
        bytes.put((byte) (operands[i] >> shift));
      }
    }
    return bytes.array();
  }

  /** Parses the operands of a whole command of this kind. */
  long[] operands(byte[] command) {
    long[] operands = new long[sizes.length];
    int at = 1;
    for (int i = 0; i < sizes.length; i++) {
      for (int j = 0; j < sizes[i]; j++) {
        operands[i] = (operands[i] << 8) | (command[at++] & 0xFF);
      }
    }
    return operands;
  }
}
