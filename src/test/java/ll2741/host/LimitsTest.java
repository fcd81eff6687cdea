package ll2741.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import ll2741.store.Tray;
import ll2741.telnet.Server1973;
import ll2741.telnet.Server854;
import ll2741.telnet.ServerDialect;
import ll2741.testing.Changes;
import ll2741.time.Clock;
import org.junit.jupiter.api.Test;

class LimitsTest extends HostBench {
  @Test
  void theFourthCallerIsRefusedUntilAPlaceIsFree() {
    FakeLine first = inCms(false);
    greeted();
    greeted();
    assertThat(call(Server1973::new, false).lastWords()).isEmpty();
    assertThat(call(Server854::new, false).lastWords())
        .isEqualTo("SYSTEM FULL. TRY AGAIN LATER.\r\n");
    assertThat(log).contains("caller refused: the host is full");
    first.hangUp();
    first.lastWords();
    assertThat(call(Server1973::new, false).say("")).isEqualTo(GREETING);
  }

  @Test
  void aCallerWhoHasNotLoggedInGivesWayAfterHalfAMinute() {
    FakeLine user = inCms(false);
    FakeLine squatter = call(Server1973::new, false);
    greeted();
    clock.advance(30 * Clock.SECOND);
    assertThat(call(Server1973::new, false).say("")).isEqualTo(GREETING);
    assertThat(squatter.lastWords()).isEqualTo("LOGIN TIMED OUT\r\n");
    assertThat(user.isClosed()).isFalse();
  }

  @Test
  void thereAreTwoMinutesToLogInAndAnHourToEndALine() {
    FakeLine caller = greeted();
    FakeLine user = inCms(false);
    caller.say("login net");
    clock.advance(120 * Clock.SECOND);
    assertThat(caller.lastWords()).isEqualTo("<80><83>LOGIN TIMED OUT\r\n");
    assertThat(user.say("")).isEqualTo("CMS\r\n<81>");
    user.send("never ended");
    clock.advance(3600 * Clock.SECOND);
    assertThat(user.lastWords()).endsWith("NO INPUT FOR AN HOUR\r\n");
  }

  @Test
  void anOverlongLineIsRefusedAtOnceAndWhole() {
    FakeLine line = inCms(false);
    assertThat(line.say("x".repeat(4096))).startsWith("?CMS: XXXXXXXX");
    line.send("erase * * " + " ".repeat(4087));
    assertThat(line.through("<81>")).isEqualTo("LINE LONGER THAN 4096 CHARACTERS IGNORED\r\n<81>");
    assertThat(line.say("the rest\r\nstate welcome memo")).isEqualTo("T\r\n<81>");
  }

  @Test
  void aCallerWhoNeverReadsStallsNoOneAndIsDropped() {
    FakeLine deaf = inCms(false);
    deaf.takeOnly(0);
    deaf.send("printf arpanet memo\r\n");
    clock.elapse(5 * 60 * Clock.SECOND);
    assertThat(deaf.lastWords()).isEmpty();
    assertThat(inCms(false).say("")).isEqualTo("CMS\r\n<81>");
  }

  @Test
  void aFloodIsPushedBackAndThenDropped() throws IOException {
    FakeLine line = inCms(false);
    Files.writeString(netFile("nap.exec"), "&TYPEOUT OFF\n&PRINT napping\nCP SLEEP\n");
    line.send("nap\r\n");
    line.through("napping\r\n");
    line.send("noise\r\n".repeat(20_000));
    clock.elapse(5 * 60 * Clock.SECOND);
    assertThat(line.lastWords()).isEqualTo("TOO MUCH TYPED AHEAD\r\n");
    assertThat(line.unread()).isGreaterThan(100_000);
  }

  @Test
  void aHangUpStopsALoop() throws IOException {
    FakeLine line = inCms(false);
    loop(line);
    line.hangUp();
    Changes.poll(
        () -> {
          clock.advance(2 * Clock.SECOND);
          return line.isClosed();
        },
        () -> "the loop to end");
    assertThat(log).last().asString().startsWith("caller disconnected: NET");
  }

  @Test
  void aStreamOfMessagesIsSpacedOut() {
    FakeLine line = inCms(false);
    for (int i = 0; i < 20; i++) {
      line.say("cp m net hi");
    }
    line.send("cp m net late\r\n");
    clock.elapse(5 * Clock.SECOND);
    assertThat(line.through("<81>")).startsWith("FROM NET: LATE");
  }

  @Test
  void stoppingWarnsTheUsersAndKeepsTheirWork() {
    FakeLine line = inCms(false);
    line.say("edit draft memo", "precious");
    host.stop();
    assertThat(line.lastWords()).isEqualTo("<80>WARNING: THE SYSTEM IS SHUTTING DOWN\r\n");
    assertThat(netFile("draft.recovery")).hasContent("precious");
  }

  @Test
  void noiseAfterLoginFaultsNothing() {
    byte[] noise = new byte[30_000];
    new Random(109).nextBytes(noise);
    FakeLine line = inCms(false);
    line.send(noise);
    line.hangUp();
    line.lastWords();
    assertThat(log).last().isEqualTo("caller disconnected: NET hung up");
  }

  @Test
  void callingAgainDoesNotRenewTheTimeToLogIn() {
    for (int round = 0; round < 2; round++) {
      List<FakeLine> squatters = List.of(greeted(), greeted(), greeted());
      clock.advance(20 * Clock.SECOND);
      if (round == 0) {
        squatters.forEach(FakeLine::hangUp);
        squatters.forEach(FakeLine::lastWords);
      }
    }
    assertThat(call(Server1973::new, false).say("")).isEqualTo(GREETING);
  }

  @Test
  void visitorsDoNotTakeTheOwnersPlace() {
    greeted();
    greeted();
    greeted();
    FakeLine owner = new FakeLine(clock, true);
    host.accept(owner, Entrance.builtIn(new Tray(home.resolve("printer"), Tray.NO_QUOTA)));
    assertThat(owner.say("")).isEqualTo(GREETING);
  }

  @Test
  void shuttingOneEntranceLeavesItsTwinOpen() {
    Supplier<ServerDialect> dialect = Server1973::new;
    FakeLine stays = call(dialect, false);
    Entrance other = Entrance.network(dialect, true);
    FakeLine goes = new FakeLine(clock, false);
    host.accept(goes, other);
    host.dismiss(other);
    assertThat(goes.lastWords()).contains("WARNING");
    assertThat(stays.say("")).isEqualTo(GREETING);
  }

  @Test
  void aGuestRunsTheOperatorsProfileAndCannotChangeIt() throws IOException {
    FakeLine line = inCms(false);
    Files.writeString(netFile("profile.exec"), "&PRINT from the curator\n");
    for (String command :
        List.of(
            "erase profile exec",
            "alter profile exec * a b *",
            "combine profile exec p1 hello exec p1")) {
      assertThat(line.say(command)).contains("ONLY THE OPERATOR CAN CHANGE PROFILE EXEC");
    }
    assertThat(line.say("cp ipl cms")).contains("from the curator");
  }

  @Test
  void aLongScriptIsNotDroppedWhileItIsBeingRead() {
    FakeLine line = inCms(false);
    line.takeOnly(0);
    line.readInBulk();
    line.send(("*" + " ".repeat(2000) + "\r\n").repeat(60) + "state welcome memo\r\n");
    for (int minute = 1; minute <= 10; minute++) {
      String prompts = "<81>".repeat(minute);
      line.takeOnly(1);
      clock.runUntil(() -> line.seen().equals(prompts), line::seen);
      clock.advance(60 * Clock.SECOND);
    }
    line.takeOnly(Integer.MAX_VALUE);
    clock.runUntil(() -> line.seen().contains("T="), line::seen);
    assertThat(line.isClosed()).isFalse();
  }
}
