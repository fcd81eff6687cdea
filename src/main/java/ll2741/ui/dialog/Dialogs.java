package ll2741.ui.dialog;

import com.formdev.flatlaf.ui.FlatNativeLinuxLibrary;
import com.formdev.flatlaf.ui.FlatNativeWindowsLibrary;
import com.formdev.flatlaf.util.SystemFileChooser;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.GraphicsEnvironment;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.WindowConstants;
import javax.swing.text.JTextComponent;
import ll2741.ui.widget.LinuxDesktop;
import ll2741.ui.widget.Theme;
import ll2741.ui.widget.Widgets;
import net.miginfocom.swing.MigLayout;
import org.jspecify.annotations.Nullable;

/** The window's dialogs and secondary windows. */
public final class Dialogs {
  private final JFrame owner;
  private final Map<String, JDialog> open = new HashMap<>();
  private @Nullable File folder;

  public Dialogs(JFrame owner) {
    this.owner = owner;
  }

  /** Returns a dialog that Esc closes. It is not yet packed or shown. */
  JDialog create(String title, boolean modal, JComponent content) {
    JDialog dialog = new JDialog(owner, title, modal);
    dialog.setName(title);
    dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    dialog.setContentPane(content);
    dialog
        .getRootPane()
        .registerKeyboardAction(
            event -> dialog.dispose(),
            KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
    return dialog;
  }

  void show(JDialog dialog) {
    dialog.pack();
    Rectangle room = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    dialog.setSize(
        Math.min(dialog.getWidth(), room.width), Math.min(dialog.getHeight(), room.height));
    dialog.setLocationRelativeTo(owner);
    if (!dialog.isModal()) {
      placeBeside(dialog);
    }
    dialog.setVisible(true);
  }

  private void placeBeside(JDialog dialog) {
    Rectangle screen = owner.getGraphicsConfiguration().getBounds();
    Insets taken = owner.getToolkit().getScreenInsets(owner.getGraphicsConfiguration());
    screen.setBounds(
        screen.x + taken.left,
        screen.y + taken.top,
        screen.width - taken.left - taken.right,
        screen.height - taken.top - taken.bottom);
    JComponent content = (JComponent) dialog.getContentPane();
    int narrowest = content.isMinimumSizeSet() ? content.getMinimumSize().width : dialog.getWidth();
    Rectangle terminal = owner.getBounds();
    Optional<Rectangle> place = Placement.beside(screen, terminal, dialog.getSize(), narrowest);
    // A terminal in the middle of a wide screen leaves half of the room on each side.
    if (place.isEmpty()
        && content.isMinimumSizeSet()
        && terminal.width + narrowest <= screen.width) {
      terminal.x = Math.max(screen.x, screen.x + screen.width - terminal.width - dialog.getWidth());
      owner.setLocation(terminal.x, terminal.y);
      place = Placement.beside(screen, terminal, dialog.getSize(), narrowest);
    }
    int below = Math.max(0, Math.min(dialog.getY() - terminal.y, UIScale.scale(60)));
    dialog.setBounds(place.orElse(Placement.over(terminal, dialog.getSize(), below)));
  }

  /** Shows a window beside the terminal, or brings it forward if it is there already. */
  public void showBeside(String title, Supplier<JComponent> content) {
    showBeside(title, content, true);
  }

  /**
   * As {@link #showBeside}, for a window that is watched while the user goes on typing. It takes
   * the focus only when it is asked for a second time.
   */
  public void showBesideWithoutFocus(String title, Supplier<JComponent> content) {
    showBeside(title, content, false);
  }

  private void showBeside(String title, Supplier<JComponent> content, boolean takesFocus) {
    JDialog dialog = open.get(title);
    if (dialog != null && dialog.isDisplayable()) {
      dialog.setFocusableWindowState(true);
      dialog.toFront();
      return;
    }
    dialog = create(title, false, content.get());
    open.put(title, dialog);
    dialog.setFocusableWindowState(takesFocus);
    show(dialog);
  }

  /**
   * Shows a form, and returns true if the user chose OK. That button is disabled while the check
   * throws an {@link IllegalArgumentException}, whose message shows under it.
   */
  boolean form(String title, String explanation, JPanel fields, Runnable check) {
    JPanel content = new JPanel(new MigLayout("insets dialog, wrap, fillx", "[fill]"));
    JDialog dialog = create(title, true, content);
    JLabel error = Widgets.errorLine();
    AtomicBoolean accepted = new AtomicBoolean();
    JButton ok =
        Widgets.button(
            "OK",
            () -> {
              accepted.set(true);
              dialog.dispose();
            });
    Runnable validate =
        () -> {
          error.setText(Widgets.complaint(check) + " ");
          ok.setEnabled(error.getText().isBlank());
        };
    for (Component field : fields.getComponents()) {
      if (field instanceof JTextComponent text) {
        Widgets.onEdit(text, validate);
      } else if (field instanceof AbstractButton button) {
        button.addActionListener(event -> validate.run());
      }
    }
    validate.run();
    content.add(Widgets.paragraph(explanation, 42, explanation.length() / 62 + 1));
    content.add(fields, "gaptop 6");
    content.add(error, "wmin 0, wmax 520");
    content.add(ok, "split 2, tag ok, growx 0");
    content.add(Widgets.button("Cancel", dialog::dispose), "tag cancel, growx 0");
    dialog.getRootPane().setDefaultButton(ok);
    show(dialog);
    return accepted.get();
  }

  static JPanel fields() {
    return new JPanel(new MigLayout("insets 0, wrap 2", "[][grow, fill]"));
  }

  /** Asks for one line of text. */
  public Optional<String> ask(
      String title, String explanation, String caption, String initial, Consumer<String> check) {
    JPanel fields = fields();
    JTextField field = Widgets.field(fields, caption, new JTextField(initial, 20), "");
    field.selectAll();
    return form(title, explanation, fields, () -> check.accept(field.getText().strip()))
        ? Optional.of(field.getText().strip())
        : Optional.empty();
  }

  public boolean confirm(String title, String question) {
    return confirm(owner, title, question);
  }

  public boolean confirm(Component parent, String title, String question) {
    return JOptionPane.showConfirmDialog(
            parent, message(question), title, JOptionPane.OK_CANCEL_OPTION)
        == JOptionPane.OK_OPTION;
  }

  /** Shows an error over the terminal. */
  void error(String sentence) {
    error(owner, sentence);
  }

  public static void error(@Nullable Component parent, String sentence) {
    JOptionPane.showMessageDialog(
        parent, message(sentence), Theme.APPLICATION, JOptionPane.ERROR_MESSAGE);
  }

  /** Shows an error when the program has no other window. */
  public static void errorAtStart(String sentence) {
    Theme.install(false);
    JDialog dialog =
        new JOptionPane(message(sentence), JOptionPane.ERROR_MESSAGE)
            .createDialog(Theme.APPLICATION);
    LinuxDesktop.ensureDrawn(dialog);
    dialog.setVisible(true);
    dialog.dispose();
  }

  private static JTextArea message(String text) {
    JTextArea area = Widgets.paragraph(text, 36, text.length() / 50 + 1);
    area.setName("message");
    return area;
  }

  public Optional<Path> open(String title) {
    return choose(chooser(title));
  }

  /** Asks for a file to save in. The system's dialog itself asks whether to replace a file. */
  Optional<Path> save(String title, String suggestion) {
    return choose(saveChooser(title, suggestion));
  }

  /** Asks for a file to append to, without asking whether to replace it. */
  public Optional<Path> append(String title, String suggestion) {
    SystemFileChooser chooser = saveChooser(title, suggestion);
    chooser.putPlatformProperty(
        SystemFileChooser.WINDOWS_OPTIONS_CLEAR, FlatNativeWindowsLibrary.FOS_OVERWRITEPROMPT);
    chooser.putPlatformProperty(
        SystemFileChooser.LINUX_OPTIONS_CLEAR, FlatNativeLinuxLibrary.FC_do_overwrite_confirmation);
    // macOS cannot be kept from asking.
    chooser.putPlatformProperty(
        SystemFileChooser.MAC_MESSAGE,
        "If the file exists, choose Replace. It will only be added to.");
    return choose(chooser);
  }

  /** Uses the system's dialog, since macOS hides Desktop, Documents and Downloads from Swing's. */
  private SystemFileChooser chooser(String title) {
    SystemFileChooser chooser = new SystemFileChooser(folder);
    chooser.setDialogTitle(title);
    return chooser;
  }

  private SystemFileChooser saveChooser(String title, String suggestion) {
    SystemFileChooser chooser = chooser(title);
    chooser.setDialogType(SystemFileChooser.SAVE_DIALOG);
    if (!suggestion.isEmpty()) {
      chooser.setSelectedFile(new File(chooser.getCurrentDirectory(), suggestion));
    }
    // Windows hides extensions, so its users do not type them.
    if (suggestion.contains(".")) {
      chooser.putPlatformProperty(
          SystemFileChooser.WINDOWS_DEFAULT_EXTENSION,
          suggestion.substring(suggestion.lastIndexOf('.') + 1));
    }
    return chooser;
  }

  private Optional<Path> choose(SystemFileChooser chooser) {
    if (chooser.showDialog(owner, null) != SystemFileChooser.APPROVE_OPTION) {
      return Optional.empty();
    }
    folder = chooser.getSelectedFile().getParentFile();
    try {
      return Optional.of(chooser.getSelectedFile().toPath());
    } catch (InvalidPathException e) {
      error(owner, "That cannot be the name of a file here: " + e.getReason() + ".");
      return Optional.empty();
    }
  }
}
