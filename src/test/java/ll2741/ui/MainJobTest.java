package ll2741.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.FlatLightLaf;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.swing.UIManager;
import ll2741.code.Element;
import ll2741.testing.SocketPeer;
import ll2741.ui.panel.LampProbe;
import ll2741.ui.widget.Theme;
import org.junit.jupiter.api.Test;

/** A first visit, from the double click to the logout, with real keys. */
class MainJobTest extends WindowBench {
  private void enter(String hint, String line) {
    awaitHint(hint);
    awaitTurn();
    type(line);
    press(KeyEvent.VK_ENTER);
  }

  @Test
  void fromTheDoubleClickToTheLogout() throws IOException {
    open();
    assertThat(UIManager.getLookAndFeel()).isInstanceOf(FlatLightLaf.class);
    assertThat(ask(item("2741 (14.8 a second)")::isSelected)).isTrue();
    window.button("attn").requireVisible();
    awaitPaper("ENTER CONTROL CHARACTER");
    enter("control character", "");

    LampProbe locked = lamp("KEYBOARD LOCKED");
    await("the lock", locked::isLit);
    robot.pressKey(KeyEvent.VK_F9);
    enter("login net", "login net");
    await("print off", lamp("PRINT OFF")::isLit);
    enter("arpa", "arpa");
    enter("ipl cms", "ipl cms");
    enter("listf", "listf");
    awaitPaper("WELCOME  MEMO");
    enter("printf welcome memo", "printf welcome memo");
    awaitPaper("again to CP.");
    await("proceed", lamp("PROCEED")::isLit);
    assertThat(rig.paper())
        .contains("Lincoln Laboratory CP/CMS Online\nlogin net\nENTER PASSWORD:\n\nREADY AT");
    robot.releaseKey(KeyEvent.VK_F9);

    enter("You are in CMS", "printf arpanet memo");
    awaitPaper("SOME SERV");
    window.button("attn").click();
    awaitHint("begin");
    assertThat(rig.paper()).endsWith("\nCP\n").doesNotContain("MITAI");
    assertThat(ask(paper()::hasFocus)).isTrue();
    choose("Full speed");
    enter("begin", "begin");
    awaitPaper("MITAI");

    enter("You are in CMS", "printf trains memo");
    awaitPaper("Two faces");
    awaitTurn();
    Set<Integer> looks = new HashSet<>();
    Map<String, String> trains =
        Map.of(
            "PN train",
            "BRACKETS",
            "TN train",
            "[brackets]",
            "ASCII element",
            "^^^",
            "2741 element",
            " brackets ",
            "APL element",
            "⍺⌈∩⍳⍳");
    trains.forEach(
        (train, sample) -> {
          window.menuItem(train).click();
          awaitPaper(sample);
          looks.add(pixelHash());
        });
    assertThat(looks).hasSize(5);
    if (Theme.MAC) {
      press(KeyEvent.VK_1, SHORTCUT);
    } else {
      press(KeyEvent.VK_F1, InputEvent.SHIFT_DOWN_MASK);
    }
    assertThat(rig.typewriter.view().element()).isEqualTo(Element.IBM_2741);

    enter("logout", "logout");
    enter("again", "logout");
    awaitHint("To connect again, type telnet ll ebcdic halfdup");
    enter("connect again", "telnet ll ebcdic halfdup");
    awaitHint("control character");
  }

  @Test
  void aRefusedHostIsExplainedAndTheWindowLivesOn() throws IOException {
    open("speed = full");
    say("");
    say("% close");
    say("telnet 127.0.0.1:" + SocketPeer.freePort());
    awaitHint("refused the connection.");
    choose("Connect to Lincoln");
    awaitHint("control character");
    say("");
    awaitHint("login net");
  }
}
