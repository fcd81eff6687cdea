package ll2741.ui.menu;

import java.awt.event.KeyEvent;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import ll2741.client.Hosting;
import ll2741.ui.dialog.BackgroundWork;
import ll2741.ui.dialog.Dialogs;
import ll2741.ui.dialog.ImpDialog;
import ll2741.ui.dialog.LineMonitor;
import ll2741.ui.dialog.LineTap;
import ll2741.ui.dialog.ShareDialog;
import ll2741.ui.panel.HintLine;
import ll2741.ui.settings.Settings;
import ll2741.ui.widget.Widgets;

/** The end of the Connection menu: the line monitor, sharing the built-in host, and the IMP. */
public final class NetworkItems {
  private final Hosting hosting;
  private final Dialogs dialogs;
  private final BackgroundWork work;
  private final HintLine hints;

  public NetworkItems(Hosting hosting, Dialogs dialogs, BackgroundWork work, HintLine hints) {
    this.hosting = hosting;
    this.dialogs = dialogs;
    this.work = work;
    this.hints = hints;
  }

  public void addTo(JMenu menu, LineTap tap, Settings settings) {
    menu.addSeparator();
    MenuItems.item(
        menu,
        "Line &Monitor",
        KeyEvent.VK_M,
        () -> dialogs.showBesideWithoutFocus("Line Monitor", () -> new LineMonitor(tap)));
    JMenuItem share = menu.add(Widgets.named(new JCheckBoxMenuItem(), "Share the &Built-in Host…"));
    share.addActionListener(event -> toggleSharing(share));
    MenuItems.item(
        menu, "ARPANET &IMP…", () -> ImpDialog.open(hosting, settings, dialogs, work, hints));
  }

  /** The check mark changes only when sharing has really started or stopped. */
  private void toggleSharing(JMenuItem item) {
    item.setSelected(!item.isSelected());
    if (item.isSelected()) {
      work.run(
          "Cannot stop sharing",
          () -> {
            hosting.stopSharing();
            return "The built-in host is no longer shared.";
          },
          news -> tell(item, false, news));
    } else {
      ShareDialog.ask(dialogs).ifPresent(choice -> share(choice, item));
    }
  }

  private void share(ShareDialog.Choice choice, JMenuItem item) {
    work.run(
        "Cannot share the host",
        () ->
            String.join(
                    ". ",
                    hosting.share(choice.beyondLoopback(), choice.guest(), choice.firstPort()))
                + ".",
        news -> tell(item, true, news));
  }

  private void tell(JMenuItem item, boolean shared, String news) {
    item.setSelected(shared);
    hints.notice(news);
  }
}
