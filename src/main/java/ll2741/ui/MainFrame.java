package ll2741.ui;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Image;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import javax.swing.WindowConstants;
import ll2741.client.Hosting;
import ll2741.client.Request;
import ll2741.client.Session;
import ll2741.client.Stage;
import ll2741.client.Status;
import ll2741.client.TelnetOperands;
import ll2741.time.Clock;
import ll2741.typewriter.Speed;
import ll2741.typewriter.Stroke;
import ll2741.typewriter.View;
import ll2741.ui.demo.ShowMe;
import ll2741.ui.dialog.BackgroundWork;
import ll2741.ui.dialog.Dialogs;
import ll2741.ui.dialog.LineTap;
import ll2741.ui.keyboard.KeyHandler;
import ll2741.ui.keyboard.LatinKeys;
import ll2741.ui.menu.ConnectionMenu;
import ll2741.ui.menu.EditMenu;
import ll2741.ui.menu.FileMenu;
import ll2741.ui.menu.HelpMenu;
import ll2741.ui.menu.NetworkItems;
import ll2741.ui.menu.TerminalMenu;
import ll2741.ui.menu.TrainMenu;
import ll2741.ui.panel.HintLine;
import ll2741.ui.paper.FindBar;
import ll2741.ui.paper.PaperPane;
import ll2741.ui.printer.OfflinePrinterWindow;
import ll2741.ui.settings.Settings;
import ll2741.ui.settings.WindowBounds;
import ll2741.ui.sound.Speaker;
import ll2741.ui.state.TerminalState;
import ll2741.ui.terminal.TerminalParts;
import ll2741.ui.widget.LinuxDesktop;
import ll2741.ui.widget.Theme;
import ll2741.ui.widget.Widgets;
import org.jspecify.annotations.Nullable;

/** Makes the window's parts, hands each what it uses, and lays them out. No part knows of it. */
final class MainFrame {
  private static final List<String> MENU_TITLES =
      List.of("&File", "&Edit", "&Connection", "&Print Train", "&Terminal", "&Help");

  private static final long FIRST_PAINT_TIMEOUT = 300 * Clock.MILLISECOND;

  private final JFrame frame = new JFrame(TerminalWindow.TITLE);
  private final JPanel findHolder = new JPanel(new BorderLayout());
  private final JPanel keyboardHolder = new JPanel(new BorderLayout());
  private final Session session;
  private final Settings settings;
  private final Launch launch;
  private final Runnable quit;
  private final Speaker speaker;
  private final TerminalParts parts;
  private final TerminalState state;
  private final PaperPane paper;
  private final HintLine hints;
  private final KeyHandler keyHandler;
  private final Dialogs dialogs;
  private final BackgroundWork work;
  private final OfflinePrinterWindow printer;
  private final EditMenu edit;
  private final LazyMenuBar menus;
  private final LatinKeys latinKeys = new LatinKeys();
  private final KeyEventDispatcher dispatcher = this::dispatch;
  private volatile @Nullable ShowMe showMe;
  private @Nullable Runnable afterShowMe;
  private @Nullable Runnable saveBounds;
  private Status statusInTitle = Status.LOCAL;

  MainFrame(
      Session session,
      TerminalState state,
      Hosting hosting,
      LineTap tap,
      Settings settings,
      Clock clock,
      Launch launch,
      Runnable quit) {
    this.session = session;
    this.state = state;
    this.settings = settings;
    this.launch = launch;
    this.quit = quit;
    speaker = new Speaker(clock);
    launch.speed().ifPresent(settings.speed::override);
    parts = new TerminalParts(session, state, settings, clock, this::sound);
    paper = parts.paper;
    hints = parts.hints;
    keyHandler = parts.keyHandler;
    settings.sound.watch(speaker::setOn);
    dialogs = new Dialogs(frame);
    work = new BackgroundWork(dialogs, hints);
    printer =
        new OfflinePrinterWindow(session.printer(), settings.train, state, dialogs, work, hints);
    edit = new EditMenu(session.typewriter(), paper, hints, work);
    menus = new LazyMenuBar(MENU_TITLES, () -> fillMenus(hosting, tap));
  }

  void open() {
    layOut();
    listenForKeys();
    listenForButtons();
    saveBounds = WindowBounds.keep(frame, (launch.demo() ? settings.copy() : settings).bounds);
    frame.setMinimumSize(UIScale.scale(new Dimension(640, 420)));
    frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            quit.run();
          }

          @Override
          public void windowDeactivated(WindowEvent event) {
            // F9's release will go to some other program.
            session.typewriter().hurry(false);
          }
        });
    state.watch(this::show);
    frame.setVisible(true);
    LinuxDesktop.ensureDrawn(frame);
    paper.requestFocusInWindow();
  }

  private void layOut() {
    frame.setContentPane(
        Widgets.stack(List.of(findHolder), paper, List.of(parts.panel, keyboardHolder, hints)));
    settings.onScreenKeyboard.watch(this::showKeyboard);
    frame.setJMenuBar(menus);
    // On a Mac the system draws the menus and looks for their shortcuts, without asking first.
    if (Theme.MAC) {
      menus.fill();
    }
  }

  private void listenForButtons() {
    paper.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            edit.handleMouse(event, MainFrame.this::toggleFind);
          }

          @Override
          public void mouseReleased(MouseEvent event) {
            edit.handleMouse(event, MainFrame.this::toggleFind);
          }
        });
  }

  private void listenForKeys() {
    parts.takeKeys();
    KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(dispatcher);
    // Tab is a key of the 2741, so F6 moves between the paper and whatever else takes the focus.
    frame
        .getRootPane()
        .registerKeyboardAction(
            event -> {
              if (paper.hasFocus()) {
                paper.transferFocus();
              } else {
                paper.requestFocusInWindow();
              }
            },
            KeyStroke.getKeyStroke(KeyEvent.VK_F6, 0),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
  }

  private boolean dispatch(KeyEvent event) {
    latinKeys.correct(event);
    menus.fillIfShortcut(event);
    ShowMe demonstration = showMe;
    return (demonstration != null && demonstration.takes(event))
        || keyHandler.dispatchKeyEvent(event);
  }

  /** Plays a sound of the user's terminal, unless the demonstration is covering that terminal. */
  private void sound(Stroke stroke) {
    ShowMe demonstration = showMe;
    if (demonstration == null || !demonstration.isOn()) {
      speaker.play(stroke);
    }
  }

  /** Plays the demonstration, and runs {@code then} when it has ended. */
  void showMe(Runnable then) {
    ShowMe demonstration = showMe;
    if (demonstration == null) {
      demonstration =
          new ShowMe(frame, launch.visits().orElseThrow(), speaker::play, this::demonstrationEnded);
      showMe = demonstration;
    }
    if (!demonstration.isOn()) {
      afterShowMe = then;
      demonstration.start(settings, launch.speed().orElse(Speed.IBM_2741));
    }
  }

  private void demonstrationEnded(Optional<String> failure) {
    paper.requestFocusInWindow();
    failure.ifPresent(
        reason -> {
          launch.errors().accept(reason);
          hints.problem("The demonstration cannot go on. " + Widgets.sentence(reason));
        });
    Optional.ofNullable(afterShowMe).ifPresent(Runnable::run);
  }

  private void fillMenus(Hosting hosting, LineTap tap) {
    Consumer<Request> requests = this::request;
    new FileMenu(paper, state, requests, settings.greenBar, dialogs, work)
        .fill(menus.getMenu(0), session.diskFolder(), quit);
    edit.fill(menus.getMenu(1), this::toggleFind);
    new ConnectionMenu(state, requests, dialogs)
        .fill(menus.getMenu(2), settings, session.directory(), work);
    new NetworkItems(hosting, dialogs, work, hints).addTo(menus.getMenu(2), tap, settings);
    new TrainMenu(session, state, settings).fill(menus.getMenu(3), dialogs);
    new TerminalMenu(settings, state, paper, dialogs).fill(menus.getMenu(4), printer::open);
    new HelpMenu(dialogs, work, launch.visits().map(visits -> () -> showMe(() -> {})))
        .fill(menus.getMenu(5), settings.hints);
    settings.hints.watch(on -> state.changed());
    settings.aplByPosition.watch(on -> keyHandler.updateComposing());
  }

  /** Waits until the window has been drawn, but only for a moment, since it may be hidden. */
  void awaitFirstPaint() {
    paper.paintBell().await(FIRST_PAINT_TIMEOUT);
    // The panel is drawn after the paper, in the same event, so wait for that event to end.
    CompletableFuture.runAsync(() -> {}, EventQueue::invokeLater).join();
  }

  HintLine hints() {
    return hints;
  }

  /** Waits for files that are being saved. */
  void finishWork() {
    work.finish();
  }

  // Each change makes a new Status, and the first use of a record's equals would slow the start.
  @SuppressWarnings("ReferenceEquality")
  private void show(View view, Status status) {
    if (status != statusInTitle) {
      statusInTitle = status;
      frame.setTitle(
          status.current().map(host -> host.name() + " – ").orElse("") + TerminalWindow.TITLE);
    }
    Stage stage = state.stage();
    if (settings.hints.get() || stage == Stage.DISCONNECTED) {
      TelnetOperands again =
          state
              .lastHost()
              .map(Status.Connected::again)
              .or(launch.session()::first)
              .orElse(TelnetOperands.LINCOLN);
      hints.showHint(stage, view, status, again);
    } else {
      hints.hideHint();
    }
  }

  private void request(Request request) {
    hints.dismiss();
    paper.returnToPrintLine();
    session.request(request);
  }

  private void toggleFind() {
    if (findHolder.getComponentCount() == 0) {
      findHolder.add(new FindBar(paper));
    }
    ((FindBar) findHolder.getComponent(0)).toggle();
  }

  private void showKeyboard(boolean on) {
    if (on && keyboardHolder.getComponentCount() == 0) {
      keyboardHolder.add(parts.newKeyboard());
    }
    keyboardHolder.setVisible(on);
    paper.requestFocusInWindow();
  }

  JFrame frame() {
    return frame;
  }

  void setIcons(List<Image> icons) {
    frame.setIconImages(icons);
  }

  void close() {
    KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(dispatcher);
    afterShowMe = null;
    Optional.ofNullable(showMe).ifPresent(ShowMe::stop);
    if (saveBounds != null) {
      saveBounds.run();
      saveBounds = null;
    }
    frame.dispose();
  }
}
