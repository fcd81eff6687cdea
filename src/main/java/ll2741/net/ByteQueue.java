package ll2741.net;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;

/** Bytes waiting to go, kept in one array however small the pieces they came in. */
public final class ByteQueue {
  private ByteBuffer bytes = ByteBuffer.allocate(0);

  public void add(byte[] more) {
    int start = bytes.position();
    int end = bytes.limit();
    if (end + more.length > bytes.capacity()) {
      bytes = ByteBuffer.allocate(Math.max(256, 2 * (size() + more.length))).put(bytes);
      end -= start;
      start = 0;
    }
    bytes.limit(end + more.length).put(end, more).position(start);
  }

  /** Removes the oldest bytes, no more than so many. */
  public byte[] take(int most) {
    byte[] taken = new byte[Math.min(most, size())];
    bytes.get(taken);
    return taken;
  }

  /** Removes as much as the channel will take. */
  void drainTo(WritableByteChannel channel) throws IOException {
    channel.write(bytes);
  }

  public int size() {
    return bytes.remaining();
  }

  public boolean isEmpty() {
    return size() == 0;
  }

  public void clear() {
    bytes = ByteBuffer.allocate(0);
  }
}
