package ll2741.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import ll2741.telnet.Server1971;
import ll2741.testing.Changes;
import org.junit.jupiter.api.Test;

class ServerTest extends HostBench {
  @Test
  void aBreakDuringAReadIsAttention() {
    FakeLine line = inCms(true);
    line.send("<81>");
    assertThat(line.through("<81>")).isEqualTo("CP\r\n<81>");
    assertThat(line.say("")).isEqualTo("CP\r\n<81>");
    assertThat(line.say("begin", "")).isEqualTo("CMS\r\n<81>");
  }

  @Test
  void typeAheadIsKeptAndEveryReadIsPrompted() {
    FakeLine line = inCms(false);
    line.send("one\r\ntwo\r\nthr");
    assertThat(line.through("TWO\r\n<81>")).isEqualTo("?CMS: ONE\r\n<81>?CMS: TWO\r\n<81>");
    assertThat(line.say("ee")).isEqualTo("?CMS: THREE\r\n<81>");
  }

  @Test
  void whileCpIsNotReadingABreakWaitsForTheInterrupt() throws IOException {
    FakeLine line = inCms(true);
    loop(line);
    line.send("lost\r\n<81>lost too<80>q names\r\n");
    Changes.await(() -> line.unread() == 0, () -> "the host to read");
    assertThat(line.through("")).isEmpty();
    line.sendInterrupt();
    assertThat(line.through("NET\r\n<81>")).isEqualTo("CP\r\n<81>NET\r\n<81>");
  }

  @Test
  void anInterruptDiscardsUpToItsMark() {
    FakeLine line = inCms(true);
    line.sendInterrupt();
    assertThat(line.say("lost\r\n<80>kept")).isEqualTo("?CMS: KEPT\r\n<81>");
  }

  @Test
  void aMarkThatComesFirstIsPairedWithTheNextInterrupt() {
    FakeLine line = inCms(true);
    line.say("<80>first");
    line.sendInterrupt();
    assertThat(line.say("kept")).isEqualTo("?CMS: KEPT\r\n<81>");
  }

  @Test
  void overTcpTheMarkStandsForTheInterruptAndTwiceReachesCms() throws IOException {
    FakeLine line = inCms(false);
    loop(line);
    line.send("lost\r\n<81><80>");
    assertThat(line.through("<81>")).isEqualTo("CP\r\n<81>");
    line.send("<81><80>");
    assertThat(line.through("<81>")).isEqualTo("<81>");
    assertThat(line.say("kx")).isEqualTo("CMS..VERSION 37\r\nCMS\r\n<81>");
  }

  @Test
  void beginGoesOnWithTheLineThatWasNotTyped() throws IOException {
    FakeLine line = inCms(false);
    Files.writeString(netFile("abc.memo"), "a\nb\nc\n");
    line.takeOnly(2);
    line.send("printf abc memo\r\n");
    line.through("a\r\n");
    line.send("<81><80>");
    Changes.await(() -> line.unread() == 0, () -> "the host to read");
    line.takeOnly(100);
    assertThat(line.through("<81>")).isEqualTo("CP\r\n<81>");
    assertThat(line.say("b")).isEqualTo("b\r\nc\r\n\r\nT\r\n<81>");
  }

  @Test
  void aMessageTakesThePromptBackWithASync() {
    FakeLine reader = inCms(true);
    FakeLine sender = inCms(false);
    assertThat(sender.say("cp m net hi<85>there")).isEqualTo("FROM NET: HI THERE\r\nT\r\n<81>");
    assertThat(reader.through("<81>")).isEqualTo("<80>FROM NET: HI THERE\r\n<81>");
    assertThat(reader.interruptsReceived()).isEqualTo(1);
  }

  @Test
  void in1971AnInterruptAloneRetractsAnd80IsAttention() {
    FakeLine line = call(Server1971::new, true);
    line.send("<01>login net\r\narpa\r\nipl cms\r\n");
    line.through("\nCMS\r\n<80>");
    inCms(false).say("cp msg net hi");
    assertThat(line.through("<80>")).isEqualTo("FROM NET: HI\r\n<80>");
    assertThat(line.interruptsReceived()).isEqualTo(1);
    line.sendInterrupt();
    line.send("flushed\r\n<80>");
    assertThat(line.through("<80>")).isEqualTo("CP\r\n<80>");
  }

  @Test
  void cpAnswersItsCommands() {
    FakeLine line = inCms(false);
    greeted();
    line.say("cp");
    assertThat(line.say("q users")).isEqualTo("1 USERS 1 RUNNING 1 INLOG\r\n<81>");
    assertThat(line.say("query user names")).isEqualTo("NET\r\n<81>");
    assertThat(line.say("q time")).startsWith("TIME IS 16:18:02 ON 10/01/71\r\nCONNECT=00:00:00");
    assertThat(line.say("q what")).startsWith("BAD ARGUMENT");
    assertThat(line.say("m nobody hi")).startsWith("NOBODY NOT LOGGED IN");
    assertThat(line.say("set msgoff", "m net hi")).startsWith("NET NOT RECEIVING");
    assertThat(line.say("external", "cp telnet ll"))
        .isEqualTo("INVALID CP REQUEST\r\n?CP: TELNET\r\nE(00004) T\r\n<81>");
    assertThat(line.say("telnet ll")).startsWith("?CMS: TELNET");
  }

  @Test
  void aSleeperGetsMessagesAndNoPromptUntilAttention() {
    FakeLine sleeper = inCms(false);
    sleeper.say("cp");
    sleeper.send("m net zzz\r\nsleep\r\n");
    sleeper.through("ZZZ\r\n<81>");
    Changes.await(() -> sleeper.unread() == 0, () -> "the host to read");
    sleeper.send("<81><80>");
    assertThat(sleeper.through("<81>")).isEqualTo("CP\r\n<81>");
  }

  @Test
  void xferPointsThePunchAtAnotherUsersReader() throws IOException {
    new LoggerFile(home).put("ANN", new Account("ANN", 9), "pw");
    FakeLine net = inCms(false);
    assertThat(net.say("cp xfer 00d to ../x")).startsWith("USER NOT IN DIRECTORY");
    net.say(
        "cp xfer 00d to ann",
        "offline punch hello exec",
        "offline punch hello exec",
        "cp xfer 00d off",
        "offline punch hello exec",
        "offline print hello exec");
    assertThat(net.say("cp q files")).startsWith("FILES: 0 RDR, 1 PRT, 1 PUN");
    FakeLine ann = greeted();
    assertThat(ann.say("login ann", "pw", "ipl cms", "offline read mine exec", "mine x"))
        .startsWith("HELLO, X");
    assertThat(ann.say("cp purge reader", "offline read a b")).startsWith("READER EMPTY");
  }
}
