package ll2741.ui;

import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.swing.JMenu;
import ll2741.code.BadTextException;
import ll2741.typewriter.View;

/**
 * The Edit menu. The clipboard may be another program's to answer for, so it is used off the event
 * thread.
 */
final class EditMenu {
  /** More would need a string larger than a small heap has room for, beside the paper itself. */
  private static final int MAX_COPIED_LINES = 200_000;

  private static final int MAX_PASTE = 4_000_000;

  private EditMenu() {}

  static void fill(JMenu menu, Desk desk) {
    Widgets.item(menu, "&Copy", KeyEvent.VK_C, () -> copy(desk));
    Widgets.item(menu, "&Paste", KeyEvent.VK_V, () -> paste(desk));
    Widgets.item(
        menu,
        "Select &All",
        KeyEvent.VK_A,
        () -> desk.machine.select(PaperCopy.of(desk.typewriter, desk.settings).all()));
    menu.addSeparator();
    Widgets.item(
        menu,
        "&Find…",
        KeyEvent.VK_F,
        () -> {
          if (desk.top.getComponentCount() == 0) {
            desk.top.add(new FindBar(desk));
          }
          ((FindBar) desk.top.getComponent(0)).toggle();
        });
  }

  private static void copy(Desk desk) {
    Selection selection = desk.machine.selection().orElse(null);
    if (selection == null) {
      desk.hints.notice("Drag over some text first, or choose Select All.");
    } else if (selection.to().line() - selection.from().line() >= MAX_COPIED_LINES) {
      desk.hints.problem(
          String.format(
              Locale.ROOT,
              "Copy takes %,d lines at most. Save the paper as text instead.",
              MAX_COPIED_LINES));
    } else {
      PaperCopy paper = PaperCopy.of(desk.typewriter, desk.settings);
      desk.errands.run("Cannot copy", () -> copy(paper, selection), desk.hints::notice);
    }
  }

  private static String copy(PaperCopy paper, Selection selection) throws IOException {
    StringBuilder text = new StringBuilder();
    paper.write(selection, text);
    try {
      Toolkit.getDefaultToolkit()
          .getSystemClipboard()
          .setContents(new StringSelection(text.toString()), null);
      return "Copied.";
    } catch (IllegalStateException e) {
      throw new IOException("another program is using the clipboard", e);
    }
  }

  private static void paste(Desk desk) {
    View view = desk.typewriter.view();
    desk.machine.returnToPrintLine();
    desk.errands.run("Nothing was pasted", () -> lines(clipboard(), view), desk.typewriter::paste);
  }

  private static String clipboard() throws IOException {
    try {
      return (String)
          Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
    } catch (UnsupportedFlavorException | IllegalStateException e) {
      throw new IOException("the clipboard has no text", e);
    }
  }

  /** The keys for each line. The last is what follows the last line end, and is often empty. */
  private static List<String> lines(String text, View view) throws IOException {
    if (text.length() > MAX_PASTE) {
      throw new IOException("that is too much to paste. Use Send File");
    }
    List<String> lines = new ArrayList<>();
    try {
      for (String line : text.split("\r\n|[\r\n\u0085\u2028\u2029]", -1)) {
        lines.add(view.element().keys(line, "the clipboard's", lines.size() + 1));
      }
    } catch (BadTextException e) {
      throw view.printOff() ? new IOException("it has a character with no code") : e;
    }
    return lines;
  }
}
