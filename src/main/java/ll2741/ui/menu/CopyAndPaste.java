package ll2741.ui.menu;

import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import ll2741.code.BadTextException;
import ll2741.typewriter.Typewriter;
import ll2741.typewriter.View;
import ll2741.ui.dialog.BackgroundWork;
import ll2741.ui.panel.HintLine;
import ll2741.ui.paper.PaperPane;
import ll2741.ui.paper.PaperSnapshot;
import ll2741.ui.paper.Selection;

/**
 * Moves text between the paper and the clipboard, or X11's primary selection. Another program may
 * have to answer for either, so they are read off the event thread.
 */
final class CopyAndPaste {
  /** More would need a string larger than a small heap has room for, beside the paper itself. */
  private static final int MAX_COPIED_LINES = 200_000;

  private static final int MAX_PASTE = 4_000_000;

  private final Typewriter typewriter;
  private final PaperPane paper;
  private final HintLine hints;
  private final BackgroundWork work;

  /** Counts selections, so that a long one does not replace a later one that was ready sooner. */
  private int selections;

  CopyAndPaste(Typewriter typewriter, PaperPane paper, HintLine hints, BackgroundWork work) {
    this.typewriter = typewriter;
    this.paper = paper;
    this.hints = hints;
    this.work = work;
  }

  void copy() {
    Selection selection = paper.selection().orElse(null);
    if (selection == null) {
      hints.notice("Drag over some text first, or choose Select All.");
    } else if (isTooLong(selection)) {
      hints.problem(
          String.format(
              Locale.ROOT,
              "Copy takes %,d lines at most. Save the paper as text instead.",
              MAX_COPIED_LINES));
    } else {
      PaperSnapshot snapshot = paper.snapshot();
      work.report("Cannot copy", () -> copy(text(snapshot, selection)));
    }
  }

  private static String copy(String text) throws IOException {
    try {
      clipboard().setContents(new StringSelection(text), null);
      return "Copied.";
    } catch (IllegalStateException e) {
      throw new IOException("another program is using the clipboard", e);
    }
  }

  /** Makes what is selected on the paper the primary selection, on a system that has one. */
  void offerSelection() {
    Clipboard primary = primary().orElse(null);
    Selection selection = paper.selection().orElse(null);
    if (primary == null || selection == null || isTooLong(selection)) {
      return;
    }
    int number = ++selections;
    PaperSnapshot snapshot = paper.snapshot();
    work.run(
        "Cannot copy",
        () -> text(snapshot, selection),
        text -> {
          if (number == selections && !text.isEmpty()) {
            primary.setContents(new StringSelection(text), null);
          }
        });
  }

  private static boolean isTooLong(Selection selection) {
    return selection.to().line() - selection.from().line() >= MAX_COPIED_LINES;
  }

  private static String text(PaperSnapshot snapshot, Selection selection) throws IOException {
    StringBuilder text = new StringBuilder();
    snapshot.write(selection, text);
    return text.toString();
  }

  void pasteClipboard() {
    paste(CopyAndPaste::clipboardText);
  }

  /** Pastes the primary selection, if there is one, for a middle click. */
  void pasteSelection() {
    paste(() -> selectedText().orElse(""));
  }

  /** Pastes the primary selection, or else the clipboard, for Shift+Insert. */
  void pasteSelectionOrClipboard() {
    paste(
        () -> {
          Optional<String> selected = selectedText();
          return selected.isPresent() ? selected.get() : clipboardText();
        });
  }

  private void paste(BackgroundWork.Task<String> source) {
    View view = typewriter.view();
    paper.returnToPrintLine();
    work.run(
        "Nothing was pasted",
        () -> lines(source.run(), view),
        lines -> {
          // An empty paste would cancel one that is under way.
          if (!lines.equals(List.of(""))) {
            typewriter.paste(lines);
          }
        });
  }

  private static String clipboardText() throws IOException {
    return textIn(clipboard()).orElseThrow(() -> new IOException("the clipboard has no text"));
  }

  private static Optional<String> selectedText() throws IOException {
    Clipboard primary = primary().orElse(null);
    return primary == null ? Optional.empty() : textIn(primary);
  }

  private static Optional<String> textIn(Clipboard source) throws IOException {
    try {
      return Optional.of((String) source.getData(DataFlavor.stringFlavor));
    } catch (UnsupportedFlavorException | IllegalStateException e) {
      return Optional.empty();
    }
  }

  private static Clipboard clipboard() {
    return Toolkit.getDefaultToolkit().getSystemClipboard();
  }

  private static Optional<Clipboard> primary() {
    return Optional.ofNullable(Toolkit.getDefaultToolkit().getSystemSelection());
  }

  /**
   * Returns the keys for each line. The last is what follows the last line end, and is often empty.
   */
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
