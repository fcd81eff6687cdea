package ll2741.telnet;

import static ll2741.testing.Wire.hex;
import static ll2741.testing.Wire.latin;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import ll2741.code.Codes;
import org.junit.jupiter.api.Test;

class Dialect1971Test {
  private static Server1971 opened(String type) {
    Server1971 server = new Server1971();
    server.decode(hex(type));
    return server;
  }

  @Test
  void theTypeByteIsEchoed() {
    assertThat(Transcript.ofServer(Server1971::new, latin("<01>a\r\n<80>")))
        .isEqualTo("{01}{OPENED}a\n{ATTENTION}");
    assertThat(Transcript.ofServer(Server1971::new, hex("02 81 15 80")))
        .isEqualTo("{02}{OPENED}a\n{ATTENTION}");
    assertThat(Transcript.ofServer(Server1971::new, hex("0D"))).isEqualTo("{FAULT}");
  }

  @Test
  void theFourCodesThatEbcdicLackedHaveTheir1971Places() {
    Event.Text text = (Event.Text) opened("01").decode(hex("13 60 5C 5E 81 FE")).get(0);
    assertThat(text.codes().toBytes()).isEqualTo(hex("3A 70 71 72 FF FF"));
    assertThat(opened("01").encode(text.codes())).isEqualTo(hex("13 60 5C 5E FF FF"));
  }

  @Test
  void everyCodeWithoutAMappingGoesAsFf() {
    Server1971 server = opened("01");
    // RFC 109 counts them: 80 unspecified, 29 graphics and 18 controls.
    assertThat(
            IntStream.range(0, 256).filter(code -> server.encode(Codes.of(code))[0] == (byte) 0xFF))
        .hasSize(80 + 29 + 18)
        .contains(0x24, 0x14, 0x4A, 0x80);
    assertThat(server.encode(Codes.NEW_LINE)).isEqualTo(hex("0D 0A"));
  }

  @Test
  void theUserTakesTextAfterAPromptAsAWarning() {
    assertThat(
            Transcript.ofUser(() -> new User1971(Code.ASCII), latin("<01>a\r\n<FF><80>w\r\n<80>")))
        .isEqualTo("a\n{PROMPT}{RETRACT}w\n{PROMPT}");
    assertThat(Transcript.ofUser(() -> new User1971(Code.EBCDIC), hex("02 70 71 72 24 14")))
        .isEqualTo("`\\^{HIDE_YOUR_INPUT}{NOECHO}");
  }

  @Test
  void theUserSendsThe1971Codes() {
    assertThat(new User1971(Code.EBCDIC).opening()).isEqualTo(hex("02"));
    assertThat(new User1971(Code.EBCDIC).encode(Codes.line("`\\^\u0013")))
        .isEqualTo(hex("70 71 72 3A 15"));
    assertThat(new User1971(Code.ASCII).attention()).isEqualTo(hex("80"));
  }
}
