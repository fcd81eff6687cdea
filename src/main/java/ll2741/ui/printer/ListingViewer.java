package ll2741.ui.printer;

import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import ll2741.code.Element;
import ll2741.code.TextFile;
import ll2741.printer.Form;
import ll2741.printer.Listing;
import ll2741.printer.PageCache;
import ll2741.printer.Pdf;
import ll2741.store.InUse;
import ll2741.store.Tray;
import ll2741.ui.dialog.BackgroundWork;
import ll2741.ui.dialog.Dialogs;
import ll2741.ui.settings.Setting;
import ll2741.ui.widget.Widgets;
import net.miginfocom.swing.MigLayout;

/** The offline printer's listings, on green-bar pages. */
final class ListingViewer extends JPanel {

  private final Setting<Element> mounted;
  private final Dialogs dialogs;
  private final BackgroundWork work;
  private final Runnable onClose;
  private final Tray tray;
  private final JComboBox<Path> listings =
      Widgets.combo(List.of(), path -> String.valueOf(path.getFileName()));
  private final JComboBox<Element> train = Widgets.combo(List.of(Element.trains()), Element::title);
  private final JLabel count = Widgets.label(" ");
  private final JLabel warning = Widgets.label("");
  private final PageStack pages =
      new PageStack("OFFLINE PRINT in CMS, and PRINTER in TELNET, print here.");
  private final List<JButton> buttons =
      List.of(
          Widgets.button("&Save as PDF…", this::save),
          Widgets.button("&Print…", this::print),
          Widgets.button("&Discard…", this::discard));

  ListingViewer(
      Tray tray, Setting<Element> mounted, Dialogs dialogs, BackgroundWork work, Runnable onClose) {
    super(new MigLayout("insets 0, gap 0, fill, wrap", "[fill]", "[][grow, fill][]"));
    this.tray = tray;
    this.mounted = mounted;
    this.dialogs = dialogs;
    this.work = work;
    this.onClose = onClose;
    JPanel bar = new JPanel(new MigLayout("insets 8, gap 8", "[][]16[][]16[]push[][][]"));
    Widgets.field(bar, "&Listing", listings, "width 90:240:320");
    Widgets.field(bar, "&Train", train, "");
    count.setName("pages");
    bar.add(count);
    buttons.forEach(bar::add);
    JScrollPane scroller = new JScrollPane(pages);
    // A bar that came and went would change the page's size, and so the need for itself, for ever.
    scroller.setVerticalScrollBarPolicy(JScrollPane.VERTICAL_SCROLLBAR_ALWAYS);
    scroller.setBorder(BorderFactory.createEmptyBorder());
    add(bar);
    add(scroller, "width 0:1120, height 0:660");
    warning.setName("warning");
    warning.setBorder(BorderFactory.createEmptyBorder(6, 8, 6, 8));
    warning.setVisible(false);
    add(warning, "width 0:0, growx, hidemode 2");
    followTrain();
    listings.addActionListener(event -> showChosen());
    train.addActionListener(
        event -> {
          mounted.set(Widgets.chosen(train));
          pages.mount(Widgets.chosen(train));
          warn();
        });
    pages.mount(Widgets.chosen(train));
  }

  /** Selects the train that has been chosen in the Print Train menu. */
  void followTrain() {
    if (!mounted.get().equals(train.getSelectedItem())) {
      train.setSelectedItem(mounted.get());
    }
  }

  @Override
  public void addNotify() {
    super.addNotify();

    tray.onArrival(() -> EventQueue.invokeLater(this::reload));
    reload();
  }

  @Override
  public void removeNotify() {
    onClose.run();
    super.removeNotify();
  }

  private void reload() {
    work.run("Cannot read " + tray.folder(), tray::files, this::show);
  }

  private void show(List<Path> files) {
    DefaultComboBoxModel<Path> model = new DefaultComboBoxModel<>();
    model.addAll(files);
    model.setSelectedItem(files.isEmpty() ? null : files.get(files.size() - 1));
    listings.setModel(model);
    showChosen();
  }

  private Listing chosen() {
    return new Listing(TextFile.of(Widgets.chosen(listings)), true);
  }

  private void showChosen() {
    Object file = listings.getSelectedItem();
    buttons.forEach(button -> button.setEnabled(file != null));
    count.setText("");
    pages.show(null);
    warning.setVisible(false);
    if (file != null) {
      Listing listing = chosen();
      work.run(
          "Cannot read " + file,
          () -> new PageCache(listing),
          cache -> {
            if (file.equals(listings.getSelectedItem())) {
              count.setText(
                  String.format(
                      Locale.ROOT, cache.count() == 1 ? "%,d page" : "%,d pages", cache.count()));
              pages.show(cache);
              warn();
            }
          });
    }
  }

  /** Shows a warning below the pages if the mounted train cannot print all of the listing. */
  private void warn() {
    Object file = listings.getSelectedItem();
    if (file == null) {
      return;
    }
    Listing listing = chosen();
    Element element = Widgets.chosen(train);
    work.run(
        "Cannot read " + file,
        () -> listing.warning(element),
        text -> {
          if (file.equals(listings.getSelectedItem()) && element == Widgets.chosen(train)) {
            warning.setText(text.orElse(""));
            warning.setVisible(text.isPresent());
          }
        });
  }

  private void save() {
    Listing listing = chosen();
    Element element = Widgets.chosen(train);
    work.save(
        "Save Listing as PDF",
        listing.file().name().replaceFirst("\\.listing$", "") + ".pdf",
        file -> Pdf.save(listing, element, Form.GREEN_BAR, file));
  }

  private void print() {
    SystemPrinter.print(
        work, chosen().file().name(), chosen(), Widgets.chosen(train), Form.GREEN_BAR);
  }

  private void discard() {
    Path file = Widgets.chosen(listings);
    if (dialogs.confirm(this, "Discard", "Throw away " + file.getFileName() + "?")) {
      work.run("Cannot discard " + file, () -> InUse.delete(file), gone -> reload());
    }
  }
}
