package ll2741.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.io.IOException;
import javax.swing.JFrame;
import javax.swing.JMenu;
import org.junit.jupiter.api.Test;

/** The menus are made late, and must work however they are first reached. */
class FirstUseOfMenusTest extends WindowBench {
  @Test
  void aShortcutWorksBeforeAnyMenuHasBeenOpened() throws IOException {
    open("speed = full");
    press(KeyEvent.VK_F, SHORTCUT);
    window.textBox("find text").requireVisible();
  }

  @Test
  void aMenuHasItsItemsWhenItIsFirstOpened() throws IOException {
    open("speed = full");
    JMenu file = ask(() -> ((JFrame) window.target()).getJMenuBar().getMenu(0));
    robot.click(file);
    await("the menu", file::isPopupMenuVisible);
    assertThat(ask(() -> file.getItem(0).isShowing())).isTrue();
  }

  @Test
  void theLineMonitorLeavesTheKeyboardWithThePaper() throws IOException {
    logIn();
    focus(paper());
    choose("Line Monitor");
    dialog("Line Monitor");
    robot.enterText("listf\n");
    awaitPaper("\nlistf\nFILENAME");
  }
}
