package ll2741.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import ll2741.time.Clock;
import ll2741.typewriter.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TodaysHostsTest extends TerminalBench {
  @ParameterizedTest
  @EnumSource(
      names = {
        "HERCULES_2741",
        "HERCULES_APL",
        "HERCULES_TTY",
        "HERCULES_CONSOLE",
        "SIMH",
        "TELNET"
      })
  void aRecordedDialogueGoesAsItDid(Profile profile) throws IOException {
    start(profile, "");
    dial(address());
    StringBuilder paper = new StringBuilder();
    try (InputStream in = getClass().getResourceAsStream(profile.word() + ".txt")) {
      for (String step : new String(in.readAllBytes(), UTF_8).lines().toList()) {
        String text = step.replaceFirst("^\\S+ ?", "");
        switch (step.split(" ")[0]) {
          case "H" -> host.send(text);
          case "T" -> host.expect(text);
          case "W" -> rig.awaitPaper(text);
          case "P" -> paper.append(text).append('\n');
          case "K" -> {
            awaitTurn(profile);
            rig.key(rig.typewriter.view().element().keys(text, "", 0));
          }
          case "ATTN" -> {
            awaitTurn(profile);
            rig.typewriter.attention();
          }
          default -> assertThat(step).startsWith("#");
        }
      }
    }
    rig.awaitPaper(paper.toString());
    assertThat(rig.paper()).doesNotContain("CONTROL CHARACTER");
  }

  private void awaitTurn(Profile profile) {
    if (profile.terms().conventions().locks()) {
      rig.await(view -> view.invited() && rig.status.current().isPresent());
    }
  }

  @Test
  void theKeyboardLocksOnlyOnceTheHostHasBeenSeenToUnlockIt() throws IOException {
    start(Profile.HERCULES_2741, "");
    dial(address());
    rig.key("a");
    assertThat(rig.typewriter.view().locked()).isFalse();
    host.expect("a\r");
    host.send("<04>");
    rig.await(View::invited);
    host.send("<00>");
    rig.await(View::locked);
    rig.session.request(Request.Action.EXTERNAL_INTERRUPT);
    rig.key("b");
    host.expect("b\r");
  }

  @Test
  void aPasteIsPacedAndVerbatim() throws IOException {
    start(Profile.HERCULES_CONSOLE, "%");
    dial(address());
    rig.answer();
    rig.typewriter.paste(List.of("% close", "%a", ""));
    host.expect("% close\r\n");
    assertThat(rig.typewriter.view().pasteLeft()).isEqualTo(1);
    clock.elapse(200 * Clock.MILLISECOND);
    host.expect("%a\r\n");
  }

  @Test
  void printOffForOneLineHidesTheLineAndItsEcho() throws IOException {
    start(Profile.SIMH, "");
    dial(address());
    host.send("*");
    rig.answer();
    rig.monitoring = true;
    rig.session.request(Request.Action.HIDE_NEXT_LINE);
    rig.await(View::printOff);
    rig.typewriter.strike("secret");
    host.expect("secret");
    host.send("sec");
    rig.key("");
    host.expect("\r<00>");
    host.send("ret\r\nwelcome");
    rig.awaitPaper("welcome");
    assertThat(rig.paper() + rig.traffic).doesNotContain("sec", "ret");
  }

  @Test
  void aHostThatNeverPausesDoesNotHoldUpAPasteForEver() throws IOException {
    start(Profile.HERCULES_CONSOLE, "");
    dial(address());
    rig.answer();
    rig.typewriter.paste(List.of("one", "two", ""));
    host.expect("one\r\n");
    for (int tenth = 0; tenth < 25; tenth++) {
      host.send("chatter " + tenth + "\r\n");
      rig.awaitPaper("chatter " + tenth);
      clock.advance(100 * Clock.MILLISECOND);
    }
    host.expect("two\r\n");
  }

  @Test
  void theFirstTurnWaitsForSimhToNegotiate() throws IOException {
    start(Profile.SIMH, "");
    dial(address());
    rig.await(view -> !view.locked());
    clock.advance(Clock.SECOND);
    host.send("<FF><FB><00><FF><FD><00>*");
    rig.awaitPaper("*");
    assertThat(rig.typewriter.view().invited()).isFalse();
    rig.answer();
    rig.key("a");
    rig.key("b");
    host.expect("<FF><FD><00><FF><FB><00>a\rb\r");
  }
}
