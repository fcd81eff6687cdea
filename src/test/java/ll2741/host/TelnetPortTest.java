package ll2741.host;

import static ll2741.testing.Wire.latin;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import ll2741.net.TcpListener;
import ll2741.telnet.Server854;
import ll2741.testing.SocketPeer;
import org.apache.commons.net.telnet.EchoOptionHandler;
import org.apache.commons.net.telnet.TelnetClient;
import org.apache.commons.net.telnet.TelnetCommand;
import org.apache.commons.net.telnet.TelnetOption;
import org.junit.jupiter.api.Test;

/** The RFC 854 port over real sockets, with an independent client and with none. */
class TelnetPortTest extends HostBench {
  private TcpListener listen() throws IOException {
    return new TcpListener(
        InetAddress.getLoopbackAddress(),
        0,
        caller -> host.accept(caller, Entrance.network(Server854::new, true)));
  }

  private static String converse(TelnetClient client, String line, String end) throws IOException {
    client.getOutputStream().write(latin(line));
    client.getOutputStream().flush();
    StringBuilder seen = new StringBuilder();
    while (!seen.toString().endsWith(end)) {
      int next = client.getInputStream().read();
      assertThat(next).as("after %s", seen).isNotNegative();
      seen.append((char) next);
    }
    return seen.toString().replace("\r", "");
  }

  @Test
  void commonsNetLogsInWithAHiddenPasswordAndInterrupts() throws Exception {
    TelnetClient client = new TelnetClient();
    client.addOptionHandler(new EchoOptionHandler(false, false, false, true));
    client.setReaderThread(false);
    try (TcpListener port = listen()) {
      client.connect("127.0.0.1", port.address().port());
      assertThat(converse(client, "", "\n")).isEqualTo("Lincoln Laboratory CP/CMS Online\n");
      converse(client, "login net\r\n", "PASSWORD:");
      assertThat(converse(client, "arpa\r\nipl cms\r\n", "\nCMS\r\n"))
          .contains("READY AT")
          .doesNotContain("arpa");
      assertThat(client.getRemoteOptionState(TelnetOption.ECHO)).isFalse();
      client.sendCommand((byte) TelnetCommand.IP);
      assertThat(converse(client, "", "CP").strip()).isEqualTo("CP");
    } finally {
      client.disconnect();
    }
  }

  @Test
  void thePortByteForByte() throws IOException {
    try (TcpListener port = listen();
        SocketPeer caller = SocketPeer.call(port.address().port())) {
      caller.expect("Lincoln Laboratory CP/CMS Online\r\n<FF><F9>");
      caller.send("junk<FF><F8>login nex<FF><F7>t\r\n");
      caller.expect("ENTER PASSWORD:\r\n<FF><FB><01><FF><F9>");
      caller.send("<FF><FD><01>arpa\r<00>");
      caller.expect("<FF><FC><01>\r\nREADY AT 16:18:02 ON 10/01/71\r\n<FF><F9>");
    }
  }

  @Test
  void aScriptPipedThroughNetcatIsObeyedToItsEnd() throws IOException {
    try (TcpListener port = listen();
        SocketPeer caller = SocketPeer.call(port.address().port())) {
      caller.send("login net\narpa\nipl cms\nhello nc\n");
      caller.finishSending();
      assertThat(caller.rest()).contains("<FF><FC><01>READY", "HELLO, NC");
    }
  }
}
