package ll2741.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import ll2741.client.Profile;
import ll2741.client.SessionOptions;
import ll2741.client.TelnetOperands;
import ll2741.code.Element;
import ll2741.testing.Changes;
import ll2741.testing.ManualClock;
import ll2741.testing.SocketPeer;
import ll2741.time.Clock;
import ll2741.time.Threads;
import ll2741.typewriter.Speed;
import ll2741.typewriter.Typewriter;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When the console keys the lines of a script, against a host that the test plays. */
class ConsoleScriptTest {
  private final ManualClock clock = new ManualClock();
  private final ByteArrayOutputStream paper = new ByteArrayOutputStream();
  private final CompletableFuture<Boolean> finished = new CompletableFuture<>();
  private Backend backend;
  private SocketPeer host;

  @TempDir Path home;

  private void start(Profile profile, String duplex, String script) throws IOException {
    try (ServerSocket port = SocketPeer.listen()) {
      run(profile, List.of("127.0.0.1:" + port.getLocalPort(), duplex), script);
      host = new SocketPeer(port.accept());
    }
  }

  private void run(Profile profile, List<String> operands, String script) {
    backend = new Backend(home, profile, 100, clock, complaint -> {});
    backend.session.typewriter().setSpeed(Speed.FULL);
    PrintStream out = new PrintStream(paper, true, UTF_8);
    Streams streams =
        new Streams(new ByteArrayInputStream(script.getBytes(UTF_8)), out, out, Optional::empty);
    Optional<TelnetOperands> first =
        Optional.of(operands).filter(words -> !words.isEmpty()).map(TelnetOperands::parse);
    SessionOptions options =
        new SessionOptions(first, Optional.of("%"), Optional.empty(), true, true);
    Threads.start(
        "console",
        () -> {
          finished.complete(new ConsoleFrontEnd(backend.session, streams, clock).run(options));
          Changes.announce();
        });
  }

  @AfterEach
  void stop() throws IOException {
    backend.stop();
    if (host != null) {
      host.close();
    }
  }

  /** Time passes only while both the console and the session are waiting. */
  private void letTimeRunUntil(BooleanSupplier condition) {
    Changes.await(
        () -> {
          if (condition.getAsBoolean()) {
            return true;
          }
          clock.advanceInStepWith(2, 10 * Clock.MILLISECOND);
          return false;
        },
        paper::toString);
  }

  @Test
  void aControlGetsOutOfALockThatAQuietHostHasLeftOn() throws IOException {
    start(Profile.LL, "halfdup", "% close\nnever keyed\n");
    letTimeRunUntil(finished::isDone);
    assertThat(paper.toString(UTF_8)).contains("CONNECTION CLOSED");
    assertThat(host.rest()).isEqualTo("<A0>");
  }

  @Test
  void aPasswordWaitsForAHostThatIsSlowToAskForIt() throws IOException {
    start(Profile.TELNET, "fulldup", "ann\nsecret\n");
    Typewriter typewriter = backend.session.typewriter();
    letTimeRunUntil(() -> typewriter.view().printLine() == 2);
    host.readThrough("ann\r\n");
    clock.advance(500 * Clock.MILLISECOND);
    // IAC WILL ECHO, after which the host does not.
    host.send("<FF><FB><01>Password: ");
    Changes.await(() -> typewriter.view().column() > 0, paper::toString);
    letTimeRunUntil(finished::isDone);
    host.readThrough("secret");
    assertThat(paper.toString(UTF_8)).contains("Password:").doesNotContain("secret");
  }

  @Test
  void aScriptWaitsForAnEchoingHostsNewLine() throws IOException {
    start(Profile.SIMH_DEC, "fulldup", "10 PRINT\n20 END\n");
    Typewriter typewriter = backend.session.typewriter();
    letTimeRunUntil(() -> backend.session.lastTraffic() > 0);
    host.expect("10 PRINT\r<00>");
    host.send("10 PRINT");
    Changes.await(() -> typewriter.view().column() > 0, paper::toString);
    long echoed = backend.session.lastTraffic();
    letTimeRunUntil(() -> backend.session.lastTraffic() > echoed);
    host.expect("20 END\r<00>");
    // The clock is the test's own.
    assertThat(backend.session.lastTraffic() - echoed).isGreaterThan(1500 * Clock.MILLISECOND);
  }

  @Test
  void aCommandThatTheInputLeavesUnfinishedIsReported() throws IOException {
    start(Profile.TELNET, "fulldup", "% cms edit new memo\n");
    letTimeRunUntil(finished::isDone);
    assertThat(finished).isCompletedWithValue(false);
    assertThat(paper.toString(UTF_8)).contains("CMS EDIT did not finish");
  }

  @Test
  void aScriptsNextLineWaitsForAPacedLineToGoOut() throws IOException {
    String line = "a line that takes a 2741 well over two seconds to send";
    try (ServerSocket port = SocketPeer.listen()) {
      Files.writeString(
          home.resolve("hosts"),
          "[far]\nprofile = hercules-tty\ncharacter-pacing = 68\naddress = 127.0.0.1:"
              + port.getLocalPort());
      run(Profile.TELNET, List.of("far"), line + "\n% attn\n");
      host = new SocketPeer(port.accept());
    }
    // Time stands still whenever the session has a keyed line to take.
    letTimeRunUntil(() -> isKeyed(line));
    Changes.await(backend.session::isSendingLine, paper::toString);
    letTimeRunUntil(() -> isKeyed("% attn"));
    host.expect(line + "\r<FF><F4>");
  }

  private boolean isKeyed(String line) {
    Typewriter typewriter = backend.session.typewriter();
    return typewriter.lines(0, typewriter.view().printLine()).stream()
        .anyMatch(each -> each.text(Element.ASCII).equals(line));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aProgramThatIsComputingIsNotGivenUp(boolean atLincoln) throws IOException {
    Path disk = Files.createDirectories(home.resolve(atLincoln ? "ll/disks/NET" : "disk"));
    Files.writeString(disk.resolve("loop.fortran"), "1     I = 1 - I\n      GO TO 1\n      END\n");
    run(
        Profile.TELNET,
        atLincoln ? List.of("ll", "ebcdic", "halfdup") : List.of(),
        (atLincoln ? "login net\narpa\nipl cms\n" : "") + "fortran loop\n$ loop\n");
    // Time stands still until the session has taken the last line, and knows that a host is busy.
    Changes.poll(() -> paper.toString(UTF_8).contains("EXECUTION BEGINS"), paper::toString);
    Changes.poll(() -> !atLincoln || backend.session.unfinishedWork().isPresent(), paper::toString);
    long start = clock.nanos();
    letComputeUntil(() -> backend.session.lastComputed() > start + 300 * Clock.SECOND);
    assertThat(finished).as(paper::toString).isNotDone();
  }

  /** Time never runs far ahead of the last sign of life, however slowly the program gets going. */
  private void letComputeUntil(BooleanSupplier condition) {
    Changes.poll(
        () -> {
          long sign = Math.max(backend.session.lastComputed(), backend.session.lastTraffic());
          clock.advance(clock.nanos() < sign + 10 * Clock.SECOND ? Clock.SECOND : 0);
          return finished.isDone() || condition.getAsBoolean();
        },
        paper::toString);
  }
}
