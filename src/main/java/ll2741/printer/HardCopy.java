package ll2741.printer;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.print.PageFormat;
import java.awt.print.Printable;
import java.awt.print.PrinterException;
import java.awt.print.PrinterIOException;
import java.io.IOException;

/** Pages for a real printer, each shrunk to fit its sheet. */
public record HardCopy(PageCache pages, PagePainter painter) implements Printable {
  @Override
  public int print(Graphics graphics, PageFormat format, int index) throws PrinterException {
    if (index >= pages.count()) {
      return NO_SUCH_PAGE;
    }
    Graphics2D g = (Graphics2D) graphics;
    double scale =
        Math.min(
            format.getImageableWidth() / Form.WIDTH, format.getImageableHeight() / Form.HEIGHT);
    g.translate(format.getImageableX(), format.getImageableY());
    g.scale(scale, scale);
    try {
      painter.paint(g, pages.get(index));
    } catch (IOException e) {
      throw new PrinterIOException(e);
    }
    return PAGE_EXISTS;
  }
}
