package ll2741.testing;

import static ll2741.testing.Wire.latin;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;

/** The far end of a TCP connection on loopback, which a test drives with literal bytes. */
public final class SocketPeer implements AutoCloseable {
  private final Socket socket;

  public SocketPeer(Socket socket) throws IOException {
    this.socket = socket;
    socket.setSoTimeout(1000 * Changes.PATIENCE_SECONDS);
    socket.setTcpNoDelay(true);
  }

  public static SocketPeer call(int port) throws IOException {
    return new SocketPeer(new Socket(InetAddress.getLoopbackAddress(), port));
  }

  public static ServerSocket listen() throws IOException {
    ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
    server.setSoTimeout(1000 * Changes.PATIENCE_SECONDS);
    return server;
  }

  /** A port on which nothing is listening. */
  public static int freePort() throws IOException {
    try (ServerSocket server = listen()) {
      return server.getLocalPort();
    }
  }

  public void send(byte[] bytes) throws IOException {
    socket.getOutputStream().write(bytes);
  }

  /** Text in the form of {@link Wire#latin}. */
  public void send(String text) throws IOException {
    send(latin(text));
  }

  /** IAC, and DM as urgent data. */
  public void sendSynch() throws IOException {
    send("<FF>");
    socket.sendUrgentData(0xF2);
  }

  /** Until this is called, an urgent byte is missing from what is read. */
  public void readUrgentDataInLine() throws IOException {
    socket.setOOBInline(true);
  }

  public void expect(byte[] bytes) throws IOException {
    assertThat(Wire.show(socket.getInputStream().readNBytes(bytes.length)))
        .isEqualTo(Wire.show(bytes));
  }

  public void expect(String text) throws IOException {
    expect(latin(text));
  }

  /** Whether anything has come that has not been read. */
  public boolean hasInput() {
    try {
      return socket.getInputStream().available() > 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** All that comes up to and including some text. */
  public String readThrough(String end) throws IOException {
    StringBuilder seen = new StringBuilder();
    while (seen.indexOf(end, Math.max(0, seen.length() - end.length() - 4)) < 0) {
      byte[] next = socket.getInputStream().readNBytes(1);
      assertThat(next).as("closed after %s", seen).isNotEmpty();
      seen.append(Wire.show(next));
    }
    return seen.toString();
  }

  /** All that comes until the other end closes. */
  public String rest() throws IOException {
    return Wire.show(socket.getInputStream().readAllBytes());
  }

  public void finishSending() throws IOException {
    socket.shutdownOutput();
  }

  /** Drops the connection with a reset. */
  public void drop() throws IOException {
    socket.setSoLinger(true, 0);
    socket.close();
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }
}
