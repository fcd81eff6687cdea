package ll2741.ui.menu;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.event.KeyEvent;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.event.HyperlinkEvent;
import ll2741.store.Assets;
import ll2741.ui.dialog.BackgroundWork;
import ll2741.ui.dialog.Dialogs;
import ll2741.ui.settings.Setting;
import ll2741.ui.widget.Theme;

/** The Help menu. Its pages are our own HTML, from the jar; no one else's text goes into them. */
public final class HelpMenu {
  private final Dialogs dialogs;
  private final BackgroundWork work;
  private final Optional<Runnable> showMe;

  /** {@code showMe} plays the demonstration, and is empty if the window has none. */
  public HelpMenu(Dialogs dialogs, BackgroundWork work, Optional<Runnable> showMe) {
    this.showMe = showMe;
    this.dialogs = dialogs;
    this.work = work;
  }

  public void fill(JMenu menu, Setting<Boolean> hints) {
    page(menu, "&Quick Start", "quick-start")
        .setAccelerator(KeyStroke.getKeyStroke(KeyEvent.VK_F1, 0));
    showMe.ifPresent(play -> MenuItems.item(menu, "&Show Me", play));
    page(menu, "The &Control Character", "control-character");
    MenuItems.toggle(menu, "Show &Hints", hints);
    menu.addSeparator();
    page(menu, "&About LL 2741", "about");
  }

  private JMenuItem page(JMenu menu, String caption, String name) {
    String title = caption.replace("&", "");
    return MenuItems.item(
        menu,
        caption,
        () ->
            work.run(
                "Cannot show the page",
                () -> Assets.text("assets/help/" + name + ".html"),
                html -> dialogs.showBeside(title, () -> view(title, html))));
  }

  private JComponent view(String title, String html) {
    JEditorPane pane = new JEditorPane();
    pane.setName("page");
    pane.getAccessibleContext().setAccessibleName(title);
    pane.setEditable(false);
    pane.putClientProperty(JEditorPane.HONOR_DISPLAY_PROPERTIES, true);
    pane.setContentType("text/html");
    pane.setText(html.replace("$SHORTCUT", Theme.MAC ? "Command" : "Ctrl+Shift"));
    // The pages have one link, which starts the demonstration.
    pane.addHyperlinkListener(
        event -> {
          if (HyperlinkEvent.EventType.ACTIVATED.equals(event.getEventType())) {
            SwingUtilities.getWindowAncestor(pane).dispose();
            showMe.ifPresent(Runnable::run);
          }
        });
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
