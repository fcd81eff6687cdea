package ll2741.client;

import static ll2741.testing.Wire.hex;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import ll2741.testing.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Figure 5 and the rules for a keyed line, against literal bytes. */
class KeyboardCodesTest extends TerminalBench {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          ascii  ; %<%>%(%)%/%"%'     ; 825B 825D 827B 827D 825C 825E 8260 0D0A
          ebcdic ; %<%>%(%)%/%"%'     ; 17AD 17BD 178B 179B 174A 1771 1779 15
          ascii  ; %6%7%8%9%_%¬%@¢    ; 821C 821D 821E 821F 821F 827F 8200 1B 0D0A
          ebcdic ; %6%7%8%9%_%¬%@¢    ; 171C 171D 171E 171F 171F 1707 1700 27 15
          ascii  ; %1%2%3%4%5         ; 8281 8282 8283 8284 8285 0D0A
          ebcdic ; %1%2%3%4%5         ; 1738 1717 1714 1723 1724 15
          ebcdic ; %a%D%e%H%i%J%t%W%z ; 1701 1737 172D 1716 1705 1725 173C 1726 173F 15
          ascii  ; a% b%$%%a%0%?      ; 61 2520 62 2524 2525 61 2530 253F 0D0A
          ascii  ; [\\]~@#            ; 5B 5C 5D 7E 40 23 0D0A
          ascii  ; abc%               ; 616263
          ascii  ; %                  ; 0D0A
          """)
  void aKeyedLineGoesAsFigure5Says(String code, String keys, String bytes) throws IOException {
    lincoln(code);
    rig.key(keys);
    rig.key("% close");
    assertThat(host.rest()).isEqualTo(Wire.show(hex(bytes)));
  }

  @Test
  void everyLetterMakesItsControlCode() throws IOException {
    lincoln("ascii");
    for (char letter = 'A'; letter <= 'Z'; letter++) {
      rig.key("%" + letter + "%" + Character.toLowerCase(letter) + "%");
      host.expect(
          new byte[] {(byte) 0x82, (byte) (letter - 64), (byte) 0x82, (byte) (letter - 64)});
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ascii fulldup, ''",
    "ebcdic fulldup, ''",
    "ascii halfdup, ''",
    "ebcdic halfdup, <15>"
  })
  void aNullLineIsSentOnlyInEbcdicHalfDuplex(String mode, String bytes) throws IOException {
    lincoln(mode);
    rig.key("");
    if (!bytes.isEmpty()) {
      host.expect(bytes);
      host.send("<38>");
    }
    rig.say("% close");
    assertThat(host.rest()).isEmpty();
  }

  @Test
  void theControlCharacterIsAskedForAndRemembered() {
    start(Profile.LL, "");
    assertThat(rig.say("telnet ll")).isEqualTo("ENTER CONTROL CHARACTER\n");
    assertThat(rig.say("")).isEqualTo("Lincoln Laboratory CP/CMS Online\n");
    rig.say("% control !", "! close", "telnet ll");
    assertThat(rig.say("login net")).isEqualTo("ENTER CONTROL CHARACTER (JUST ONE)\n");
    assertThat(rig.say("", "! close")).startsWith("CONNECTION CLOSED\n");
  }

  @Test
  void aCharacterThatAsciiLacksIsNotSent() throws IOException {
    lincoln("ascii");
    assertThat(rig.say("a≤b")).startsWith("NOT SENT");
    rig.key("% close");
    assertThat(host.rest()).isEmpty();
  }
}
