package ll2741.net;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import ll2741.testing.SocketPeer;
import ll2741.time.Clock;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ClosingTest {
  private final ClosingConnections closing = new ClosingConnections();
  private SocketPeer peer;
  private SocketChannel channel;
  private TcpConnection connection;

  @BeforeEach
  void connect() throws IOException {
    try (ServerSocketChannel port = ServerSocketChannel.open()) {
      port.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      peer = SocketPeer.call(port.socket().getLocalPort());
      channel = port.accept();
    }
    connection = (TcpConnection) TcpConnection.accepted(channel);
  }

  @AfterEach
  void close() throws IOException {
    connection.release();
    peer.close();
  }

  @Test
  void theOldestIsCutOffWhenMoreThan512AreClosing() {
    for (int i = 0; i < 512; i++) {
      closing.add(connection, 0);
    }
    closing.releaseExpired(0);
    assertThat(channel.isOpen()).isTrue();
    closing.add(connection, 0);
    closing.releaseExpired(0);
    assertThat(channel.isOpen()).isFalse();
  }

  @Test
  void aClosingConnectionHasFiveSeconds() {
    closing.add(connection, 0);
    closing.releaseExpired(5 * Clock.SECOND - 1);
    assertThat(channel.isOpen()).isTrue();
    closing.releaseExpired(5 * Clock.SECOND);
    assertThat(channel.isOpen()).isFalse();
  }

  @Test
  @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void writingFindsThatAPeerHasDesertedWithoutAnyReading() throws IOException {
    assertThat(connection.isDeserted()).isFalse();
    peer.drop();
    while (!connection.isDeserted()) {
      connection.write(new byte[1]);
    }
    assertThat(connection.ready()).isFalse();
    assertThat(connection.state()).isEqualTo(Connection.State.OPEN);
  }
}
