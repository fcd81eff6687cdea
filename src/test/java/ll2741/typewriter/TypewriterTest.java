package ll2741.typewriter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ll2741.code.Codes;
import ll2741.code.Element;
import ll2741.testing.ManualClock;
import ll2741.testing.PaperText;
import ll2741.time.Clock;
import org.junit.jupiter.api.Test;

class TypewriterTest {
  private static final long BEAT = Math.round(Clock.SECOND / 14.8);

  private final ManualClock clock = new ManualClock();
  private final Typewriter typewriter = new Typewriter(clock, Typewriter.PAPER_LINES);

  private void print(String text) {
    typewriter.print(Codes.of(text.replace('\n', '␤')));
    run();
  }

  private void order(Order... orders) {
    Arrays.stream(orders).forEach(typewriter::order);
    run();
  }

  private void run() {
    for (long due = typewriter.run(); due != Clock.NEVER; due = typewriter.run()) {
      clock.advance(Math.max(0, due - clock.nanos()));
    }
  }

  private String paper() {
    return PaperText.of(typewriter);
  }

  private List<String> strikes(long line) {
    List<String> strikes = new ArrayList<>();
    typewriter
        .lines(line, line + 1)
        .get(0)
        .forEach(
            (column, code, red) ->
                strikes.add(String.format("%d:%02X%s", column, code, red ? " red" : "")));
    return strikes;
  }

  @Test
  void aCharacterTakesOneBeatAndAReturnOneForEachElevenColumns() {
    typewriter.setSpeed(Speed.IBM_2741);
    print("x".repeat(23) + "\n");
    assertThat(clock.nanos()).isEqualTo((23 + 3) * BEAT);
  }

  @Test
  void theKeyboardUnlocksOnlyWhenThePrinterGetsThere() {
    typewriter.setSpeed(Speed.IBM_2741);
    typewriter.print(Codes.of("ab"));
    typewriter.order(Order.PROCEED);
    typewriter.run();
    assertThat(typewriter.strike("x")).isFalse();
    run();
    assertThat(typewriter.enter("x")).isTrue();
    assertThat(typewriter.view().locked()).isTrue();
    assertThat(strikes(0)).containsExactly("0:81", "1:82", "2:A7 red");
  }

  @Test
  void hurryingAndTheOtherSpeedsShortenTheBeat() {
    typewriter.setSpeed(Speed.CPS_30);
    print("abc");
    assertThat(clock.nanos()).isEqualTo(3 * 33_333_333L);
    typewriter.hurry(true);
    print("abc");
    assertThat(clock.nanos()).isEqualTo(3 * 33_333_333L + 3 * 1_041_666L);
  }

  @Test
  void inkStaysAndACellIsBounded() {
    print("a\b_" + "\bx".repeat(100) + "\by");
    assertThat(strikes(0)).containsExactly("0:81", "0:6D", "0:A7", "0:A8");
  }

  @Test
  void switchingElementsLosesNothing() {
    print("a[\\]");
    assertThat(paper()).isEqualTo("a ¢");
    typewriter.mount(Element.ASCII);
    assertThat(paper()).isEqualTo("a[\\]");
  }

  @Test
  void onlyTheAsciiElementHonoursReturnAndFormFeed() {
    print("ab\rc\f\u0007\u000B␊d");
    assertThat(paper()).isEqualTo("abc\n   d");
    typewriter.mount(Element.ASCII);
    print("\re\ff");
    assertThat(paper()).isEqualTo("abc\ne  d" + "\n".repeat(65) + "f");
  }

  @Test
  void longLinesGoOnAndTabsFindTheirStops() {
    typewriter.setTabStops(List.of(3, 5));
    print("x".repeat(130) + "\n" + "y".repeat(131) + "\tz\tw");
    assertThat(paper()).isEqualTo("x".repeat(130) + "\n" + "y".repeat(130) + "\ny  z w");
  }

  @Test
  void correctingLiftsOffEvenAcrossALineEnd() {
    print("go ");
    order(Order.PROCEED);
    typewriter.strike("x".repeat(127) + "y");
    typewriter.correct();
    typewriter.correct();
    typewriter.enter("z");
    assertThat(paper()).isEqualTo("go " + "x".repeat(126) + "z\n");
    assertThat(typewriter.take()).isEqualTo(new Keyed.Entry("x".repeat(126) + "z", false, false));
  }

  @Test
  void aHiddenLineMovesTheCarrierAndIsKeptNowhere() {
    order(Order.RELEASE);
    typewriter.enter("login");
    order(Order.PRINT_OFF);
    typewriter.strike("secret");
    assertThat(typewriter.view().column()).isEqualTo(6);
    typewriter.enter("");
    order(Order.PRINT_ON);
    typewriter.recall(-1);
    typewriter.recall(-1);
    assertThat(paper()).isEqualTo("login\n\nlogin");
  }

  @Test
  void aHiddenLineStaysHiddenWhenItIsOfferedAgain() {
    order(Order.PRINT_OFF, Order.PROCEED);
    typewriter.strike("secret");
    typewriter.retract();
    order(Order.PRINT_ON, Order.PROCEED);
    typewriter.correct();
    typewriter.enter("t");
    assertThat(paper()).isBlank();
    assertThat(typewriter.take()).isEqualTo(new Keyed.Entry("secret", true, false));
  }

  @Test
  void outputWaitsForAPartlyTypedLine() {
    order(Order.RELEASE);
    typewriter.strike("ab");
    print("news\n");
    assertThat(typewriter.view().outputWaiting()).isTrue();
    typewriter.enter("c");
    run();
    assertThat(paper()).isEqualTo("abc\nnews\n");
  }

  @Test
  void attentionDropsTheBacklogButNotItsControls() {
    order(Order.RELEASE);
    typewriter.strike("half");
    typewriter.print(Codes.line("unprinted"));
    typewriter.order(Order.PRINT_OFF);
    typewriter.attention();
    run();
    assertThat(paper()).isEqualTo("half\n");
    assertThat(typewriter.view().printOff()).isTrue();
    assertThat(typewriter.take()).isEqualTo(new Keyed.Attention(10));
  }

  @Test
  void aPasteGoesALineATurnUntilAttention() {
    order(Order.PROCEED);
    typewriter.paste(List.of("one", "two", "three", ""));
    run();
    assertThat(typewriter.view().pasteLeft()).isEqualTo(2);
    order(Order.PROCEED);
    typewriter.attention();
    order(Order.PROCEED);
    assertThat(paper()).isEqualTo("one\ntwo\n");
    assertThat(typewriter.take()).isEqualTo(new Keyed.Entry("one", false, true));
  }

  @Test
  void whereTheHostEchoesEachKeyGoesAtOnce() {
    order(Order.RELEASE, Order.HOST_ECHOES);
    typewriter.strike("a");
    typewriter.correct();
    assertThat(List.of(typewriter.take(), typewriter.take()))
        .containsExactly(new Keyed.Keys("a", false), new Keyed.Keys("\u007F", false));
    typewriter.setLocalEscape("%");
    typewriter.strike("%");
    typewriter.strike("c");
    assertThat(typewriter.take()).isEqualTo(new Keyed.Keys("%c", true));
    assertThat(paper()).isEmpty();
  }

  /** The tests run in a 256 MB heap. */
  @Test
  void aMillionLinesFitAndThenTheOldestLeave() {
    Codes line = Codes.line("x".repeat(80));
    for (int i = 0; i < 1_000_010; i++) {
      typewriter.print(line);
      typewriter.run();
    }
    assertThat(typewriter.view().firstLine()).isEqualTo(10);
    assertThat(typewriter.lines(9, 11))
        .extracting(each -> each.text(Element.TN).length())
        .containsExactly(0, 80);
  }

  @Test
  void aFirstKeyDoesNotLandWithinTheHostsLine() {
    typewriter.setSpeed(Speed.IBM_2741);
    order(Order.RELEASE);
    typewriter.print(Codes.line("available"));
    typewriter.print(Codes.line("more"));
    typewriter.run();
    assertThat(paper()).isEqualTo("a");
    typewriter.enter("signoff");
    run();
    assertThat(paper()).isEqualTo("available\nsignoff\nmore\n");
  }
}
