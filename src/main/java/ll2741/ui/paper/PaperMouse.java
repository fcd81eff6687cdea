package ll2741.ui.paper;

import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import ll2741.typewriter.Line;
import ll2741.typewriter.Typewriter;

/** The mouse on the paper: drag to select, double and triple click, and the wheel. */
final class PaperMouse extends MouseAdapter {
  private final PaperPane paper;
  private final Typewriter typewriter;
  private final Timer edge = new Timer(40, event -> extend());
  private Selection.Place anchor = new Selection.Place(0, 0);
  private Point pointer = new Point();
  private double wheel;

  private PaperMouse(PaperPane paper, Typewriter typewriter) {
    this.paper = paper;
    this.typewriter = typewriter;
  }

  static void install(PaperPane paper, Typewriter typewriter) {
    PaperMouse mouse = new PaperMouse(paper, typewriter);
    paper.addMouseListener(mouse);
    paper.addMouseMotionListener(mouse);
    paper.addMouseWheelListener(mouse);
  }

  @Override
  public void mousePressed(MouseEvent event) {
    paper.requestFocusInWindow();
    if (!SwingUtilities.isLeftMouseButton(event) || event.isPopupTrigger()) {
      return;
    }
    pointer = event.getPoint();
    if (event.isShiftDown() && paper.selection().isPresent()) {
      extend();
      return;
    }
    anchor = paper.placeAt(pointer);
    paper.select(
        switch (event.getClickCount()) {
          case 1 -> null;
          case 2 -> word();
          default -> Selection.within(anchor.line(), 0, Line.COLUMNS);
        });
  }

  private Selection word() {
    String text =
        typewriter
                .lines(anchor.line(), anchor.line() + 1)
                .get(0)
                .columns(typewriter.view().element())
            + " ";
    int at = Math.min(anchor.column(), text.length() - 1);
    return Selection.within(
        anchor.line(), text.lastIndexOf(' ', at - 1) + 1, text.indexOf(' ', at));
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    if (SwingUtilities.isLeftMouseButton(event)) {
      pointer = event.getPoint();
      extend();
      edge.start();
    }
  }

  /** Beyond the top or bottom, the paper keeps moving for as long as the button is held. */
  private void extend() {
    int beyond = pointer.y < 0 ? pointer.y : Math.max(0, pointer.y - paper.getHeight());
    if (beyond != 0) {
      paper.scrollBy(beyond / 12 + Integer.signum(beyond));
    }
    paper.select(Selection.between(anchor, paper.placeAt(pointer)));
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    edge.stop();
  }

  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {
    wheel += event.getPreciseWheelRotation() * 3;
    int whole = (int) wheel;
    wheel -= whole;
    if (event.isShiftDown()) {
      paper.pan(2 * whole);
    } else {
      paper.scrollBy(whole);
    }
  }
}
