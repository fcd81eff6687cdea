package ll2741.ui;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.event.KeyEvent;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import ll2741.store.Assets;

/** The Help menu. Its pages are our own HTML, from the jar; no one else's text goes into them. */
final class HelpMenu {
  private HelpMenu() {}

  static void fill(JMenu menu, Desk desk) {
    page(desk, menu, "&Quick Start", "quick-start")
        .setAccelerator(KeyStroke.getKeyStroke(KeyEvent.VK_F1, 0));
    page(desk, menu, "The &Control Character", "control-character");
    Widgets.toggle(menu, "Show &Hints", desk.settings.hints);
    menu.addSeparator();
    page(desk, menu, "&About LL 2741", "about");
  }

  private static JMenuItem page(Desk desk, JMenu menu, String caption, String name) {
    String title = caption.replace("&", "");
    return Widgets.item(
        menu,
        caption,
        () ->
            desk.errands.run(
                "Cannot show the page",
                () -> Assets.text("assets/help/" + name + ".html"),
                html -> desk.dialogs.showBeside(title, () -> view(title, html))));
  }

  private static JComponent view(String title, String html) {
    JEditorPane pane = new JEditorPane();
    pane.setName("page");
    pane.getAccessibleContext().setAccessibleName(title);
    pane.setEditable(false);
    pane.putClientProperty(JEditorPane.HONOR_DISPLAY_PROPERTIES, true);
    pane.setContentType("text/html");
    pane.setText(html.replace("$SHORTCUT", Theme.MAC ? "Command" : "Ctrl+Shift"));
    pane.setCaretPosition(0);
    pane.setMargin(new Insets(12, 22, 18, 22));
    int width = UIScale.scale(640);
    pane.setSize(width, Short.MAX_VALUE);
    JScrollPane scroller = new JScrollPane(pane);
    scroller.setBorder(BorderFactory.createEmptyBorder());
    scroller.setPreferredSize(
        new Dimension(
            width + UIScale.scale(12), pane.getPreferredSize().height + UIScale.scale(8)));
    return scroller;
  }
}
