package ll2741.ui;

import static java.awt.event.InputEvent.ALT_DOWN_MASK;
import static java.awt.event.InputEvent.ALT_GRAPH_DOWN_MASK;
import static java.awt.event.InputEvent.CTRL_DOWN_MASK;
import static java.awt.event.InputEvent.SHIFT_DOWN_MASK;
import static java.awt.event.KeyEvent.CHAR_UNDEFINED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.awt.Component;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.KeyStroke;
import ll2741.client.Request;
import ll2741.client.TelnetOperands;
import ll2741.code.Element;
import ll2741.testing.SocketPeer;
import ll2741.ui.keyboard.Keystrokes;
import ll2741.ui.paper.PaperPane;
import ll2741.ui.settings.KeyboardLayout;
import ll2741.ui.widget.Theme;
import org.assertj.swing.edt.GuiActionRunner;
import org.junit.jupiter.api.Test;

/** Control codes, Esc and APL, on layouts other than that of the US. */
class RealKeyboardsTest extends WindowBench {
  private static final int CTRL_SHIFT = CTRL_DOWN_MASK | SHIFT_DOWN_MASK;

  /** A key on a system that does not tell where it is. */
  private void key(int modifiers, int keyCode, char character) {
    key(modifiers, keyCode, character, 0, 0);
  }

  private void key(int modifiers, int keyCode, char character, int rawCode, int scanCode) {
    send(
        Keystrokes.press(paper(), modifiers, keyCode, character, rawCode, scanCode),
        character == CHAR_UNDEFINED ? "" : String.valueOf(character));
  }

  private void send(KeyEvent press, String typed) {
    focus(paper());
    GuiActionRunner.execute(() -> Keystrokes.send(press, typed));
  }

  /** Connects to a saved host that echoes, so that each key goes at once. */
  private SocketPeer connect(ServerSocket port, String terms) throws IOException {
    Files.writeString(
        home.resolve("hosts"),
        "[box]\naddress = 127.0.0.1:"
            + port.getLocalPort()
            + "\nprofile = telnet\necho = host\n"
            + terms);
    logIn();
    rig.session.request(new Request.Telnet(TelnetOperands.parse(List.of("box"))));
    SocketPeer host = new SocketPeer(port.accept());
    host.send("ready>");
    awaitPaper("ready>");
    await(
        "the host's name",
        () -> window.target().getTitle().toLowerCase(Locale.ROOT).startsWith("box"));
    return host;
  }

  @Test
  void aKeyWithNoLatinLetterMakesTheCodeOfTheUsKeyInItsPlace() throws IOException {
    assumeFalse(Theme.MAC);
    try (ServerSocket port = SocketPeer.listen();
        SocketPeer host = connect(port, "")) {
      // As X11 reports them under ru,us, and then the Greek key that has a semicolon for Q.
      key(CTRL_DOWN_MASK, KeyEvent.VK_UNDEFINED, 'с', 54, 0);
      key(CTRL_DOWN_MASK, KeyEvent.VK_UNDEFINED, 'ъ', 35, 0);
      key(CTRL_DOWN_MASK, KeyEvent.VK_SEMICOLON, ';', 24, 0);
      host.expect("<03><1D><11>");
    }
  }

  @Test
  void everyControlCodeCanBeTyped() throws IOException {
    try (ServerSocket port = SocketPeer.listen();
        SocketPeer host = connect(port, "")) {
      // The US keys for @, ^ and _, and then the UK's for @.
      key(CTRL_SHIFT, KeyEvent.VK_2, '@');
      key(CTRL_SHIFT, KeyEvent.VK_6, '^');
      key(CTRL_SHIFT, KeyEvent.VK_MINUS, '\037');
      key(CTRL_SHIFT, KeyEvent.VK_QUOTE, '@');
      host.expect("<00><1E><1F><00>");
      // German: Ctrl with AltGr on X11, the dead circumflex, and AltGr alone on X11 and Windows.
      key(CTRL_DOWN_MASK | ALT_GRAPH_DOWN_MASK, KeyEvent.VK_Q, '@');
      key(CTRL_DOWN_MASK | ALT_GRAPH_DOWN_MASK, KeyEvent.VK_8, '\033');
      key(CTRL_DOWN_MASK, KeyEvent.VK_DEAD_CIRCUMFLEX, CHAR_UNDEFINED);
      key(ALT_GRAPH_DOWN_MASK, KeyEvent.VK_Q, '@');
      key(CTRL_DOWN_MASK | ALT_DOWN_MASK | ALT_GRAPH_DOWN_MASK, KeyEvent.VK_8, '[');
      host.expect("<00><1B><1E>@[");
      // French: _ is under the 8, and the digits need Shift.
      key(CTRL_DOWN_MASK, KeyEvent.VK_8, '_');
      key(CTRL_SHIFT, KeyEvent.VK_QUOTE, '4');
      host.expect("<1F><1C>");
      for (char digit = '2'; digit <= '8'; digit++) {
        key(CTRL_DOWN_MASK, digit, digit);
      }
      host.expect("<00><1B><1C><1D><1E><1F><7F>");
      assertThat(rig.typewriter.view().element()).isEqualTo(Element.ASCII);
    }
  }

  @Test
  void shiftEscSendsEscAndEscAloneIsAttn() throws IOException {
    try (ServerSocket port = SocketPeer.listen();
        SocketPeer host = connect(port, "")) {
      press(KeyEvent.VK_ESCAPE, SHIFT_DOWN_MASK);
      host.expect("<1B>");
      press(KeyEvent.VK_ESCAPE);
      host.expect("<FF><F4>");
    }
  }

  @Test
  void aHostThatIsGivenEscGetsItAndF12IsAttn() throws IOException {
    try (ServerSocket port = SocketPeer.listen();
        SocketPeer host = connect(port, "escape = host\n")) {
      press(KeyEvent.VK_ESCAPE);
      press(KeyEvent.VK_ESCAPE, SHIFT_DOWN_MASK);
      host.expect("<1B><1B>");
      window.button("attn").requireToolTip("Attention: interrupt the host (F12 or Pause)");
      press(KeyEvent.VK_F12);
      host.expect("<FF><F4>");
    }
    JButton attn = window.button("attn").target();
    await("Esc to be ATTN again", () -> attn.getToolTipText().contains("Esc"));
  }

  @Test
  void noShortcutIsOnAControlCodeOrOnCtrlShift0() throws IOException {
    logIn();
    fillMenus();
    Collection<Component> items =
        robot.finder().findAll(window.target(), JMenuItem.class::isInstance);
    List<KeyStroke> shortcuts =
        ask(
            () ->
                items.stream()
                    .map(
                        item ->
                            ((JMenuItem) item)
                                .getInputMap(JComponent.WHEN_IN_FOCUSED_WINDOW)
                                .allKeys())
                    .filter(Objects::nonNull)
                    .flatMap(Arrays::stream)
                    .filter(keys -> (keys.getModifiers() & ALT_DOWN_MASK) == 0)
                    .toList());
    assertThat(shortcuts)
        .hasSizeGreaterThan(24)
        .doesNotHaveDuplicates()
        .doesNotContain(
            KeyStroke.getKeyStroke(KeyEvent.VK_0, CTRL_SHIFT),
            KeyStroke.getKeyStroke(KeyEvent.VK_2, CTRL_SHIFT),
            KeyStroke.getKeyStroke(KeyEvent.VK_6, CTRL_SHIFT),
            KeyStroke.getKeyStroke(KeyEvent.VK_MINUS, CTRL_SHIFT));
    PaperPane paper = paper();
    for (KeyStroke keys : shortcuts) {
      boolean shifted = (keys.getModifiers() & SHIFT_DOWN_MASK) != 0;
      for (KeyboardLayout layout : KeyboardLayout.values()) {
        // Letters, digits and the minus and equals signs have their ASCII codes for key codes.
        char character =
            keys.getKeyCode() > KeyEvent.VK_EQUALS
                ? CHAR_UNDEFINED
                : layout
                    .key((char) keys.getKeyCode())
                    .flatMap(
                        key -> layout.character(new KeyboardLayout.Key(key.scanCode(), shifted)))
                    .orElse(CHAR_UNDEFINED);
        assertThat(Keystrokes.isControlCode(paper, keys, character))
            .as("%s on %s", keys, layout)
            .isFalse();
      }
    }
  }

  @Test
  void zoomHasItsKeysOnOtherLayoutsToo() throws IOException {
    logIn();
    int modifier = Theme.MAC ? InputEvent.META_DOWN_MASK : CTRL_DOWN_MASK;
    int normal = pixelHash();
    key(modifier, KeyEvent.VK_PLUS, '+');
    assertThat(pixelHash()).isNotEqualTo(normal);
    key(modifier, KeyEvent.VK_0, '0');
    assertThat(pixelHash()).isEqualTo(normal);
  }

  @Test
  void aplFollowsThePhysicalKeyWhereItIsKnown() throws IOException {
    assumeFalse(Theme.MAC);
    logIn();
    choose("APL element");
    // X11: UK Shift+2, Danish å, French A, the German dead acute, and the ISO key with Shift.
    key(SHIFT_DOWN_MASK, KeyEvent.VK_2, '"', 11, 0);
    key(0, KeyEvent.VK_UNDEFINED, 'å', 34, 0);
    key(0, KeyEvent.VK_A, 'a', 24, 0);
    key(0, KeyEvent.VK_DEAD_ACUTE, CHAR_UNDEFINED, 21, 0);
    key(SHIFT_DOWN_MASK, KeyEvent.VK_BACK_SLASH, '|', 94, 0);
    // Windows: the French dead circumflex, and then E, on which the system puts the accent.
    key(0, KeyEvent.VK_DEAD_CIRCUMFLEX, CHAR_UNDEFINED, 221, 26);
    send(Keystrokes.press(paper(), 0, KeyEvent.VK_E, 'e', 69, 18), "ê");
    // What AltGr, the keypad or an APL layout types is taken as it is.
    key(ALT_GRAPH_DOWN_MASK, KeyEvent.VK_8, '[', 17, 0);
    send(
        new KeyEvent(
            paper(),
            KeyEvent.KEY_PRESSED,
            0,
            0,
            KeyEvent.VK_SUBTRACT,
            '-',
            KeyEvent.KEY_LOCATION_NUMPAD),
        "-");
    key(0, KeyEvent.VK_R, '⍴', 27, 0);
    key(0, KeyEvent.VK_UNDEFINED, '½', 49, 0);
    assertThat(printLine()).isEqualTo("¯←Q×>←E[-⍴");
    awaitHint("no key in that place");
  }

  @Test
  void keyCodesThatAreNotAPcsAreNotBelieved() throws IOException {
    logIn();
    choose("APL element");
    // An X server on a Mac gives 57 for the space bar, 22 for E, and 27 for 2.
    key(0, KeyEvent.VK_SPACE, ' ', 57, 0);
    key(0, KeyEvent.VK_E, 'e', 22, 0);
    key(0, KeyEvent.VK_2, '2', 27, 0);
    assertThat(printLine()).isEqualTo(" E2");
  }

  @Test
  void aNamedLayoutPlacesTheCharacterAndOverridesThePhysicalKey() throws IOException {
    logIn("keyboard-layout = uk");
    choose("APL element");
    key(SHIFT_DOWN_MASK, KeyEvent.VK_2, '"', 24, 0);
    choose("Danish");
    key(0, KeyEvent.VK_UNDEFINED, 'å');
    key(SHIFT_DOWN_MASK, KeyEvent.VK_DEAD_ACUTE, CHAR_UNDEFINED);
    send(Keystrokes.press(paper(), 0, KeyEvent.VK_E, 'e', 0, 0), "è");
    choose("German");
    key(0, KeyEvent.VK_DEAD_ACUTE, CHAR_UNDEFINED);
    send(Keystrokes.press(paper(), 0, KeyEvent.VK_Z, 'z', 0, 0), "´z");
    // A variant of the layout that has no dead keys.
    key(0, KeyEvent.VK_UNDEFINED, '´');
    choose("French");
    key(0, KeyEvent.VK_DEAD_CIRCUMFLEX, CHAR_UNDEFINED);
    key(0, KeyEvent.VK_2, 'é');
    assertThat(printLine()).isEqualTo("¯←÷E×Y×←2");
    quit();
    assertThat(Files.readAllLines(home.resolve("settings"))).contains("keyboard-layout = french");
  }

  @Test
  void backspaceSendsTheHostsEraseAndDeleteSendsDel() throws IOException {
    try (ServerSocket port = SocketPeer.listen();
        SocketPeer host = connect(port, "erase = @\n")) {
      press(KeyEvent.VK_BACK_SPACE);
      press(KeyEvent.VK_DELETE);
      host.expect("@<7F>");
    }
  }
}
