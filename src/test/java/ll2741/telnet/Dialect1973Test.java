package ll2741.telnet;

import static ll2741.testing.Wire.hex;
import static ll2741.testing.Wire.latin;
import static org.assertj.core.api.Assertions.assertThat;

import ll2741.code.Codes;
import org.junit.jupiter.api.Test;

class Dialect1973Test {
  private static String server(byte[] bytes) {
    return Transcript.ofServer(Server1973::new, bytes);
  }

  private static Server1973 opened(String first) {
    Server1973 server = new Server1973();
    server.decode(hex(first));
    return server;
  }

  private static Codes codes(String digits) {
    Codes.Builder codes = new Codes.Builder();
    for (byte each : hex(digits)) {
      codes.add(each);
    }
    return codes.take();
  }

  @Test
  void theOpeningNullLineOrDataTypeIsConsumedAndOpeningTextIsKept() {
    assertThat(server(latin("\r\na\r\n"))).isEqualTo("{OPENED}a\n");
    assertThat(server(latin("<A0>\r\n"))).isEqualTo("{OPENED}\n");
    assertThat(server(latin("login net\r\n"))).isEqualTo("{OPENED}login net\n");
  }

  @Test
  void a2MeansEbcdicOnlyAsTheFirstByte() {
    assertThat(server(hex("A2 A2 81 15"))).isEqualTo("{OPENED}sa\n");
    assertThat(server(hex("61 A2 62 0D"))).isEqualTo("{OPENED}ab\n");
  }

  @Test
  void nopsAreRemovedEvenBetweenCrAndLf() {
    assertThat(server(latin("a<82>b\r<82><82>\nc\n"))).isEqualTo("{OPENED}ab\nc\n");
    assertThat(server(hex("A2 81 17 82 15"))).isEqualTo("{OPENED}ab\n");
  }

  @Test
  void aBareCrOrLfEndsALine() {
    assertThat(server(latin("a\rb\r<00>c\n\r\n"))).isEqualTo("{OPENED}a\nb\nc\n\n");
  }

  @Test
  void echoIsAnsweredWithNoecho() {
    assertThat(server(hex("84"))).isEqualTo("{OPENED}{83}");
    assertThat(server(hex("A2 23"))).isEqualTo("{OPENED}{14}");
  }

  @Test
  void hideAndNoechoFromTheUserBecomeBypassAndRestore() {
    assertThat(server(hex("A0 85 83 81 80")))
        .isEqualTo("{OPENED}" + codes("24 14") + "{BREAK}{DATA_MARK}");
  }

  @Test
  void outputMapsItsControlsAndHasNopForWhatAsciiLacks() {
    assertThat(opened("A0").encode(codes("C1 15 24 14 23 38 8C FF")))
        .isEqualTo(hex("41 0D 0A 85 83 84 81 82 82"));
    assertThat(opened("A2").encode(codes("C1 15 24 14 23 38 8C FF")))
        .isEqualTo(hex("C1 15 24 14 23 38 8C FF"));
  }

  @Test
  void noOutputCodeBecomesADataMark() {
    for (int code = 0; code < 256; code++) {
      assertThat(opened("A0").encode(Codes.of(code))).doesNotContain(0x80);
      assertThat(opened("A2").encode(Codes.of(code))).doesNotContain(0x80);
    }
  }

  @Test
  void theUserReadsEachControlInBothCodes() {
    String controls = "{DATA_MARK}{BREAK}{NOECHO}{ECHO}{HIDE_YOUR_INPUT}";
    assertThat(
            Transcript.ofUser(() -> new User1973(Code.ASCII, false), hex("41 80 81 82 83 84 85")))
        .isEqualTo("A" + controls);
    assertThat(
            Transcript.ofUser(() -> new User1973(Code.EBCDIC, false), hex("C1 80 38 17 14 23 24")))
        .isEqualTo("A" + controls);
  }

  @Test
  void theUserMakesCrLfANewLineAndKeepsNul() {
    assertThat(
            Transcript.ofUser(
                () -> new User1973(Code.ASCII, true), latin("a\r\nb\rc\nd<00><13>\r<81>")))
        .isEqualTo("a\nb␍c␊d␀␓␍{PROMPT}");
  }

  @Test
  void theUserOpensWithTheDataType() {
    assertThat(new User1973(Code.ASCII, true).opening()).isEqualTo(hex("A0"));
    assertThat(new User1973(Code.EBCDIC, true).opening()).isEqualTo(hex("A2"));
    assertThat(new User1973(Code.ASCII, false).opening()).isEmpty();
  }
}
