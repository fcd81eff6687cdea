package ll2741.ui.exhibit;

import java.awt.Desktop;
import java.awt.Frame;
import java.awt.GraphicsDevice;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import javax.swing.JFrame;
import javax.swing.Timer;
import javax.swing.WindowConstants;
import ll2741.store.OperatingSystem;
import ll2741.ui.widget.Theme;

/** Makes a frame fill its screen, and stay there whatever a visitor presses. */
final class FullScreen {
  private static final int WATCH_MILLIS = 1000;
  private static final int SECONDS_BEFORE_REOPENING = 2;

  private final JFrame frame;
  private final Timer watch = new Timer(WATCH_MILLIS, event -> regainScreen());
  private long secondsInactive;

  FullScreen(JFrame frame) {
    this.frame = frame;
  }

  /** Shows the frame. The callback runs whenever another program takes the focus from it. */
  void show(Runnable onDeactivated) {
    frame.setUndecorated(true);
    frame.setBounds(frame.getGraphicsConfiguration().getBounds());
    frame.setAlwaysOnTop(true);
    frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowDeactivated(WindowEvent event) {
            onDeactivated.run();
          }
        });
    if (Theme.MAC && Desktop.isDesktopSupported()) {
      Desktop.getDesktop().setQuitHandler((event, response) -> response.cancelQuit());
    }
    fillScreen();
    watch.start();
  }

  private void fillScreen() {
    frame.setVisible(true);
    GraphicsDevice screen = frame.getGraphicsConfiguration().getDevice();
    // Windows hides a full-screen window at Alt+Tab, and lets a plain one cover the task bar.
    if (screen.isFullScreenSupported() && !OperatingSystem.WINDOWS.isCurrent()) {
      screen.setFullScreenWindow(frame);
      // That turns input methods off, and dead keys with them.
      frame.enableInputMethods(true);
    }
  }

  /** A desktop's own keys can hide the frame, or put another in front of it. */
  private void regainScreen() {
    secondsInactive = frame.isActive() ? 0 : secondsInactive + 1;
    if (secondsInactive == SECONDS_BEFORE_REOPENING) {
      // While it shows its desktop, a window manager raises only a newly shown window.
      frame.getGraphicsConfiguration().getDevice().setFullScreenWindow(null);
      frame.setVisible(false);
      fillScreen();
    } else if (secondsInactive > 0) {
      frame.setExtendedState(Frame.NORMAL);
      frame.toFront();
      frame.requestFocus();
    }
  }

  void close() {
    watch.stop();
    frame.dispose();
  }
}
