package ll2741.ui;

import java.awt.Desktop;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import ll2741.client.Request;
import ll2741.client.Status;
import ll2741.printer.Form;
import ll2741.printer.Pdf;

/** The File menu. */
final class FileMenu {
  private FileMenu() {}

  static void fill(JMenu menu, Desk desk, Runnable quit) {
    JMenuItem send =
        Widgets.item(
            menu,
            "Send &File…",
            KeyEvent.VK_U,
            () ->
                desk.dialogs.open("Send File").map(Request.SendFile::new).ifPresent(desk::request));
    JMenuItem capture = menu.add(Widgets.named(new JCheckBoxMenuItem(), "&Capture Output…"));
    capture.addActionListener(event -> capture(desk));
    desk.watch(
        (view, status) -> {
          send.setEnabled(status.current().isPresent());
          capture.setEnabled(status.current().isPresent());
          capture.setSelected(isCapturing(status));
        });
    Widgets.item(menu, "Open the &Disk Folder", () -> openFolder(desk));
    menu.addSeparator();
    Widgets.item(
        menu,
        "&Save Paper as Text…",
        KeyEvent.VK_S,
        () -> desk.errands.save("Save Paper as Text", "paper.txt", paper(desk)::saveText));
    Widgets.item(menu, "Save Paper &as PDF…", () -> savePdf(desk));
    Widgets.item(
        menu,
        "&Print…",
        KeyEvent.VK_P,
        () ->
            desk.errands.print(
                TerminalWindow.TITLE, paper(desk), desk.typewriter.view().element(), form(desk)));
    Widgets.item(menu, "&Tear Off Paper…", () -> tearOff(desk));
    menu.addSeparator();
    Widgets.item(menu, "&Quit", KeyEvent.VK_Q, quit);
  }

  private static boolean isCapturing(Status status) {
    return status.current().filter(Status.Connected::capturing).isPresent();
  }

  private static void capture(Desk desk) {
    if (isCapturing(desk.status())) {
      desk.request(new Request.Capture(Optional.empty()));
    } else {
      desk.dialogs
          .append("Capture Output (adds to the file)", "capture.txt")
          .ifPresent(file -> desk.request(new Request.Capture(Optional.of(file))));
    }
    desk.refresh();
  }

  private static PaperCopy paper(Desk desk) {
    return PaperCopy.of(desk.typewriter, desk.settings);
  }

  private static Form form(Desk desk) {
    return desk.settings.greenBar.get() ? Form.GREEN_BAR : Form.PLAIN;
  }

  private static void savePdf(Desk desk) {
    PaperCopy paper = paper(desk);
    Form form = form(desk);
    desk.errands.save(
        "Save Paper as PDF",
        "paper.pdf",
        file -> Pdf.save(paper, paper.view().element(), form, file));
  }

  private static void tearOff(Desk desk) {
    if (desk.dialogs.confirm(
        desk.frame, "Tear Off Paper", "Throw away everything above the print line?")) {
      desk.typewriter.tearOff();
      desk.machine.select(null);
      desk.machine.returnToPrintLine();
    }
  }

  /** Says where the folder is, whether or not the system has a way to show it. */
  private static void openFolder(Desk desk) {
    Path folder = desk.session.diskFolder();
    desk.errands.run(
        "Cannot open " + folder,
        () -> {
          Files.createDirectories(folder);
          if (Desktop.isDesktopSupported()
              && Desktop.getDesktop().isSupported(Desktop.Action.OPEN)) {
            Desktop.getDesktop().open(folder.toFile());
          }
          return "Your CMS disk is the folder " + folder;
        },
        desk.hints::notice);
  }
}
