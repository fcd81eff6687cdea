package ll2741.telnet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static ll2741.testing.Wire.hex;
import static ll2741.testing.Wire.latin;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import ll2741.client.Profile;
import ll2741.code.AplText;
import ll2741.code.Codes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Dialect854Test {
  private static String user(Profile profile, String bytes) {
    return Transcript.ofUser(() -> new User854(profile.terms().conventions()), latin(bytes));
  }

  private static String server(String bytes) {
    return Transcript.ofServer(Server854::new, latin(bytes)).replace("{OPENED}", "");
  }

  @Test
  void aStateAlreadyInForceIsNeverAcknowledged() {
    assertThat(user(Profile.TELNET, "<FF><FB><03><FF><FB><03><FF><FC><03><FF><FC><03><FF><FE><18>"))
        .isEqualTo("{FFFD03}{FFFE03}");
  }

  @Test
  void theHostsEchoIsFollowedOnlyWhereTheProfileSaysSo() {
    assertThat(user(Profile.MULTICS, "<FF><FB><01>a<FF><FC><01>"))
        .isEqualTo("{FFFD01}{HOST_ECHOES}a{FFFE01}{TERMINAL_ECHOES}");
    assertThat(user(Profile.HERCULES_CONSOLE, "<FF><FB><01><FF><FD><01>"))
        .isEqualTo("{FFFE01}{FFFC01}");
  }

  @Test
  void paddingAndParityGo() {
    assertThat(user(Profile.SIMH, "<C3><6F><00><7F><FF><FF><E4><65><8D><0A><C3><A0>x"))
        .isEqualTo("Code\nC x");
  }

  @Test
  void utf8MakesNoStrayLetters() {
    assertThat(user(Profile.TELNET, "<E2><80><98>caf<C3><A9><E2><80><99> <F0><9F><99><82>\r\n"))
        .isEqualTo("'cafe' ?\n");
  }

  @Test
  void ansiIsSwallowedAndRedSelectsTheRibbon() {
    assertThat(
            user(
                Profile.TELNET,
                "<1B>[2J<1B>]0;title<07><1B>(Ba<1B>[1;31mb<1B>[mc<1B>[48;5;31md<1B>[?25l"))
        .isEqualTo("a{RED}b{BLACK}cd");
  }

  @Test
  void eachProfileHasItsNewLine() {
    assertThat(user(Profile.HERCULES_2741, "<00>a\nb<05>c\r\n<04>"))
        .isEqualTo("{RETRACT}a\nb\nc\n{PROMPT}");
    assertThat(user(Profile.SIMH, "a\n\rb\r\r\nc\nd")).isEqualTo("a\nb\nc␊d");
  }

  @ParameterizedTest
  @CsvSource({
    "TELNET, 610D0A, FFF4",
    "HERCULES_2741, 610D, FFF4",
    "HERCULES_APL, 610D0A, FFF4",
    "HERCULES_TTY, 610D, FFF4",
    "HERCULES_CONSOLE, 610D0A, FFF4",
    "SIMH, 610D00, FFF3",
    "MULTICS, 610D00, FFF3",
    "SIMH_UNIX, 610D00, 7F",
    "SIMH_DEC, 610D00, 03",
    "CTSS, 610D00, 03",
    "CTSS_S709, 610D, 1C"
  })
  void eachProfileHasItsReturnAndAttn(Profile profile, String line, String attention) {
    User854 user = new User854(profile.terms().conventions());
    assertThat(user.opening()).isEmpty();
    assertThat(user.encode(Codes.line("a"))).isEqualTo(hex(line));
    assertThat(user.attention()).isEqualTo(hex(attention));
  }

  @Test
  void everyAplSymbolHasItsRxvtCode() {
    String symbols = "←→×÷¨¯≤≥≠∨∧⍺⊥∩⌊∊∇∆⍳∘⎕⊤○⍴⌈↓∪⍵⊃↑⊂+-*/\\<=>()[],.;:'?_|~";
    String bytes =
        "<90><85><92><F6><9A><FD><F3><F2><86><FA>^<E0><E6><EF><8F><EE><EC><91><E2><F8><95><E7><F9><FB><8D><8B><FC><F7><83><8C><82>+-*/\\<=>()[],.;:'?_|~";
    assertThat(
            new User854(Profile.HERCULES_APL.terms().conventions())
                .encode(Codes.of(AplText.keys(symbols))))
        .isEqualTo(latin(bytes));
    assertThat(AplText.read(user(Profile.HERCULES_APL, bytes))).isEqualTo(symbols);
    assertThat(
            AplText.read(
                user(Profile.HERCULES_APL, "<E8><89><9D><93><A6><97><ED><84><98>!<E5><EA><A1>")))
        .isEqualTo("⌽⍟⍒⍋⍝⍞⍉⌶⌹!⍱⍲⍫");
  }

  @Test
  void theServerTakesIpAndBrkAsAttentionAndHonoursErasure() {
    assertThat(server("a<FF><F7><FF><F8><FF><F4><FF><F2><FF><F3>b\r<00>"))
        .isEqualTo("a{ERASE_CHARACTER}{ERASE_LINE}{ATTENTION}{ATTENTION}b\n");
  }

  @Test
  void theServerRefusesOtherOptionsAndAnswersNoRefusal() {
    assertThat(server("<FF><FB><1F><FF><FD><01><FF><FD><06><FF><FC><1F><FF><FE><01>"))
        .isEqualTo("{FFFE1F}{FFFC01}{FFFC06}");
  }

  @Test
  void theServerSendsOnlyAscii() {
    Codes.Builder all = new Codes.Builder();
    IntStream.range(0, 256).forEach(all::add);

    assertThat(new String(new Server854().encode(all.take()), ISO_8859_1))
        .matches("[ -~\\x00\\x07-\\x0D]*");
  }

  @Test
  void aSubnegotiationIsBounded() {
    assertThat(
            Transcript.server(
                new Server854(), List.of(latin("<FF><FA><18>" + "x".repeat(4096) + "<FF><F0>a"))))
        .isEqualTo("{OPENED}a");
    assertThat(
            Transcript.server(new Server854(), List.of(latin("<FF><FA><18>" + "x".repeat(4097)))))
        .isEqualTo("{OPENED}{FAULT}");
  }
}
