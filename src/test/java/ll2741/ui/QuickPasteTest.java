package ll2741.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.StringSelection;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.IOException;
import javax.swing.JPopupMenu;
import org.assertj.swing.fixture.JPopupMenuFixture;
import org.junit.jupiter.api.Test;

/** Copying and pasting by the Insert key and the right button. DesktopIT has X11's selection. */
class QuickPasteTest extends WindowBench {
  private static void putOnClipboard(String text) {
    Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
    Clipboard primary = Toolkit.getDefaultToolkit().getSystemSelection();
    if (primary != null) {
      primary.setContents(new StringSelection(text), null);
    }
  }

  @Test
  void insertPastesWithShiftAndCopiesWithCtrl() throws IOException {
    logIn();
    putOnClipboard("listf\n");
    press(KeyEvent.VK_INSERT, InputEvent.SHIFT_DOWN_MASK);
    awaitPaper("\nlistf\nFILENAME");
    choose("Select All");
    press(KeyEvent.VK_INSERT, InputEvent.CTRL_DOWN_MASK);
    assertThat(clipboard()).contains("\nlistf\nFILENAME");
  }

  @Test
  void theRightButtonOffersCopyPasteAndFind() throws IOException {
    logIn();
    choose("Select All");
    assertThat(rightClick().menuLabels()).containsExactly("Copy", "Paste", "Find…");
    new JPopupMenuFixture(robot, robot.findActivePopupMenu()).menuItem("Copy").click();
    assertThat(clipboard()).contains("login net");
    putOnClipboard("listf\n");
    rightClick().menuItem("Paste").click();
    awaitPaper("\nlistf\nFILENAME");
    rightClick().menuItem("Find").click();
    window.textBox("find text").requireVisible();
  }

  private JPopupMenuFixture rightClick() {
    JPopupMenu popup = robot.showPopupMenu(paper());
    return new JPopupMenuFixture(robot, popup);
  }
}
