package ll2741.ui.widget;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.function.Function;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.ListCellRenderer;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.JTextComponent;
import ll2741.code.Repertoire;

/** Small parts that menus and dialogs are made of. None interprets its text as HTML. */
public final class Widgets {
  private Widgets() {}

  public static JLabel label(String text) {
    JLabel label = new JLabel();
    label.putClientProperty("html.disable", true);
    label.setText(text);
    return label;
  }

  /**
   * Stacks parts from top to bottom, each at its preferred height but for one that takes the rest.
   * The main window has no MigLayout, whose first use would be a tenth of the start.
   */
  public static JPanel stack(List<JComponent> above, JComponent filler, List<JComponent> below) {
    JPanel stack = new JPanel(new BorderLayout());
    if (!above.isEmpty()) {
      stack.add(above.get(0), BorderLayout.NORTH);
      stack.add(stack(above.subList(1, above.size()), filler, below));
    } else if (!below.isEmpty()) {
      stack.add(below.get(below.size() - 1), BorderLayout.SOUTH);
      stack.add(stack(above, filler, below.subList(0, below.size() - 1)));
    } else {
      stack.add(filler);
    }
    return stack;
  }

  /** Returns read-only text that wraps at about {@code columns}. */
  public static JTextArea paragraph(String text, int columns, int rows) {
    JTextArea area = new JTextArea(text, rows, columns);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setEditable(false);
    area.setFocusable(false);
    area.setOpaque(false);
    area.setBorder(BorderFactory.createEmptyBorder());
    area.getAccessibleContext().setAccessibleName("Explanation");
    return area;
  }

  /** Adds a field to a two-column form, after its label. An ampersand marks the mnemonic. */
  public static <T extends JComponent> T field(
      JPanel form, String caption, T field, String constraints) {
    JLabel label = label(caption.replace("&", ""));
    if (caption.contains("&")) {
      label.setDisplayedMnemonic(caption.charAt(caption.indexOf('&') + 1));
    }
    label.setLabelFor(field);
    field.setName(label.getText());
    field.getAccessibleContext().setAccessibleName(label.getText());
    form.add(label);
    form.add(field, constraints);
    return field;
  }

  /** Names a button or menu item. An ampersand marks the mnemonic. */
  public static <T extends AbstractButton> T named(T button, String caption) {
    button.putClientProperty("html.disable", true);
    button.setText(caption.replace("&", ""));
    button.setName(button.getText().replace("…", ""));
    int mnemonic = caption.indexOf('&');
    if (mnemonic >= 0) {
      button.setMnemonic(KeyEvent.getExtendedKeyCodeForChar(caption.charAt(mnemonic + 1)));
      button.setDisplayedMnemonicIndex(mnemonic);
    }
    return button;
  }

  /** As {@link #named}, and makes the button run {@code action}. */
  public static <T extends AbstractButton> T acting(T button, String caption, Runnable action) {
    named(button, caption).addActionListener(event -> action.run());
    return button;
  }

  public static JButton button(String caption, Runnable action) {
    return acting(new JButton(), caption, action);
  }

  public static JMenu menu(String caption) {
    return named(new JMenu(), caption);
  }

  /** Returns a drop-down list that shows each choice as the text that {@code words} returns. */
  public static <T> JComboBox<T> combo(List<T> choices, Function<T, String> words) {
    JComboBox<T> combo = new JComboBox<>();
    choices.forEach(combo::addItem);
    combo.setMaximumRowCount(12);
    combo.setRenderer(renderer(words));
    return combo;
  }

  public static <T> ListCellRenderer<T> renderer(Function<T, String> words) {
    DefaultListCellRenderer plain = new DefaultListCellRenderer();
    plain.putClientProperty("html.disable", true);
    return (list, value, index, selected, focused) ->
        plain.getListCellRendererComponent(
            list, value == null ? " " : words.apply(value), index, selected, focused);
  }

  public static <T> T chosen(JComboBox<T> combo) {
    return combo.getItemAt(combo.getSelectedIndex());
  }

  public static void onEdit(JTextComponent field, Runnable action) {
    field
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                action.run();
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                action.run();
              }

              @Override
              public void changedUpdate(DocumentEvent event) {}
            });
  }

  /** Runs a check, and returns the message that it throws as a sentence, or else "". */
  public static String complaint(Runnable check) {
    try {
      check.run();
      return "";
    } catch (IllegalArgumentException e) {
      return sentence(String.valueOf(e.getMessage()));
    }
  }

  /** Returns a phrase with a capital letter and a full stop. */
  public static String sentence(String phrase) {
    return Repertoire.upper(phrase.substring(0, 1)) + phrase.substring(1) + ".";
  }

  /** Returns a label for a form's error message. */
  public static JLabel errorLine() {
    JLabel label = label(" ");
    label.setName("error");
    label.putClientProperty(FlatClientProperties.STYLE, "foreground: $Hint.problem");
    return label;
  }
}
