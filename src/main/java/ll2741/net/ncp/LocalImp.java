package ll2741.net.ncp;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A network within this process, which connects every host that takes a {@link #port} on it. */
public final class LocalImp {
  /** An IMP's message held 8,095 bits. */
  private static final int MAX_TEXT = 1000;

  private final Map<Integer, Imp.Listener> hosts = new ConcurrentHashMap<>();

  /** Returns the interface for the host of this number. */
  public Imp port(int host) {
    return new Imp() {
      @Override
      public void attach(Listener listener) {
        hosts.put(host, listener);
      }

      @Override
      public void send(byte[] message) {
        carry(host, message);
      }

      @Override
      public int maxText() {
        return MAX_TEXT;
      }

      @Override
      public void close() {
        hosts.remove(host);
      }
    };
  }

  private void carry(int from, byte[] message) {
    int to = message[1] & 0xFF;
    Imp.Listener sender = hosts.get(from);
    Imp.Listener receiver = hosts.get(to);
    if (sender == null) {
      return;
    }
    int link = message[2] & 0xFF;
    if (receiver == null) {
      sender.receive(Message.leader(Message.DEAD, to, link, Message.HOST_DEAD).toBytes());
      return;
    }
    // The RFNM goes first, as on the real network it would be ahead of any answer.
    sender.receive(Message.leader(Message.RFNM, to, link, 0).toBytes());
    byte[] delivered = message.clone();
    delivered[1] = (byte) from;
    receiver.receive(delivered);
  }
}
