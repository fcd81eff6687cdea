package ll2741.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ll2741.testing.Changes;
import ll2741.testing.SocketPeer;
import ll2741.time.Clock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RemoteJobsTest extends TerminalBench {
  @ParameterizedTest
  @ValueSource(strings = {"", " compress"})
  void theSampleJobRunsAndItsOutputComesBack(String form) throws IOException {
    start(Profile.LL, "%");
    rig.say("telnet ccn", "signon me" + form, "% printer out", "% punch");
    rig.key("% reader sample job" + form);
    rig.awaitPaper("PRINTER: 28 LINES RECEIVED");
    rig.awaitPaper("PUNCH: 1 CARD RECEIVED");
    assertThat(Files.readAllLines(home.resolve("disk/out.printer")))
        .containsSequence("1CCN      360/91", " LL       360/67", " MULTICS  H-645");
    assertThat(home.resolve("punch/0001-sample.deck"))
        .hasContent("GREETINGS FROM THE 360/91 AT UCLA");
    rig.key("signoff");
    rig.awaitPaper("NRJ898I SIGNOFF ACCEPTED\nCONNECTION CLOSED BY CCN");
  }

  @Test
  void thePiJobCompilesLinksAndGoes() throws IOException {
    start(Profile.LL, "%");
    rig.say("telnet ccn", "signon me", "% printer out");
    rig.key("% reader pi job");
    rig.awaitPaper("LINES RECEIVED");
    assertThat(Files.readAllLines(home.resolve("disk/out.printer")))
        .contains("1PI = 3.", " 18577 80532 17122 68066 13001 92787 66111 95909 21642 01989");
  }

  @Test
  void theDefaultsAreTheCardReaderAndTheOfflinePrinter() throws IOException {
    Files.writeString(
        Files.createDirectories(home.resolve("reader")).resolve("two.jcl"), "//A JOB\n//B JOB\n");
    start(Profile.LL, "%");
    rig.say("telnet 41", "signon me", "% reader");
    rig.awaitPaper("JOB B NOW AVAILABLE");
    rig.key("% printer");
    rig.awaitPaper("LINES RECEIVED");
    assertThat(home.resolve("printer").toFile().list()).containsExactly("0001-a.listing");
    assertThat(home.resolve("reader/stacker/two.jcl")).exists();
  }

  @Test
  void aWideCardIsRefusedByLineAndAStoppedTransferLeavesNoFile() throws IOException {
    put("wide.job", "//A JOB\n" + "x".repeat(81));
    start(Profile.LL, "%");
    rig.say("telnet ccn");
    rig.awaitPaper("READY");
    rig.key("% printer early");
    rig.awaitPaper("PRINTER ABORTED");
    rig.say("signon me", "% reader wide job", "% printer out");
    rig.session.request(Request.Action.EXTERNAL_INTERRUPT);
    rig.awaitPaper("PRINTER STOPPED");
    rig.key("status");
    rig.awaitPaper("HAS NO JOBS ACTIVE");
    assertThat(rig.paper()).contains("WIDE JOB LINE 2: A CARD HAS ONLY 80 COLUMNS");
    assertThat(home.resolve("disk").toFile().list()).containsExactly("wide.job");
  }

  @Test
  void aHerculesHostUsesItsSocketDevices() throws IOException {
    put("a.job", "//A JOB\ncard [2]\n");
    try (ServerSocket device = SocketPeer.listen()) {
      int number = device.getLocalPort();
      Files.writeString(
          home.resolve("hosts"),
          "[mvs]\naddress="
              + address()
              + "\nprofile=hercules-console\nreader="
              + number
              + "\nprinter="
              + number);
      start(Profile.LL, "%");
      dial("mvs");
      rig.key("% reader a job");
      device.accept().close();
      rig.awaitPaper("READER ABORTED: THE HOST'S READER IS BUSY");
      assertThat(rig.paper()).doesNotContain("SENT");
      rig.key("% reader a job");
      try (SocketPeer reader = new SocketPeer(device.accept())) {
        rig.runUntil(view -> rig.paper().contains("READER: 2 CARDS SENT"));
        assertThat(reader.rest()).isEqualTo("//A JOB\ncard [2]\n");
      }
      rig.key("% printer a listing");
      try (SocketPeer printer = new SocketPeer(device.accept())) {
        printer.send("<0C>title\r_____\n\nline\r\n<0C>next\n");
      }
      rig.awaitPaper("PRINTER: 5 LINES RECEIVED");
    }
    assertThat(home.resolve("disk/a.listing")).hasContent("1title\n+_____\n \n line\n1next");
  }

  @Test
  void printerAndPunchMayAddToOneFile() throws IOException {
    put(
        "big.job",
        "//A JOB\n"
            + Stream.of("A", "B")
                .map(
                    out ->
                        "// EXEC PGM=IEBGENER\n//SYSPRINT DD DUMMY\n//SYSIN DD DUMMY\n//SYSUT2 DD SYSOUT="
                            + out
                            + "\n//SYSUT1 DD *\n"
                            + ("CARD FOR SYSOUT " + out + "\n").repeat(3000))
                .collect(Collectors.joining()));
    start(Profile.LL, "%");
    rig.say("telnet ccn", "signon me", "% printer out x", "% punch out x", "% reader big job");
    rig.awaitPaper("LINES RECEIVED");
    rig.awaitPaper("CARDS RECEIVED");
    assertThat(Files.readAllLines(home.resolve("disk/out.x")))
        .filteredOn(line -> line.contains("CARD FOR SYSOUT"))
        .hasSize(6000);
  }

  @Test
  void aStallDoesNotSplitAJes2JobAndAnUnknownCodePageIsMentioned() throws IOException {
    put("a.job", "//A JOB\n A¬=B || C\n");
    String banner = "****A  %s  JOB    7  PAYROLL   ROOM  JOB    7  %<s  A****\n";
    try (ServerSocket device = SocketPeer.listen()) {
      Files.writeString(
          home.resolve("hosts"),
          "[mvs]\naddress="
              + address()
              + "\nprofile=hercules-console\nreader="
              + device.getLocalPort()
              + "\nprinter="
              + device.getLocalPort());
      start(Profile.LL, "%");
      dial("mvs");
      rig.key("% reader a job");
      try (SocketPeer reader = new SocketPeer(device.accept())) {
        rig.runUntil(view -> rig.paper().contains("CARDS SENT"));
        assertThat(reader.rest()).isEqualTo("//A JOB\n A^=B || C\n");
        assertThat(rig.paper()).contains("A JOB LINE 2: U+007C", "SET CODE-PAGE");
      }
      rig.key("% printer");
      try (SocketPeer printer = new SocketPeer(device.accept())) {
        printer.send("<FF>" + banner.formatted("START") + "<0C>first ha");
        Changes.poll(() -> rig.session.unfinishedWork().isPresent(), () -> "the job");
        clock.advance(10 * Clock.SECOND);
        printer.send("lf\n<0C>" + banner.formatted(" END ") + "<0C>");
        rig.awaitPaper("PRINTER: 3 LINES RECEIVED");
      }
    }
    assertThat(Files.readAllLines(home.resolve("printer/0001-payroll.listing")))
        .contains("1first half");
  }

  @Test
  void lowerCaseJclRunsAndItsDataKeepsItsCase() throws IOException {
    put(
        "low.job",
        "//low job 1,'Me'\n// exec pgm=sort\n//sortout dd sysout=a\n//sysin dd *\n sort fields=(1,4,ch,a)\n//sortin dd *\npear\nfigs\n");
    start(Profile.LL, "%");
    rig.say("telnet ccn", "signon me", "% printer out", "% reader low job");
    rig.awaitPaper("LINES RECEIVED");
    assertThat(Files.readAllLines(home.resolve("disk/out.printer")))
        .containsSequence("1figs", " pear");
  }
}
