package ll2741.client;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import ll2741.testing.Changes;
import ll2741.testing.SshPeer;
import ll2741.time.Clock;
import ll2741.time.Threads;
import ll2741.typewriter.Speed;
import org.apache.sshd.common.channel.PtyMode;
import org.apache.sshd.common.channel.RequestHandler;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What crosses an SSH connection once it is open, and how it ends. */
class SshSessionTest extends SshBench {
  @BeforeEach
  void listenForSsh() throws IOException {
    listenWithKnownKey();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "ssh://", "SSH://"})
  void anAddressAtYourOwnCmsOpensADumbTerminalAndNothingElse(String scheme) throws IOException {
    target = scheme + target;
    call();
    SshPeer.Shell shell = awaitShell();
    assertThat(shell.environment.getEnv())
        .containsEntry("USER", "Ada")
        .containsEntry("TERM", "dumb")
        .containsEntry("COLUMNS", "130");
    assertThat(peer.requests).containsExactly("pty-req", "shell");
    assertThat(rig.status.current().orElseThrow().again().host()).startsWith("Ada@127.0.0.1:");
  }

  @Test
  void theMenusRequestKeepsItsAtSignAndCapitals() throws IOException {
    start(Profile.TELNET, "%");
    rig.session.request(new Request.Telnet(TelnetOperands.parse(List.of(target))));
    assertThat(awaitShell().environment.getEnv()).containsEntry("USER", "Ada");
    assertThat(rig.paper()).contains("telnet " + target);
  }

  @Test
  void anAtSignStillErasesWhereThatLeavesAHostsName() {
    start(Profile.TELNET, "%");
    assertThat(rig.say("telnet lx@l")).contains("Lincoln Laboratory");
  }

  @ParameterizedTest
  @CsvSource({
    "profile = telnet, <7F>, <0D>, <03>",
    "profile = simh-unix, '#', <0D>, <7F>",
    "profile = ctss-s709, '#', <0D>, <1C>",
    "return = cr-lf, <7F>, <0D><0A>, <03>",
    "attn = ctrl-], <7F>, <0D>, <1D>"
  })
  void theProfileSaysWhatTheKeysSend(String keys, String erase, String enter, String attn)
      throws IOException {
    callSaved(keys);
    SshPeer.Shell shell = awaitShell();
    rig.typewriter.strike("a");
    shell.expect("a");
    rig.typewriter.correct();
    rig.key("");
    rig.typewriter.attention();
    shell.expect(erase + enter.replace("<0D>", "\r").replace("<0A>", "\n") + attn);
  }

  @Test
  void multicssAttnIsRfc4335sBreakAndSoIsTheControl() throws IOException {
    callSaved("profile = multics\nterminal-type = 2741\n");
    SshPeer.Shell shell = awaitShell();
    assertThat(shell.environment.getEnv()).containsEntry("TERM", "2741");
    rig.typewriter.attention();
    Changes.await(() -> peer.requests.contains("break 500"), peer.requests::toString);
    rig.session.request(new Request.Control("BREAK"));
    Changes.await(() -> peer.requests.size() == 4, peer.requests::toString);
    rig.session.request(new Request.Control("SYNC"));
    rig.awaitPaper("SSH HAS NO SYNC");
    rig.key("a");
    shell.expect("a\r");
  }

  @Test
  void whereTheTerminalPrintsTheKeysTheHostIsToldNotToEcho() throws IOException {
    callSaved("profile = hercules-tty\n");
    assertThat(awaitShell().environment.getPtyModes()).containsEntry(PtyMode.ECHO, 0);
  }

  @Test
  void ffIsDataAndNothingIsNegotiated() throws IOException {
    callSaved("charset = latin-1\n");
    SshPeer.Shell shell = awaitShell();
    shell.send("<FF><FD>a<FF><FF>b\r\n");
    rig.awaitPaper("ready>yyayyb\n");
    shell.errors.write("on standard error".getBytes(US_ASCII));
    shell.errors.flush();
    rig.awaitPaper("on standard error");
    rig.typewriter.strike("z");
    shell.expect("z");
  }

  @Test
  void aFloodIsHeldBackAndAttnStopsIt() throws Exception {
    call();
    SshPeer.Shell shell = awaitShell();
    rig.monitoring = false;
    Path capture = Files.createFile(home.resolve("capture"));
    rig.session.request(new Request.Capture(Optional.of(capture)));
    rig.await(view -> rig.status.current().orElseThrow().capturing());
    rig.typewriter.setSpeed(Speed.IBM_2741);
    String lines = "a line of a long listing\r\n".repeat(1000);
    AtomicLong sent = new AtomicLong();
    AtomicBoolean interrupted = new AtomicBoolean();
    Threads.start(
        "flood",
        () -> {
          try {
            while (!interrupted.get()) {
              shell.send(lines);
              sent.addAndGet(lines.length());
              Changes.announce();
            }
            shell.send("^C\r\nstopped>");
          } catch (IOException e) {
            // The test is over.
          }
        });
    Changes.await(() -> rig.typewriter.backlog() >= 1 << 20, sent::toString);
    Changes.poll(() -> shell.channel.getRemoteWindow().getSize() == 0, sent::toString);
    assertThat(sent.get()).isLessThan(4 << 20);
    rig.typewriter.attention();
    shell.expect("<03>");
    interrupted.set(true);
    // The clock stands still until the answer is in the capture, so that the host never seems to
    // pause.
    Changes.poll(() -> contentOf(capture.toFile()).contains("^C"), rig::paper);
    rig.runUntil(view -> rig.paper().endsWith("^C\nstopped>"));
    assertThat(rig.paper()).doesNotContain("listing");
  }

  @Test
  void aListingOfSeveralWindowsArrivesWhole() throws IOException {
    call();
    rig.monitoring = false;
    List<String> lines =
        IntStream.range(0, 50_000).mapToObj(n -> n + " of a listing".repeat(6)).toList();
    peer.shell().send(String.join("\r\n", lines) + "\r\n");
    peer.shell().exit();
    rig.awaitPaper("CONNECTION CLOSED");
    assertThat(rig.paper().lines().filter(line -> line.endsWith("listing")).toList())
        .isEqualTo(lines);
  }

  @Test
  void theHostsLastWordsPrintBeforeItsOrderlyClose() throws IOException {
    call();
    SshPeer.Shell shell = peer.shell();
    shell.send("goodbye\r\n");
    shell.exit();
    rig.awaitPaper("goodbye\nCONNECTION CLOSED BY ADA@");
    assertThat(rig.problems).isEmpty();
  }

  @Test
  void closeSendsWhatWasKeyedAndThenHangsUp() throws IOException {
    call();
    SshPeer.Shell shell = awaitShell();
    rig.key("logout");
    shell.expect("logout\r");
    rig.session.request(new Request.Control("CLOSE"));
    Changes.await(() -> shell.destroyed, () -> "the close");
  }

  @Test
  void aLineThatDropsSaysSo() throws IOException {
    call();
    awaitShell().channel.getSession().getIoSession().close(true);
    assertThat(problem()).isEqualTo(target + " dropped the connection.");
  }

  @Test
  void aServerThatDisconnectsIsQuoted() throws IOException {
    call();
    awaitShell().channel.getSession().disconnect(11, "closing\u001b time");
    assertThat(problem()).endsWith("dropped the connection. It said: closing time");
  }

  @Test
  void aLineThatAnswersNoKeepAliveSaysSo() throws IOException {
    AtomicLong unanswered = new AtomicLong();
    peer.server.setGlobalRequestHandlers(
        List.of(
            (service, request, wantReply, buffer) -> {
              unanswered.addAndGet(wantReply ? 1 : 0);
              Changes.announce();
              return RequestHandler.Result.Replied;
            }));
    call();
    awaitShell();
    long start = clock.nanos();
    Changes.poll(
        () -> {
          // Time stops short of giving up, until the server has had a keep-alive.
          clock.advance(
              unanswered.get() > 0 || clock.nanos() < start + 40 * Clock.SECOND ? Clock.SECOND : 0);
          return !rig.problems.isEmpty();
        },
        rig::paper);
    assertThat(problem()).isEqualTo(target + " has stopped answering.");
  }
}
