package ll2741.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import ll2741.time.Clock;
import ll2741.typewriter.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The least time between two characters, on the test's own clock. */
class CharacterPacingTest extends TerminalBench {
  private void connect(String keys, int millis) throws IOException {
    dialSavedHost("character-pacing = " + millis + "\n" + keys);
    rig.monitoring = true;
  }

  /** Each of these arrives by itself, and only when the pacing has passed once more. */
  private void expectPaced(int millis, String... characters) throws IOException {
    for (String character : characters) {
      long before = writes();
      clock.elapse((millis - 1) * Clock.MILLISECOND, millis * Clock.MILLISECOND);
      assertThat(writes()).isEqualTo(before);
      clock.advance(Clock.MILLISECOND);
      host.expect(character);
      rig.await(view -> writes() == before + 1);
    }
  }

  private void expectAtOnce(String bytes) throws IOException {
    host.expect(bytes);
    rig.await(view -> writes() > 0);
  }

  private long writes() {
    return rig.traffic.stream().filter(row -> row.startsWith(">")).count();
  }

  @Test
  void aPasteGoesACharacterAtATimeAndTheLinePacingStartsAtTheLinesEnd() throws IOException {
    connect("profile = hercules-console\n", 400);
    rig.typewriter.paste(List.of("abc", "d", ""));
    expectAtOnce("a");
    expectPaced(400, "b", "c");
    assertThat(rig.typewriter.view().pasteLeft()).isOne();
    expectPaced(400, "\r\n");
    clock.elapse(200 * Clock.MILLISECOND);
    rig.await(view -> view.pasteLeft() == 0);
    expectPaced(200, "d");
  }

  @Test
  void aFileWaitsEvenWhereItWouldStream() throws IOException {
    connect("profile = telnet-1973\n", 50);
    rig.session.request(new Request.SendFile(put("two.lines", "ab\nc\n")));
    expectAtOnce("a");
    expectPaced(50, "b", "\r\n", "c");
    assertThat(rig.notices).isEmpty();
    expectPaced(50, "\r\n");
    rig.await(view -> rig.notices.contains("Sent two.lines: 2 lines."));
  }

  @Test
  void aRecalledLineIsPaced() throws IOException {
    connect("profile = hercules-tty\n", 50);
    rig.key("a");
    expectAtOnce("a");
    expectPaced(50, "\r");
    rig.typewriter.recall(-1);
    rig.key("b");
    expectPaced(50, "a", "b", "\r");
  }

  @Test
  void keptKeysArePaced() throws IOException {
    connect("profile = hercules-2741\n", 50);
    rig.typewriter.setKeepsEarlyKeys(true);
    host.send("<04><00>");
    rig.await(View::locked);
    rig.typewriter.strike("a");
    rig.typewriter.enter("b");
    host.send("<04>");
    expectAtOnce("a");
    expectPaced(50, "b", "\r");
  }

  @ParameterizedTest
  @CsvSource({
    "key, <FF><F3>",
    "ctrl-c, <03>",
    "ATTN, <FF><F3>",
    "BREAK, <FF><F3>",
    "SYNC, <FF><F2>"
  })
  void anInterruptGoesAtOnceAndCancelsTheRest(String how, String bytes) throws IOException {
    connect("profile = simh\n", 50);
    rig.key("a long line");
    host.expect("a");
    switch (how) {
      case "key" -> rig.typewriter.attention();
      case "ctrl-c" -> rig.typewriter.strike("\u0003");
      default -> rig.session.request(new Request.Control(how));
    }
    host.expect(bytes);
    rig.await(view -> writes() == 2);
    rig.typewriter.strike("z");
    expectPaced(50, "z");
  }

  @Test
  void aFileThatAttnCutsShortGoesOnAtTheLineThatWasCut() throws IOException {
    connect("profile = hercules-tty\n", 50);
    put("deck.termin", "a\nbcd\ne\n");
    rig.key("% input deck");
    rig.runUntil(view -> writes() >= 3);
    host.expect("a\rb");
    rig.typewriter.attention();
    rig.awaitPaper("INPUT STOPPED. THE NEXT LINE IS 2");
    host.readThrough("<FF><F4>");
    rig.key("% input *");
    rig.runUntil(view -> !rig.notices.isEmpty());
    host.expect("bcd\re\r");
  }

  @Test
  void aHiddenLineStaysHiddenForAsLongAsItTakesToGo() throws IOException {
    connect("profile = simh\n", 4000);
    rig.session.request(Request.Action.HIDE_NEXT_LINE);
    rig.await(View::printOff);
    rig.key("qz");
    expectAtOnce("q");
    expectPaced(4000, "z", "\r<00>");
    clock.elapse(Clock.SECOND, 3 * Clock.SECOND);
    host.send("qz\r\nwelcome");
    rig.awaitPaper("welcome");
    assertThat(rig.paper() + rig.traffic).doesNotContain("q", "z");
  }

  @Test
  void ctssHasThe2741sRate() throws IOException {
    start(Profile.CTSS, "");
    dial(address());
    host.send("READY.");
    rig.awaitPaper("READY.");
    rig.answer();
    rig.monitoring = true;
    rig.typewriter.strike("li");
    rig.typewriter.correct();
    expectAtOnce("l");
    // 14.8 characters a second is one in 67.6 milliseconds.
    expectPaced(68, "i", "#");
  }
}
