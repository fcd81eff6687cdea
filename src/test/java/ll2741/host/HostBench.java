package ll2741.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import ll2741.telnet.Server1973;
import ll2741.telnet.ServerDialect;
import ll2741.testing.ManualClock;
import ll2741.time.Clock;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A host for three users, on a manual clock. */
abstract class HostBench {
  static final String GREETING = "Lincoln Laboratory CP/CMS Online\r\n<81>";

  final ManualClock clock = new ManualClock();
  final List<String> log = new CopyOnWriteArrayList<>();
  Path home;
  Host host;

  @BeforeEach
  void start(@TempDir Path folder) {
    home = folder;
    host = new Host(home, 3, clock, log::add);
  }

  @AfterEach
  void stop() {
    host.stop();
  }

  FakeLine call(Supplier<ServerDialect> dialect, boolean withInterrupt) {
    FakeLine line = new FakeLine(clock, withInterrupt);
    host.accept(line, Entrance.network(dialect, true));
    return line;
  }

  FakeLine greeted() {
    FakeLine line = call(Server1973::new, false);
    line.say("");
    return line;
  }

  FakeLine inCms(boolean withInterrupt) {
    FakeLine line = call(Server1973::new, withInterrupt);
    line.say("", "login net", "arpa", "ipl cms");
    return line;
  }

  Path netFile(String name) {
    return home.resolve("ll/disks/NET").resolve(name);
  }

  /** Starts an EXEC that types one line and then never reads or types again. */
  void loop(FakeLine line) throws IOException {
    Files.writeString(netFile("loop.exec"), "&PRINT looping\n-AGAIN &GOTO -AGAIN\n");
    line.send("loop\r\n");
    line.through("looping\r\n");
  }

  String refusal(FakeLine line, String userid, String password) {
    line.say("login " + userid);
    line.send(password + "\r\n");
    line.through("<83>");
    clock.elapse(Clock.SECOND);
    return line.through("RESTART\r\n<81>");
  }
}
