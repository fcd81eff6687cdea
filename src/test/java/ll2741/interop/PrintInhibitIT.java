package ll2741.interop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import ll2741.cli.Rig;
import ll2741.client.Profile;
import ll2741.testing.SocketPeer;
import ll2741.time.Clock;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Start of text, Bypass and Restore through the real Hercules, on the lines of the recipes. */
class PrintInhibitIT {
  private static final String APL =
      "term=rxvt4apl iskip=0D0A prepend=16 append=5B1F eol=0A binary=yes crlf=yes sendcr=yes";

  @TempDir Path home;

  @ParameterizedTest
  @CsvSource({
    "HERCULES_2741, 819/1047, term=2741 iskip=0A skip=5EDE, ''",
    "HERCULES_2741, 819/037, term=2741 iskip=0A skip=5EDE, ''",
    "HERCULES_2741, default, term=2741 iskip=0A skip=5EDE38B858D8, abc",
    "HERCULES_APL, 819/1047, " + APL + " skip=5EDE, ''",
    "HERCULES_APL, default, " + APL + " skip=5EDE, ''"
  })
  void noControlPrintsAndThePasswordIsHiddenWhereBypassCanBeTold(
      Profile profile, String page, String options, String shown) throws IOException {
    int port = SocketPeer.freePort();
    String line = "0009 2703 dial=in lhost=127.0.0.1 lport=" + port + " lnctl=ibm1 code=ebcd ";
    try (Hercules hercules =
            new Hercules(
                home.resolve("hercules"),
                page,
                SocketPeer.freePort(),
                Guests.password(),
                line + options);
        Rig rig = new Rig(home, profile, Clock.SYSTEM).start("")) {
      HerculesIT.call(rig, "127.0.0.1:" + port, "key\n");
      rig.key("abc");
      rig.await(view -> view.invited() && paper(rig).endsWith("ok\n"));
      rig.key("de");
      rig.await(view -> view.invited() && paper(rig).endsWith("de\nok\n"));
      assertThat(paper(rig)).endsWith("\nkey\n" + shown + "\nok\nde\nok\n");
      assertThat(hercules.received()).singleElement().asString().contains("626467");
    }
  }

  private static String paper(Rig rig) {
    return rig.paper().toLowerCase(Locale.ROOT);
  }
}
