package ll2741.ui.menu;

import java.awt.Desktop;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import ll2741.client.Request;
import ll2741.client.Status;
import ll2741.printer.Form;
import ll2741.printer.Pdf;
import ll2741.ui.dialog.BackgroundWork;
import ll2741.ui.dialog.Dialogs;
import ll2741.ui.paper.PaperPane;
import ll2741.ui.paper.PaperSnapshot;
import ll2741.ui.printer.SystemPrinter;
import ll2741.ui.settings.Setting;
import ll2741.ui.state.TerminalState;
import ll2741.ui.widget.Theme;
import ll2741.ui.widget.Widgets;

/** The File menu. */
public final class FileMenu {
  private final PaperPane paper;
  private final TerminalState state;
  private final Consumer<Request> requests;
  private final Setting<Boolean> greenBar;
  private final Dialogs dialogs;
  private final BackgroundWork work;

  public FileMenu(
      PaperPane paper,
      TerminalState state,
      Consumer<Request> requests,
      Setting<Boolean> greenBar,
      Dialogs dialogs,
      BackgroundWork work) {
    this.paper = paper;
    this.state = state;
    this.requests = requests;
    this.greenBar = greenBar;
    this.dialogs = dialogs;
    this.work = work;
  }

  public void fill(JMenu menu, Path diskFolder, Runnable quit) {
    JMenuItem send =
        MenuItems.item(
            menu,
            "Send &File…",
            KeyEvent.VK_U,
            () -> dialogs.open("Send File").map(Request.SendFile::new).ifPresent(requests));
    JMenuItem capture = menu.add(Widgets.named(new JCheckBoxMenuItem(), "&Capture Output…"));
    capture.addActionListener(event -> capture());
    state.watch(
        (view, status) -> {
          send.setEnabled(status.current().isPresent());
          capture.setEnabled(status.current().isPresent());
          capture.setSelected(isCapturing(status));
        });
    MenuItems.item(menu, "Open the &Disk Folder", () -> openFolder(diskFolder));
    menu.addSeparator();
    MenuItems.item(
        menu,
        "&Save Paper as Text…",
        KeyEvent.VK_S,
        () -> work.save("Save Paper as Text", "paper.txt", paper.snapshot()::saveText));
    MenuItems.item(menu, "Save Paper &as PDF…", this::savePdf);
    MenuItems.item(menu, "&Print…", KeyEvent.VK_P, this::print);
    MenuItems.item(menu, "&Tear Off Paper…", this::tearOff);
    menu.addSeparator();
    MenuItems.item(menu, "&Quit", KeyEvent.VK_Q, quit);
  }

  private static boolean isCapturing(Status status) {
    return status.hostIs(Status.Connected::capturing);
  }

  private void capture() {
    if (isCapturing(state.status())) {
      requests.accept(new Request.Capture(Optional.empty()));
    } else {
      dialogs
          .append("Capture Output (adds to the file)", "capture.txt")
          .ifPresent(file -> requests.accept(new Request.Capture(Optional.of(file))));
    }
    state.refresh();
  }

  private Form form() {
    return greenBar.get() ? Form.GREEN_BAR : Form.PLAIN;
  }

  private void print() {
    PaperSnapshot pages = paper.snapshot();
    SystemPrinter.print(work, Theme.APPLICATION, pages, pages.view().element(), form());
  }

  private void savePdf() {
    PaperSnapshot pages = paper.snapshot();
    Form form = form();
    work.save(
        "Save Paper as PDF",
        "paper.pdf",
        file -> Pdf.save(pages, pages.view().element(), form, file));
  }

  private void tearOff() {
    if (dialogs.confirm("Tear Off Paper", "Throw away everything above the print line?")) {
      paper.tearOff();
    }
  }

  /** Opens the folder if the system can, and in any case shows its path in the hint line. */
  private void openFolder(Path folder) {
    work.report(
        "Cannot open " + folder,
        () -> {
          Files.createDirectories(folder);
          if (Desktop.isDesktopSupported()
              && Desktop.getDesktop().isSupported(Desktop.Action.OPEN)) {
            Desktop.getDesktop().open(folder.toFile());
          }
          return "Your CMS disk is the folder " + folder;
        });
  }
}
