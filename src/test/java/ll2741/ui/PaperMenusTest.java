package ll2741.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Component;
import java.awt.Desktop;
import java.awt.Dimension;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.awt.event.KeyEvent;
import java.awt.print.PrinterJob;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleEditableText;
import javax.accessibility.AccessibleText;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JScrollBar;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import ll2741.ui.panel.LampProbe;
import ll2741.ui.paper.PaperPane;
import ll2741.ui.paper.PaperProbe;
import ll2741.ui.paper.Selection;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.assertj.swing.core.MouseButton;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.DialogFixture;
import org.assertj.swing.fixture.JOptionPaneFixture;
import org.assertj.swing.fixture.JTableFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;

/** The File, Edit, Print Train, Terminal and Help menus. */
class PaperMenusTest extends WindowBench {
  @Test
  void thePasswordIsInNoCopyExportOrMonitor() throws IOException {
    open("speed = full");
    choose("Line Monitor");
    JTableFixture traffic = dialog("Line Monitor").table("traffic");
    say("");
    choose("Capture Output");
    pickFile(home.resolve("capture.txt"));
    say("login net");
    say("arpa");
    awaitHint("ipl cms");
    choose("Capture Output");
    choose("Select All");
    choose("Copy");
    List<String> kept =
        new ArrayList<>(List.of(clipboard(), Arrays.deepToString(traffic.contents())));
    AccessibleText spoken = ask(ask(paper()::getAccessibleContext)::getAccessibleText);
    kept.add(ask(() -> ((AccessibleEditableText) spoken).getTextRange(0, spoken.getCharCount())));
    for (String[] save :
        new String[][] {{"Save Paper as Text", "paper.txt"}, {"Save Paper as PDF", "paper.pdf"}}) {
      choose(save[0]);
      pickFile(home.resolve(save[1]));
      awaitHint("Saved " + home.resolve(save[1]));
    }
    try (PDDocument pdf = Loader.loadPDF(home.resolve("paper.pdf").toFile())) {
      kept.addAll(
          List.of(
              new PDFTextStripper().getText(pdf),
              Files.readString(home.resolve("paper.txt")),
              Files.readString(home.resolve("capture.txt"))));
    }
    assertThat(kept)
        .allSatisfy(
            text -> assertThat(text).contains("READY AT").doesNotContain("arpa", "81 99 97 81"));
  }

  @Test
  void theMouseSelectsAndPasteGoesALineAPrompt() throws IOException {
    logIn();
    PaperPane paper = paper();

    robot.click(paper, ask(() -> PaperProbe.pointAt(paper, 1, 1)), MouseButton.LEFT_BUTTON, 2);
    press(KeyEvent.VK_C, SHORTCUT);
    assertThat(clipboard()).isEqualTo("CMS");
    robot.pressMouse(paper, ask(() -> PaperProbe.pointAt(paper, 4, 2)));
    robot.moveMouse(paper, ask(() -> PaperProbe.pointAt(paper, 2, 1)));
    robot.releaseMouseButtons();
    long line = rig.typewriter.view().printLine();
    assertThat(ask(paper::selection))
        .contains(
            new Selection(new Selection.Place(line - 2, 4), new Selection.Place(line - 1, 2)));
    GuiActionRunner.execute(
        () ->
            Toolkit.getDefaultToolkit()
                .getSystemClipboard()
                .setContents(new StringSelection("% close\r\n“two”\nthr"), null));
    press(KeyEvent.VK_V, SHORTCUT);
    awaitPaper("% close\n?CMS: %\n\"two\"\n?CMS: \"TWO\"\nthr");
  }

  @Test
  void sendFileReachesTheHost() throws IOException {
    logIn();
    choose("Send File");
    pickFile(Files.writeString(home.resolve("job.txt"), "hello file\n"));
    awaitPaper("HELLO, FILE");
  }

  @Test
  void findGoesBackAndForwardAndSaysWhenThereIsNothing() throws IOException {
    logIn();
    PaperPane paper = paper();
    press(KeyEvent.VK_F, SHORTCUT);
    window.textBox("find text").setText("Net");
    await(
        "NET ACCOUNT",
        () -> paper.selection().filter(found -> found.from().column() == 15).isPresent());
    window.button("Earlier").click();
    await(
        "login net",
        () ->
            paper
                .selection()
                .equals(
                    Optional.of(
                        new Selection(new Selection.Place(4, 6), new Selection.Place(4, 9)))));
    window.button("Later").click();
    await(
        "NET ACCOUNT",
        () -> paper.selection().filter(found -> found.from().column() == 15).isPresent());
    window.textBox("find text").setText("arpa");
    JLabel result = window.label("error").target();
    await("no match", () -> result.getText().contains("Not on the paper"));
    window.button("Done").click();
    await("the focus", paper::hasFocus);
  }

  @Test
  void aFailedSaveSaysWhyAndAnExistingFileIsReplacedOnlyByConsent() throws IOException {
    logIn();
    choose("Save Paper as Text");
    pickFile(home.resolve("settings/paper.txt"));
    JOptionPaneFixture error = question();
    assertThat(error.textBox("message").text())
        .startsWith("Cannot save")
        .containsIgnoringCase(OS.WINDOWS.isCurrentOs() ? "no such file" : "not a directory");
    error.okButton().click();
    choose("Save Paper as Text");
    pickFile(Files.writeString(home.resolve("old.txt"), "earlier"));
    question().buttonWithText("No").click();
    assertThat(home.resolve("old.txt")).hasContent("earlier");
    pickFile(home.resolve("old.txt"));
    question().buttonWithText("Yes").click();
    awaitHint("Saved");
    assertThat(Files.readString(home.resolve("old.txt"))).contains("READY AT");
  }

  @Test
  void withNoPrinterPrintSaysSo() throws IOException {
    assumeTrue(PrinterJob.lookupPrintServices().length == 0);
    logIn("sound = yes");
    choose("Print");
    assertThat(question().textBox("message").text()).contains("no printer");
  }

  @Test
  void tearingOffEmptiesThePaperAndTheDiskFolderIsNamed() throws IOException {
    logIn();
    choose("Tear Off Paper");
    question().okButton().click();
    await("blank paper", () -> rig.paper().isBlank());
    assumeTrue(
        !Desktop.isDesktopSupported() || !Desktop.getDesktop().isSupported(Desktop.Action.OPEN));
    choose("Open the Disk Folder");
    awaitHint(home.resolve("disk").toString());
  }

  @Test
  void eachChoiceOfLookRepaintsAndTheSameInkComesBack() throws IOException {
    logIn();
    int first = pixelHash();
    Set<Integer> looks = new HashSet<>(Set.of(first));
    for (String item :
        List.of(
            "Zoom In",
            "Fit 130 Columns",
            "Zoom Out",
            "Green-Bar Paper",
            "Keyed Text in Red",
            "Dark")) {
      choose(item);
      assertThat(looks.add(pixelHash())).as(item).isTrue();
    }
    Stream.of("Dark", "Keyed Text in Red", "Plain Paper", "Normal Size").forEach(this::choose);
    assertThat(pixelHash()).isEqualTo(first);
  }

  @Test
  void settingsAndBoundsPersist() throws IOException {
    logIn();
    List<String> items =
        List.of(
            "Sound",
            "Hold Output",
            "Green-Bar Paper",
            "120 a second",
            "PN train",
            "On-Screen Keyboard",
            "Start with the Last Host");
    items.forEach(this::choose);
    choose("Show Hints");
    GuiActionRunner.execute(() -> window.target().setSize(900, 700));
    choose("Quit");
    quit();
    assertThat(Files.readAllLines(home.resolve("settings")))
        .contains("speed = 120", "element = pn", "sound = yes", "recent = ll ll ebcdic halfdup");
    open();
    assertThat(items).allMatch(name -> ask(item(name)::isSelected));
    assertThat(ask(() -> window.target().getSize())).isEqualTo(new Dimension(900, 700));
    awaitTurn();
    assertThat(hint()).isEmpty();
  }

  @Test
  void aBadSettingIsSkippedWithAMessage() throws IOException {
    open("speed = <html>fast");
    awaitHint("'<html>fast' is not one of");
    assertThat(hint()).contains("Skipped settings line");
    assertThat(home.resolve("settings")).content().contains("speed = <html>fast");
  }

  @Test
  void theChartFollowsTheMountedElementAndTheHelpPagesOpen() throws IOException {
    logIn();
    choose("Chart of Codes");
    AccessibleContext chart =
        ask(dialog("Chart of Codes").panel("chart").target()::getAccessibleContext);
    assertThat(ask(chart::getAccessibleName)).isEqualTo("2741 element: 88 graphics");
    choose("PN train");
    assertThat(ask(chart::getAccessibleName)).isEqualTo("PN train: 60 graphics");
    Map.of(
            "Quick Start",
            "login net",
            "The Control Character",
            "NOECHO",
            "About LL 2741",
            "Quote-Unquote")
        .forEach(
            (page, text) -> {
              choose(page);
              assertThat(dialog(page).textBox("page").text().replaceAll("\\s+", " "))
                  .contains(text);
            });
  }

  @Test
  void theOfflinePrinterSaysWhatTheMountedTrainCannotPrint() throws IOException {
    Files.writeString(
        Files.createDirectories(home.resolve("printer")).resolve("a.listing"), "1ok\n café!\n");
    logIn();
    choose("Offline Printer");
    DialogFixture printer = dialog("Offline Printer");
    JLabel warning = robot.finder().findByName(printer.target(), "warning", JLabel.class, false);
    printer.comboBox("Train").selectItem(1);
    await("a warning", () -> warning.getText().contains("1 character was replaced"));
    printer.comboBox("Train").selectItem(0);
    await("PN's warning", () -> warning.getText().contains("1 left blank by the PN train"));
    assertThat(warning.isVisible()).isTrue();
  }

  @Test
  void theOfflinePrinterShowsSavesAndDiscardsAListing() throws IOException {
    logIn();
    Files.writeString(home.resolve("ll/disks/NET/long.memo"), "A line\n".repeat(100));
    say("offline print long memo");
    awaitHint("new listing");
    choose("Offline Printer");
    DialogFixture printer = dialog("Offline Printer");
    JLabel pages = printer.label("pages").target();
    await("two pages", () -> pages.getText().equals("2 pages"));
    printer.comboBox("Train").selectItem(0);
    printer.button("Save as PDF").click();
    pickFile(home.resolve("out.pdf"));
    awaitHint("Saved");
    try (PDDocument pdf = Loader.loadPDF(home.resolve("out.pdf").toFile())) {
      assertThat(new PDFTextStripper().getText(pdf)).contains("PAGE 002", "A LINE");
    }
    printer.button("Discard").click();
    question().okButton().click();
    await("an empty printer", () -> pages.getText().isEmpty());
    assertThat(home.resolve("printer")).isEmptyDirectory();
  }

  @Test
  void everyControlHasANameAndTheWindowAnIcon() throws IOException {
    logIn("on-screen-keyboard = yes");
    choose("Find");
    choose("Connect");
    dialog("Connect");
    Collection<Component> controls =
        robot
            .finder()
            .findAll(
                each ->
                    (each instanceof AbstractButton
                            || each instanceof JTextField
                            || each instanceof JComboBox
                            || each instanceof JList
                            || LampProbe.isLamp(each)
                            || each instanceof PaperPane)
                        && !isPartOfAnother(each));
    assertThat(controls)
        .hasSizeGreaterThan(130)
        .allSatisfy(
            each ->
                assertThat(ask(() -> each.getAccessibleContext().getAccessibleName()))
                    .as(each.toString())
                    .isNotBlank());
    assertThat(ask(window.target()::getIconImages)).isNotEmpty();
    dialog("Connect").button("Cancel").click();
  }

  /** Such as a scroll bar's arrow, which the look and feel adds. */
  private static boolean isPartOfAnother(Component part) {
    return Stream.of(JComboBox.class, JScrollBar.class, JPopupMenu.class)
            .anyMatch(
                whole ->
                    SwingUtilities.getAncestorOfClass(whole, part) != null
                        && !(part instanceof JMenuItem))
        || part.getClass().getName().startsWith("com.formdev");
  }
}
