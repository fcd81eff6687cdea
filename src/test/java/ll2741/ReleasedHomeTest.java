package ll2741;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import ll2741.cli.Rig;
import ll2741.client.Profile;
import ll2741.client.SavedHost;
import ll2741.client.SavedHosts;
import ll2741.client.Status;
import ll2741.cms.Devices;
import ll2741.code.Element;
import ll2741.code.TextFile;
import ll2741.host.Account;
import ll2741.host.LoggerFile;
import ll2741.net.Address;
import ll2741.printer.Listing;
import ll2741.printer.Page;
import ll2741.rjs.Device;
import ll2741.telnet.Conventions;
import ll2741.testing.ManualClock;
import ll2741.typewriter.Speed;
import ll2741.ui.settings.Setting;
import ll2741.ui.settings.Settings;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What users stored with earlier releases opens whole. The folder {@code released-home} was written
 * by the first release's window, console and {@code user add}, and {@code released-fortran} by the
 * console of the second, so they must never be edited.
 */
class ReleasedHomeTest {
  private final List<String> complaints = new ArrayList<>();
  private final Map<Path, Path> originals = new HashMap<>();
  private Rig rig;
  @TempDir Path home;

  @BeforeEach
  void copyTheHome() throws IOException, URISyntaxException {
    copy("released-home");
  }

  private void copy(String resource) throws IOException, URISyntaxException {
    Path folder = Path.of(getClass().getResource(resource).toURI());
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path original : all.filter(Files::isRegularFile).toList()) {
        Path file = folder.relativize(original);
        Files.createDirectories(home.resolve(file).getParent());
        Files.copy(original, home.resolve(file));
        originals.put(file, original);
      }
    }
  }

  private void start() {
    rig = new Rig(home, Profile.TELNET, new ManualClock()).start("%");
  }

  /** Only output that CCN has delivered may go. */
  @AfterEach
  void nothingWasRefusedOrRewritten() throws IOException {
    if (rig != null) {
      rig.close();
      complaints.addAll(rig.problems);
    }
    assertThat(complaints).isEmpty();
    for (Path file : originals.keySet()) {
      if (!file.startsWith("ccn")) {
        assertThat(home.resolve(file)).hasSameBinaryContentAs(originals.get(file));
      }
    }
  }

  @Test
  void theUsersOwnDiskIsReadAndItsExecRuns() {
    start();
    rig.session.mount(Element.ASCII);
    assertThat(rig.say("printf note memo")).contains("Dear Ann,\n  x ~= y [or so].\n");
    assertThat(rig.say("greet world")).isEqualTo("HELLO WORLD\nT\n");
  }

  @Test
  void theAccountsKeepTheirUseridsAndQuotas() throws IOException {
    assertThat(new LoggerFile(home).entries())
        .extracting(LoggerFile.Entry::userid, LoggerFile.Entry::account)
        .containsExactly(
            tuple("ANN", new Account("ANN", 50)), tuple("BOB", new Account("LAB", 900)));
  }

  @Test
  void anOldPasswordReachesItsDiskAndItsRescuedWork() {
    start();
    assertThat(rig.say("telnet ll ebcdic halfdup", "login ann", "secret", "ipl cms"))
        .contains("UNFILED EDITOR WORK WAS KEPT IN DRAFT RECOVERY");
    assertThat(rig.say("printf sum fortran")).contains("      X = 1\n      END\n");
    assertThat(rig.say("printf draft recovery")).contains("Never filed\n");
  }

  @Test
  void aDeckStillWaitsInAnotherUsersReader() {
    start();
    rig.say("telnet ll ebcdic halfdup", "login bob", "two words", "ipl cms");
    assertThat(rig.say("cp query files")).contains("FILES: 1 RDR, 0 PRT, 0 PUN");
    assertThat(home.resolve("ll/spool/LAB/reader/0001-sum.fortran"))
        .hasContent("      X = 1\n      END");
  }

  @Test
  void whatTheGuestErasedStaysErased() {
    start();
    rig.logIn("ebcdic halfdup");
    assertThat(rig.say("listf")).contains("HELLO").doesNotContain("MEMO");
  }

  @Test
  void ccnDeliversTheJobThatItWasHolding() throws IOException {
    start();
    rig.say("telnet ccn", "signon ann", "% printer out", "% punch out");
    rig.awaitPaper("PRINTER: 28 LINES RECEIVED");
    rig.awaitPaper("PUNCH: 1 CARD RECEIVED");
    assertThat(Files.readAllLines(home.resolve("disk/out.printer")))
        .startsWith("1//SAMPLE   JOB  2741,'SORT THE HOSTS'")
        .containsSequence("1CCN      360/91", " LL       360/67", " MULTICS  H-645")
        .endsWith(" PROCESSING ENDED AT EOD");
    assertThat(home.resolve("disk/out.punch")).hasContent("GREETINGS FROM THE 360/91 AT UCLA");
  }

  @Test
  void theListingPrintsAndTheDeckIsInThePunch() throws IOException {
    Devices devices = Devices.local(home);
    assertThat(devices.printer().files())
        .containsExactly(home.resolve("printer/0001-note-memo.listing"));
    List<Page> pages = new ArrayList<>();
    new Listing(TextFile.of(devices.printer().files().get(0)), true).forEach(pages::add);
    assertThat(pages).hasSize(1);
    assertThat(pages.get(0).runs())
        .extracting(run -> run.codes().toString())
        .containsExactly(
            "FILE: NOTE     MEMO     P1" + " ".repeat(86) + "PAGE 001",
            "Dear Ann,",
            "  x ~= y [or so].");
    assertThat(devices.punch().files()).containsExactly(home.resolve("punch/0001-note.memo"));
  }

  @Test
  void theSavedHostsKeepEveryKey() {
    List<SavedHost> hosts = new SavedHosts(home, complaints::add).all();
    assertThat(hosts)
        .extracting(SavedHost::name, SavedHost::address, SavedHost::profile, SavedHost::sockdev)
        .containsExactly(
            tuple(
                "mvs",
                new Address("127.0.0.1", 3270),
                Profile.HERCULES_2741,
                Map.of(Device.READER, 3505, Device.PRINTER, 1403, Device.PUNCH, 3525)),
            tuple("pdp11", new Address("::1", 2323), Profile.SIMH, Map.of()));
    assertThat(hosts)
        .extracting(host -> host.terms().conventions())
        .extracting(
            wire ->
                wire.returnKey() + " " + wire.newLine() + " " + wire.attnKey() + " " + wire.echo(),
            Conventions::terminalType)
        .containsExactly(
            tuple("LF CR_LF CTRL_C HOST", "DUMB#@0009"),
            tuple("CR_IF_BINARY CR_LF BRK HOST", "DUMB"));
    assertThat(hosts)
        .extracting(SavedHost::terms)
        .extracting(
            terms -> terms.element().orElseThrow(),
            terms -> terms.pacingMillis(),
            terms -> terms.control())
        .containsExactly(tuple(Element.APL, 75, "#"), tuple(Element.ASCII, 200, ""));
  }

  @Test
  void theSettingsKeepTheirValues() {
    Settings settings = new Settings(home, complaints::add);
    assertThat(
            List.of(
                settings.dark,
                settings.greenBar,
                settings.holdOutput,
                settings.onScreenKeyboard,
                settings.trueBackspace(Status.LOCAL),
                settings.impGuest))
        .allMatch(Setting::get);
    assertThat(List.of(settings.sound, settings.hints, settings.redKeys, settings.aplByPosition))
        .noneMatch(Setting::get);
    assertThat(settings.speed.get()).isEqualTo(Speed.CPS_120);
    assertThat(settings.element.get()).isEqualTo(Element.PN);
    assertThat(settings.train.get()).isEqualTo(Element.PN);
    assertThat(settings.zoom.get().pitch()).isEqualTo(12);
    assertThat(settings.tabStops.get()).containsExactly(6, 12, 40);
    assertThat(List.of(settings.control, settings.imp, settings.impLocalPort, settings.bounds))
        .extracting(Setting::get)
        .containsExactly("#", "127.0.0.1:46103", "46102", "0 30 1280 840");
    assertThat(settings.recent.get())
        .extracting(recent -> recent.profile(), recent -> recent.operands().toString())
        .containsExactly(tuple(Profile.LL, "ll ebcdic halfdup"), tuple(Profile.TELNET_1973, "ccn"));
  }

  /**
   * The program has a long constant with no D, and goes to its END. The line is what it typed then.
   */
  @Test
  void aTextFileRunsAsItDidAndReadsItsUnformattedFile() throws IOException, URISyntaxException {
    copy("released-fortran");
    start();
    assertThat(rig.say("$ recall"))
        .isEqualTo("EXECUTION BEGINS...\n144 1.5 TEXT 4.7123889803847\nT\n");
  }

  @Test
  void whatAGuestFiledIsStillKnownAsAGuests() throws IOException, URISyntaxException {
    copy("released-fortran");
    start();
    rig.logIn("ebcdic halfdup");
    assertThat(rig.say("wave"))
        .contains("WAVE EXEC WAS FILED BY ANOTHER GUEST")
        .doesNotContain("WAVING");
    assertThat(rig.say("exec wave")).contains("WAVING");
    assertThat(rig.say("$ seven")).contains("SEVEN TEXT WAS FILED BY ANOTHER GUEST", "STOP      7");
  }
}
