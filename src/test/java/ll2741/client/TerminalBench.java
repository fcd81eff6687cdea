package ll2741.client;

import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import ll2741.cli.Rig;
import ll2741.testing.ManualClock;
import ll2741.testing.SocketPeer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A terminal on a manual clock, and a socket on which the test plays the host. */
abstract class TerminalBench {
  final ManualClock clock = new ManualClock();
  Path home;
  ServerSocket port;
  Rig rig;
  SocketPeer host;

  @BeforeEach
  void listen(@TempDir Path folder) throws IOException {
    home = folder;
    port = SocketPeer.listen();
  }

  @AfterEach
  void hangUp() throws IOException {
    if (rig != null) {
      rig.close();
    }
    if (host != null) {
      host.close();
    }
    port.close();
  }

  String address() {
    return "127.0.0.1:" + port.getLocalPort();
  }

  void start(Profile profile, String control) {
    rig = new Rig(home, profile, clock).start(control);
  }

  void dial(String operands) throws IOException {
    rig.key("telnet " + operands);
    host = new SocketPeer(port.accept());
  }

  /** Saves the test's socket as a host with these keys, and connects to it as far as its prompt. */
  void dialSavedHost(String keys) throws IOException {
    Files.writeString(home.resolve("hosts"), "[far]\naddress = " + address() + "\n" + keys);
    start(Profile.TELNET, "%");
    dial("far");
    host.send("*");
    rig.awaitPaper("*");
    rig.answer();
  }

  /** Connects to a Lincoln that has sent its first prompt. */
  void lincoln(String mode) throws IOException {
    start(Profile.LL, "%");
    dial(address() + " " + mode);
    host.expect(mode.contains("ebcdic") ? "<A2>" : "<A0>");
    host.send(mode.contains("ebcdic") ? "<38>" : "<81>");
    rig.answer();
  }

  /** Sends bytes and an ASCII prompt, and gives what they print. */
  String prints(String bytes) throws IOException {
    rig.await(view -> !view.locked());
    rig.key("?");
    host.readThrough("?\r\n");
    host.send(bytes + "<81>");
    return rig.answer();
  }

  Path put(String name, String content) throws IOException {
    return Files.writeString(Files.createDirectories(home.resolve("disk")).resolve(name), content);
  }
}
