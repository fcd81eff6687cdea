package ll2741.ui;

import java.awt.AWTError;
import java.awt.EventQueue;
import java.awt.Toolkit;
import ll2741.time.Threads;
import ll2741.ui.widget.Theme;

/** Does the slow part of opening a first window, while the main thread reads its arguments. */
public final class WarmUp implements Runnable {
  private WarmUp() {}

  /**
   * Starts on a thread of its own. It uses no lambda, since a program's first takes 20 ms to link.
   */
  public static void start() {
    System.setProperty("apple.laf.useScreenMenuBar", "true");
    System.setProperty("apple.awt.application.name", TerminalWindow.TITLE);
    Threads.start("warm-up", new WarmUp());
  }

  @Override
  public void run() {
    try {
      Toolkit.getDefaultToolkit();
      EventQueue.invokeLater(Theme::preload);
    } catch (AWTError | LinkageError e) {
      // Opening the window will meet this again, and say so.
    }
  }
}
