package ll2741.ui.printer;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import javax.swing.JPanel;
import javax.swing.Scrollable;
import ll2741.code.Element;
import ll2741.printer.Form;
import ll2741.printer.PageCache;
import ll2741.printer.PagePainter;
import ll2741.store.Trouble;
import ll2741.time.Threads;
import ll2741.ui.widget.Theme;
import org.jspecify.annotations.Nullable;

/**
 * A listing's pages, one under another and as wide as the window. Those in view are drawn off the
 * event thread.
 */
final class PageStack extends JPanel implements Scrollable {
  private static final int BORDER = 14;
  private static final Color SHEET = new Color(0xFDFDFA);

  /** Everything that the images of the pages depend on. */
  private record Rendering(@Nullable PageCache pages, Element train, int width) {}

  private final ExecutorService renderer = Threads.queue("pages");
  private final Map<Integer, BufferedImage> drawn = new HashMap<>();
  private final Set<Integer> requested = ConcurrentHashMap.newKeySet();
  private final String whenEmpty;
  private volatile Rendering rendering = new Rendering(null, Element.TN, 0);

  /** {@code whenEmpty} is shown while there are no pages. */
  PageStack(String whenEmpty) {
    this.whenEmpty = whenEmpty;
    setName("listing pages");
    setFocusable(true);
    getAccessibleContext().setAccessibleName("Pages");
  }

  void show(@Nullable PageCache pages) {
    change(new Rendering(pages, rendering.train(), rendering.width()));
    scrollRectToVisible(new Rectangle());
  }

  void mount(Element train) {
    change(new Rendering(rendering.pages(), train, rendering.width()));
  }

  private void change(Rendering newRendering) {
    if (!newRendering.equals(rendering)) {
      rendering = newRendering;
      drawn.clear();
      requested.clear();
      revalidate();
      repaint();
    }
  }

  private int pageWidth() {
    return Math.max(1, getWidth() - 2 * UIScale.scale(BORDER));
  }

  private int pageHeight() {
    return Math.max(1, Math.round(pageWidth() * Form.HEIGHT / Form.WIDTH));
  }

  @Override
  public Dimension getPreferredSize() {
    long pages = Optional.ofNullable(rendering.pages()).map(PageCache::count).orElse(0);
    return new Dimension(
        0,
        (int) Math.min(Integer.MAX_VALUE / 2, pages * pageHeight() + 2L * UIScale.scale(BORDER)));
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = Theme.smooth(graphics);
    Rectangle view = getVisibleRect();
    g.setColor(Theme.colour("Housing.background"));
    g.fill(view);
    change(
        new Rendering(
            rendering.pages(),
            rendering.train(),
            (int) Math.round(pageWidth() * g.getTransform().getScaleX())));
    PageCache pages = rendering.pages();
    if (pages == null) {
      g.setColor(Theme.colour("ControlPanel.dimText"));
      Theme.centre(g, whenEmpty, getWidth() / 2f, view.height / 2f);
    } else {
      int border = UIScale.scale(BORDER);
      int first = Math.max(0, (view.y - border) / pageHeight());
      int last = Math.min(pages.count() - 1, (view.y + view.height) / pageHeight());
      drawn.keySet().removeIf(index -> index < first - 1 || index > last + 1);
      requested.removeIf(index -> index < first - 1 || index > last + 1);
      for (int index = first; index <= last; index++) {
        paintPage(g, pages, index, border, border + index * pageHeight());
      }
    }
    g.dispose();
  }

  private void paintPage(Graphics2D g, PageCache pages, int index, int x, int y) {
    g.setColor(SHEET);
    g.fillRect(x, y, pageWidth(), pageHeight());
    g.drawImage(drawn.get(index), x, y, pageWidth(), pageHeight(), null);
    g.setColor(Color.GRAY);
    for (int dash = 0; index > 0 && dash < pageWidth(); dash += 8) {
      g.fillRect(x + dash, y, 4, 1);
    }
    if (requested.add(index)) {
      Rendering current = rendering;
      renderer.execute(() -> draw(current, pages, index));
    }
  }

  private void draw(Rendering wanted, PageCache pages, int index) {
    if (!wanted.equals(rendering) || !requested.contains(index)) {
      return;
    }
    BufferedImage image =
        new BufferedImage(
            wanted.width(),
            Math.max(1, Math.round(wanted.width() * Form.HEIGHT / Form.WIDTH)),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.setBackground(SHEET);
    g.clearRect(0, 0, image.getWidth(), image.getHeight());
    g.scale(wanted.width() / Form.WIDTH, wanted.width() / Form.WIDTH);
    try {
      new PagePainter(wanted.train(), Form.GREEN_BAR).paint(g, pages.get(index));
    } catch (IOException e) {
      g.setColor(Color.BLACK);
      g.drawString("This page cannot be read: " + Trouble.reason(e), Form.MARGIN, Form.MARGIN);
    }
    g.dispose();
    EventQueue.invokeLater(
        () -> {
          if (wanted.equals(rendering)) {
            drawn.put(index, image);
            repaint();
          }
        });
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return getPreferredSize();
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return Math.max(1, pageHeight() / 44);
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return getParent() != null && getPreferredSize().height < getParent().getHeight();
  }
}
