package ll2741.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.ServerSocket;
import java.net.Socket;
import ll2741.testing.SocketPeer;
import ll2741.time.Threads;

/**
 * A host on loopback that sends each caller so many numbered lines of 83 characters, and closes.
 */
final class FloodHost implements AutoCloseable {
  private final ServerSocket port = SocketPeer.listen();

  FloodHost(int lines) throws IOException {
    port.setSoTimeout(0);
    Threads.start(
        "flood",
        () -> {
          while (!port.isClosed()) {
            try (Socket caller = port.accept()) {
              send(caller, lines);
            } catch (IOException e) {
              // The caller has had enough, or the benchmark is over.
            }
          }
        });
  }

  static String line(long number) {
    return Long.toString(10_000_000 + number)
        + " the quick brown fox jumps over the lazy dog, AND THE LAZY DOG SLEEPS ON...";
  }

  private static void send(Socket caller, int lines) throws IOException {
    OutputStream out = new BufferedOutputStream(caller.getOutputStream(), 1 << 16);
    for (int i = 0; i < lines; i++) {
      out.write(line(i).concat("\r\n").getBytes(ISO_8859_1));
    }
    out.flush();
    caller.shutdownOutput();
    caller.getInputStream().transferTo(OutputStream.nullOutputStream());
  }

  int port() {
    return port.getLocalPort();
  }

  @Override
  public void close() throws IOException {
    port.close();
  }
}
