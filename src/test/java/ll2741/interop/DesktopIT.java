package ll2741.interop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static ll2741.interop.XDesktop.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import ll2741.testing.SocketPeer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The built jar on real X11 desktops, worked with xdotool. */
class DesktopIT {
  private static final int PAPER_COLOUR = 0xF8F2E4;

  // X11's codes for the keys that have these names on a US keyboard.
  private static final String Q = "24";
  private static final String D = "40";
  private static final String Z = "52";
  private static final String C = "54";
  private static final String V = "55";
  private static final String CTRL = "37";
  private static final String SHIFT = "50";
  private static final String CAPS_LOCK = "66";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"dwm", "bspwm", "openbox"})
  void thePaperIsDrawnWhetherOrNotTheWindowManagerReparents(String manager) throws IOException {
    try (XDesktop desktop = new XDesktop(folder, "1400x1000")) {
      desktop.startWindowManager(manager);
      desktop.startTerminal();
      await("the paper", () -> desktop.pixelsOf(PAPER_COLOUR) > 500_000);
    }
  }

  @ParameterizedTest
  @CsvSource({"96, 1280x840", "144, 1920x1260", "192, 2560x1680"})
  void theWindowIsScaledByXftDpi(int dpi, String size) throws IOException {
    try (XDesktop desktop = new XDesktop(folder, "2880x1800")) {
      String resources = "Xcursor.size:\t24\nXft.dpi:\t" + dpi + "\n";
      desktop.run(
          "xprop", "-root", "-f", "RESOURCE_MANAGER", "8s", "-set", "RESOURCE_MANAGER", resources);
      desktop.startTerminal();
      await("the paper", () -> desktop.pixelsOf(PAPER_COLOUR) > 100_000);
      assertThat(desktop.run("xdotool", "search", "--name", "LL 2741$", "getwindowgeometry"))
          .contains(size);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ru,us", "gr,us", "il,us", "ara,us", "us,ru"})
  void controlCodesAndShortcutsWorkInBothLayouts(String layouts) throws IOException {
    try (XDesktop desktop = new XDesktop(folder, "1400x1000");
        ServerSocket port = SocketPeer.listen()) {
      desktop.run("setxkbmap", layouts, "-option", "grp:caps_toggle");
      try (SocketPeer host = connect(desktop, port)) {
        own(desktop, "clipboard", "pasted");
        for (int layout = 0; layout < 2; layout++) {
          for (String key : new String[] {C, D, Z, Q}) {
            chord(desktop, CTRL, key);
          }
          host.expect("<03><04><1A><11>");
          chord(desktop, CTRL, SHIFT, V);
          host.expect("pasted");
          chord(desktop, CAPS_LOCK);
        }
      }
    }
  }

  @Test
  void thePrimarySelectionWorksAsInXterm() throws IOException {
    try (XDesktop desktop = new XDesktop(folder, "1400x1000");
        ServerSocket port = SocketPeer.listen();
        SocketPeer host = connect(desktop, port)) {
      own(desktop, "clipboard", "copied");
      desktop.run("xdotool", "key", "shift+Insert");
      host.expect("copied");
      own(desktop, "primary", "selected");
      desktop.run("xdotool", "key", "shift+Insert");
      host.expect("selected");
      desktop.run("xdotool", "mousemove", "700", "400", "click", "2");
      host.expect("selected");
      desktop.run("xdotool", "mousedown", "1", "mousemove", "1200", "900", "mouseup", "1");
      await("the selection", () -> textOf(desktop, "primary").contains("ready>"));
      assertThat(textOf(desktop, "clipboard")).isEqualTo("copied");
      desktop.run("xdotool", "key", "ctrl+Insert");
      await("the copy", () -> textOf(desktop, "clipboard").contains("ready>"));
    }
  }

  /** Starts the terminal with a host that echoes, and returns when a key has reached that host. */
  private SocketPeer connect(XDesktop desktop, ServerSocket port) throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("home")).resolve("hosts"),
        "[box]\naddress = 127.0.0.1:" + port.getLocalPort() + "\nprofile = telnet\necho = host\n");
    desktop.startWindowManager("openbox");
    desktop.startTerminal("--speed", "full", "box");
    SocketPeer host = new SocketPeer(port.accept());
    host.send("ready>");
    await("the connection", () -> windowTitle(desktop).regionMatches(true, 0, "box", 0, 3));
    await(
        "a key to arrive",
        () -> {
          desktop.run("xdotool", "key", "space");
          return host.hasInput();
        });
    desktop.run("xdotool", "key", "Tab");
    host.readThrough("<09>");
    return host;
  }

  private static String windowTitle(XDesktop desktop) {
    return desktop.run("xdotool", "getactivewindow", "getwindowname");
  }

  /** Holds keys down in order, and lets them go. Keys given by name would change the layout. */
  private static void chord(XDesktop desktop, String... keyCodes) {
    List<String> words = new ArrayList<>(List.of("xdotool", "keydown"));
    words.addAll(List.of(keyCodes));
    words.add("keyup");
    for (int i = keyCodes.length - 1; i >= 0; i--) {
      words.add(keyCodes[i]);
    }
    desktop.run(words.toArray(String[]::new));
  }

  private static void own(XDesktop desktop, String selection, String text) throws IOException {
    try (OutputStream in =
        desktop.start("xclip", "-quiet", "-selection", selection).getOutputStream()) {
      in.write(text.getBytes(UTF_8));
    }
    await("xclip", () -> textOf(desktop, selection).equals(text));
  }

  private static String textOf(XDesktop desktop, String selection) {
    return desktop.run("xclip", "-out", "-selection", selection);
  }
}
