package ll2741.ui.settings;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.Arrays;
import javax.swing.JFrame;
import javax.swing.Timer;

/** Keeps the window where the user left it, so long as that is still on a screen. */
public final class WindowBounds {
  private WindowBounds() {}

  static Rectangle parse(String text) {
    if (!text.matches("-?\\d{1,5} -?\\d{1,5} \\d{1,5} \\d{1,5}( maximized)?")) {
      throw new IllegalArgumentException("expected x, y, width and height");
    }
    int[] n = Arrays.stream(text.split(" ")).limit(4).mapToInt(Integer::parseInt).toArray();
    return new Rectangle(n[0], n[1], n[2], n[3]);
  }

  /** Places the frame where it last was, and returns an action that saves its present place. */
  public static Runnable keep(JFrame frame, Setting<String> setting) {
    GraphicsEnvironment screens = GraphicsEnvironment.getLocalGraphicsEnvironment();
    Rectangle room = screens.getMaximumWindowBounds();
    Dimension size = UIScale.scale(new Dimension(1280, 840));
    size.setSize(Math.min(size.width, room.width), Math.min(size.height, room.height));
    Rectangle normal =
        new Rectangle(
            new Point(
                room.x + (room.width - size.width) / 2, room.y + (room.height - size.height) / 2),
            size);
    if (!setting.get().isEmpty()) {
      Rectangle saved = parse(setting.get());
      if (Arrays.stream(screens.getScreenDevices())
          .anyMatch(
              screen ->
                  screen
                      .getDefaultConfiguration()
                      .getBounds()
                      .contains(saved.getCenterX(), saved.y + 20))) {
        normal.setBounds(saved);
      }
    }
    frame.setBounds(normal);
    frame.setExtendedState(
        setting.get().endsWith("maximized") ? Frame.MAXIMIZED_BOTH : Frame.NORMAL);
    Runnable save =
        () -> {
          boolean maximized = frame.getExtendedState() == Frame.MAXIMIZED_BOTH;
          normal.setBounds(maximized ? normal : frame.getBounds());
          setting.set(
              normal.x
                  + " "
                  + normal.y
                  + " "
                  + normal.width
                  + " "
                  + normal.height
                  + (maximized ? " maximized" : ""));
        };
    Timer settled = new Timer(700, event -> save.run());
    settled.setRepeats(false);
    frame.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            settled.restart();
          }

          @Override
          public void componentMoved(ComponentEvent event) {
            settled.restart();
          }
        });
    return () -> {
      settled.stop();
      save.run();
    };
  }
}
