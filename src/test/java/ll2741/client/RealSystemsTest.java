package ll2741.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import ll2741.code.Element;
import ll2741.net.Address;
import ll2741.telnet.Conventions;
import ll2741.time.Clock;
import ll2741.typewriter.Speed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What Unix V6, TSS/8, CTSS, telnetd and linux-ncp were recorded to send, and to need. */
class RealSystemsTest extends TerminalBench {
  private static final String LISTING = "a line of a long listing\r\n".repeat(200);

  private void connect(Profile profile) throws IOException {
    start(profile, "");
    dial(address());
    boolean offersEcho = profile == Profile.TELNET || profile == Profile.CTSS_S709;
    host.send((offersEcho ? "<FF><FB><01>" : "") + "% ");
    host.expect(offersEcho ? "<FF><FD><01>" : "");
    rig.awaitPaper("%");
    rig.answer();
  }

  /** Waits for the printer to stop too, or the paper might only pass through this ending. */
  private void printUntilPaperEndsWith(String text) {
    rig.runUntil(view -> !view.printing() && rig.paper().endsWith(text));
  }

  private void fallBehind(String prompt) throws IOException {
    rig.typewriter.setSpeed(Speed.IBM_2741);
    host.send(LISTING + prompt);
    rig.await(view -> view.printing() && rig.typewriter.backlog() > 4000);
  }

  @ParameterizedTest
  @CsvSource({
    "SIMH_UNIX, '#', <7F>",
    "SIMH_DEC, <7F>, <03>",
    "SIMH, <7F>, <FF><F3>",
    "CTSS, '#', <03>",
    "CTSS_S709, '#', <1C>"
  })
  void backspaceAndAttnSendWhatTheSystemTakes(Profile profile, String erase, String attn)
      throws IOException {
    connect(profile);
    rig.typewriter.correct();
    host.expect(erase);
    rig.typewriter.attention();
    host.expect(attn);
  }

  @ParameterizedTest
  @CsvSource({
    "ctrl-z, bs, <1A>, <08>",
    "^Y, @, <19>, @",
    "del, ctrl-w, <7F>, <17>",
    "ctrl-], del, <1D>, <7F>",
    "Ctrl+_, _, <1F>, _"
  })
  void aSavedHostChoosesBoth(String attn, String erase, String attnSent, String eraseSent)
      throws IOException {
    dialSavedHost("profile = simh\nattn = " + attn + "\nerase = " + erase + "\n");
    rig.typewriter.correct();
    rig.typewriter.attention();
    host.expect(eraseSent + attnSent);
  }

  @ParameterizedTest
  @CsvSource({"SIMH_UNIX, 127", "SIMH_DEC, 3", "SIMH, 3", "TELNET, 3"})
  void theHostsOwnInterruptDropsTheBacklogAndShowsThePromptAfter(Profile profile, int key)
      throws IOException {
    connect(profile);
    fallBehind("");
    rig.typewriter.strike(Character.toString(key));
    host.expect(new byte[] {(byte) key});
    host.send("\r\nready> ");
    printUntilPaperEndsWith("ready>");
    assertThat(rig.paper().split("listing")).hasSizeLessThan(3);
  }

  @Test
  void aPromptThatWasInTheBacklogIsShownIfTheHostDoesNotAnswer() throws IOException {
    connect(Profile.SIMH);
    fallBehind("ready> ");
    rig.typewriter.attention();
    host.expect("<FF><F3>");
    printUntilPaperEndsWith("\nready>");
    assertThat(rig.paper()).doesNotContain("listing");
  }

  static Stream<Arguments> lastMessages() {
    String ctssQuit = "<03> QUIT,\n\rR .000+.000\n\r\n\r";
    return Stream.of(
        arguments(Profile.SIMH_DEC, "\r\n^C\r\n\r\nREADY\r\n\r\n", "\nREADY\n\n"),
        arguments(Profile.CTSS, ctssQuit, "\nR .000+.000\n\n"),
        arguments(Profile.CTSS_S709, ctssQuit, "\nR .000+.000\n\n"),
        arguments(Profile.CTSS, "R .000+.000\n\r\r\r\r", "\nR .000+.000\n\n\n\n"),
        arguments(Profile.SIMH, "READY\r\n\r\n* ", "\nREADY\n\n*"),
        arguments(Profile.SIMH, "READY\r\n<07>  \r\n\t", "\nREADY\n\n"),
        arguments(Profile.SIMH, "READY" + "\r\n".repeat(300), "\nREADY\n\n\n"),
        arguments(
            Profile.SIMH,
            "r 16:18 0.123 45 level 2, 14\r\n\r\n",
            "\nr 16:18 0.123 45 level 2, 14\n\n"));
  }

  @ParameterizedTest
  @MethodSource("lastMessages")
  void theAnswerToAttnIsShownWhateverFollowsIt(Profile profile, String answer, String paper)
      throws IOException {
    connect(profile);
    fallBehind("");
    rig.typewriter.attention();
    host.readThrough(
        profile == Profile.SIMH ? "<F3>" : profile == Profile.CTSS_S709 ? "<1C>" : "<03>");
    host.send(LISTING + answer + "<FF><FD><18>");
    host.expect("<FF><FB><18>");
    printUntilPaperEndsWith(paper);
    assertThat(rig.paper()).doesNotContain("listing");
  }

  @ParameterizedTest
  @MethodSource("lastMessages")
  void aLastMessageThatWasInTheBacklogIsShownAfterAttn(Profile profile, String answer, String paper)
      throws IOException {
    connect(profile);
    fallBehind(answer + "<FF><FD><18>");
    host.expect("<FF><FB><18>");
    rig.typewriter.attention();
    printUntilPaperEndsWith(paper);
    assertThat(rig.paper()).doesNotContain("listing");
  }

  @Test
  void anEchoOfAttnThatPrintsNothingIsNoAnswer() throws IOException {
    connect(Profile.SIMH_DEC);
    fallBehind("READY\r\n\r\n<FF><FD><18>");
    host.expect("<FF><FB><18>");
    rig.typewriter.attention();
    host.expect("<03>");
    host.send("<03><07><FF><FE><18>");
    host.expect("<FF><FC><18>");
    printUntilPaperEndsWith("\nREADY\n\n");
  }

  @Test
  void aLoginToCtssOnI7090GoesAsItWasRecorded() throws IOException {
    start(Profile.CTSS, "");
    dial(address());
    host.send("<FF><FB><22><FF><FB><03><FF><FB><01><FF><FB><00><FF><FD><00>");
    host.expect("<FF><FE><22><FF><FD><03><FF><FD><01><FF><FD><00><FF><FB><00>");
    host.send("\n\rMIT8C0: 0 USERS AT 12/19/25 1932.4, MAX = 30\n\rREADY.\n\r\n\r");
    rig.awaitPaper("READY.");
    rig.answer();
    rig.key("login guest");
    rig.runUntil(view -> rig.session.isSendingLine());
    rig.runUntil(view -> !rig.session.isSendingLine());
    host.expect("login guest\r");
    host.send("login guest\r\nW 1932.6\n\r<1B>[31mPassword\n\r<1B>[0m");
    host.send("\tR\r<08>R\n\rEND OF PRGRAM\n\r\r\rR .133+.000\n\r");
    rig.awaitPaper(
        """
        MIT8C0: 0 USERS AT 12/19/25 1932.4, MAX = 30
        READY.

        login guest
        W 1932.6
        Password
                R
                R
        END OF PRGRAM


        R .133+.000
        """);
  }

  @Test
  void aPasswordAfterBypassReachesNeitherPaperNorMonitor() throws IOException {
    start(Profile.HERCULES_2741, "");
    dial(address());
    rig.monitoring = true;
    host.send("<00>enter password<05><04><04>");
    rig.await(view -> view.printOff() && view.invited());
    rig.key("secret");
    host.expect("secret\r");
    host.send("<00><1D>restored<05><04>");
    rig.awaitPaper("enter password\n\nrestored");
    assertThat(rig.traffic.toString()).doesNotContain("secret");
  }

  @Test
  void ctrlCIsAttnWhereLinesGoWhole() throws IOException {
    start(Profile.TELNET, "");
    dial(address());
    rig.answer();
    rig.typewriter.strike("abc");
    rig.typewriter.strike("\u0003");
    host.expect("<FF><F4>");
  }

  @Test
  void anEchoedErasureLiftsTheCharacterOffAndAPlainBackspaceDoesNot() throws IOException {
    connect(Profile.TELNET);
    host.send("lx<08> <08>s junk<08><08><08><08>    <08><08><08><08>=<08>/ ab<08> <08>\r\nend");
    rig.awaitPaper("end");
    assertThat(rig.paper()).endsWith("% ls ≠ a\nend");
  }

  @Test
  void aHostThatDoesNotEchoLiftsNothing() throws IOException {
    connect(Profile.HERCULES_TTY);
    host.send("ab<08> <08>\r\nend");
    rig.awaitPaper("% ab\nend");
  }

  @Test
  void aPasteWaitsForTheNewLineAndThenForTheQuiet() throws IOException {
    connect(Profile.SIMH_DEC);
    rig.typewriter.paste(List.of("280 PRINT", "290 PRINT", "300 END", ""));
    host.expect("280 PRINT\r<00>");
    host.send("280 PRINT");
    rig.awaitPaper("280 PRINT");
    clock.advance(1500 * Clock.MILLISECOND);
    host.send("\r\n.");
    rig.awaitPaper("\n.");
    assertThat(rig.typewriter.view().pasteLeft()).isEqualTo(2);
    clock.elapse(200 * Clock.MILLISECOND);
    host.expect("290 PRINT\r<00>");
    // This one is never echoed.
    clock.elapse(2200 * Clock.MILLISECOND);
    rig.await(
        view -> {
          clock.advance(100 * Clock.MILLISECOND);
          return view.pasteLeft() == 0;
        });
    host.expect("300 END\r<00>");
  }

  @Test
  void aFrameIsDrawnInWhatTheElementHas() throws IOException {
    dialSavedHost("charset = cp437\n");
    host.send("\r\n<C9><CD><CD><BB> 5<F8>\r\n");
    rig.awaitPaper("+--+ 5o");
    rig.session.mount(Element.TN);
    host.send("<C9><CD><CD><BB> 5<F8>\r\n");
    rig.awaitPaper("┌──┐ 5°");
  }

  @Test
  void textInAnUnknownSetIsExplainedOnce() throws IOException {
    connect(Profile.TELNET);
    host.send("Gr<FC><DF>e\r\n");
    rig.awaitPaper("Gr??e");
    host.send("<E0> bient<F4>t\r\nend");
    rig.awaitPaper("end");
    assertThat(rig.notices).singleElement().asString().contains("character set");
  }

  @Test
  void aHostOf1973ThatEchoesPrintsALineOnce() throws IOException {
    dialSavedHost("profile = telnet-1973\necho = host\nattn = ctrl-z\n");
    rig.typewriter.strike("who");
    host.expect("who");
    rig.key("");
    host.expect("\r\n");
    host.send("who\r\nroot\r\n");
    rig.awaitPaper("*who\nroot");
    rig.typewriter.attention();
    rig.typewriter.strike("x");
    host.expect("<1A>x");
  }

  @Test
  void aSavedHostWithNoAddressGivesTheTermsForOneBeyondTheImp() throws Exception {
    Files.writeString(
        home.resolve("hosts"), "format = 1\n[dmcg]\necho = host\n[7F]\nattn = ctrl-c\n");
    start(Profile.TELNET, "%");
    Directory directory = rig.session.directory();
    try (DatagramSocket imp = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      rig.hosting().attach(new Address("127.0.0.1", imp.getLocalPort()), 0, false);
      assertThat(directory.find("46").route()).isEqualTo("Host 70 by IMP");
      assertThat(directory.find("46").terms().conventions().echo())
          .isEqualTo(Conventions.Echo.HOST);
      assertThat(directory.find("7f").terms().conventions().attnKey())
          .isEqualTo(Conventions.AttnKey.CTRL_C);
      assertThat(directory.find("bbna").terms().conventions().echo())
          .isEqualTo(Conventions.Echo.TERMINAL);
    }
    SavedHost first = directory.saved().all().get(0);
    directory.saved().save(first, first.name());
    assertThat(Files.readString(home.resolve("hosts")))
        .contains("echo = host")
        .doesNotContain("address");
  }
}
