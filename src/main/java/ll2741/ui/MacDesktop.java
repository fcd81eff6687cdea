package ll2741.ui;

import java.awt.Desktop;
import java.awt.Taskbar;
import java.awt.desktop.QuitResponse;
import java.awt.event.WindowEvent;
import java.util.Arrays;
import javax.swing.JFrame;
import javax.swing.JMenuItem;
import javax.swing.MenuElement;
import ll2741.ui.paper.TypeBall;

/** The Dock's icon, and About and Quit in the menu that macOS gives every application. */
final class MacDesktop {
  private static final String ABOUT = "About " + TerminalWindow.TITLE;

  private final JFrame frame;

  MacDesktop(JFrame frame) {
    this.frame = frame;
  }

  void join() {
    ifSupported(() -> Taskbar.getTaskbar().setIconImage(TypeBall.icon(512)));
    ifSupported(() -> Desktop.getDesktop().setAboutHandler(event -> about()));
    ifSupported(() -> Desktop.getDesktop().setQuitHandler((event, response) -> quit(response)));
  }

  /**
   * Runs a step that may be unsupported. A virtual screen claims to support the Dock, and then
   * throws.
   */
  private static void ifSupported(Runnable step) {
    try {
      step.run();
    } catch (UnsupportedOperationException e) {
      // The window has its own icon, About and Quit.
    }
  }

  /** Chooses the Help menu's own item. */
  void about() {
    chooseAbout(frame.getJMenuBar());
  }

  private static void chooseAbout(MenuElement menu) {
    if (menu instanceof JMenuItem item && ABOUT.equals(item.getName())) {
      item.doClick(0);
    }
    Arrays.stream(menu.getSubElements()).forEach(MacDesktop::chooseAbout);
  }

  /**
   * Does what the close button does. The program then exits once its files are written, so macOS
   * needs an answer only if the window stays open.
   */
  void quit(QuitResponse response) {
    frame.dispatchEvent(new WindowEvent(frame, WindowEvent.WINDOW_CLOSING));
    if (frame.isDisplayable()) {
      response.cancelQuit();
    }
  }
}
