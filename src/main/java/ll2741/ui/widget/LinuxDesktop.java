package ll2741.ui.widget;

import com.formdev.flatlaf.FlatSystemProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.awt.Window;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.Timer;
import javax.swing.UIManager;
import javax.swing.plaf.FontUIResource;

/** Works around X11 desktops that Java handles badly. On other systems it does nothing. */
public final class LinuxDesktop {
  private static final int POLL_MILLIS = 25;
  private static final int NORMAL_DPI = 96;

  /** The size in pixels of the interface's font at that resolution, where a desktop names none. */
  private static final int NORMAL_FONT_SIZE = 13;

  private LinuxDesktop() {}

  /**
   * Makes sure that the program's first window, and so every later one, is drawn.
   *
   * <p>Java ignores the size that a window is given until the window manager has put it in a frame,
   * so under dwm, bspwm and their like it stays grey. A manager that makes frames does so before it
   * shows a window, which tells the two kinds apart without a list of names.
   */
  public static void ensureDrawn(Window window) {
    if (X11.isInUse()) {
      Timer poll = new Timer(POLL_MILLIS, null);
      poll.addActionListener(
          event -> {
            if (!window.isDisplayable() || hasSettled(window)) {
              poll.stop();
            }
          });
      poll.start();
    }
  }

  private static boolean hasSettled(Window window) {
    try {
      // This is checked first, so that a frame made between the two checks is not missed.
      boolean mapped = X11.isMapped(window);
      if (X11.isReparented(window)) {
        return true;
      }
      if (mapped) {
        X11.stopWaitingToBeReparented();
        askForSizeAgain(window);
      }
      return mapped;
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  /** A window manager answers every request for a new size with the size that the window has. */
  private static void askForSizeAgain(Window window) {
    Dimension size = window.getSize();
    window.setSize(size.width + 1, size.height);
    window.setSize(size);
  }

  /**
   * Enlarges the interface by the X resource {@code Xft.dpi}, unless the desktop or the user has
   * scaled it in some other way. FlatLaf sizes everything by its default font.
   */
  static void scaleByXftDpi() {
    if (!X11.isInUse() || isScaledOtherwise()) {
      return;
    }
    try {
      double dpi = xftDpi(X11.resources()).orElse(NORMAL_DPI);
      float size = Math.round(NORMAL_FONT_SIZE * dpi / NORMAL_DPI);
      Font font = UIManager.getFont("defaultFont");
      if (dpi > NORMAL_DPI && size > font.getSize()) {
        System.setProperty("flatlaf.uiScale.fontSizeDivider", String.valueOf(NORMAL_FONT_SIZE));
        UIManager.put("defaultFont", new FontUIResource(font.deriveFont(size)));
      }
    } catch (ReflectiveOperationException e) {
      // The window is small, but it works.
    }
  }

  private static boolean isScaledOtherwise() {
    GraphicsEnvironment screens = GraphicsEnvironment.getLocalGraphicsEnvironment();
    return System.getProperty(FlatSystemProperties.UI_SCALE) != null
        || System.getProperty("sun.java2d.uiScale") != null
        || Toolkit.getDefaultToolkit().getDesktopProperty("gnome.Xft/DPI") != null
        || UIScale.getSystemScaleFactor(screens.getDefaultScreenDevice().getDefaultConfiguration())
            > 1;
  }

  static OptionalDouble xftDpi(String resources) {
    if (!resources.contains("dpi")) {
      return OptionalDouble.empty();
    }
    Matcher line =
        Pattern.compile("(?m)^Xft[.*]dpi:\\s*(\\d{2,3}(\\.\\d*)?)\\s*$").matcher(resources);
    return line.find()
        ? OptionalDouble.of(Double.parseDouble(line.group(1)))
        : OptionalDouble.empty();
  }
}
