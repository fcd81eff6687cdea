package ll2741.rjs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static ll2741.testing.Wire.ebcdic;
import static ll2741.testing.Wire.hex;
import static ll2741.testing.Wire.latin;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import ll2741.net.Connection;
import ll2741.net.ncp.Call;
import ll2741.net.ncp.LocalImp;
import ll2741.net.ncp.Ncp;
import ll2741.testing.ManualClock;
import ll2741.testing.Wire;
import ll2741.time.Clock;
import ll2741.time.Doorbell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** CCN's end of NETRJS, against literal bytes, over the in-process network. */
class CcnTest {
  private static final String JOB =
      "FF 00 0000 000000F0 00 C307 6161C140D1D6C2 C313 616140C5E7C5C340D7C7D47EC9C5C6C2D9F1F4";

  private final LocalImp imp = new LocalImp();
  private final Doorbell bell = new Doorbell();
  private final Ncp user = new Ncp(imp.port(1), new ManualClock());
  private final Ncp ccn = new Ncp(imp.port(65), new ManualClock());
  private Call console;
  private Ccn service;
  @TempDir Path folder;

  @BeforeEach
  void start() {
    service = Ccn.start(ccn, folder, new ManualClock());
  }

  @AfterEach
  void stop() {
    ccn.close();
    user.close();
    service.stop();
  }

  private String readThrough(Connection connection, String end) {
    ByteArrayOutputStream seen = new ByteArrayOutputStream();
    while (!Wire.show(seen.toByteArray()).contains(end)) {
      connection.allow(2000);
      byte[] bytes = connection.read();
      seen.writeBytes(bytes);
      bell.await(bytes.length > 0 ? 0 : Clock.NEVER);
    }
    return Wire.show(seen.toByteArray());
  }

  private void signOn(int socket, String command) {
    console = user.dial(65, socket);
    console.watch(bell);
    assertThat(readThrough(console, "\n"))
        .isEqualTo("NRJ876I NETWORK REMOTE JOB SERVICE READY\r\n");
    console.write(latin(command + "\r\n"));
    // News of a job that was left in the spool may arrive in the same read.
    assertThat(readThrough(console, "\n"))
        .startsWith("RJS750I TERMINAL ME HAS SIGNED ONTO RJS\r\n");
  }

  @Test
  void aJobOnSocketSPlus2ComesBackFromSPlus3() {
    signOn(11, "signon me");
    console.openChannel(5, 2).write(hex(JOB + "FE"));
    assertThat(readThrough(console, "AVAILABLE"))
        .startsWith("RJS534I JOB A ACCEPTED BY RJS - 0000002 CARDS READ\r\nRJS481I PRINT");
    assertThat(readThrough(console.openChannel(4, 3), "<FE>"))
        .startsWith("<FF><00><00><00>")
        .contains(Wire.show(ebcdic("<00><C4><09>A       ,<C4><08>1//A JOB")));
  }

  @Test
  void socket13TranslatesAndAnAbortedTransferKeepsTheOutput() {
    signOn(13, "SIGNON ME COMPRESS");
    console.openChannel(5, 2).write(latin("<FF><00><00><00><00><00><00>H<00><C3><07>//A JOB<FE>"));
    readThrough(console, "AVAILABLE");
    console.openChannel(4, 3).close();
    console.write(latin("status\r\n"));
    assertThat(readThrough(console, "PRT")).contains("RJS810I", "RJS812I A ");
    assertThat(readThrough(console.openChannel(4, 3), "<FE>"))
        .contains("<84><81>A<C7><81>,<00>", "JCL ERROR");
  }

  @Test
  void anEarlyCloseOrASequenceErrorDiscardsTheUnfinishedJob() {
    signOn(11, "signon me");
    Connection reader = console.openChannel(5, 2);
    reader.write(hex(JOB + JOB));
    assertThat(readThrough(console, "\n")).contains("DISCARDED", "OUT OF SEQUENCE");
    reader = console.openChannel(5, 2);
    reader.write(hex(JOB));
    while (reader.state() == Connection.State.OPENING) {
      bell.await(Clock.NEVER);
    }
    reader.close();
    assertThat(readThrough(console, "\n")).contains("DISCARDED");
    console.write(latin("status\r\nsignoff\r\n"));
    assertThat(readThrough(console, "NRJ898I"))
        .contains("RJS804I TERMINAL ME HAS NO JOBS ACTIVE", "RJS751I");
  }

  /** Sends a stack of cards in ASCII, one to a transaction. */
  private void send(String... cards) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int i = 0; i < cards.length; i++) {
      int bits = 8 * (cards[i].length() + 2);
      bytes.writeBytes(hex("FF 00 %04X %08X 00 C3%02X".formatted(i, bits, cards[i].length())));
      bytes.writeBytes(cards[i].getBytes(UTF_8));
    }
    bytes.write(0xFE);
    console.openChannel(5, 2).write(bytes.toByteArray());
  }

  @Test
  void aLoopHoldsUpNoCommandAndEveryAcceptedJobLeavesAListing() throws IOException {
    signOn(13, "signon me");
    send(
        "//LOOP JOB",
        "// EXEC FORTGCLG",
        "    1 GO TO 1",
        "      END",
        "//NEXT JOB 1,ME,PASSWORD=SECRET",
        "// EXEC PGM=IEFBR14");
    readThrough(console, "JOB NEXT ACCEPTED");
    console.write(latin("status\r\nsignoff\r\n"));
    assertThat(readThrough(console, "NRJ898I"))
        .contains("RJS812I LOOP     XEQ", "RJS812I NEXT     XEQ");

    service.stop();
    assertThat(folder.resolve("ME/printer/0001-loop.out")).content().contains("ABEND S222");
    assertThat(folder.resolve("ME/reader/0002-next.job")).content().doesNotContain("SECRET");

    Files.delete(folder.resolve("ME/printer/0001-loop.out"));
    service = Ccn.start(ccn, folder, new ManualClock());
    signOn(13, "signon me");
    assertThat(readThrough(console.openChannel(4, 3), "<FE>"))
        .contains("//NEXT JOB", "COND CODE 0000");
  }

  @Test
  void signoffWaitsForTheJobThatAnOpenPrinterIsWaitingFor() {
    signOn(13, "signon me");
    send("//A JOB", "// EXEC FORTGCLG", "      DO 1 I=1,3000000", "    1 X=X+1.", "      END");
    Connection printer = console.openChannel(4, 3);
    readThrough(console, "ACCEPTED BY RJS");
    while (printer.state() == Connection.State.OPENING) {
      bell.await(Clock.NEVER);
    }
    console.write(latin("signoff\r\n"));
    assertThat(readThrough(printer, "<FE>")).contains("GO - STEP WAS EXECUTED");
    assertThat(readThrough(console, "NRJ898I")).contains("RJS751I");
  }
}
