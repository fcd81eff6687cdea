package ll2741.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.io.IOException;
import java.util.List;
import javax.accessibility.AccessibleContext;
import javax.swing.JButton;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.MenuElement;
import javax.swing.MenuSelectionManager;
import ll2741.ui.panel.LampProbe;
import ll2741.ui.paper.PaperPane;
import ll2741.ui.paper.PaperProbe;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.JTableFixture;
import org.junit.jupiter.api.Test;

class KeysTest extends WindowBench {
  private void typed(char character, int modifiers) {
    PaperPane paper = paper();
    GuiActionRunner.execute(() -> typed(paper, character, modifiers));
  }

  private static void typed(PaperPane paper, char character, int modifiers) {
    paper.getKeyListeners()[0].keyTyped(
        new KeyEvent(paper, KeyEvent.KEY_TYPED, 0, modifiers, KeyEvent.VK_UNDEFINED, character));
  }

  @Test
  void backspaceLiftsOffOrOverstrikesAsItIsSet() throws IOException {
    logIn();
    type("a=x");
    press(KeyEvent.VK_BACK_SPACE);
    press(KeyEvent.VK_BACK_SPACE, InputEvent.SHIFT_DOWN_MASK);
    type("/");
    assertThat(printLine()).isEqualTo("a≠");
    choose("Backspace Overstrikes");
    type("<");
    press(KeyEvent.VK_BACK_SPACE);
    type("_z");
    press(KeyEvent.VK_BACK_SPACE, InputEvent.SHIFT_DOWN_MASK);
    assertThat(printLine()).isEqualTo("a≠≤");
  }

  @Test
  void upAndDownRecallEveryLineButThePassword() throws IOException {
    logIn();
    type("new");
    press(KeyEvent.VK_UP);
    assertThat(printLine()).isEqualTo("ipl cms");
    press(KeyEvent.VK_UP);
    assertThat(printLine()).isEqualTo("login net");
    press(KeyEvent.VK_DOWN);
    press(KeyEvent.VK_DOWN);
    assertThat(printLine()).isEqualTo("new");
  }

  @Test
  void tabGoesToTheStopsThatWereSet() throws IOException {
    logIn();
    answer("Tab Stops", "Tab Stops", "3, 20");
    press(KeyEvent.VK_TAB);
    type("x");
    assertThat(printLine()).isEqualTo("   x");
  }

  @Test
  void pcKeysAndControlLettersEnterTheirCodes() throws IOException {
    logIn();

    type("[]\\~`");
    typed('{', InputEvent.CTRL_DOWN_MASK | InputEvent.ALT_DOWN_MASK);
    typed('¢', InputEvent.ALT_GRAPH_DOWN_MASK);
    typed('é', 0);
    awaitHint("no key for é");
    press(KeyEvent.VK_D, InputEvent.CTRL_DOWN_MASK);
    choose("Line Monitor");
    JTableFixture traffic = dialog("Line Monitor").table("traffic");
    say("");
    await("the line", () -> traffic.target().getRowCount() > 0);
    assertThat(traffic.contents()[0])
        .containsExactly("sent", "[]\\~`{<ESC><EOT><NL>", "AD BD 4A 5F 79 8B 27 37 15");
  }

  @Test
  void aKeyStruckWhileLockedIsRefusedAndEscAndPauseAreAttn() throws IOException {
    logIn();
    say("cp sleep");
    PaperPane paper = paper();
    LampProbe locked = lamp("KEYBOARD LOCKED");
    await("the lock", locked::isLit);
    assertThat(
            ask(
                () -> {
                  typed(paper, 'x', 0);
                  return locked.isFlashing();
                }))
        .isTrue();
    choose("Find");
    window.textBox("find text").focus().pressAndReleaseKeys(KeyEvent.VK_ESCAPE);
    awaitPaper("cp sleep\nCP\nT=");
    awaitTurn();
    press(KeyEvent.VK_PAUSE);
    awaitHint("You are in CP");
  }

  @Test
  void theOnScreenKeyboardTypesAndShowsTheMountedElement() throws IOException {
    logIn();
    press(KeyEvent.VK_K, SHORTCUT);
    for (String key : List.of("q", "SHIFT 0", "@", "SPACE", "SHIFT 1", ".", "a", "BACKSPACE")) {
      window.button("key " + key).click();
    }
    assertThat(printLine()).isEqualTo("q¢ ¬");
    AccessibleContext two = ask(window.button("key 2").target()::getAccessibleContext);
    assertThat(ask(two::getAccessibleDescription)).contains("NOP", "[");
    choose("APL element");
    assertThat(ask(two::getAccessibleName)).isEqualTo("2, shifted ¯");
    press(KeyEvent.VK_F6);
    await(
        "the focus to move",
        () ->
            KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner()
                    instanceof JButton key
                && key.getName().startsWith("key "));
  }

  @Test
  void aplIsTypedByPositionOrAsUnicode() throws IOException {
    logIn();
    choose("APL element");
    type("x[R-");
    typed('⌽', 0);
    choose("APL Keys by Position");
    type("[R-");
    assertThat(printLine()).isEqualTo("X←⍴+⌽[R-");
  }

  @Test
  void scrollingBackStaysPutUntilAKey() throws IOException {
    logIn();
    say("printf cms memo");
    awaitTurn();
    PaperPane paper = paper();
    await("the paper", () -> PaperProbe.bottomLine(paper) == rig.typewriter.view().printLine());
    press(KeyEvent.VK_PAGE_UP);
    long place = ask(() -> PaperProbe.bottomLine(paper));
    assertThat(place).isLessThan(rig.typewriter.view().printLine());
    say("listf");
    awaitPaper("WELCOME  MEMO");
    GuiActionRunner.execute(
        () ->
            paper.dispatchEvent(
                new MouseWheelEvent(
                    paper,
                    MouseEvent.MOUSE_WHEEL,
                    0,
                    0,
                    9,
                    9,
                    0,
                    false,
                    MouseWheelEvent.WHEEL_UNIT_SCROLL,
                    3,
                    -1)));
    assertThat(ask(() -> PaperProbe.bottomLine(paper))).isEqualTo(place - 3);
    awaitTurn();
    type("x");
    assertThat(ask(() -> PaperProbe.bottomLine(paper)))
        .isEqualTo(rig.typewriter.view().printLine());
  }

  @Test
  void aLetterThatChoosesAMenuItemIsNotStruck() throws IOException {
    logIn();
    JMenuItem menu = item("Terminal");
    Component paper = paper();
    GuiActionRunner.execute(
        () -> {
          MenuSelectionManager.defaultManager()
              .setSelectedPath(new MenuElement[] {(JMenuBar) menu.getParent(), menu});
          paper.dispatchEvent(new KeyEvent(paper, KeyEvent.KEY_PRESSED, 0, 0, KeyEvent.VK_G, 'g'));
          MenuSelectionManager.defaultManager().clearSelectedPath();
        });
    typed('g', 0);
    type("a");
    assertThat(printLine()).isEqualTo("a");
  }
}
