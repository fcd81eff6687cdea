package ll2741.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import ll2741.code.Element;
import ll2741.testing.ManualClock;
import ll2741.time.Clock;
import ll2741.time.HurriedClock;
import ll2741.ui.keyboard.Keystrokes;
import ll2741.ui.paper.PaperPane;
import org.assertj.swing.core.matcher.JLabelMatcher;
import org.assertj.swing.edt.GuiActionRunner;
import org.junit.jupiter.api.Test;

class ShowMeTest extends WindowBench {
  private boolean isPlaying() {
    return !robot.finder().findAll(JLabelMatcher.withName("banner title").andShowing()).isEmpty();
  }

  private void startDemonstration() {
    choose("Show Me");
    await("the demonstration", this::isPlaying);
    awaitHint("It is 1973");
  }

  private List<String> files() {
    return Arrays.stream(home.toFile().list()).filter(name -> name.contains("scratch")).toList();
  }

  @Test
  void anyKeyEndsItAndDoesNothingElse() throws IOException {
    demonstrationPace = new ManualClock();
    logIn();
    type("lis");
    String before = rig.paper();
    Element element = rig.typewriter.view().element();

    for (int key : List.of(KeyEvent.VK_X, KeyEvent.VK_ENTER, KeyEvent.VK_ESCAPE, KeyEvent.VK_F1)) {
      startDemonstration();
      press(key);
      assertThat(isPlaying()).isFalse();
    }
    startDemonstration();
    press(KeyEvent.VK_F2, InputEvent.SHIFT_DOWN_MASK);

    assertThat(window.target().getOwnedWindows()).isEmpty();
    assertThat(rig.paper()).isEqualTo(before);
    assertThat(rig.typewriter.view().element()).isEqualTo(element);
    type("tf\n");
    awaitPaper("listf\nFILENAME");
    await("the scratch disks to go", () -> files().isEmpty());
  }

  @Test
  void chosenByItsLetterItCostsNoKeyAfterwards() throws IOException {
    demonstrationPace = new ManualClock();
    logIn();
    robot.click(item("Help"));
    await("the menu", item("Show Me")::isShowing);
    robot.waitForIdle();
    // The virtual screen's robot gives a press no character, and a menu goes by that.
    GuiActionRunner.execute(
        () -> {
          Component focused = KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
          Keystrokes.send(Keystrokes.press(focused, 0, KeyEvent.VK_S, 's', 0, 0), "s");
        });
    await("the demonstration", this::isPlaying);
    press(KeyEvent.VK_X);

    type("listf\n");
    awaitPaper("\nlistf\nFILENAME");
  }

  @Test
  void playedToItsEndItLeavesTheUsersTerminalAsItWas() throws IOException {
    demonstrationPace = new HurriedClock(Clock.SYSTEM);
    logIn("element = ascii");
    say("edit my memo");
    say("unfiled");
    awaitTurn();
    String before = rig.paper();
    PaperPane own = paper();
    List<Boolean> attached = new CopyOnWriteArrayList<>();
    own.addHierarchyListener(event -> attached.add(own.isShowing()));

    choose("Show Me");
    await(
        "the user's paper to go and come back", () -> attached.contains(false) && own.isShowing());

    assertThat(files()).isEmpty();
    assertThat(rig.paper()).isEqualTo(before);
    assertThat(rig.typewriter.view().element()).isEqualTo(Element.ASCII);
    say("");
    say("file");
    awaitHint("You are in CMS");
    quit();
    assertThat(home.resolve("ll/disks/NET/my.memo")).content().containsIgnoringCase("unfiled");
    assertThat(home.resolve("ll/disks/NET/wave.fortran")).doesNotExist();
    assertThat(Files.readString(home.resolve("settings")))
        .contains("element = ascii", "speed = full")
        .doesNotContain("printer-train");
  }
}
