package ll2741.net;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.function.Consumer;
import ll2741.time.Clock;
import ll2741.time.Threads;

/** A listening TCP port, which passes each accepted connection to a callback. */
public final class TcpListener implements AutoCloseable {
  private final ServerSocketChannel channel;
  private final Address address;
  private final Thread thread;

  /**
   * Starts listening; port 0 takes any free one. {@code server} is called on the listener's thread,
   * and must not block.
   */
  public TcpListener(InetAddress bind, int port, Consumer<Connection> server) throws IOException {
    channel =
        ServerSocketChannel.open(
            bind instanceof Inet4Address
                ? StandardProtocolFamily.INET
                : StandardProtocolFamily.INET6);
    try {
      channel.bind(new InetSocketAddress(bind, port), 1024);
      address = Address.of((InetSocketAddress) channel.getLocalAddress());
    } catch (IOException e) {
      channel.close();
      throw e;
    }
    thread = Threads.start("listen " + address, () -> acceptLoop(server));
  }

  public Address address() {
    return address;
  }

  private void acceptLoop(Consumer<Connection> server) {
    while (channel.isOpen()) {
      try {
        dispatch(channel.accept(), server);
      } catch (IOException e) {
        // Closed, or out of file descriptors. In the second case, wait for some callers to leave.
        Threads.sleep(channel.isOpen() ? 100 * Clock.MILLISECOND : 0);
      }
    }
  }

  private static void dispatch(SocketChannel caller, Consumer<Connection> server)
      throws IOException {
    try {
      server.accept(TcpConnection.accepted(caller));
    } catch (IOException e) {
      caller.close();
    }
  }

  /** Stops listening, and frees the port. Open connections are not affected. */
  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      // There is nothing more to be done with it.
    }
    Threads.join(thread, Clock.SECOND);
  }
}
