package ll2741.ui.menu;

import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.KeyStroke;
import ll2741.typewriter.Typewriter;
import ll2741.ui.dialog.BackgroundWork;
import ll2741.ui.panel.HintLine;
import ll2741.ui.paper.PaperPane;

/** The Edit menu, and the other ways to its commands: the Insert key and the mouse's buttons. */
public final class EditMenu {
  private final PaperPane paper;
  private final CopyAndPaste text;

  public EditMenu(Typewriter typewriter, PaperPane paper, HintLine hints, BackgroundWork work) {
    this.paper = paper;
    text = new CopyAndPaste(typewriter, paper, hints, work);
  }

  public void fill(JMenu menu, Runnable find) {
    MenuItems.item(menu, "&Copy", KeyEvent.VK_C, text::copy);
    MenuItems.item(menu, "&Paste", KeyEvent.VK_V, text::pasteClipboard);
    MenuItems.item(menu, "Select &All", KeyEvent.VK_A, this::selectAll);
    menu.addSeparator();
    MenuItems.item(menu, "&Find…", KeyEvent.VK_F, find);
    onInsert(InputEvent.CTRL_DOWN_MASK, text::copy);
    onInsert(InputEvent.SHIFT_DOWN_MASK, text::pasteSelectionOrClipboard);
  }

  /**
   * Handles a button's press or release on the paper: the pop-up menu, selecting, and the
   * middle-click paste.
   */
  public void handleMouse(MouseEvent event, Runnable find) {
    boolean released = event.getID() == MouseEvent.MOUSE_RELEASED;
    if (event.isPopupTrigger()) {
      JMenu menu = new JMenu();
      MenuItems.item(menu, "&Copy", KeyEvent.VK_C, text::copy);
      MenuItems.item(menu, "&Paste", KeyEvent.VK_V, text::pasteClipboard);
      MenuItems.item(menu, "&Find…", KeyEvent.VK_F, find);
      menu.getPopupMenu().show(paper, event.getX(), event.getY());
    } else if (released && event.getButton() == MouseEvent.BUTTON1) {
      text.offerSelection();
    } else if (released
        && event.getButton() == MouseEvent.BUTTON2
        && paper.contains(event.getPoint())) {
      text.pasteSelection();
    }
  }

  private void selectAll() {
    paper.selectAll();
    text.offerSelection();
  }

  private void onInsert(int modifier, Runnable action) {
    paper.registerKeyboardAction(
        event -> action.run(),
        KeyStroke.getKeyStroke(KeyEvent.VK_INSERT, modifier),
        JComponent.WHEN_FOCUSED);
  }
}
