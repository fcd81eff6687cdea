package ll2741.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import ll2741.host.Entrance;
import ll2741.host.Host;
import ll2741.net.TcpListener;
import ll2741.telnet.Server1973;
import ll2741.time.Clock;
import ll2741.time.Threads;

/** Benchmarks of the host under load, over loopback. */
final class ServerBenchmarks {
  static final String LOGIN = "login net\rarpa\ripl cms\r";
  private static final int PROMPT = 0x81;

  private ServerBenchmarks() {}

  static Socket call(int port, String lines, int prompts) throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setTcpNoDelay(true);
    converse(socket, lines, prompts);
    return socket;
  }

  static void converse(Socket socket, String lines, int prompts) throws IOException {
    socket.getOutputStream().write(lines.getBytes(ISO_8859_1));
    byte[] buffer = new byte[4096];
    for (int seen = 0; seen < prompts; ) {
      int count = socket.getInputStream().read(buffer);
      if (count < 0) {
        throw new EOFException("the host closed");
      }
      seen += (int) IntStream.range(0, count).filter(i -> (buffer[i] & 0xFF) == PROMPT).count();
    }
  }

  /** Work that calls a server on this port. */
  interface Callers {
    void call(int port) throws IOException;
  }

  /** Runs {@code serve} from the jar, with room for so many users, while the callers work. */
  static void withServer(Path home, int users, Callers callers) throws Exception {
    Process server =
        Benchmarks.java(
                "-jar",
                Benchmarks.JAR,
                "serve",
                "--home",
                home.toString(),
                "--users",
                Integer.toString(users),
                "--port",
                "0")
            .start();
    try {
      BufferedReader log = server.inputReader();
      int port = Integer.parseInt(log.readLine().replaceAll(".*:(\\d+) .*", "$1"));
      Threads.start("log", () -> log.lines().forEach(line -> {}));
      callers.call(port);
    } finally {
      // Process.destroy would also close the log, under the thread that is reading it.
      server.toHandle().destroyForcibly();
      server.waitFor();
    }
  }

  /** Two of the places go to a caller who floods, and to one who never reads. */
  static void serve(int places) throws Exception {
    withServer(
        Benchmarks.newHome(),
        places,
        port -> {
          List<Socket> users = new ArrayList<>();
          for (int i = 0; i < places - 2; i++) {
            users.add(call(port, LOGIN, 4));
          }
          users.add(call(port, LOGIN + "printf arpanet memo\r".repeat(2000), 0));
          flood(call(port, LOGIN, 4));
          List<Double> times = new ArrayList<>();
          for (int i = 0; i < 10_000; i++) {
            long start = System.nanoTime();
            converse(users.get(i % (places - 2)), "listf\r", 1);
            times.add(Benchmarks.millisSince(start));
          }
          double p99 = Benchmarks.percentile(times, 99);
          Benchmarks.report(
              p99 < 20,
              "LISTF among %,d callers in a 256 MB heap: median %.1f ms, p99 %.1f ms",
              places,
              Benchmarks.median(times),
              p99);
        });
  }

  private static void flood(Socket socket) {
    byte[] commands = "listf\r".repeat(1000).getBytes(ISO_8859_1);
    List<Callable<?>> halves =
        List.of(
            () -> socket.getInputStream().transferTo(OutputStream.nullOutputStream()),
            () -> {
              while (true) {
                socket.getOutputStream().write(commands);
              }
            });
    // Each ends, with an exception that no one wants, when the server does.
    halves.forEach(half -> Threads.start("flood", new FutureTask<>(half)));
  }

  /** From sending the command until the next prompt. The first round only warms Java up. */
  static void erase() throws IOException {
    Path home = Benchmarks.newHome();
    Host host = new Host(home, 1, Clock.SYSTEM, line -> {});
    try (TcpListener listener =
            new TcpListener(
                InetAddress.getLoopbackAddress(),
                0,
                caller -> host.accept(caller, Entrance.network(Server1973::new, true)));
        Socket user = call(listener.address().port(), LOGIN, 4)) {
      List<Double> times = new ArrayList<>();
      for (int files : List.of(500, 500, 5000)) {
        for (int i = 0; i < files; i++) {
          Files.writeString(home.resolve("ll/disks/NET/f" + i + ".memo"), "text\n");
        }
        long start = System.nanoTime();
        converse(user, "erase * memo\r", 1);
        times.add(Benchmarks.millisSince(start));
      }
      Benchmarks.report(
          times.get(2) < 15 * times.get(1),
          "ERASE * MEMO: 500 files %.0f ms, 5,000 files %.0f ms",
          times.get(1),
          times.get(2));
    }
  }

  /** A third log in, a third hang up at the greeting, and a third reset at once. */
  static void churn() throws Exception {
    Host host = new Host(Benchmarks.newHome(), 500, Clock.SYSTEM, line -> {});
    try (TcpListener listener =
        new TcpListener(
            InetAddress.getLoopbackAddress(),
            0,
            caller -> host.accept(caller, Entrance.network(Server1973::new, true)))) {
      Resources before = churn(listener.address().port(), 300);
      Resources after = churn(listener.address().port(), 10_000);
      Benchmarks.report(after.isBackTo(before), "10,000 calls: %s to %s", before, after);
    }
  }

  private static Resources churn(int port, int calls) throws IOException {
    for (int i = 0; i < calls; i++) {
      try (Socket socket =
          call(port, List.of(LOGIN, "\r", "").get(i % 3), List.of(4, 1, 0).get(i % 3))) {
        socket.setSoLinger(i % 3 == 2, 0);
      }
    }
    Benchmarks.pause(7000);
    return Resources.inUse();
  }
}
