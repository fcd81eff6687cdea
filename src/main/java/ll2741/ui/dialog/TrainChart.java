package ll2741.ui.dialog;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import ll2741.code.Element;
import ll2741.ui.state.TerminalState;
import ll2741.ui.widget.Theme;

/**
 * What each code from X'40' to X'FF' prints with the mounted element, as in RFC 452's Figures 6 to
 * 8.
 */
public final class TrainChart extends JPanel {
  private static final int FIRST_ROW = 4;
  private static final int CELL = 36;
  private static final int HEADING = 44;

  private Element element = Element.IBM_2741;

  public TrainChart(TerminalState state) {
    setName("chart");
    setPreferredSize(
        UIScale.scale(new Dimension(18 * CELL, HEADING + (16 - FIRST_ROW + 1) * CELL + CELL / 2)));
    describe();
    state.watchFor(this, (view, status) -> show(view.element()));
  }

  private void show(Element mounted) {
    if (element != mounted) {
      element = mounted;
      describe();
      repaint();
    }
  }

  private IntStream inked() {
    return IntStream.range(0, 256).filter(code -> element.glyph(code) != ' ');
  }

  private void describe() {
    getAccessibleContext()
        .setAccessibleName(
            element.title() + ": " + inked().map(element::glyph).distinct().count() + " graphics");
    getAccessibleContext()
        .setAccessibleDescription(
            inked()
                .mapToObj(code -> String.format(Locale.ROOT, "%02X %c", code, element.glyph(code)))
                .collect(Collectors.joining(", ")));
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = Theme.smooth(graphics);
    g.setColor(Theme.colour("Paper.background"));
    g.fillRect(0, 0, getWidth(), getHeight());
    float top = UIScale.scale(HEADING);
    float cell = Math.min(getWidth() / 18f, (getHeight() - top) / 13.5f);
    float left = (getWidth() - 17.5f * cell) / 2;
    g.setColor(Theme.colour("Ink.black"));
    g.setFont(Theme.font(Font.BOLD, 1.15f));
    Theme.centre(
        g,
        getAccessibleContext().getAccessibleName() + ", by EBCDIC code",
        getWidth() / 2f,
        top * 0.6f);
    g.setFont(Theme.font(Font.PLAIN, 0.9f));
    for (int code = FIRST_ROW * 16; code < 256; code++) {
      int row = code / 16;
      float x = left + (code % 16 + 1.5f) * cell;
      float y = top + (row - FIRST_ROW + 1.5f) * cell;
      g.setColor(Theme.colour("Ink.red"));
      if (row == FIRST_ROW) {
        Theme.centre(g, String.format(Locale.ROOT, "x%X", code % 16), x, y - cell * 0.85f);
      }
      if (code % 16 == 0) {
        Theme.centre(g, String.format(Locale.ROOT, "%Xx", row), x - cell, y);
      }
      boolean blank = element.glyph(code) == ' ';
      g.setColor(Theme.faded(Theme.colour("Paper.perforation"), blank ? 40 : 110));
      g.fill(
          new RoundRectangle2D.Float(
              x - cell * 0.47f, y - cell * 0.47f, cell * 0.94f, cell * 0.94f, cell / 6, cell / 6));
      g.setColor(Theme.colour("Ink.black"));
      Theme.glyph(g, element, element.glyph(code), x, y, cell * 0.72);
    }
    g.dispose();
  }
}
