package ll2741.ui;

import java.awt.EventQueue;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Optional;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import ll2741.time.Threads;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** Finds text on the paper, from the newest line back. */
@SuppressWarnings("serial")
final class FindBar extends JPanel {
  private final Desk desk;
  private final JTextField field = new JTextField(24);
  private final JLabel result = Widgets.errorLine();
  private @Nullable Thread search;

  FindBar(Desk desk) {
    super(new MigLayout("insets 5 22 5 22", "[][][][][grow][]"));
    this.desk = desk;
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

  /** Esc is ATTN even here, so the shortcut that opens the bar closes it too. */
  void toggle() {
    if (field.hasFocus()) {
      close();
    } else {
      setVisible(true);
      field.selectAll();
      field.requestFocusInWindow();
    }
  }

  private void close() {
    desk.machine.requestFocusInWindow();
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
    PaperCopy paper = PaperCopy.of(desk.typewriter, desk.settings);
    Selection.Place from =
        desk.machine
            .selection()
            .filter(selection -> !afresh)
            .map(Selection::from)
            .orElse(paper.all().to());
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
    found.ifPresentOrElse(desk.machine::reveal, () -> desk.machine.select(null));
  }
}
