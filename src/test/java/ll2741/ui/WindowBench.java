package ll2741.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.formdev.flatlaf.FlatSystemProperties;
import java.awt.AWTError;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.datatransfer.DataFlavor;
import java.awt.event.AWTEventListenerProxy;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import ll2741.cli.Rig;
import ll2741.client.Profile;
import ll2741.client.SessionOptions;
import ll2741.testing.Changes;
import ll2741.time.Clock;
import ll2741.ui.panel.LampProbe;
import ll2741.ui.paper.PaperPane;
import ll2741.ui.paper.PaperProbe;
import ll2741.ui.widget.Theme;
import org.assertj.swing.core.BasicRobot;
import org.assertj.swing.core.Robot;
import org.assertj.swing.core.matcher.FrameMatcher;
import org.assertj.swing.edt.FailOnThreadViolationRepaintManager;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.finder.JFileChooserFinder;
import org.assertj.swing.finder.JOptionPaneFinder;
import org.assertj.swing.finder.WindowFinder;
import org.assertj.swing.fixture.DialogFixture;
import org.assertj.swing.fixture.FrameFixture;
import org.assertj.swing.fixture.JFileChooserFixture;
import org.assertj.swing.fixture.JOptionPaneFixture;
import org.assertj.swing.fixture.JTextComponentFixture;
import org.assertj.swing.timing.Condition;
import org.assertj.swing.timing.Pause;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;

/** The real window over the real session and hosts, worked through AssertJ Swing. */
@Tag("window")
abstract class WindowBench {
  private static final Duration PATIENCE = Duration.ofSeconds(Changes.PATIENCE_SECONDS);

  static final int SHORTCUT =
      Theme.MAC
          ? InputEvent.META_DOWN_MASK
          : InputEvent.CTRL_DOWN_MASK | InputEvent.SHIFT_DOWN_MASK;

  private static final String NO_SCREEN =
      "The window tests are SKIPPED: there is no display, and their own virtual screen needs JDK 17,"
          + " not "
          + Runtime.version().feature()
          + ". To run them on Linux: xvfb-run -s '-screen 0 1400x1000x24' mvn verify";

  private static boolean skippingExplained;
  private static boolean stuck;

  Path home;
  Rig rig;
  Robot robot;
  FrameFixture window;
  TerminalWindow terminal;
  Clock demonstrationPace = Clock.SYSTEM;

  /** On JDK 17 the screen is a virtual one. Elsewhere it is the real one, if there is one. */
  @BeforeAll
  static void findAScreen() throws ClassNotFoundException {
    // No robot can work the system's own file dialog.
    System.setProperty(FlatSystemProperties.USE_SYSTEM_FILE_CHOOSER, "false");
    if (Boolean.getBoolean("virtual.screen")) {
      Class.forName("com.github.caciocavallosilano.cacio.ctc.junit.CacioExtension");
    }
    if (hasScreen()) {
      FailOnThreadViolationRepaintManager.install();
    } else if (!skippingExplained) {
      skippingExplained = true;
      System.err.println(NO_SCREEN);
    }
  }

  private static boolean hasScreen() {
    try {
      return !GraphicsEnvironment.isHeadless() && Toolkit.getDefaultToolkit() != null;
    } catch (AWTError | LinkageError e) {
      return false;
    }
  }

  @BeforeEach
  void prepare(@TempDir Path folder) {
    assumeTrue(hasScreen(), NO_SCREEN);
    home = folder;
    assertThat(stuck).as("an earlier test has left the event thread stuck").isFalse();
    // The tests run one at a time. A lock on the screen could only outlive a test that failed.
    robot = BasicRobot.robotWithNewAwtHierarchyWithoutScreenLock();
    robot.settings().delayBetweenEvents(5);
  }

  @AfterEach
  void cleanUp() {
    if (stuck || robot == null) {
      return;
    }
    stuck = true;
    assertTimeoutPreemptively(PATIENCE, () -> EventQueue.invokeAndWait(() -> {}));
    stuck = false;
    try {
      quit();
    } finally {
      assertTimeoutPreemptively(PATIENCE, robot::cleanUpWithoutDisposingWindows);
      GuiActionRunner.execute(() -> Arrays.stream(Window.getWindows()).forEach(Window::dispose));
      GuiActionRunner.execute(WindowBench::removeInputHooks);
    }
  }

  /** A window that failed to open was never closed, and would take the next test's keys. */
  private static void removeInputHooks() throws ReflectiveOperationException {
    Toolkit toolkit = Toolkit.getDefaultToolkit();
    Arrays.stream(toolkit.getAWTEventListeners())
        .map(each -> ((AWTEventListenerProxy) each).getListener())
        .filter(WindowBench::isOurs)
        .forEach(toolkit::removeAWTEventListener);
    KeyboardFocusManager focus = KeyboardFocusManager.getCurrentKeyboardFocusManager();
    Method list = KeyboardFocusManager.class.getDeclaredMethod("getKeyEventDispatchers");
    if (list.trySetAccessible() && list.invoke(focus) instanceof List<?> dispatchers) {
      dispatchers.stream()
          .filter(WindowBench::isOurs)
          .forEach(each -> focus.removeKeyEventDispatcher((KeyEventDispatcher) each));
    }
  }

  private static boolean isOurs(Object hook) {
    return hook.getClass().getName().startsWith("ll2741.");
  }

  /** Opens the window as a double click does, with these lines added to its settings. */
  void open(String... settings) throws IOException {
    if (settings.length > 0) {
      Files.writeString(
          home.resolve("settings"),
          "sound = no\nwindow = 0 0 1200 800\n" + String.join("\n", settings));
    }
    terminal = new TerminalWindow(home);
    rig = new Rig(home, Profile.TELNET, Clock.SYSTEM);
    SessionOptions options =
        new SessionOptions(Optional.empty(), Optional.empty(), Optional.empty(), false, false);
    terminal.open(
        rig.session,
        rig.hosting(),
        Clock.SYSTEM,
        new Launch(options, Optional.empty(), false, error -> {})
            .showing(Rig.visits(home, demonstrationPace), false));
    window =
        WindowFinder.findFrame(FrameMatcher.withTitle(".*" + TerminalWindow.TITLE).andShowing())
            .using(robot);
  }

  /** Closes the window, which may have failed part of the way through opening. */
  void quit() {
    if (rig == null) {
      return;
    }
    try {
      List<Frame> frames = Arrays.stream(Frame.getFrames()).filter(Frame::isDisplayable).toList();
      for (Frame frame : frames) {
        EventQueue.invokeLater(
            () -> frame.dispatchEvent(new WindowEvent(frame, WindowEvent.WINDOW_CLOSING)));
      }
      if (window != null || !frames.isEmpty()) {
        assertTimeoutPreemptively(PATIENCE, terminal::awaitClose);
        robot.waitForIdle();
      }
    } finally {
      rig.close();
      rig = null;
    }
  }

  /** Opens at full speed and logs in as far as CMS. */
  void logIn(String... settings) throws IOException {
    open(Stream.concat(Stream.of("speed = full"), Arrays.stream(settings)).toArray(String[]::new));
    for (String line : List.of("", "login net", "arpa", "ipl cms")) {
      say(line);
    }
    awaitHint("You are in CMS");
    awaitTurn();
  }

  /** Enters a line at its turn, straight into the typewriter, which is quicker than the robot. */
  void say(String line) {
    awaitTurn();
    assertThat(rig.typewriter.enter(line)).isTrue();
  }

  /** It asks until it succeeds, since with no window manager a closing dialog leaves no focus. */
  void focus(Component part) {
    await(
        "the focus",
        () -> {
          if (!part.hasFocus()) {
            SwingUtilities.getWindowAncestor(part).toFront();
            part.requestFocus();
          }
          return part.hasFocus();
        });
  }

  void type(String text) {
    focus(paper());
    robot.enterText(text);
  }

  void press(int key, int... modifiers) {
    focus(paper());
    int held = Arrays.stream(modifiers).reduce(0, (all, each) -> all | each);
    // The virtual screen's robot has no Command key.
    if ((held & InputEvent.META_DOWN_MASK) != 0) {
      Toolkit.getDefaultToolkit()
          .getSystemEventQueue()
          .postEvent(
              new KeyEvent(paper(), KeyEvent.KEY_PRESSED, 0, held, key, KeyEvent.CHAR_UNDEFINED));
      robot.waitForIdle();
      return;
    }
    int[] keys =
        Arrays.stream(modifiers)
            .flatMap(
                mask ->
                    IntStream.of(
                        (mask & InputEvent.CTRL_DOWN_MASK) == 0 ? 0 : KeyEvent.VK_CONTROL,
                        (mask & InputEvent.SHIFT_DOWN_MASK) == 0 ? 0 : KeyEvent.VK_SHIFT))
            .filter(each -> each != 0)
            .toArray();
    Arrays.stream(keys).forEach(robot::pressKey);
    robot.pressAndReleaseKey(key);
    Arrays.stream(keys).forEach(robot::releaseKey);
    robot.waitForIdle();
  }

  JMenuItem item(String name) {
    fillMenus();
    return robot.finder().findByName(window.target(), name, JMenuItem.class, false);
  }

  void fillMenus() {
    GuiActionRunner.execute(((LazyMenuBar) ((JFrame) window.target()).getJMenuBar())::fill);
  }

  /** Chooses a menu item, without waiting for a dialog that it may open. */
  void choose(String name) {
    JMenuItem item = item(name);
    await(name + " to be enabled", item::isEnabled);
    EventQueue.invokeLater(() -> item.doClick(0));
    robot.waitForIdle();
  }

  DialogFixture dialog(String title) {
    DialogFixture dialog =
        WindowFinder.findDialog(title).withTimeout(1000L * Changes.PATIENCE_SECONDS).using(robot);
    confirmLocation(dialog.target());
    return dialog;
  }

  JOptionPaneFixture question() {
    JOptionPaneFixture pane =
        JOptionPaneFinder.findOptionPane()
            .withTimeout(1000L * Changes.PATIENCE_SECONDS)
            .using(robot);
    confirmLocation(pane.target());
    return pane;
  }

  /**
   * Moves a dialog by one pixel, so that Java and the X server agree on where it is. With no window
   * manager, Java now and then believes that a new dialog is at 0,0, and the robot's clicks miss
   * it.
   */
  private void confirmLocation(Component inDialog) {
    robot.waitForIdle();
    GuiActionRunner.execute(
        () -> {
          Component dialog = SwingUtilities.getRoot(inDialog);
          dialog.setLocation(dialog.getX() + 1, dialog.getY());
        });
    robot.waitForIdle();
  }

  void pickFile(Path file) {
    JFileChooserFixture chooser =
        JFileChooserFinder.findFileChooser()
            .withTimeout(1000L * Changes.PATIENCE_SECONDS)
            .using(robot);
    confirmLocation(chooser.target());
    focus(chooser.fileNameTextBox().target());
    chooser.fileNameTextBox().setText(file.toString());
    chooser.approve();
  }

  /** Chooses an item that asks for one line, and answers it. */
  void answer(String item, String title, String text) {
    choose(item);
    DialogFixture dialog = dialog(title);
    JTextField field = robot.finder().findByType(dialog.target(), JTextField.class);
    focus(field);
    new JTextComponentFixture(robot, field).setText(text);
    dialog.button("OK").click();
  }

  PaperPane paper() {
    return robot.finder().findByType(window.target(), PaperPane.class);
  }

  LampProbe lamp(String words) {
    return new LampProbe(robot.finder().findByName(window.target(), words));
  }

  /** Returns a value that is read on the event thread. */
  <T> T ask(Callable<T> question) {
    return GuiActionRunner.execute(question);
  }

  void await(String what, Callable<Boolean> condition) {
    Pause.pause(
        new Condition(what) {
          @Override
          public boolean test() {
            return ask(condition);
          }

          @Override
          protected String descriptionAddendum() {
            return rig == null ? evidence() : "\n" + rig.paper() + "\n" + hint();
          }
        },
        1000L * Changes.PATIENCE_SECONDS);
  }

  /** What a wait that fails should show, in a test that has no rig. */
  String evidence() {
    return "";
  }

  void awaitTurn() {
    await(
        "the user's turn",
        () -> rig.typewriter.view().invited() && !rig.typewriter.view().printing());
  }

  void awaitPaper(String text) {
    await(text, () -> rig.paper().contains(text));
  }

  /** Returns the text of the line that the type ball is on. */
  String printLine() {
    robot.waitForIdle();
    String paper = rig.paper();
    return paper.substring(paper.lastIndexOf('\n') + 1);
  }

  String hint() {
    return window.label("hint").text();
  }

  void awaitHint(String text) {
    JLabel hint = window.label("hint").target();
    await(text, () -> hint.getText().contains(text));
  }

  /** Returns a hash of the paper's pixels. */
  int pixelHash() {
    PaperPane paper = paper();
    await("the paper to come to rest", () -> PaperProbe.isAtRest(paper));
    robot.waitForIdle();
    return ask(
        () -> {
          BufferedImage image =
              new BufferedImage(
                  paper.getWidth(), PaperProbe.printTop(paper), BufferedImage.TYPE_INT_RGB);
          paper.paint(image.getGraphics());
          return Arrays.hashCode(((DataBufferInt) image.getRaster().getDataBuffer()).getData());
        });
  }

  String clipboard() {
    awaitHint("Copied");
    return ask(
        () ->
            (String)
                Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor));
  }
}
