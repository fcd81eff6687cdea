package ll2741.telnet;

import static ll2741.testing.Wire.latin;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import ll2741.testing.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The keys and options of real terminal programs, at the server's end. */
class Server854Test {
  /** What PuTTY 0.78 opens with. */
  private static final String PUTTY =
      "<FF><FB><1F><FF><FB><20><FF><FB><18><FF><FB><27><FF><FD><01><FF><FB><03><FF><FD><03>";

  private static final String DO_ECHO = "<FF><FD><01>";
  private static final String DONT_ECHO = "<FF><FE><01>";
  private static final String DO_SGA = "<FF><FD><03>";

  private final Server854 server = new Server854();

  private static String read(String bytes) {
    return Transcript.ofServer(Server854::new, latin(bytes)).replace("{OPENED}", "");
  }

  private String then(String bytes) {
    return Transcript.server(server, List.of(latin(bytes))).replace("{OPENED}", "");
  }

  @Test
  void aRawCtrlCIsAttentionEvenWithinASequence() {
    assertThat(read("a<03>b<1B>[1<03>c")).isEqualTo("a{ATTENTION}b{ATTENTION}c");
    assertThat(read("<E9><83>x")).doesNotContain("ATTENTION");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[A",
        "[D",
        "[H",
        "[Z",
        "[3~",
        "[15~",
        "[1;5C",
        "[24;2~",
        "[27;5;13~",
        "[<0;10;20M",
        "[I",
        "OA",
        "OF",
        "OP",
        "O2P",
        "O1;2S",
        "Oq",
        "Oa",
        "[[A",
        "[[E",
        "[23$",
        "[11^",
        "[2 q",
        "<1B>[A"
      })
  void aKeysSequenceIsDiscardedWhole(String sequence) {
    assertThat(read("li<1B>" + sequence + "stf\r\n")).isEqualTo("listf\n");
  }

  @Test
  void aBracketedPasteLosesOnlyItsBrackets() {
    assertThat(read("<1B>[200~a[1]\rb<1B>[201~\r")).isEqualTo("a[1]\nb\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"listf", "LISTF", "Offline", "O", "[ x ]", "[[x", "]x", " x", "1", ""})
  void aLoneEscapeTakesNoText(String text) {
    assertThat(read("<1B>" + text + "\r\nnext")).isEqualTo(text + "\nnext");
  }

  @Test
  void anUnfinishedSequenceEndsWithItsLine() {
    assertThat(read("<1B>[1;\r\na<1B>[<FF><F8>b<1B>O<FF><F2>c"))
        .isEqualTo("\na{ERASE_LINE}b{DATA_MARK}c");
  }

  @Test
  void suppressGoAheadIsAgreedOnceEachWayAndStopsGa() {
    assertThat(then(DO_SGA + DO_SGA + "<FF><FB><03><FF><FB><03>a")).isEqualTo("{FFFB03}{FFFD03}a");
    assertThat(server.prompt()).isEmpty();
    assertThat(then("<FF><FE><03><FF><FE><03><FF><FC><03><FF><FC><03>"))
        .isEqualTo("{FFFC03}{FFFE03}");
    assertThat(Wire.show(server.prompt())).isEqualTo("<FF><F9>");
  }

  @Test
  void puttyIsOfferedEchoAndHasItOnceItAgrees() {
    assertThat(then(PUTTY + "a"))
        .isEqualTo("{FFFE1F}{FFFE20}{FFFE18}{FFFE27}{FFFC01}{FFFD03}{FFFB03}{FFFB01}a");
    assertThat(then(DO_ECHO + "b<1B>[A<01>\r<00>")).isEqualTo("{62}b{0D0A}\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a<7F><7F> | {61}a{082008}{ERASE_CHARACTER}{ERASE_CHARACTER}",
        "ab<15> | {61}a{62}b{082008082008}{ERASE_LINE}",
        "a<FF><F2> | {61}a{082008}{DATA_MARK}",
        "a<03><7F> | {61}a{5E430D0A}{ATTENTION}{ERASE_CHARACTER}"
      })
  void theEchoShowsEachCorrection(String keys, String events) {
    then(DO_SGA + DO_ECHO);
    assertThat(then(keys)).isEqualTo(events);
  }

  @Test
  void erasingATabGoesBackOverItsColumns() {
    then(DO_SGA + DO_ECHO + "abcdef");
    assertThat(then("\t")).startsWith("{2020}");
    assertThat(then("\b")).isEqualTo("{082008082008}{ERASE_CHARACTER}");
  }

  @Test
  void aPasswordIsNotEchoed() {
    then(PUTTY + DO_ECHO);
    assertThat(server.bypass(true)).isEmpty();
    assertThat(then("ab<7F>\r\n")).isEqualTo("ab{ERASE_CHARACTER}\n");
    assertThat(Wire.show(server.bypass(false))).isEqualTo("\r\n");
    assertThat(then("c")).isEqualTo("{63}c");
  }

  @Test
  void aCallerWhoRefusesOurEchoIsAskedAgainOnlyForAPassword() {
    then(PUTTY);
    assertThat(then(DONT_ECHO + DO_SGA + "a")).isEqualTo("a");
    assertThat(Wire.show(server.bypass(true))).isEqualTo("<FF><FB><01>");
    assertThat(then(DO_ECHO + "b")).isEqualTo("b");
    assertThat(Wire.show(server.bypass(false))).isEqualTo("<FF><FC><01>\r\n");
  }

  @Test
  void aCallerCanGoBackToLines() {
    then(PUTTY + DO_ECHO);
    assertThat(then("<FF><FE><03>" + DONT_ECHO + "a")).isEqualTo("{FFFC03}{FFFC01}a");
  }

  /** RFC 854: a request to disable an option must always be accepted, and so answered. */
  @Test
  void aDontEchoDuringThePasswordIsAnsweredAtOnceAndOnlyOnce() {
    assertThat(Wire.show(server.bypass(true))).isEqualTo("<FF><FB><01>");
    assertThat(then(DO_ECHO + "a" + DONT_ECHO + "b" + DONT_ECHO)).isEqualTo("a{FFFC01}b");
    assertThat(server.bypass(false)).isEmpty();
    assertThat(Wire.show(server.bypass(true))).isEqualTo("<FF><FB><01>");
  }

  @Test
  void aCallerWhoHadOurEchoMayDropItDuringThePassword() {
    then(PUTTY + DO_ECHO);
    server.bypass(true);
    assertThat(then(DONT_ECHO + "a\r\n")).isEqualTo("{FFFC01}a\n");
    assertThat(server.bypass(false)).isEmpty();
    assertThat(then("b")).isEqualTo("b");
  }

  @Test
  void aRefusalOfThePasswordsEchoIsNotAnsweredAndMayBeTakenBack() {
    server.bypass(true);
    assertThat(then(DONT_ECHO + "a" + DO_ECHO + "b")).isEqualTo("a{FFFB01}b");
    assertThat(Wire.show(server.bypass(false))).isEqualTo("<FF><FC><01>\r\n");
  }
}
