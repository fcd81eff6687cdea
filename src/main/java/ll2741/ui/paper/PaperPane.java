package ll2741.ui.paper;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Cursor;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.geom.AffineTransform;
import java.awt.im.InputMethodRequests;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.accessibility.Accessible;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.accessibility.AccessibleState;
import javax.accessibility.AccessibleStateSet;
import javax.accessibility.AccessibleText;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import ll2741.time.Clock;
import ll2741.time.Doorbell;
import ll2741.typewriter.Line;
import ll2741.typewriter.Typewriter;
import ll2741.typewriter.View;
import ll2741.ui.settings.Setting;
import ll2741.ui.settings.Settings;
import ll2741.ui.settings.Zoom;
import ll2741.ui.state.TerminalState;
import ll2741.ui.widget.Theme;
import org.jspecify.annotations.Nullable;

/** The paper, platen and carrier: the component that has the keyboard's focus. */
public final class PaperPane extends JComponent implements Accessible {

  private final Typewriter typewriter;
  private final Settings settings;
  private final Clock clock;
  private final Viewport viewport;
  private final PaperPainter paper;
  private final PlatenPainter platen = new PlatenPainter();
  private final CarrierPainter carrier = new CarrierPainter();
  private final Timer animation = new Timer(TerminalState.FRAME_MILLIS, event -> animate());
  private final ComposedInput composed = new ComposedInput(this::printPoint, this::typeComposed);
  private final Doorbell painted = new Doorbell();
  private @Nullable Selection selection;
  private @Nullable AccessiblePaper accessible;
  private @Nullable PaperScrollBar scrollBar;
  private String hint = "";
  private boolean feeding;

  public PaperPane(Typewriter typewriter, Settings settings, Clock clock) {
    this.typewriter = typewriter;
    this.settings = settings;
    this.clock = clock;
    viewport = new Viewport(typewriter.view());
    paper = new PaperPainter(typewriter, settings);
    setName("paper");
    setOpaque(true);
    setFocusable(true);
    setFocusTraversalKeysEnabled(false);
    setCursor(Cursor.getPredefinedCursor(Cursor.TEXT_CURSOR));

    settings.zoom.watch(zoom -> returnToPrintLine());
    for (Setting<?> setting :
        List.of(settings.zoom, settings.greenBar, settings.redKeys, settings.tabStops)) {
      setting.watch(value -> repaint());
    }
    PaperMouse.install(this, typewriter);
    addInputMethodListener(composed);
  }

  /** Only macOS needs these. Elsewhere Java turns composed text into key events. */
  @Override
  public @Nullable InputMethodRequests getInputMethodRequests() {
    return Theme.MAC ? composed : null;
  }

  private void typeComposed(char key) {
    processKeyEvent(new KeyEvent(this, KeyEvent.KEY_TYPED, 0, 0, KeyEvent.VK_UNDEFINED, key));
  }

  private Rectangle printPoint() {
    View view = viewport.view();
    Rectangle cell = boundsOf(new Selection.Place(viewport.bottomLine(), view.column()));
    Point corner = cell.getLocation();
    SwingUtilities.convertPointToScreen(corner, this);
    return new Rectangle(corner.x, corner.y, 0, cell.height);
  }

  /** Returns where the character after a place is drawn, whether or not that is in view. */
  Rectangle boundsOf(Selection.Place place) {
    Geometry at = geometry();
    double scale = deviceScale();
    long linesUp = viewport.bottomLine() - place.line();
    return new Rectangle(
        (int) ((scene(at).left() + place.column() * at.pitch()) / scale),
        (int) ((at.printTop() - linesUp * at.lineHeight()) / scale),
        (int) (at.pitch() / scale),
        (int) (at.lineHeight() / scale));
  }

  @Override
  public void doLayout() {
    updateScrollBar();
  }

  /** Returns how many device pixels there are in one of Swing's. */
  private double deviceScale() {
    GraphicsConfiguration screen = getGraphicsConfiguration();
    return screen == null ? 1 : screen.getDefaultTransform().getScaleX();
  }

  Geometry geometry() {
    return geometry(deviceScale());
  }

  private Geometry geometry(double scale) {
    return Geometry.of(
        (int) Math.ceil(getWidth() * scale),
        (int) Math.ceil(getHeight() * scale),
        scale * UIScale.getUserScaleFactor(),
        settings.zoom.get());
  }

  private PaperPainter.Scene scene(Geometry at) {
    int rising = (int) (viewport.feed(clock.nanos()) * at.lineHeight());
    return new PaperPainter.Scene(
        at,
        viewport.view(),
        viewport.bottomLine(),
        at.printTop() + rising,
        at.textLeft() - viewport.firstColumn(at) * at.pitch(),
        selection);
  }

  /**
   * Shows the typewriter's new state, repainting only the print line if that is all that changed.
   */
  public void show(View view) {
    Geometry at = geometry();
    View old = viewport.view();
    int oldColumn = viewport.firstColumn(at);
    viewport.update(view, clock.nanos(), at);
    boolean linesChanged =
        view.printLine() != old.printLine() || view.firstLine() != old.firstLine();
    if (linesChanged
        || view.element() != old.element()
        || viewport.firstColumn(at) != oldColumn
        || viewport.isScrolledBack()) {
      updateScrollBar();
      repaint();
    } else {
      repaintPrintLine();
    }
    if (viewport.isMoving(clock.nanos())) {
      feeding |= linesChanged;
      animation.start();
    }
    if (accessible != null) {
      accessible.show(view);
    }
  }

  /** Sets the hint that a screen reader gives as the paper's description. */
  public void describe(String newHint) {
    hint = newHint;
    if (accessible != null) {
      accessible.setAccessibleDescription(hint);
    }
  }

  /**
   * Paints without waiting for the system to ask.
   *
   * @deprecated use {@link #paintImmediately}
   */
  @Deprecated
  public void paintNow() {
    paintImmediately(0, 0, getWidth(), getHeight());
    getToolkit().sync();
  }

  private void animate() {
    long now = clock.nanos();
    if (feeding) {
      repaint();
    } else {
      repaintPrintLine();
    }
    feeding = viewport.feed(now) > 0;
    if (!viewport.isMoving(now)) {
      animation.stop();
    }
  }

  private void repaintPrintLine() {
    Geometry at = geometry();
    int top = (int) ((at.printTop() - at.lineHeight() / 4) / deviceScale());
    repaint(0, top, getWidth(), getHeight() - top);
  }

  private void updateScrollBar() {
    View view = viewport.view();
    int rows = geometry().rows();
    boolean needed = view.printLine() - view.firstLine() >= rows || viewport.isScrolledBack();
    if (needed && scrollBar == null) {
      scrollBar = new PaperScrollBar(this::scrollTo);
      add(scrollBar);
    }
    if (scrollBar != null) {
      scrollBar.placeIn(getSize());
      scrollBar.follow(viewport, rows);
      scrollBar.setVisible(needed);
    }
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    AffineTransform device = g.getTransform();
    Geometry at = geometry(device.getScaleX());
    g.setTransform(
        AffineTransform.getTranslateInstance(
            Math.floor(device.getTranslateX()), Math.floor(device.getTranslateY())));
    PaperPainter.Scene scene = scene(at);
    long now = clock.nanos();
    platen.paintBehind(g, at);
    paper.paint(g, scene);
    paintPrintPoint(g, scene);
    platen.paintInFront(g, at, scene.left(), settings.tabStops.get());
    carrier.paint(
        g,
        at,
        scene.view(),
        scene.left() + (int) (viewport.carrier(now) * at.pitch()) + at.pitch() / 2,
        viewport.step(now));
    g.dispose();
    painted.ring();
  }

  /** Returns a bell that rings when the paper has been painted. */
  public Doorbell paintBell() {
    return painted;
  }

  /** Marks where the next key will strike or, when scrolled back, shows how far below that is. */
  private void paintPrintPoint(Graphics2D graphics, PaperPainter.Scene scene) {
    Geometry at = scene.geometry();
    View view = scene.view();
    Graphics2D g = Theme.smooth(graphics);
    if (viewport.isScrolledBack()) {
      String text =
          String.format(
              Locale.ROOT,
              "%,d more below. Any key returns.",
              view.printLine() - viewport.bottomLine());
      g.setFont(Theme.fontOfSize(Font.PLAIN, 12 * at.unit()));
      int width = g.getFontMetrics().stringWidth(text) + at.px(24);
      int left = at.paperRight() - at.strip() - width - at.px(10);
      g.setColor(Theme.faded(Theme.colour("ControlPanel.bottom"), 235));
      g.fillRoundRect(left, at.px(10), width, at.px(26), at.px(26), at.px(26));
      g.setColor(Theme.colour("ControlPanel.text"));
      Theme.centre(g, text, left + width / 2f, at.px(23));
    } else if (!view.locked() && !view.printing() && view.column() < Line.COLUMNS) {
      g.setColor(Theme.faded(Theme.colour("Ink.red"), 46));
      g.fillRoundRect(
          scene.left() + view.column() * at.pitch(),
          scene.bottomTop() + at.px(1),
          at.pitch(),
          at.lineHeight() - at.px(2),
          at.px(3),
          at.px(3));
    }
    g.dispose();
  }

  /** Returns the gap between columns that is nearest to a point. */
  Selection.Place placeAt(Point point) {
    PaperPainter.Scene scene = scene(geometry());
    long line = scene.lineAt((int) (point.y * deviceScale()));
    int column =
        (int) Math.round((point.x * deviceScale() - scene.left()) / scene.geometry().pitch());
    if (line < scene.view().firstLine()) {
      return new Selection.Place(scene.view().firstLine(), 0);
    }
    return line > scene.view().printLine()
        ? new Selection.Place(scene.view().printLine(), Line.COLUMNS)
        : new Selection.Place(line, Math.max(0, Math.min(Line.COLUMNS, column)));
  }

  /**
   * Returns true if all that has been printed is shown, and the paper and carrier have stopped
   * moving.
   */
  boolean isAtRest() {
    return viewport.view().equals(typewriter.view()) && !viewport.isMoving(clock.nanos());
  }

  long bottomLine() {
    return viewport.bottomLine();
  }

  void scrollTo(long line) {
    viewport.scrollTo(line);
    updateScrollBar();
    repaint();
  }

  void scrollBy(long lines) {
    scrollTo(bottomLine() + lines);
  }

  /** Rolls the paper on by so many windowfuls, or back if the number is negative. */
  public void scrollPages(int pages) {
    scrollBy((long) pages * (geometry().rows() - 1));
  }

  public void scrollToTop() {
    scrollTo(typewriter.view().firstLine() + geometry().rows() - 1);
  }

  /** Makes the type a step larger (1) or smaller (-1). */
  public void zoom(int direction) {
    Geometry now = geometry();
    int pitch = (int) Math.round(now.pitch() / now.unit());
    settings.zoom.set(Zoom.of(pitch + direction * Math.max(1, pitch / 8)));
  }

  public void pan(int columns) {
    viewport.pan(columns, geometry());
    repaint();
  }

  public void returnToPrintLine() {
    Geometry at = geometry();
    int oldColumn = viewport.firstColumn(at);
    viewport.reveal(viewport.view().column(), at);
    if (viewport.isScrolledBack() || viewport.firstColumn(at) != oldColumn) {
      scrollTo(Long.MAX_VALUE);
    }
  }

  public PaperSnapshot snapshot() {
    return new PaperSnapshot(typewriter, typewriter.view(), settings.redKeys.get());
  }

  /** Throws away everything above the print line. */
  public void tearOff() {
    typewriter.tearOff();
    clearSelection();
    returnToPrintLine();
  }

  public void selectAll() {
    select(snapshot().all());
  }

  public void clearSelection() {
    select(null);
  }

  public Optional<Selection> selection() {
    return Optional.ofNullable(selection);
  }

  void select(@Nullable Selection newSelection) {
    if (selection != null || newSelection != null) {
      selection = newSelection;
      repaint();
    }
  }

  /** Selects some text, and scrolls to it if it is out of view. */
  void reveal(Selection found) {
    Geometry at = geometry();
    long above = bottomLine() - found.from().line();
    if (above < 0 || above >= at.rows()) {
      scrollTo(found.from().line() + at.rows() / 2);
    }
    viewport.reveal(found.to().column(), at);
    viewport.reveal(found.from().column(), at);
    select(found);
  }

  @Override
  public AccessibleContext getAccessibleContext() {
    if (accessible == null) {
      accessible = new AccessiblePaper();
    }
    return accessible;
  }

  /** The paper's accessible context. It is not made until a screen reader asks for it. */
  private final class AccessiblePaper extends AccessibleJComponent {
    private final SpokenText text = new SpokenText(typewriter, PaperPane.this);

    AccessiblePaper() {
      text.getAccessibleContext()
          .addPropertyChangeListener(
              event ->
                  firePropertyChange(
                      event.getPropertyName(), event.getOldValue(), event.getNewValue()));
      setAccessibleDescription(hint);
      show(typewriter.view());
    }

    void show(View view) {
      text.paperChanged();
      // A reader speaks the new name of whatever has the focus, but not a lamp's.
      setAccessibleName(view.locked() ? "Paper, keyboard locked" : "Paper");
    }

    @Override
    public AccessibleRole getAccessibleRole() {
      return AccessibleRole.TEXT;
    }

    @Override
    public AccessibleStateSet getAccessibleStateSet() {
      AccessibleStateSet states = super.getAccessibleStateSet();
      states.add(AccessibleState.MULTI_LINE);
      states.add(AccessibleState.EDITABLE);
      return states;
    }

    @Override
    public AccessibleText getAccessibleText() {
      return text.getAccessibleContext().getAccessibleText();
    }
  }
}
