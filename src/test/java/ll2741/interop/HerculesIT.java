package ll2741.interop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import ll2741.cli.Rig;
import ll2741.client.Profile;
import ll2741.client.Request;
import ll2741.testing.SocketPeer;
import ll2741.time.Clock;
import ll2741.typewriter.Speed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each kind of Hercules line, for real. The guest's bytes are from IBM's code tables. */
class HerculesIT {
  private static final String LINE = "0009 2703 dial=in lhost=127.0.0.1 lport=PORT ";

  private enum Kind {
    CONSOLE(
        Profile.HERCULES_CONSOLE,
        Guests.Terminal.CONSOLE,
        "0009 3215 noprompt",
        "Hello",
        "c885939396",
        ""),
    IBM_2741(
        Profile.HERCULES_2741,
        Guests.Terminal.IBM_2741,
        LINE + "lnctl=ibm1 term=2741 code=ebcd skip=5EDE iskip=0A",
        "Hello",
        "f06b46464c5b",
        "5b"),
    APL(
        Profile.HERCULES_APL,
        Guests.Terminal.IBM_2741,
        LINE
            + "lnctl=ibm1 term=rxvt4apl code=ebcd skip=5EDE iskip=0D0A prepend=16 append=5B1F eol=0A binary=yes crlf=yes sendcr=yes",
        "X←⍳5⍞",
        "162f20f30bc65dc55b1f",
        "165b1f"),
    TTY(
        Profile.HERCULES_TTY,
        Guests.Terminal.TTY,
        LINE + "lnctl=tele2 term=tty skip=88C9DF iskip=0A",
        "Hello",
        "12a63636f6b1",
        "b1");

    final Profile profile;
    final Guests.Terminal terminal;
    final String device;
    final String line;
    final String lineBytes;
    final String emptyBytes;

    Kind(
        Profile profile,
        Guests.Terminal terminal,
        String device,
        String line,
        String lineBytes,
        String emptyBytes) {
      this.profile = profile;
      this.terminal = terminal;
      this.device = device;
      this.line = line;
      this.lineBytes = lineBytes;
      this.emptyBytes = emptyBytes;
    }
  }

  @TempDir Path home;

  private int port;

  private Hercules start(Kind kind) throws IOException {
    port = SocketPeer.freePort();
    return new Hercules(
        home.resolve("hercules"),
        kind == Kind.CONSOLE ? port : SocketPeer.freePort(),
        Guests.dialogue(kind.terminal, kind == Kind.APL ? 1 : 0),
        kind.device.replace("PORT", Integer.toString(port)));
  }

  /**
   * Hercules turns away a caller who comes before the line is enabled, or the last is seen to have
   * gone.
   */
  static void call(Rig rig, String host, String prompt) throws IOException {
    for (int tries = 0; tries < 200; tries++) {
      rig.say(rig.typewriter.view().element().keys("telnet " + host, "", 0));
      rig.await(
          view -> view.invited() && (rig.status.current().isEmpty() || endsWith(rig, prompt)));
      if (rig.status.current().isPresent()) {
        break;
      }
    }
  }

  static void connect(Rig rig, String host) throws IOException {
    call(rig, host, "go");
    awaitPrompt(rig, "");
  }

  private static void awaitPrompt(Rig rig, String after) {
    rig.await(view -> view.invited() && endsWith(rig, after + "go"));
  }

  private static boolean endsWith(Rig rig, String text) {
    return rig.paper().toLowerCase(Locale.ROOT).endsWith(text);
  }

  private static long count(Rig rig, String text) {
    return Pattern.compile(text, Pattern.CASE_INSENSITIVE).matcher(rig.paper()).results().count();
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void linesAttentionPasteAndReconnecting(Kind kind) throws IOException {
    try (Hercules hercules = start(kind);
        Rig rig = new Rig(home, kind.profile, Clock.SYSTEM).start("")) {
      // Hercules drops the news of a console's caller if the guest is not yet listening for it.
      hercules.awaitIdleGuest(kind == Kind.CONSOLE ? 1 : 0);
      connect(rig, "127.0.0.1:" + port);
      rig.key(rig.typewriter.view().element().keys(kind.line, "", 0));
      awaitPrompt(rig, "ok\n");
      rig.key("");
      awaitPrompt(rig, "go\nok\n");
      assertThat(hercules.received()).containsExactly(kind.lineBytes, kind.emptyBytes);
      assertThat(count(rig, kind.line)).isOne();

      rig.typewriter.attention();
      awaitPrompt(rig, "attn\n");

      List<String> paste =
          new ArrayList<>(
              Collections.nCopies(50, rig.typewriter.view().element().keys(kind.line, "", 0)));
      paste.add("");
      rig.typewriter.paste(paste);
      rig.await(view -> count(rig, "ok\n") == 52);
      assertThat(hercules.received().subList(2, 52)).containsOnly(kind.lineBytes);

      rig.session.request(new Request.Control("CLOSE"));
      rig.awaitPaper("CONNECTION CLOSED");
      hercules.awaitIdleGuest(kind == Kind.CONSOLE ? 2 : 0);

      connect(rig, "127.0.0.1:" + port);
      rig.key("a");
      awaitPrompt(rig, "go a\nok\n");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"IBM_2741", "APL"})
  void theLampsFollowTheGuestAndAttnStopsABacklog(Kind kind) throws IOException {
    Hercules hercules = start(kind);
    try (hercules;
        Rig rig = new Rig(home, kind.profile, Clock.SYSTEM).start("")) {
      connect(rig, "127.0.0.1:" + port);
      rig.typewriter.setSpeed(Speed.IBM_2741);
      rig.key("9");
      rig.await(view -> count(rig, "the quick") > 0);
      assertThat(rig.typewriter.view().locked()).isTrue();
      rig.typewriter.attention();
      awaitPrompt(rig, "\n");
      assertThat(count(rig, "quick")).isOne();
    }
  }

  @Test
  void aDeckGoesToTheSocketReaderAndComesBackFromTheSocketPrinter() throws IOException {
    int console = SocketPeer.freePort();
    int reader = SocketPeer.freePort();
    int printer = SocketPeer.freePort();
    Files.writeString(
        home.resolve("hosts"),
        "[mvs]\naddress=127.0.0.1:"
            + console
            + "\nprofile=hercules-console\nreader="
            + reader
            + "\nprinter="
            + printer);
    Files.writeString(
        Files.createDirectories(home.resolve("disk")).resolve("my.job"),
        "//MINE JOB\n\n  the last card\n");
    try (Hercules hercules =
            new Hercules(
                home.resolve("hercules"),
                console,
                Guests.cardToPrinter(),
                "0009 3215",
                "000C 3505 127.0.0.1:" + reader + " sockdev ascii trunc eof",
                "000E 1403 127.0.0.1:" + printer + " sockdev");
        Rig rig = new Rig(home, Profile.TELNET, Clock.SYSTEM).start("%")) {
      hercules.awaitIdleGuest(1);
      rig.say("telnet mvs", "% printer my listing");
      hercules.awaitLog("connected to device 000E", 1);
      rig.say("% reader my job");
      rig.awaitPaper("PRINTER: 3 LINES RECEIVED");
      assertThat(Files.readAllLines(home.resolve("disk/my.listing")))
          .containsExactly(" //MINE JOB", " ", "   the last card");
    }
  }
}
