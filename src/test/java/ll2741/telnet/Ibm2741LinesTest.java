package ll2741.telnet;

import static ll2741.testing.Wire.latin;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import ll2741.client.Profile;
import ll2741.code.AplText;
import ll2741.code.CodePage;
import ll2741.code.Codes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The 2741's controls, as Hercules 3.13 and SIMH's i7090 were recorded to send them. */
class Ibm2741LinesTest {
  private static String read(Profile profile, String bytes) {
    return Transcript.ofUser(() -> new User854(profile.terms().conventions()), latin(bytes));
  }

  private static String apl(String text) {
    return AplText.keys(text);
  }

  @Test
  void underCtssALoneReturnIsTheIndex() {
    assertThat(read(Profile.CTSS, "\tR\r<08>R")).isEqualTo(Codes.of("\tR") + "␊" + Codes.of("\bR"));
    assertThat(read(Profile.CTSS, "END OF PRGRAM\n\r\r\rR .133+.000"))
        .isEqualTo("END OF PRGRAM\n␊␊R .133+.000");
    assertThat(read(Profile.CTSS, "login guest\r\nW 1932.6\n\r<1B>[31mPassword\n\r<1B>[0m"))
        .isEqualTo("login guest\nW 1932.6\n{RED}Password\n{BLACK}");
    assertThat(read(Profile.CTSS, "echo\r\n\ra\r<1B>[31mb\r")).isEqualTo("echo\n␊a␊{RED}b␊");
  }

  @Test
  void startOfTextIsTheLockWhenIdlesFollowIt() {
    assertThat(read(Profile.HERCULES_2741, "#<7F><7F><7F>after a long line<05><04>"))
        .isEqualTo("{RETRACT}after a long line\n{PROMPT}");
    assertThat(read(Profile.HERCULES_APL, "\r]<7F><7F>55\r\n      <04>"))
        .isEqualTo("{RETRACT}55\n      {PROMPT}");
    assertThat(read(Profile.HERCULES_APL, "<04>\r]" + "<7F>".repeat(15) + "RESEND\r\n<04>"))
        .isEqualTo("{PROMPT}{RETRACT}" + apl("RESEND") + "\n{PROMPT}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"#", "#1 is text", "##", "a#<7F>", "a #<7F>b", "]<7F>"})
  void anyOtherNumberSignIsText(String text) {
    assertThat(read(Profile.HERCULES_2741, "<00>" + text))
        .isEqualTo("{RETRACT}" + text.replace("<7F>", ""));
  }

  @Test
  void anyOtherBracketIsText() {
    assertThat(read(Profile.HERCULES_APL, "]\r\n[1]<7F> <04>"))
        .isEqualTo(apl("]") + "\n" + apl("[1] ") + "{PROMPT}");
    assertThat(read(Profile.HERCULES_TTY, "#<7F>")).isEqualTo("#");
  }

  @Test
  void bypassAndRestoreTurnPrintOffAndOnUnderAn819Page() {
    assertThat(read(Profile.HERCULES_2741, "<00>password<05><04><04><00><1D>restored<05><04>"))
        .isEqualTo(
            "{RETRACT}password\n{PROMPT}{HIDE_YOUR_INPUT}{PROMPT}{RETRACT}{NOECHO}restored\n{PROMPT}");
  }

  @ParameterizedTest
  @CsvSource({"CP_819_1047, true", "CP_819_037, true", "DEFAULT, false", "UNSTATED, false"})
  void untilANewLineShowsThePageOnlyTheSavedOneSaysThatRestoreCanCome(CodePage page, boolean off) {
    String events =
        Transcript.ofUser(
            () -> new User854(Profile.HERCULES_2741.terms().conventions(), page),
            latin("<00>password:<04><7F><04>"));
    assertThat(events.contains("HIDE")).isEqualTo(off);
  }

  @Test
  void anUnlockThatAnswersTheTerminalIsNotBypass() {
    User854 user = new User854(Profile.HERCULES_2741.terms().conventions());
    Transcript.user(user, List.of(latin("go<05><04>")));
    user.encode(Codes.line(""));
    assertThat(Transcript.user(user, List.of(latin("<04>")))).isEqualTo("{PROMPT}");
    user.attention();
    assertThat(Transcript.user(user, List.of(latin("<04>")))).isEqualTo("{PROMPT}");
  }

  @Test
  void theAplLineHasThemInTheBytesOfTwoOverstrikes() {
    assertThat(read(Profile.HERCULES_APL, "KEY<84><04>\r<00><9D>OK"))
        .isEqualTo(apl("KEY") + "{HIDE_YOUR_INPUT}{PROMPT}{RETRACT}{NOECHO}" + apl("OK"));
    assertThat(read(Profile.HERCULES_APL, "<EC><08><9D><E6><08><84><04>"))
        .doesNotContain("HIDE", "NOECHO")
        .satisfies(text -> assertThat(AplText.read(text.replace("{PROMPT}", ""))).isEqualTo("⍒⌶"));
  }
}
