package ll2741.net.ncp;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;

/** The datagrams of an emulated H316 IMP's host interface. No I/O. */
final class H316Framing {
  private static final int MAGIC = 0x48333136;
  private static final int HEADER = 12;
  private static final int LAST = 1;
  private static final int READY = 2;
  private static final int MAX_MESSAGE = 2048;

  /**
   * A sequence number further back than this is not a duplicate: the IMP restarted, and we missed
   * its datagram 0.
   */
  private static final long REPEAT_WINDOW = 1000;

  /** This many consecutive old sequence numbers also mean a restart. */
  private static final int MAX_REPEATS = 8;

  private final ByteArrayOutputStream pieces = new ByteArrayOutputStream();
  private final Imp.Listener listener;
  private long expected = -1;
  private long previous = -1;
  private int repeats;

  H316Framing(Imp.Listener listener) {
    this.listener = listener;
  }

  /** Returns a whole message as one datagram. An empty message only signals that we are ready. */
  static byte[] frame(int sequence, byte[] message) {
    return ByteBuffer.allocate(HEADER + message.length)
        .putInt(MAGIC)
        .putInt(sequence)
        .putShort((short) (message.length / 2 + 1))
        .putShort((short) (LAST | READY))
        .put(message)
        .array();
  }

  /** Processes a datagram. Returns true if it shows that the IMP has just started. */
  boolean read(byte[] datagram) {
    ByteBuffer bytes = ByteBuffer.wrap(datagram);
    if (datagram.length < HEADER
        || bytes.getInt(0) != MAGIC
        || datagram.length != HEADER - 2 + 2 * (bytes.getShort(8) & 0xFFFF)) {
      return false;
    }
    long sequence = Integer.toUnsignedLong(bytes.getInt(4));
    boolean old = sequence != 0 && sequence < expected && expected - sequence <= REPEAT_WINDOW;
    repeats = old && sequence == previous + 1 ? repeats + 1 : 0;
    previous = sequence;
    if (old && repeats < MAX_REPEATS) {
      return false;
    }
    if (sequence != expected && expected >= 0) {
      // The buffered message may lack only its closing datagram. If it lacks more, it will not
      // parse.
      deliver();
      listener.lostSome();
    }
    expected = sequence + 1;
    if (pieces.size() <= MAX_MESSAGE) {
      pieces.write(datagram, HEADER, datagram.length - HEADER);
    }
    if ((bytes.getShort(10) & LAST) != 0) {
      deliver();
    }
    return sequence == 0;
  }

  private void deliver() {
    byte[] message = pieces.toByteArray();
    pieces.reset();
    if (message.length > 0 && message.length <= MAX_MESSAGE) {
      listener.receive(message);
    }
  }
}
