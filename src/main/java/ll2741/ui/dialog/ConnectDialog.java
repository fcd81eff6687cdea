package ll2741.ui.dialog;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.EventQueue;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.swing.DefaultListModel;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import ll2741.client.ArpanetHost;
import ll2741.client.Directory;
import ll2741.client.Profile;
import ll2741.client.Request;
import ll2741.client.SavedHost;
import ll2741.client.TelnetOperands;
import ll2741.ui.widget.Widgets;
import net.miginfocom.swing.MigLayout;

/** Chooses a host to connect to, and adds, edits and removes saved ones. */
public final class ConnectDialog {
  /**
   * A row of the list: a saved host, a host of RFC 452's Figure 1, "New host", or the row that
   * expands into the other ARPANET hosts.
   */
  private record Entry(Optional<SavedHost> saved, Optional<ArpanetHost> listed, boolean folded) {
    static final Entry NEW = new Entry(Optional.empty(), Optional.empty(), false);
    static final Entry FOLD = new Entry(Optional.empty(), Optional.empty(), true);

    String name() {
      return saved.map(SavedHost::name).or(() -> listed.map(ArpanetHost::mnemonic)).orElse("");
    }

    String caption() {
      return saved
          .map(
              host ->
                  host.name()
                      + " – "
                      + (host.isThroughImp() ? "through the IMP" : host.fullAddress()))
          .or(
              () ->
                  listed.map(
                      host ->
                          host.mnemonic()
                              + " – "
                              + host.title()
                              + (host.isBuiltIn() ? " (built in)" : "")))
          .orElse(folded ? "▸ Other ARPANET hosts of 1973" : "New host");
    }
  }

  private final Dialogs dialogs;
  private final BackgroundWork work;
  private final Consumer<Request> requests;
  private final Directory directory;
  private final JDialog dialog;
  private final DefaultListModel<Entry> entries = new DefaultListModel<>();
  private final JList<Entry> list = new JList<>(entries);
  private final HostForm form = new HostForm(this::validate);
  private final JLabel error = Widgets.errorLine();
  private final JButton remove = Widgets.button("&Remove", this::remove);
  private final JButton save = Widgets.button("&Save", () -> save(saved -> {}));
  private final JButton connect = Widgets.button("Connect", this::connect);

  private List<Entry> others = List.of();

  private ConnectDialog(
      Directory directory, Dialogs dialogs, BackgroundWork work, Consumer<Request> requests) {
    this.directory = directory;
    this.dialogs = dialogs;
    this.work = work;
    this.requests = requests;
    JPanel content =
        new JPanel(new MigLayout("insets dialog, fill", "[fill][grow, fill]", "[grow, fill][][]"));
    dialog = dialogs.create("Connect", true, content);
    list.setName("hosts");
    list.getAccessibleContext().setAccessibleName("Hosts");
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.setCellRenderer(Widgets.renderer(Entry::caption));
    list.putClientProperty(FlatClientProperties.STYLE, "cellMargins: 3,8,3,8");
    list.addListSelectionListener(event -> showChosen());
    list.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            if (event.getClickCount() == 2) {
              connect.doClick();
            }
          }
        });
    content.add(new JScrollPane(list), "width 180:320, height 200:340");
    content.add(form, "width 380:420, gapleft 10, wrap");
    content.add(error, "span, wmin 0, wmax 740");
    content.add(remove, "span, split 4, growx 0");
    content.add(save, "growx 0");
    content.add(connect, "tag ok, growx 0");
    content.add(Widgets.button("Cancel", dialog::dispose), "tag cancel, growx 0");
    dialog.getRootPane().setDefaultButton(connect);
    dialog.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowOpened(WindowEvent event) {
            form.focusAddress();
          }
        });
  }

  public static void open(
      Directory directory, Dialogs dialogs, BackgroundWork work, Consumer<Request> requests) {
    work.run(
        "Cannot read the saved hosts",
        directory.saved()::all,
        saved -> {
          ConnectDialog connect = new ConnectDialog(directory, dialogs, work, requests);
          connect.fill(saved, "");
          dialogs.show(connect.dialog);
        });
  }

  private void fill(List<SavedHost> saved, String chosen) {
    entries.clear();
    saved.forEach(
        host -> entries.addElement(new Entry(Optional.of(host), Optional.empty(), false)));
    Map<Boolean, List<Entry>> listed =
        ArpanetHost.FIGURE_1.stream()
            .filter(
                host ->
                    saved.stream().noneMatch(each -> each.name().equalsIgnoreCase(host.mnemonic())))
            .collect(
                Collectors.partitioningBy(
                    ArpanetHost::isBuiltIn,
                    Collectors.mapping(
                        host -> new Entry(Optional.empty(), Optional.of(host), false),
                        Collectors.toList())));
    entries.addAll(requireNonNull(listed.get(true)));
    entries.addElement(Entry.NEW);
    others = requireNonNull(listed.get(false));
    entries.addAll(directory.hasImp() ? others : List.of(Entry.FOLD));
    list.setSelectedValue(
        Collections.list(entries.elements()).stream()
            .filter(entry -> entry.name().equals(chosen))
            .findFirst()
            .orElse(Entry.NEW),
        true);
  }

  private void unfold() {
    int at = entries.indexOf(Entry.FOLD);
    if (at >= 0) {
      entries.remove(at);
      entries.addAll(others);
      list.setSelectedIndex(at);
    }
  }

  private Entry chosen() {
    return Objects.requireNonNullElse(list.getSelectedValue(), Entry.NEW);
  }

  private void showChosen() {
    Entry entry = chosen();
    if (entry.folded()) {
      // The list cannot be changed during a selection event.
      EventQueue.invokeLater(this::unfold);
    }
    if (entry.saved().isPresent()) {
      form.show(entry.saved().get());
    } else if (entry.listed().isPresent()) {
      ArpanetHost host = entry.listed().get();
      String way =
          host.isBuiltIn()
              ? "It is built in, and needs no address."
              : directory.hasImp()
                  ? "With no address, it is called through the IMP."
                  : "Give it an address to use it.";
      Profile kind = isReachable(host) ? host.profile() : Profile.TELNET;
      form.showBlank(
          host.mnemonic(),
          kind,
          String.format(
              Locale.ROOT,
              "Host %02X of 1973: %s. %s",
              host.number(),
              (host.title() + " " + host.system()).strip(),
              way));
    } else {
      form.showBlank("", Profile.TELNET, "");
    }
    validate();
  }

  private boolean isReachable(ArpanetHost host) {
    return host.isBuiltIn() || directory.hasImp();
  }

  private boolean needsNoAddress() {
    return !form.hasAddress()
        && chosen()
            .listed()
            .filter(host -> host.isBuiltIn() || (directory.hasImp() && hasUsualTerms(host)))
            .isPresent();
  }

  /**
   * Returns true if the form has the host's default terms. Any others must be saved, so that TELNET
   * finds them.
   */
  private boolean hasUsualTerms(ArpanetHost host) {
    return Widgets.complaint(this::read).isEmpty() && read().terms().equals(host.profile().terms());
  }

  private void validate() {
    String complaint = Widgets.complaint(this::read);
    error.setText(form.hasAddress() || form.isThroughImp() ? complaint + " " : " ");
    connect.setEnabled(complaint.isEmpty() || needsNoAddress());
    save.setEnabled(complaint.isEmpty() && form.hasName() && !needsNoAddress());
    remove.setEnabled(chosen().saved().isPresent());
  }

  private SavedHost read() {
    SavedHost host = form.read();
    for (Entry other : Collections.list(entries.elements())) {
      if (other.saved().isPresent()
          && !other.equals(chosen())
          && other.name().equalsIgnoreCase(host.name())) {
        throw new IllegalArgumentException(
            "there is a saved host called " + other.name() + " already");
      }
    }
    return host;
  }

  private void connect() {
    if (needsNoAddress()) {
      telnet(form.operands(chosen().name()));
      return;
    }
    SavedHost host = read();
    TelnetOperands operands = form.operands(host.name());
    if (form.hasName() && !chosen().saved().equals(Optional.of(host))) {
      save(saved -> telnet(operands));
    } else {
      directory.offer(host);
      telnet(operands);
    }
  }

  private void telnet(TelnetOperands operands) {
    dialog.dispose();
    requests.accept(new Request.Telnet(operands));
  }

  private void save(Consumer<List<SavedHost>> then) {
    SavedHost host = read();
    String formerName = chosen().saved().map(SavedHost::name).orElse(host.name());
    work.run(
        "Cannot save the host",
        () -> {
          directory.saved().save(host, formerName);
          return directory.saved().all();
        },
        then.andThen(saved -> fill(saved, host.name())));
  }

  private void remove() {
    String name = chosen().name();
    if (dialogs.confirm(dialog, "Remove", "Remove " + name + " from the saved hosts?")) {
      work.run(
          "Cannot remove the host",
          () -> {
            directory.saved().remove(name);
            return directory.saved().all();
          },
          saved -> fill(saved, ""));
    }
  }
}
