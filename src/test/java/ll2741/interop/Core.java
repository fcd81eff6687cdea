package ll2741.interop;

import static ll2741.testing.Wire.ebcdic;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A System/370 storage image, with just enough of an assembler for the guests in {@link Guests}.
 */
final class Core {
  static final int START = 0x400;

  static final String WAITING = "guest is waiting";

  private static final int INTERRUPTING_DEVICE = 0x3B;
  private static final int CAW = 0x48;
  private static final int UNIT_STATUS = 0x44;
  private static final int IO_NEW_PSW = 0x78;
  private static final int WAIT_PSW = 0x100;
  private static final int ANY_INTERRUPT = 0x108;
  private static final int SUBROUTINE = 0x200;

  /** Channel end, unit check or unit exception. */
  private static final int ENDED = 0x0B;

  /** A channel command: its code, and the storage that it moves. */
  record Ccw(int command, int address, int count) {}

  private final ByteBuffer image = ByteBuffer.allocate(0x8000);
  private final Map<String, Integer> labels = new HashMap<>();
  private final Map<Integer, String> references = new HashMap<>();
  private int free = 0x800;

  Core() {
    image.putInt(4, START).putInt(WAIT_PSW, 0xFE020000);
    // Starts the channel program in register 2 on the device in register 1, and waits for its end.
    image.position(SUBROUTINE);
    // A caller's arrival presents a lone device end, which must not be taken for that end.
    label("start");
    instruction(0x92, 0, ANY_INTERRUPT); // MVI
    instruction(0x50, 0x20, CAW); // ST 2,CAW
    instruction(0x9C, 0, 0x1000); // SIO 0(1)
    branch(8, "wait"); // Started.
    branch(2, "start"); // Busy.
    instruction(0x91, ENDED, UNIT_STATUS); // TM
    branch(8, "start");
    jump("return");
    label("wait for any");
    instruction(0x92, 1, ANY_INTERRUPT); // MVI
    label("wait");
    instruction(0x82, 0, WAIT_PSW); // LPSW
    image.putInt(IO_NEW_PSW + 4, image.position());
    ifByte(ANY_INTERRUPT, (byte) 1, "return");
    instruction(0x91, ENDED, UNIT_STATUS); // TM
    branch(8, "wait");
    label("return");
    image.putShort((short) 0x07FE); // BR 14
    image.position(START);
  }

  /** Lays down data, and gives its address. All but long channel programs stay below 4096. */
  int data(byte[] bytes) {
    int address = free;
    image.put(address, bytes);
    free += (bytes.length + 7) & ~7;
    return address;
  }

  Ccw write(int command, byte[] bytes) {
    return new Ccw(command, data(bytes), bytes.length);
  }

  /** Runs these commands, chained, on a device. */
  void run(int device, List<Ccw> commands) {
    ByteBuffer program = ByteBuffer.allocate(8 * commands.size());
    for (Ccw each : commands) {
      int flags = 0x20 | (program.remaining() > 8 ? 0x40 : 0);
      program.putInt(each.command() << 24 | each.address()).putInt(flags << 24 | each.count());
    }
    instruction(0x41, 0x10, device); // LA 1,device
    instruction(0x41, 0x20, data(program.array())); // LA 2,program
    instruction(0x45, 0xE0, SUBROUTINE); // BAL 14
  }

  /** Says "guest is waiting" in Hercules's log, and waits for a device to become ready. */
  void awaitReady(int device) {
    byte[] comment = ebcdic("* " + WAITING);
    instruction(0x41, 0x30, data(comment)); // LA 3,comment
    instruction(0x41, 0x40, comment.length); // LA 4,length
    instruction(0x83, 0x34, 8); // DIAG 3,4,8
    label("not yet");
    references.put(image.position() + 2, "wait for any");
    instruction(0x45, 0xE0, 0); // BAL 14,wait
    instruction(0x95, device, INTERRUPTING_DEVICE); // CLI
    branch(7, "not yet");
  }

  /** Branches on unit check or unit exception. */
  void ifFailed(String label) {
    instruction(0x91, 0x03, UNIT_STATUS); // TM
    branch(7, label);
  }

  void ifByte(int address, byte value, String label) {
    instruction(0x95, value, address); // CLI
    branch(8, label);
  }

  void fill(int address, int length, int value) {
    instruction(0x92, value, address); // MVI
    instruction(0xD2, length - 2, address + 1); // MVC, which spreads the first byte
    image.putShort((short) address);
  }

  void jump(String label) {
    branch(15, label);
  }

  void label(String name) {
    labels.put(name, image.position());
  }

  private void branch(int mask, String label) {
    references.put(image.position() + 2, label);
    instruction(0x47, mask << 4, 0); // BC
  }

  private void instruction(int opcode, int second, int address) {
    image.put((byte) opcode).put((byte) second).putShort((short) address);
  }

  byte[] image() {
    references.forEach((at, label) -> image.putShort(at, labels.get(label).shortValue()));
    return image.array();
  }
}
