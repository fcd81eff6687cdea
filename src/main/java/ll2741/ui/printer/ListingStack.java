package ll2741.ui.printer;

import com.formdev.flatlaf.util.UIScale;
import java.awt.EventQueue;
import java.awt.Insets;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import ll2741.code.Element;
import ll2741.code.TextFile;
import ll2741.printer.Form;
import ll2741.printer.Listing;
import ll2741.printer.Page;
import ll2741.printer.PageCache;
import ll2741.store.Tray;
import ll2741.time.Threads;
import org.jspecify.annotations.Nullable;

/** A tray's listings, one at a time, on pages that a finger can drag. */
public final class ListingStack extends JScrollPane {
  /** What is in view, in a sentence, and whether there are listings before and after it. */
  public record Shown(String caption, boolean hasEarlier, boolean hasLater) {}

  private final PageStack pages = new PageStack("");
  private final Tray tray;
  private final Consumer<Shown> onShown;
  private int index;
  private int latestRequest;
  private boolean fillsWidth;

  public ListingStack(Tray tray, Consumer<Shown> onShown) {
    super(VERTICAL_SCROLLBAR_NEVER, HORIZONTAL_SCROLLBAR_NEVER);
    this.tray = tray;
    this.onShown = onShown;
    setViewportView(pages);
    setBorder(BorderFactory.createEmptyBorder());
    setOpaque(false);
    MouseAdapter finger =
        new MouseAdapter() {
          private int last;

          @Override
          public void mousePressed(MouseEvent event) {
            last = height(event);
          }

          @Override
          public void mouseDragged(MouseEvent event) {
            int now = height(event);
            rollBy(last - now);
            last = now;
          }
        };
    pages.addMouseListener(finger);
    pages.addMouseMotionListener(finger);
    pages.addMouseWheelListener(event -> roll(event.getPreciseWheelRotation() / 10));
  }

  private int height(MouseEvent event) {
    return SwingUtilities.convertPoint(pages, event.getPoint(), this).y;
  }

  /** Makes the pages as wide as the view, or else narrow enough for a whole one to show. */
  public void setClose(boolean isClose) {
    fillsWidth = isClose;
    revalidate();
    repaint();
  }

  @Override
  public Insets getInsets() {
    float whole = (getHeight() - UIScale.scale(8)) * Form.WIDTH / Form.HEIGHT;
    int side = fillsWidth ? 0 : Math.max(0, (int) (getWidth() - whole) / 2);
    return new Insets(0, side, 0, side);
  }

  public void mount(Element train) {
    pages.mount(train);
  }

  /** Moves the pages on by a part of the view's height, or back if it is negative. */
  public void roll(double views) {
    rollBy((int) (views * getViewport().getHeight()));
  }

  private void rollBy(int pixels) {
    int end = Math.max(0, pages.getHeight() - getViewport().getHeight());
    int top = getViewport().getViewPosition().y + pixels;
    getViewport().setViewPosition(new Point(0, Math.max(0, Math.min(end, top))));
  }

  /** Moves forward by a number of listings, or back if it is negative, stopping at either end. */
  public void step(int listings) {
    long wanted = (long) index + listings;
    int request = ++latestRequest;
    Threads.start("listing", () -> read(request, wanted));
  }

  private void read(int request, long wanted) {
    try {
      List<Path> files = tray.files();
      if (files.isEmpty()) {
        String none = "The 1403 has printed nothing yet. In CMS, OFFLINE PRINT sends it a file.";
        PageCache blank = new PageCache(sink -> sink.add(new Page(List.of())));
        show(request, 0, blank, new Shown(none, false, false));
        return;
      }
      int at = (int) Math.max(0, Math.min(files.size() - 1, wanted));
      PageCache cache = new PageCache(new Listing(TextFile.of(files.get(at)), true));
      String caption =
          String.format(
              Locale.ROOT,
              "The 1403's listing %d of %d has %,d %s",
              at + 1,
              files.size(),
              cache.count(),
              cache.count() == 1 ? "page." : "pages. Drag the paper to see them.");
      show(request, at, cache, new Shown(caption, at > 0, at < files.size() - 1));
    } catch (IOException e) {
      show(request, 0, null, new Shown("The listing cannot be read.", false, false));
    }
  }

  private void show(int request, int at, @Nullable PageCache cache, Shown shown) {
    EventQueue.invokeLater(
        () -> {
          if (request == latestRequest) {
            index = at;
            pages.show(cache);
            onShown.accept(shown);
          }
        });
  }
}
