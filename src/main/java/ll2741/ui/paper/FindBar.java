package ll2741.ui.paper;

import java.awt.EventQueue;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Optional;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import ll2741.time.Threads;
import ll2741.ui.widget.Widgets;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** Finds text on the paper, from the newest line back. */
public final class FindBar extends JPanel {
  private final PaperPane pane;
  private final JTextField field = new JTextField(24);
  private final JLabel result = Widgets.errorLine();
  private @Nullable Thread search;

  public FindBar(PaperPane pane) {
    super(new MigLayout("insets 5 22 5 22", "[][][][][grow][]"));
    this.pane = pane;
    setVisible(false);
    Widgets.field(this, "Find", field, "").setName("find text");
    add(Widgets.button("Earlier", () -> find(true, false)));
    add(Widgets.button("Later", () -> find(false, false)));
    add(result);
    add(Widgets.button("Done", this::close));
    Widgets.onEdit(field, () -> find(true, true));
    field.addActionListener(event -> find(true, false));
    field.registerKeyboardAction(
        event -> find(false, false),
        KeyStroke.getKeyStroke(KeyEvent.VK_ENTER, InputEvent.SHIFT_DOWN_MASK),
        WHEN_FOCUSED);
  }

  /** Esc belongs to the terminal even here, so the shortcut that opens the bar closes it too. */
  public void toggle() {
    if (field.hasFocus()) {
      close();
    } else {
      setVisible(true);
      field.selectAll();
      field.requestFocusInWindow();
    }
  }

  private void close() {
    pane.requestFocusInWindow();
    setVisible(false);
  }

  private void find(boolean backward, boolean afresh) {
    String wanted = field.getText();
    if (search != null) {
      search.interrupt();
    }
    if (wanted.isEmpty()) {
      search = null;
      show(Optional.empty(), "");
      return;
    }
    PaperSnapshot paper = pane.snapshot();
    Selection.Place from =
        pane.selection().filter(selection -> !afresh).map(Selection::from).orElse(paper.all().to());
    search =
        Threads.start(
            "find",
            () -> {
              Optional<Selection> found = paper.find(wanted, from, backward);
              Thread self = Thread.currentThread();
              EventQueue.invokeLater(
                  () -> {
                    if (self.equals(search)) {
                      show(found, found.isEmpty() ? "Not on the paper" : "");
                    }
                  });
            });
  }

  private void show(Optional<Selection> found, String complaint) {
    result.setText(complaint + " ");
    found.ifPresentOrElse(pane::reveal, pane::clearSelection);
  }
}
