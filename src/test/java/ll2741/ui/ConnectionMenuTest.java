package ll2741.ui;

import static ll2741.testing.Wire.latin;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.net.BindException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.swing.JList;
import ll2741.client.Profile;
import ll2741.code.Element;
import ll2741.testing.Changes;
import ll2741.testing.SocketPeer;
import ll2741.testing.SshPeer;
import ll2741.typewriter.View;
import org.assertj.swing.fixture.DialogFixture;
import org.junit.jupiter.api.Test;

class ConnectionMenuTest extends WindowBench {
  private DialogFixture connectDialog(int port, Profile profile) {
    choose("Connect");
    DialogFixture dialog = dialog("Connect");
    dialog.textBox("Address").setText("127.0.0.1");
    dialog.textBox("Port").setText(Integer.toString(port));
    dialog.comboBox("Kind of host").selectItem(Pattern.quote(profile.title()));
    return dialog;
  }

  @Test
  void theDialogChecksAsYouTypeAndSavesEditsAndRemovesAHost() throws IOException {
    logIn();
    try (ServerSocket port = SocketPeer.listen()) {
      DialogFixture dialog = connectDialog(70_000, Profile.HERCULES_APL);
      assertThat(dialog.label("error").text()).contains("1 to 65535");
      dialog.button("Connect").requireDisabled();
      dialog.textBox("Port").setText("");
      dialog.textBox("Address").setText("127.0.0.1:" + port.getLocalPort());
      dialog.textBox("Name").setText("<html>x");
      assertThat(dialog.label("error").text()).contains("A name is");
      dialog.textBox("Name").setText("mvt");
      dialog.tabbedPane().selectTab("Keys");
      dialog.comboBox("Return sends").selectItem("LF");
      dialog.comboBox("ATTN sends").selectItem("DEL");
      dialog.textBox("Backspace sends").setText("##");
      assertThat(dialog.label("error").text()).contains("Erase is del, bs");
      dialog.textBox("Backspace sends").setText("#");
      dialog.comboBox("The Esc key").selectItem(1);
      dialog.tabbedPane().selectTab("Printing");
      dialog.comboBox("Character set").selectItem("CP437.*");
      dialog.button("Connect").click();
      try (SocketPeer host = new SocketPeer(port.accept())) {
        say("a");
        host.expect("a\n");
        assertThat(rig.typewriter.view().element()).isEqualTo(Element.APL);
        await("the swapped backspace", item("Backspace Overstrikes")::isSelected);
      }
    }
    choose("Connect");
    DialogFixture dialog = dialog("Connect");
    dialog.list("hosts").requireItemCount(5).selectItem(0);
    dialog.textBox("Name").requireText("mvt").setText("apl");
    dialog.button("Save").click();
    JList<?> hosts = dialog.list("hosts").target();
    await("the new name", () -> String.valueOf(hosts.getSelectedValue()).contains("name=apl"));
    assertThat(Files.readString(home.resolve("hosts")))
        .contains(
            "[apl]", "return = lf", "attn = del", "erase = #", "escape = host", "charset = cp437")
        .doesNotContain("mvt");
    dialog.button("Remove").click();
    question().okButton().click();
    await("one host fewer", () -> hosts.getModel().getSize() == 4);
    dialog.button("Cancel").click();
  }

  @Test
  void eachControlGoesOnTheWire() throws IOException {
    logIn();
    try (ServerSocket port = SocketPeer.listen()) {
      DialogFixture dialog = connectDialog(port.getLocalPort(), Profile.LL);
      dialog.comboBox("Mode").selectItem("ASCII, full duplex");
      dialog.button("Connect").click();
      try (SocketPeer host = new SocketPeer(port.accept())) {
        say("");
        Stream.of(
                "ATTN",
                "BREAK",
                "SYNC",
                "HIDE-YOUR-INPUT",
                "NOECHO",
                "ECHO",
                "EBCDIC",
                "BREAK",
                "ASCII",
                "Purge Output")
            .forEach(this::choose);
        host.expect("<A0><81><80><81><80><85><83><84><38>");
        answer("Control Character", "CONTROL", "!");
        Files.writeString(home.resolve("disk/a.termin"), "!<\n");
        answer("OUTPUT", "OUTPUT", "log inout");
        answer("INPUT", "INPUT", "a");
        host.expect("<82>[\r\n");
        answer("CMS Command", "CMS", "printf log termout");
        awaitPaper("\n\n\n");
        choose("Print Off for One Line");
        await("print off", lamp("PRINT OFF")::isLit);
        choose("External Interrupt");
        await("print on", () -> !rig.typewriter.view().printOff());
        choose("Close");
        assertThat(host.rest()).isEmpty();
        assertThat(home.resolve("disk/log.termout")).hasContent("[");
      }
    }
  }

  @Test
  void aConnectionLeftOpenIsResumedAndARecentOneOpenedAgain() throws IOException {
    logIn();
    choose("Leave Open (QUIT)");
    awaitHint("telnet ll 1 resume");
    choose("ll 1");
    awaitPaper("resume\nENTER CONTROL CHARACTER");
    say("");
    say("hello again");
    awaitPaper("HELLO, AGAIN");
    choose("ll ebcdic halfdup");
    awaitPaper("telnet ll 2 ebcdic halfdup");
  }

  @Test
  void remoteJobsRunFromTheMenu() throws IOException {
    logIn();
    choose("Connect");
    dialog("Connect").list("hosts").selectItem(1);
    dialog("Connect").button("Connect").click();
    awaitPaper("telnet ccn");
    say("");
    say("signon me");
    answer("READER", "READER", "sample job");
    answer("PRINTER", "PRINTER", "");
    answer("PUNCH", "PUNCH", "my deck");
    awaitPaper("PUNCH: 1 CARD RECEIVED");
    assertThat(home.resolve("printer/0001-sample.listing")).exists();
  }

  @Test
  void theBuiltInHostIsSharedOnLoopbackUntilItIsNot() throws IOException {
    logIn();
    int first = threeFreePorts();
    answer("Share the Built-in Host", "Share the Built-in Host", Integer.toString(first));
    awaitHint("Listening on 127.0.0.1:" + first);
    try (SocketPeer caller = SocketPeer.call(first + 2)) {
      caller.send("login net\r\narpa\r\nm net hello there\r\n");
      awaitPaper("FROM NET: HELLO THERE");
      choose("Share the Built-in Host");
      assertThat(caller.rest()).contains("SHUTTING DOWN");
    }
  }

  private static int threeFreePorts() throws IOException {
    while (true) {
      int first = SocketPeer.freePort() - 2;
      try {
        for (int port = first; port < first + 2; port++) {
          new ServerSocket(port, 1, InetAddress.getLoopbackAddress()).close();
        }
        return first;
      } catch (BindException e) {
        // One of them is taken; try elsewhere.
      }
    }
  }

  @Test
  void anImpIsAttachedAndRemembered() throws IOException {
    logIn();
    try (DatagramSocket imp = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      imp.setSoTimeout(1000 * Changes.PATIENCE_SECONDS);
      choose("ARPANET IMP");
      DialogFixture dialog = dialog("ARPANET IMP");
      dialog.textBox("IMP's address and port").setText("127.0.0.1:" + imp.getLocalPort());
      dialog.button("OK").requireDisabled();
      dialog.textBox("Local UDP port").setText(Integer.toString(SocketPeer.freePort()));
      dialog.button("OK").click();
      DatagramPacket ready = new DatagramPacket(new byte[12], 12);
      imp.receive(ready);
      assertThat(ready.getData()).startsWith(latin("H316"));
      awaitHint("Attached");
      quit();
      assertThat(Files.readAllLines(home.resolve("settings")))
          .contains("imp = 127.0.0.1:" + imp.getLocalPort());
    }
  }

  @Test
  void sshIsOneChoiceAndAUserName() throws IOException {
    logIn();
    try (SshPeer peer = new SshPeer()) {
      int port = peer.start();
      choose("Connect");
      DialogFixture dialog = dialog("Connect");
      dialog.textBox("User name").requireDisabled();
      dialog.textBox("Address").setText("Ada@127.0.0.1");
      dialog.comboBox("Connect by").requireSelection("SSH");
      dialog.button("Connect").requireEnabled();
      dialog.textBox("Address").setText("127.0.0.1");
      assertThat(dialog.label("error").text()).contains("The user name is missing");
      dialog.textBox("User name").setText("Ada");
      dialog.textBox("Port").requireText("22").setText(Integer.toString(port));
      dialog.textBox("Name").setText("museum");
      dialog.button("Connect").click();
      awaitHint("fingerprint");
      say("yes");
      assertThat(peer.shell().environment.getEnv()).containsEntry("USER", "Ada");
      assertThat(Files.readString(home.resolve("hosts")))
          .endsWith("address = ssh://Ada@127.0.0.1:" + port + "\nprofile = telnet\n");
    }
    choose("Connect");
    DialogFixture again = dialog("Connect");
    again.list("hosts").selectItem(0);
    again.textBox("User name").requireText("Ada").requireEnabled();
    again.list("hosts").selectItem(1);
    again.comboBox("Connect by").requireSelection("TELNET");
  }

  @Test
  void theDialogFoldsAwayHostsItCannotReachAndFillsInTheUsualPort() throws IOException {
    logIn();
    choose("Connect");
    DialogFixture dialog = dialog("Connect");
    dialog.textBox("Port").requireText("23");
    dialog.comboBox("Kind of host").selectItem("Hercules: console");
    dialog.textBox("Port").requireText("3270").setText("3271");
    dialog.comboBox("Kind of host").selectItem("Multics on DPS8M");
    dialog.textBox("Port").requireText("3271");
    dialog.list("hosts").requireItemCount(4).selectItem(3);
    JList<?> hosts = dialog.list("hosts").target();
    await("the other hosts", () -> hosts.getModel().getSize() == 21);
    dialog.button("Cancel").click();
  }

  @Test
  void refusedKeysLeadToTheSettingThatKeepsThem() throws IOException {
    logIn();
    say("dir");
    awaitHint("In CMS, ");
    say("cp sleep");
    rig.await(View::locked);
    for (int i = 0; i < 3; i++) {
      press(KeyEvent.VK_X);
    }
    awaitHint("Keep Early Keys");
    choose("Keep Early Keys");
    assertThat(rig.typewriter.strike("x")).isTrue();
  }
}
