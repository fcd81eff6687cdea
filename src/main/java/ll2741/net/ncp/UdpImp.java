package ll2741.net.ncp;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Arrays;
import ll2741.net.Address;
import ll2741.net.Connection;
import ll2741.time.Threads;

/** The interface to an emulated IMP: a pair of UDP ports. */
public final class UdpImp implements Imp {
  /** With its header a message is then 180 bytes, all that linux-ncp's buffer takes. */
  private static final int MAX_TEXT = 170;

  private final DatagramSocket socket;
  private final InetSocketAddress imp;
  private int sequence;

  /**
   * Listens on loopback, unless the IMP is on another machine. Datagrams from any other source are
   * ignored.
   */
  public UdpImp(Address address, int localPort) throws IOException {
    InetAddress host = InetAddress.getByName(address.host());
    imp = new InetSocketAddress(host, address.port());
    InetAddress loopback =
        host instanceof Inet4Address ? InetAddress.getByAddress(new byte[] {127, 0, 0, 1}) : host;
    socket = new DatagramSocket(localPort, host.isLoopbackAddress() ? loopback : null);
  }

  @Override
  public void attach(Listener listener) {
    announce();
    Threads.start("imp", () -> listen(new H316Framing(listener)));
  }

  private synchronized void announce() {
    send(Connection.NOTHING);
    for (int i = 0; i < 3; i++) {
      send(Message.leader(Message.NOP, 0, 0, 0).toBytes());
    }
  }

  private void listen(H316Framing framing) {
    byte[] buffer = new byte[4096];
    while (!socket.isClosed()) {
      try {
        DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
        socket.receive(packet);
        if (imp.equals(packet.getSocketAddress())
            && framing.read(Arrays.copyOf(buffer, packet.getLength()))) {
          announce();
        }
      } catch (IOException e) {
        // The socket is closed, or the IMP is not up yet. It sends a datagram when it starts.
      }
    }
  }

  @Override
  public synchronized void send(byte[] message) {
    byte[] datagram = H316Framing.frame(sequence++, message);
    try {
      socket.send(new DatagramPacket(datagram, datagram.length, imp));
    } catch (IOException e) {
      // The same as a datagram lost in transit, which the NCP's timeouts cover.
    }
  }

  @Override
  public int maxText() {
    return MAX_TEXT;
  }

  @Override
  public void close() {
    socket.close();
  }
}
