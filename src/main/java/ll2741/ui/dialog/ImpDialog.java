package ll2741.ui.dialog;

import com.formdev.flatlaf.FlatClientProperties;
import java.io.IOException;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JTextField;
import ll2741.client.Hosting;
import ll2741.net.Address;
import ll2741.ui.panel.HintLine;
import ll2741.ui.settings.Settings;
import ll2741.ui.widget.Widgets;

/** Joins the emulated ARPANET that the user names, now and at every start. */
public final class ImpDialog {
  private ImpDialog() {}

  public static void open(
      Hosting hosting, Settings settings, Dialogs dialogs, BackgroundWork work, HintLine hints) {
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
    if (dialogs.form("ARPANET IMP", explanation, fields, check)) {
      String address = imp.getText().strip();
      String local = address.isEmpty() ? "" : port.getText().strip();
      boolean withGuest = guest.isSelected();
      work.run(
          "Cannot join the ARPANET",
          () -> attach(hosting, address, local, withGuest),
          news -> {
            settings.imp.set(address);
            settings.impLocalPort.set(local);
            settings.impGuest.set(withGuest);
            hints.notice(news);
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

  /**
   * Joins the network that the settings name. It may block, so it must not run on the event thread.
   */
  public static void attachAsSet(Hosting hosting, Settings settings) throws IOException {
    attach(hosting, settings.imp.get(), settings.impLocalPort.get(), settings.impGuest.get());
  }
}
