package ll2741.client;

import static ll2741.testing.Wire.ebcdic;
import static ll2741.testing.Wire.hex;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import ll2741.telnet.Code;
import ll2741.testing.Changes;
import ll2741.testing.Wire;
import ll2741.typewriter.Speed;
import ll2741.typewriter.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The control commands, the notices, and whose turn it is, against literal bytes. */
class ControlsTest extends TerminalBench {
  @ParameterizedTest
  @CsvSource({
    "break, 81, 38",
    "SYNC, 80, 80",
    "Attn, 8180, 3880",
    "aatn, 8180, 3880",
    "hide-your-input, 85, 24",
    "noecho, 83, 14",
    "echo, 84, 23"
  })
  void aControlSendsItsCodeInEitherTranslation(String word, String ascii, String ebcdic)
      throws IOException {
    lincoln("ascii");
    for (String line :
        List.of("% " + word, "% ebcdic", "% " + word, "a", "% ascii", "a", "% close")) {
      rig.key(line);
    }
    assertThat(host.rest()).isEqualTo(Wire.show(hex(ascii + ebcdic + "8115 610D0A")));
  }

  @Test
  void aWrongControlIsNamedAndNeverSent() throws IOException {
    lincoln("ascii halfdup");
    assertThat(rig.say("% frob it")).contains("FROB");
    assertThat(rig.say("% sync now")).contains("SYNC TAKES NO OPERAND");
    assertThat(rig.say("% ?").split("\\s"))
        .hasSize(18)
        .contains("HIDE-YOUR-INPUT", "PURGE", "PUNCH");
    assertThat(rig.say("% reader a b")).contains("HAS NO RJS READER");
    rig.say("% close");
    assertThat(host.rest()).isEmpty();
  }

  @Test
  void theStatusFollowsEachControlThatChangesIt() throws IOException {
    lincoln("ascii halfdup");
    rig.key("% ebcdic");
    Changes.await(() -> rig.status.current().orElseThrow().code() == Code.EBCDIC, rig::paper);
    rig.say("% ascii");
    rig.key("% control !");
    Changes.await(() -> rig.status.current().orElseThrow().control().equals("!"), rig::paper);
    rig.say("! quit");
    assertThat(rig.status.current()).isEmpty();
    assertThat(rig.status.open()).hasSize(1);
  }

  @Test
  void controlsThatNeedAnOperandSaySo() throws IOException {
    lincoln("ascii halfdup");
    assertThat(rig.say("% control ab")).contains("CONTROL TAKES ONE CHARACTER");
    assertThat(rig.say("% cms")).contains("CMS TAKES A COMMAND");
  }

  @Test
  void receivedControlsPrintTheirNotices() throws IOException {
    start(Profile.TELNET_1973, "%");
    dial(address());
    host.send("a<81><84><80><82>b\r\n");
    rig.awaitPaper("a\nBREAK RECEIVED\nECHO RECEIVED\nDATA MARK RECEIVED\nINTERRUPT RECEIVED\nb\n");
  }

  @Test
  void hideTurnsPrintOffUntilNoechoAndIsMaskedInTheMonitor() throws IOException {
    lincoln("ascii halfdup");
    rig.monitoring = true;
    rig.say("% output log inout term");
    prints("Password:\r\n<85>");
    assertThat(rig.typewriter.view().printOff()).isTrue();
    rig.key("arpa");
    host.expect("arpa\r\n");
    host.send("arpa\r\n<83>ok\r\n<81>");
    rig.say("% close");
    assertThat(rig.paper() + rig.traffic + Files.readString(home.resolve("disk/log.termout")))
        .doesNotContain("arpa", "61 72")
        .contains("> ** (hidden)", "Password:<CR><LF><HIDE>");
  }

  @Test
  void theKeyboardLocksAfterALineUntilTheBreak() throws IOException {
    lincoln("ebcdic halfdup");
    rig.key("a");
    host.send(ebcdic("one\ngo "));
    rig.awaitPaper("one\ngo");
    assertThat(rig.typewriter.strike("x")).isFalse();
    host.send("<38>");
    rig.key("b");
    rig.awaitPaper("one\ngo b\n");
  }

  @Test
  void inAsciiHalfDuplexALineOfOutputOrAnExternalInterruptUnlocks() throws IOException {
    start(Profile.TELNET_1973, "%");
    dial(address() + " halfdup");
    rig.answer();
    rig.key("a");
    host.expect("a\r\n");
    host.send("a line\r\n");
    assertThat(rig.answer()).isEqualTo("a line\n");
    rig.key("b");
    host.expect("b\r\n");
    assertThat(rig.typewriter.view().locked()).isTrue();
    rig.session.request(Request.Action.EXTERNAL_INTERRUPT);
    rig.await(view -> !view.locked());
  }

  @Test
  void aSyncTakesThePromptBackAndTheLineIsOfferedAgain() throws IOException {
    lincoln("ascii halfdup");
    rig.typewriter.strike("lis");
    host.send("<80>FROM ANN: HI\r\n");
    rig.awaitPaper("lis\nDATA MARK RECEIVED\nINTERRUPT RECEIVED\nFROM ANN: HI\n");
    assertThat(rig.typewriter.view().locked()).isTrue();
    host.send("<81>");
    rig.key("tf");
    host.expect("listf\r\n");
  }

  @Test
  void withHoldOutputNothingPrintsUntilALineIsEntered() throws IOException {
    lincoln("ascii");
    rig.session.setHoldOutput(true);
    // Once this line has been sent, the session's thread has seen the setting.
    rig.key("?");
    host.expect("?\r\n");
    host.send("news\r\n");
    rig.await(View::outputWaiting);
    assertThat(rig.paper()).doesNotContain("news");
    rig.key("");
    rig.awaitPaper("news\n");
  }

  @Test
  void outputThatEndsInCrOrInNothingFollowsTheRfc() throws IOException {
    lincoln("ascii halfdup");
    assertThat(prints("over\r")).isEqualTo("over\n%\n");
    prints("a{^}\\<07><0C>b");
    rig.awaitPaper("a   ¢b");
  }

  @Test
  void theAttnKeyDropsTheBacklogButACaptureGetsAllOfIt() throws IOException {
    lincoln("ascii halfdup");
    rig.session.request(new Request.Capture(Optional.of(home.resolve("capture.txt"))));
    Changes.await(() -> rig.status.current().orElseThrow().capturing(), () -> "the capture");
    rig.typewriter.setSpeed(Speed.IBM_2741);
    rig.key("go");
    host.send("a line of listing\r\n".repeat(200) + "<81>");
    Changes.poll(() -> rig.typewriter.backlog() > 3000, () -> "the backlog");
    rig.typewriter.attention();
    host.expect("go\r\n<81><80>");
    rig.typewriter.setSpeed(Speed.FULL);
    host.send("CP\r\n<81>");
    rig.awaitPaper("CP\n");
    rig.say("% close");
    assertThat(rig.paper()).doesNotContain("listing");
    assertThat(home.resolve("capture.txt")).hasContent("a line of listing\n".repeat(200) + "CP");
  }

  @Test
  void afterAttnAFloodStillInTheNetworkIsPassedOver() throws IOException {
    lincoln("ascii halfdup");
    rig.typewriter.setSpeed(Speed.IBM_2741);
    rig.key("go");
    host.send("flood\r\n".repeat(2000));
    Changes.poll(() -> rig.typewriter.backlog() > 10_000, () -> "the backlog");
    rig.typewriter.attention();
    host.expect("go\r\n<81><80>");
    rig.typewriter.setSpeed(Speed.FULL);
    host.send("flood\r\n".repeat(2000) + "CP\r\n<81>");
    rig.awaitPaper("CP\n");
    assertThat(rig.paper()).doesNotContain("flood");
  }

  @Test
  void purgeDiscardsWhatHasNotBeenPrinted() throws IOException {
    lincoln("ascii");
    rig.typewriter.strike("half");
    host.send("unwanted\r\n");
    rig.await(View::outputWaiting);
    rig.session.request(new Request.Control("PURGE"));
    rig.await(view -> !view.outputWaiting());
    rig.key("");
    host.expect("half\r\n");
    host.send("wanted\r\n");
    rig.awaitPaper("half\nwanted\n");
  }

  @Test
  void cmsRunsALocalCommandAndComesBack() throws IOException {
    put("a.memo", "local text");
    lincoln("ascii halfdup");
    assertThat(rig.say("% cms printf a memo")).isEqualTo("\nlocal text\n\n");
    assertThat(rig.say("% cms telnet ll")).contains("RUNNING ALREADY", "E(00001)");
    assertThat(prints("still here\r\n")).isEqualTo("still here\n");
  }
}
