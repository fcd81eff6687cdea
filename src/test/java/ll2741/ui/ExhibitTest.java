package ll2741.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Point;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;
import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.RootPaneContainer;
import ll2741.cli.ExhibitRig;
import ll2741.code.Element;
import ll2741.testing.ManualClock;
import ll2741.testing.SocketPeer;
import ll2741.time.Clock;
import ll2741.ui.paper.PaperPane;
import ll2741.ui.paper.PaperProbe;
import ll2741.ui.printer.ListingStack;
import org.assertj.swing.core.MouseButton;
import org.assertj.swing.edt.GuiActionRunner;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The exhibit's window over real sessions. Only the clock that measures idleness is the test's. */
class ExhibitTest extends WindowBench {
  private final ManualClock clock = new ManualClock();
  private ExhibitRig exhibit;
  private Map<Path, String> stock;

  private void exhibit(String host) throws IOException {
    Files.writeString(home.resolve("settings"), "sound = no\n");
    stock = contents();
    exhibit = new ExhibitRig(home, host, clock);
  }

  /** Whatever a test has done, the home is as staff left it. */
  @AfterEach
  void leave() throws IOException {
    if (exhibit != null) {
      exhibit.close();
      assertThat(contents()).isEqualTo(stock);
    }
  }

  @Override
  String evidence() {
    return "\n" + exhibit.paper() + exhibit.errors;
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> all = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(home)) {
      for (Path path : paths.toList()) {
        all.put(path, Files.isRegularFile(path) ? Files.readString(path) : "");
      }
    }
    return all;
  }

  private void enter(String... lines) {
    for (String line : lines) {
      await("the visitor's turn", exhibit::isUsersTurn);
      exhibit.enter(line);
    }
  }

  private void visitCms() {
    enter("login net", "arpa", "ipl cms");
    await("CMS", exhibit::isUsersTurn);
  }

  private void sees(String text) {
    await(text, () -> exhibit.paper().contains(text));
  }

  private void awaitVisit(int number) {
    await("visit " + number, () -> exhibit.visits.get() == number && exhibit.isUsersTurn());
  }

  private Component part(String name) {
    return robot.finder().findByName(exhibit.frame, name, true);
  }

  private void awaitNotice(String text) {
    Component curtain = ((JFrame) exhibit.frame).getGlassPane();
    await(
        text,
        () ->
            curtain.isShowing()
                && String.valueOf(curtain.getAccessibleContext().getAccessibleName())
                    .contains(text));
  }

  private void idleUntilTheDemonstration() {
    int played = exhibit.demonstrations.get();
    clock.advance(120 * Clock.SECOND);
    awaitNotice("Are you still there?");
    clock.advance(15 * Clock.SECOND);
    await(
        "the demonstration",
        () -> exhibit.demonstrations.get() > played && exhibit.paper().contains("Online"));
  }

  @Test
  void eachVisitorGetsTheStockedDiskAndNothingOfTheLast() throws IOException {
    Path disk = Files.createDirectories(home.resolve("ll/disks/NET"));
    Files.writeString(disk.resolve("museum.memo"), "From the staff\n");
    exhibit("");
    visitCms();
    enter("erase museum memo", "edit secret memo", "a secret", "", "file", "edit other memo", "x");
    Path first = exhibit.scratch();

    robot.click(part("Start Again"));
    awaitVisit(2);
    assertThat(first).doesNotExist();
    assertThat(exhibit.paper()).isEqualTo("Lincoln Laboratory CP/CMS Online\n");
    exhibit.key(KeyEvent.VK_UP);
    visitCms();
    enter("listf", "printf museum memo");
    sees("From the staff");
    assertThat(exhibit.paper()).contains("WELCOME  MEMO").doesNotContain("SECRET", "OTHER");
  }

  @Test
  void idlenessWarnsAndThenPlaysTheDemonstrationUntilAKeyOrATouch() throws IOException {
    exhibit("");
    visitCms();
    clock.advance(120 * Clock.SECOND);
    awaitNotice("In 15 seconds");
    exhibit.key(KeyEvent.VK_Z, 0, 'z');
    enter("listf");
    sees("\nlistf\nFILENAME");

    Path abandoned = exhibit.scratch();
    idleUntilTheDemonstration();
    assertThat(abandoned).doesNotExist();
    exhibit.key(KeyEvent.VK_Z, 0, 'z');
    awaitVisit(2);
    idleUntilTheDemonstration();
    robot.click(exhibit.frame, new Point(300, exhibit.frame.getHeight() - 100));
    awaitVisit(3);
    assertThat(exhibit.paper()).isEqualTo("Lincoln Laboratory CP/CMS Online\n");
  }

  @Test
  void aStuckKeyDoesNotKeepAVisitGoing() throws IOException {
    exhibit("");
    awaitVisit(1);
    for (int second = 0; second <= 120; second++) {
      GuiActionRunner.execute(() -> exhibit.send(KeyEvent.KEY_PRESSED, KeyEvent.VK_LEFT, 0, ' '));
      clock.advance(Clock.SECOND);
    }
    awaitNotice("Are you still there?");
  }

  @Test
  void aFingerWorksTheKeysTheTrainsAttnAndThe1403() throws IOException {
    exhibit("");
    visitCms();
    enter("offline print welcome memo");
    await("the visitor's turn", exhibit::isUsersTurn);
    robot.click(part("paper"));
    robot.waitForIdle();
    Stream.of("key l", "key RETURN").forEach(key -> robot.click(part(key)));
    sees("\nl\nFILENAME");
    robot.click(part("attn"));
    sees("\nCP\n");
    robot.click(part("PN train"));
    assertThat(exhibit.typewriter().view().element()).isEqualTo(Element.PN);

    robot.click(part("1403 Printer"));
    JLabel caption = (JLabel) part("listing");
    await("the listing", () -> caption.getText().contains("listing 1 of 1 has 1 page."));
    String before = exhibit.paper();
    exhibit.key(KeyEvent.VK_Z, 0, 'z');
    assertThat(ask(caption::isShowing)).isFalse();
    assertThat(exhibit.paper()).isEqualTo(before);
  }

  @Test
  void typingFoldsTheKeysAwayAndATouchBringsThemBack() throws IOException {
    exhibit("");
    awaitVisit(1);
    Component key = part("key l");
    PaperPane paper = (PaperPane) part("paper");
    int rowsWithKeys = ask(() -> PaperProbe.rows(paper));
    exhibit.key(KeyEvent.VK_L, 0, 'l');
    await("room for the tour", () -> !key.isShowing() && PaperProbe.rows(paper) >= 22);
    robot.click(part("PN train"));
    await("the keys", () -> key.isShowing() && PaperProbe.rows(paper) == rowsWithKeys);
    assertThat(exhibit.typewriter().view().element()).isEqualTo(Element.PN);
  }

  @Test
  void noMemoMentionsWhatAVisitorCannotReach() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("assets", "cms", "system"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".memo")))
          .hasSizeGreaterThan(3)
          .allSatisfy(
              memo -> assertThat(Files.readString(memo)).doesNotContainIgnoringCase("menu", "CCN"));
    }
  }

  @Test
  void anArrowWithNoListingThatWayLeavesThePagesWhereTheyAre() throws IOException {
    exhibit("");
    visitCms();
    enter("offline print cms memo");
    await("the visitor's turn", exhibit::isUsersTurn);
    exhibit.key(KeyEvent.VK_F6);
    JLabel caption = (JLabel) part("listing");
    await("the listing", () -> caption.getText().contains("listing 1 of 1"));
    List<Boolean> steps = new CopyOnWriteArrayList<>();
    for (String name : List.of("Earlier", "Later")) {
      ((AbstractButton) part(name)).addActionListener(event -> steps.add(true));
    }
    JScrollPane pages = robot.finder().findByType(exhibit.frame, ListingStack.class);
    exhibit.key(KeyEvent.VK_PAGE_DOWN);
    Point place = ask(pages.getViewport()::getViewPosition);
    Stream.of(KeyEvent.VK_RIGHT, KeyEvent.VK_LEFT).forEach(exhibit::key);
    robot.waitForIdle();
    assertThat(steps).isEmpty();
    assertThat(place.y).isPositive();
    assertThat(ask(pages.getViewport()::getViewPosition)).isEqualTo(place);
  }

  @Test
  void noKeyOrButtonOpensAnythingOrEndsIt() throws IOException {
    exhibit("");
    visitCms();
    String before = exhibit.paper();
    int alt = InputEvent.ALT_DOWN_MASK;
    for (int modifiers : List.of(SHORTCUT, alt, InputEvent.META_DOWN_MASK)) {
      for (int key = KeyEvent.VK_A; key <= KeyEvent.VK_Z; key++) {
        exhibit.key(key, modifiers, KeyEvent.CHAR_UNDEFINED);
      }
    }
    exhibit.key(KeyEvent.VK_F4, alt, KeyEvent.CHAR_UNDEFINED);
    exhibit.key(KeyEvent.VK_INSERT, InputEvent.SHIFT_DOWN_MASK, KeyEvent.CHAR_UNDEFINED);
    Stream.of(KeyEvent.VK_F1, KeyEvent.VK_F10, KeyEvent.VK_PASTE, KeyEvent.VK_CONTEXT_MENU)
        .forEach(exhibit::key);
    robot.click(part("paper"), MouseButton.MIDDLE_BUTTON);
    robot.click(part("paper"), MouseButton.RIGHT_BUTTON);
    GuiActionRunner.execute(
        () ->
            exhibit.frame.dispatchEvent(
                new WindowEvent(exhibit.frame, WindowEvent.WINDOW_CLOSING)));

    assertThat(
            Arrays.stream(Window.getWindows())
                .filter(each -> each.isShowing() && each instanceof RootPaneContainer))
        .containsExactly(exhibit.frame);
    assertThat(exhibit.frame.isUndecorated()).isTrue();
    assertThat(robot.finder().findAll(exhibit.frame, each -> each.getDropTarget() != null))
        .isEmpty();
    assertThat(exhibit.paper()).isEqualTo(before);
    assertThat(exhibit.visits).hasValue(1);
  }

  @Test
  void noCommandLeadsToTheLocalCmsOrAnotherHost() throws IOException {
    Files.writeString(home.resolve("hosts"), "[ll]\naddress = 127.0.0.1:" + SocketPeer.freePort());
    exhibit("");
    visitCms();
    for (String control : List.of("QUIT", "CMS", "INPUT", "OUTPUT")) {
      enter("% " + control + " a b");
      sees(control + " IS CLOSED AT THIS EXHIBIT.");
    }
    enter("telnet ccn");
    sees("TELNET IS CLOSED HERE");
    JLabel hint = (JLabel) part("hint");
    await("the hint", () -> hint.getText().contains("This terminal has one host"));

    enter("% close");
    awaitNotice("Thank you for your visit");
    assertThat(exhibit.paper()).endsWith("CONNECTION CLOSED\n");
    assertThat(exhibit.typewriter().view().locked()).isTrue();
    clock.advance(10 * Clock.SECOND);
    awaitVisit(2);
  }

  @Test
  void aProgramCannotFillTheRealDisk() throws IOException {
    exhibit("");
    visitCms();
    enter("edit flood fortran", "1\tWRITE (8,2)", "2\tFORMAT (120X,1H*)", "\tGO TO 1", "\tEND", "");
    enter("file", "fortran flood", "filedef 8 printer", "$ flood");
    await(
        "the printer's limit", () -> exhibit.isUsersTurn() && exhibit.paper().contains("IHC218I"));
    enter("filedef 8 clear", "$ flood");
    sees("THERE IS NO MORE ROOM ON THE DISK FOR FILE FT08F001");
    await("the visitor's turn", exhibit::isUsersTurn);
    assertThat(contents().values().stream().mapToInt(String::length).sum()).isLessThan(5 << 20);
  }

  @Test
  void aGivenHostIsCalledAgainWhenItIsLostAndHasNoBuiltInOneBehindIt() throws IOException {
    try (ServerSocket port = SocketPeer.listen()) {
      exhibit("127.0.0.1:" + port.getLocalPort());
      try (SocketPeer host = new SocketPeer(port.accept())) {
        host.send("login: ");
        sees("login:");
        enter("telnet ll");
        host.readThrough("telnet ll");
        host.drop();
      }
      awaitNotice("call again in 2 seconds");
      assertThat(exhibit.errors).singleElement().asString().contains("127.0.0.1");
      clock.advance(2 * Clock.SECOND);
      try (SocketPeer host = new SocketPeer(port.accept())) {
        host.send("again: ");
        sees("again:");
        assertThat(exhibit.paper()).doesNotContain("login");
      }
    }
  }

  @Test
  void ccnTakesTheSystemDisksDeck() throws IOException {
    exhibit("ccn");
    enter("signon me", "% reader sample job");
    sees("RJS481I");
    enter("% printer");
    sees("LINES RECEIVED");
  }

  @Test
  void anInternalFaultStartsItAgain() throws IOException {
    exhibit("");
    visitCms();
    Throwable fault = new IllegalStateException("a broken spring");
    exhibit.window.fault(fault);
    exhibit.window.fault(fault);
    awaitNotice("call again in 2 seconds");
    clock.advance(2 * Clock.SECOND);
    awaitVisit(2);
    assertThat(exhibit.errors).singleElement().asString().contains("a broken spring");
  }
}
