package ll2741.rjs;

import static ll2741.testing.Wire.ebcdic;
import static ll2741.testing.Wire.hex;
import static ll2741.testing.Wire.latin;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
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

  @BeforeEach
  void start(@TempDir Path folder) {
    Ccn.listen(ccn, folder, new ManualClock());
  }

  @AfterEach
  void stop() {
    ccn.close();
    user.close();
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
    assertThat(readThrough(console, "\n")).isEqualTo("RJS750I TERMINAL ME HAS SIGNED ONTO RJS\r\n");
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
}
