package ll2741.ui;

import com.formdev.flatlaf.FlatClientProperties;
import java.io.IOException;
import javax.swing.JCheckBox;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JTextField;
import ll2741.client.Hosting;
import ll2741.net.Address;
import ll2741.store.Trouble;

/** Sharing the built-in host, and joining an emulated ARPANET. */
final class NetworkDialogs {
  private NetworkDialogs() {}

  static void addItems(Desk desk, JMenu menu) {
    JMenuItem share = menu.add(Widgets.named(new JCheckBoxMenuItem(), "Share the &Built-in Host…"));
    share.addActionListener(event -> toggleSharing(desk, share));
    Widgets.item(menu, "ARPANET &IMP…", () -> chooseImp(desk));
  }

  /** The tick shows what is so, and not what has been asked for. */
  private static void toggleSharing(Desk desk, JMenuItem item) {
    item.setSelected(!item.isSelected());
    if (item.isSelected()) {
      desk.errands.run(
          "Cannot stop sharing",
          () -> {
            desk.hosting.stopSharing();
            return "The built-in host is no longer shared.";
          },
          news -> tell(desk, item, false, news));
      return;
    }
    JPanel fields = Dialogs.fields();
    JTextField port =
        Widgets.field(
            fields, "First &port", new JTextField(Integer.toString(Hosting.FIRST_PORT)), "");
    JCheckBox beyond =
        Widgets.named(new JCheckBox(), "Let other &computers call, and not only this one");
    JCheckBox guest =
        Widgets.named(new JCheckBox(), "Let them log in as &NET, whose password everyone knows");
    fields.add(beyond, "span");
    fields.add(guest, "span, gapleft 22");
    Runnable check =
        () -> {
          guest.setEnabled(beyond.isSelected());
          Address.port(Integer.toString(Address.port(port.getText().strip()) + 2));
        };
    String explanation =
        "Opens three ports in a row: for this program's profiles ll and ll-1971, and for telnet or PuTTY. TELNET is not encrypted, passwords included.";
    if (desk.dialogs.form("Share the Built-in Host", explanation, fields, check)) {
      int first = Address.port(port.getText().strip());
      boolean everyone = beyond.isSelected();
      boolean withGuest = guest.isSelected();
      desk.errands.run(
          "Cannot share the host",
          () -> String.join(". ", desk.hosting.share(everyone, withGuest, first)) + ".",
          news -> tell(desk, item, true, news));
    }
  }

  private static void tell(Desk desk, JMenuItem item, boolean shared, String news) {
    item.setSelected(shared);
    desk.hints.notice(news);
  }

  private static void chooseImp(Desk desk) {
    Settings settings = desk.settings;
    JPanel fields = Dialogs.fields();
    JTextField imp =
        Widgets.field(fields, "&IMP's address and port", new JTextField(settings.imp.get()), "");
    JTextField port =
        Widgets.field(fields, "&Local UDP port", new JTextField(settings.impLocalPort.get()), "");
    imp.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "127.0.0.1:20101");
    port.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "20102");
    JCheckBox guest = Widgets.named(new JCheckBox(), "Let callers log in as &NET");
    guest.setSelected(settings.impGuest.get());
    fields.add(guest, "span");
    Runnable check =
        () -> {
          if (!imp.getText().isBlank()) {
            Address.parse(imp.getText().strip());
            Address.port(port.getText().strip());
          }
        };
    String explanation =
        "Joins an emulated ARPANET, now and at every start. TELNET then reaches its hosts, and they reach the built-in Lincoln. Leave the address empty for none.";
    if (desk.dialogs.form("ARPANET IMP", explanation, fields, check)) {
      String address = imp.getText().strip();
      String local = address.isEmpty() ? "" : port.getText().strip();
      boolean withGuest = guest.isSelected();
      desk.errands.run(
          "Cannot join the ARPANET",
          () -> attach(desk.hosting, address, local, withGuest),
          news -> {
            settings.imp.set(address);
            settings.impLocalPort.set(local);
            settings.impGuest.set(withGuest);
            desk.hints.notice(news);
          });
    }
  }

  private static String attach(Hosting hosting, String imp, String localPort, boolean guest)
      throws IOException {
    if (imp.isEmpty() || localPort.isEmpty()) {
      hosting.detach();
      return "No IMP is attached.";
    }
    hosting.attach(Address.parse(imp), Address.port(localPort), guest);
    return "Attached to the IMP at " + imp + ".";
  }

  /** Joins the network that the settings name. It may wait, so it is not for the event thread. */
  static void attachAtStart(Desk desk) {
    try {
      attach(
          desk.hosting,
          desk.settings.imp.get(),
          desk.settings.impLocalPort.get(),
          desk.settings.impGuest.get());
    } catch (IOException e) {
      desk.problem("Cannot join the ARPANET: " + Trouble.reason(e) + ".");
    }
  }
}
