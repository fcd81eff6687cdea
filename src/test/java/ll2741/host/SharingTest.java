package ll2741.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import ll2741.store.MemoryPool;
import ll2741.telnet.Server854;
import ll2741.time.Threads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One user's files, memory use and faults must not affect another user. */
class SharingTest extends HostBench {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          exec exec, exec hello you, THE 360/67 CAN COUNT
          listf exec, listf, FILENAME
          l exec, l, FILENAME
          lsitf exec, lsitf, FILED BY ANOTHER GUEST
          hello exec, hello you, THE 360/67 CAN COUNT
          menu exec, cp ipl cms, the menu
          news exec, cp ipl cms, FILED BY ANOTHER GUEST
          spring exec, spring, A WEIGHT ON A SPRING
          spring text, spring, A WEIGHT ON A SPRING
          letter script, script letter, Dear Visitor
          welcome memo, printf welcome memo, Welcome to Lincoln
          cms memo, printf cms memo 1 1, THE COMMANDS
          """)
  void whatOneGuestFilesDoesNotReachAnother(String file, String command, String answer)
      throws IOException {
    FakeLine first = inCms(false);
    Files.writeString(netFile("profile.exec"), "MENU\nEXEC NEWS\n&STACK EXEC NEWS\n");
    Files.writeString(netFile("menu.exec"), "&PRINT the menu\n");
    first.say("edit mine memo", "&PRINT SPOILT", "", "file", "erase " + file);
    first.say("combine " + file + " p mine memo p");
    assertThat(inCms(false).say(command)).contains(answer).doesNotContain("SPOILT");
  }

  @Test
  void theFirstReleasesWelcomeIsRenewedButAnOperatorsTourIsKept() throws IOException {
    inCms(false);
    try (InputStream first = SharingTest.class.getResourceAsStream("first-welcome.memo")) {
      Files.write(netFile("welcome.memo"), first.readAllBytes());
    }
    assertThat(inCms(false).say("printf welcome memo")).contains("lander");
    Files.writeString(netFile("welcome.memo"), "Our museum\n");
    Files.writeString(netFile("hello.exec"), "&PRINT Good day\n");
    FakeLine guest = inCms(false);
    assertThat(guest.say("printf welcome memo")).contains("Our museum");
    assertThat(guest.say("hello")).contains("Good day");
  }

  @Test
  void aGuestsExecRunsForItsAuthorAndForWhoeverAsksAndTheOperatorCanReplaceIt() throws IOException {
    FakeLine author = inCms(false);
    FakeLine other = inCms(false);
    author.say("edit game memo", "&PRINT PLAY", "", "file", "alter game memo p = exec =");
    assertThat(author.say("game")).startsWith("PLAY");
    assertThat(other.say("game")).contains("TYPE EXEC GAME");
    assertThat(other.say("exec game")).startsWith("PLAY");
    Files.writeString(netFile("game.exec"), "&PRINT NEW\n");
    assertThat(other.say("game")).startsWith("NEW");
    assertThat(author.say("erase * *")).contains("GAME EXEC IS THE OPERATOR'S");
  }

  @Test
  void aGuestsTextIsLoadedForAnotherOnlyByNameAndWithAWord() throws IOException {
    FakeLine author = inCms(false);
    FakeLine other = inCms(false);
    Files.writeString(netFile("sub.f"), "\tSUBROUTINE SUB\n\tSTOP 7\n\tEND\n");
    Files.writeString(netFile("a.f"), "\tCALL SUB\n\tEND\n");
    author.say("fortran sub a");
    assertThat(author.say("$ a")).contains("STOP      7").doesNotContain("ANOTHER GUEST");
    assertThat(other.say("fortran a")).startsWith("T");
    assertThat(other.say("$ a")).contains("NAME IT IN LOAD").doesNotContain("STOP      7");
    assertThat(other.say("load a sub (xeq"))
        .startsWith("SUB TEXT WAS FILED BY ANOTHER GUEST")
        .contains("STOP      7");
  }

  @Test
  void whoeverAsksForTooMuchMemoryIsToldAndTheRestGoOn() throws IOException {
    MemoryPool pool = new MemoryPool(64 << 20);
    host = new Host(home, 3, clock, log::add, pool, Threads::start);
    FakeLine first = inCms(false);
    FakeLine second = inCms(false);
    Files.writeString(netFile("big.memo"), "x\n".repeat(300_000));
    assertThat(first.say("edit big memo")).startsWith("EDIT:");
    assertThat(second.say("edit big memo")).startsWith("NOT ENOUGH FREE STORAGE.\r\nE(00014)");
    assertThat(second.say("hello you")).startsWith("HELLO, YOU");
    assertThat(first.say("insert more", "file")).startsWith("T");
    assertThat(second.say("edit big memo")).startsWith("EDIT:");
    host.stop();
    assertThat(pool.used()).isZero();
    assertThat(log).contains("caller NET was refused memory");
  }

  @Test
  void workThatCannotBeKeptIsLogged() throws IOException {
    FakeLine line = inCms(false);
    Files.write(netFile("full.memo"), new byte[1800 * 800]);
    line.say("edit draft memo", "precious");
    host.stop();
    assertThat(log)
        .contains("caller NET lost unfiled editor work on DRAFT MEMO: the disk's quota is used up");
  }

  @Test
  void aWriteThatTheComputerFailsIsLogged() throws IOException {
    FakeLine line = inCms(false);
    Files.createDirectory(netFile("a.memo"));
    line.say("combine a memo p hello exec p");
    assertThat(log).contains("caller NET met a disk error: a file is in the way");
  }

  @Test
  void aCallerWhoseThreadCannotStartIsTurnedAwayAndHoldsNoPlace() {
    host =
        new Host(
            home,
            1,
            clock,
            log::add,
            MemoryPool.HEAP,
            (name, work) -> {
              throw new OutOfMemoryError("unable to create native thread");
            });
    assertThat(call(Server854::new, false).lastWords()).startsWith("SYSTEM FULL");
    assertThat(log).last().isEqualTo("caller refused: the system allows no more threads");
    assertThat(host.callers().all()).isEmpty();
  }

  @Test
  void aCallerWhoHasDesertedIsDroppedThoughNoEndHasBeenRead() {
    FakeLine line = inCms(false);
    line.desert();
    clock.runUntil(line::isClosed, line::seen);
    assertThat(log).last().isEqualTo("caller disconnected: NET hung up");
  }
}
