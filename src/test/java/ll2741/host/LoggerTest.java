package ll2741.host;

import static ll2741.testing.Wire.ebcdic;
import static ll2741.testing.Wire.hex;
import static ll2741.testing.Wire.latin;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import ll2741.telnet.Server1971;
import ll2741.telnet.Server1973;
import ll2741.time.Clock;
import org.junit.jupiter.api.Test;

class LoggerTest extends HostBench {
  @Test
  void theAsciiDialogueByteForByte() {
    FakeLine line = call(Server1973::new, false);
    assertThat(line.say("")).isEqualTo(GREETING);
    assertThat(line.say("LOGIN net")).isEqualTo("ENTER PASSWORD:\r\n<85><81>");
    assertThat(line.say("Arpa")).isEqualTo("<83>READY AT 16:18:02 ON 10/01/71\r\n<81>");
    assertThat(line.say("i cms"))
        .startsWith("CMS..VERSION 37\r\nWELCOME TO THE NET ACCOUNT\r\n")
        .endsWith("\r\nCMS\r\n<81>");
    assertThat(line.say("stat")).contains("(of 900)");
    assertThat(line.say("logout")).isEqualTo("T\r\nCP ENTERED\r\n<81>");
    clock.advance(172 * Clock.SECOND);
    line.send("logout\r\n");
    assertThat(line.lastWords())
        .matches(
            "CONNECT=00:02:52  VIRTCPU= 000:\\d\\d\\.\\d\\d     TOTCPU= 000:\\d\\d\\.\\d\\d\r\nLOGOUT AT 16:20:54 ON 10/01/71\r\n");
    assertThat(log)
        .containsExactly(
            "caller connected", "caller logged in as NET", "caller disconnected: NET logged out");
  }

  @Test
  void theEbcdicDialogueByteForByte() {
    FakeLine line = call(Server1973::new, false);
    line.send(hex("A2"));
    line.expect(ebcdic("Lincoln Laboratory CP/CMS Online\n<38>"));
    line.send(ebcdic("login net\n"));
    line.expect(ebcdic("ENTER PASSWORD:\n<24><38>"));
    line.send(ebcdic("arpa\n"));
    line.expect(ebcdic("<14>READY AT 16:18:02 ON 10/01/71\n<38>"));
  }

  @Test
  void the1971DialogueByteForByte() {
    FakeLine ascii = call(Server1971::new, false);
    ascii.send("<01>login net\r\narpa\r\n");
    ascii.expect(
        latin(
            "<01>LINCOLN LABORATORY CP-67 ONLINE\r\n<80>ENTER PASSWORD:\r\n<FF><80><FF>READY AT 16:18:02 ON 10/01/71\r\n<80>"));
    FakeLine line = call(Server1971::new, false);
    line.send(ebcdic("<02>login net\n"));
    line.expect(ebcdic("<02>LINCOLN LABORATORY CP-67 ONLINE\n<80>ENTER PASSWORD:\n<24><80>"));
  }

  @Test
  void aWrong1971TypeByteIsExplained() {
    FakeLine line = call(Server1971::new, false);
    line.send("l");
    assertThat(line.lastWords()).startsWith("THE FIRST BYTE MUST BE X'01'");
  }

  @Test
  void aNetworkUseridAndPasswordMapToACpAccount() throws IOException {
    FakeLine line = greeted();
    new LoggerFile(home).put("VISITOR", new Account("LAB", 20), "Open@Sesame now");
    assertThat(refusal(line, "lab", "open@sesame now"))
        .isEqualTo("USER NOT IN DIRECTORY\r\nRESTART\r\n<81>");
    assertThat(refusal(line, "visitor", "open@ses"))
        .isEqualTo("PASSWORD INCORRECT\r\nRESTART\r\n<81>");
    assertThat(line.say("login visitor", "OPEN@sesame now", "query names"))
        .isEqualTo("LAB\r\n<81>");
    assertThat(line.say("ipl cms", "stat")).contains("0 FILES", "(of 20)");
    assertThat(refusal(greeted(), "visitor", "open@sesame now"))
        .startsWith("USER ALREADY LOGGED IN");
    assertThat(Files.readString(home.resolve("ll/logger.file")) + log)
        .doesNotContainIgnoringCase("sesame");
  }

  @Test
  void removingAUserShutsThemOutAndKeepsTheirFiles() throws IOException {
    LoggerFile file = new LoggerFile(home);
    file.put("OLD", new Account("OLD", 9), "pw");
    greeted().say("login old", "pw", "ipl cms", "edit a b", "text", "", "file");
    assertThat(file.remove("OLD")).isTrue();
    assertThat(refusal(greeted(), "old", "pw")).startsWith("USER NOT IN DIRECTORY");
    assertThat(home.resolve("ll/disks/OLD/a.b")).hasContent("TEXT");
  }

  @Test
  void aHashMadeByAnotherProgramIsAccepted() throws IOException {
    // From Python: hashlib.pbkdf2_hmac("sha512", b"SECRET", b"\x00\x01", 1000, 32)
    Files.writeString(
        Files.createDirectories(home.resolve("ll")).resolve("logger.file"),
        "format 1\nANN ANN 900 pbkdf2-sha512:1000:0001:0b3647d85e70ba4740ba55b5c7b7b3f6a582dd5d952919f2450bd94cc3a5a362\n");
    assertThat(greeted().say("login ann", "secret")).contains("READY AT");
  }

  @Test
  void aDamagedLoggerFileLetsNoOneIn() throws IOException {
    Files.writeString(
        Files.createDirectories(home.resolve("ll")).resolve("logger.file"), "ANN ../NET 900 x\n");
    assertThat(refusal(greeted(), "ann", "x")).startsWith("LOGGER FILE CANNOT BE READ");
  }

  @Test
  void theGuestExistsOnlyWhereItIsOffered() {
    FakeLine line = new FakeLine(clock, false);
    host.accept(line, Entrance.network(Server1973::new, false));
    line.say("");
    assertThat(refusal(line, "net", "arpa")).startsWith("USER NOT IN DIRECTORY");
  }

  @Test
  void theFourthWrongPasswordEndsTheCall() {
    FakeLine line = greeted();
    for (int i = 0; i < 3; i++) {
      refusal(line, "hunter2", "guess");
    }
    line.say("login net");
    line.send("guess\r\n");
    clock.elapse(Clock.SECOND);
    assertThat(line.lastWords()).endsWith("PASSWORD INCORRECT\r\nTOO MANY TRIES\r\n");
    assertThat(log.toString())
        .doesNotContainIgnoringCase("hunter2")
        .doesNotContainIgnoringCase("guess");
  }

  @Test
  void attentionAtThePasswordRestoresPrint() {
    FakeLine line = greeted();
    line.say("login net");
    line.send("<81><80>");
    assertThat(line.through("<81>")).isEqualTo("<83>RESTART\r\n<81>");
  }

  @Test
  void whatAGuestErasesStaysErased() {
    inCms(false).say("erase welcome memo");
    assertThat(inCms(false).say("listf")).contains("TRAINS").doesNotContain("WELCOME");
  }
}
