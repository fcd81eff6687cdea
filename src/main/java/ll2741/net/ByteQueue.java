package ll2741.net;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;

/** A queue of bytes, kept in one buffer however small the pieces that were added. */
public final class ByteQueue {
  private ByteBuffer bytes = ByteBuffer.allocate(0);

  /** How many bytes there are from the urgent one to the end; 0 if none is urgent. */
  private int fromUrgent;

  public void add(byte[] more) {
    fromUrgent += fromUrgent > 0 ? more.length : 0;
    int start = bytes.position();
    int end = bytes.limit();
    if (end + more.length > bytes.capacity()) {
      bytes = ByteBuffer.allocate(Math.max(256, 2 * (size() + more.length))).put(bytes);
      end -= start;
      start = 0;
    }
    bytes.limit(end + more.length).put(end, more).position(start);
  }

  /** Removes and returns up to {@code most} of the oldest bytes. */
  public byte[] take(int most) {
    byte[] taken = new byte[Math.min(most, size())];
    bytes.get(taken);
    return taken;
  }

  /**
   * Adds bytes, the last of them urgent. TCP has one urgent pointer, so an earlier urgent byte
   * becomes ordinary.
   */
  void addUrgent(byte[] more) {
    add(more);
    fromUrgent = 1;
  }

  /** Writes and removes as much as the channel will accept. */
  void drainTo(SocketChannel channel) throws IOException {
    if (fromUrgent > 0) {
      ByteBuffer before = bytes.slice(bytes.position(), size() - fromUrgent);
      bytes.position(bytes.position() + channel.write(before));
      if (before.hasRemaining() || !sendUrgent(channel)) {
        return;
      }
      bytes.get();
      fromUrgent = 0;
    }
    channel.write(bytes);
  }

  /**
   * Sends the urgent byte, and returns false if the socket's buffer is full. Java throws the same
   * exception for a full socket and a broken one, so a plain write is tried to tell them apart.
   */
  private boolean sendUrgent(SocketChannel channel) throws IOException {
    try {
      channel.socket().sendUrgentData(bytes.get(bytes.position()));
      return true;
    } catch (IOException e) {
      return channel.write(bytes.slice(bytes.position(), 1)) == 1;
    }
  }

  public int size() {
    return bytes.remaining();
  }

  public boolean isEmpty() {
    return size() == 0;
  }

  public void clear() {
    fromUrgent = 0;
    bytes = ByteBuffer.allocate(0);
  }
}
