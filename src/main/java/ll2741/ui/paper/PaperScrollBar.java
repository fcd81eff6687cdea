package ll2741.ui.paper;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Cursor;
import java.awt.Dimension;
import java.util.function.LongConsumer;
import javax.swing.JScrollBar;
import ll2741.typewriter.View;

/** The scroll bar beside the paper. Its values count lines from the oldest on the roll. */
final class PaperScrollBar extends JScrollBar {
  private long firstLine;
  private boolean adjusting;

  /** {@code onScroll} is given the number of the line that the user has dragged to the platen. */
  PaperScrollBar(LongConsumer onScroll) {
    setFocusable(false);
    setOpaque(false);
    setCursor(Cursor.getDefaultCursor());
    putClientProperty(
        FlatClientProperties.STYLE,
        "track: $Housing.background; hoverTrackColor: $Housing.background; thumb: #66717D; showButtons: false; thumbArc: 999; thumbInsets: 2,2,2,2");
    getAccessibleContext().setAccessibleName("Scroll the paper");
    addAdjustmentListener(
        event -> {
          if (!adjusting) {
            onScroll.accept(firstLine + event.getValue());
          }
        });
  }

  /** Takes its place at the right of the pane, above the platen's knob. */
  void placeIn(Dimension pane) {
    int width = getPreferredSize().width;
    setBounds(
        pane.width - width - UIScale.scale(3),
        UIScale.scale(4),
        width,
        pane.height - UIScale.scale(132));
  }

  void follow(Viewport viewport, int rows) {
    View view = viewport.view();
    firstLine = view.firstLine();
    adjusting = true;
    setValues(
        (int) (viewport.bottomLine() - firstLine),
        rows,
        0,
        (int) (view.printLine() - firstLine) + rows);
    setBlockIncrement(rows);
    adjusting = false;
  }
}
