package ll2741.ui.panel;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.swing.JLabel;
import ll2741.code.Element;
import ll2741.printer.Typeface;
import ll2741.ui.widget.Theme;

/**
 * A label that wraps, and shows what is to be typed in the paper's own type. It never reads HTML.
 */
final class HintLabel extends JLabel {
  private static final int MAX_ROWS = 4;

  private enum Style {
    PLAIN,
    PROBLEM,
    TYPED
  }

  private record Word(String text, Style style) {}

  private record Placed(Word word, int x, int row, int width) {}

  private List<Word> words = List.of();
  private int leastRows = 1;

  HintLabel() {
    setName("hint");
    putClientProperty("html.disable", true);
    addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            revalidate();
          }
        });
  }

  /** The message is shown as it is. In the hint, grave accents mark what is to be typed. */
  void show(String message, boolean isProblem, String hint) {
    String text = (message + " " + hint.replace("`", "")).strip();
    if (text.equals(getText())) {
      return;
    }
    List<Word> all =
        new ArrayList<>(
            split(message.isEmpty() ? "" : message + " ", isProblem ? Style.PROBLEM : Style.PLAIN));
    String[] parts = hint.split("`", -1);
    for (int i = 0; i < parts.length; i++) {
      all.addAll(
          i % 2 == 0 ? split(parts[i], Style.PLAIN) : List.of(new Word(parts[i], Style.TYPED)));
    }
    words = all;
    setText(text);
    if (accessibleContext != null) {
      // Setting the text alone tells a screen reader nothing.
      accessibleContext.setAccessibleName(text);
    }
  }

  void keepRows(int rows) {
    leastRows = rows;
  }

  private static List<Word> split(String text, Style style) {
    return Arrays.stream(text.split("(?<=[ /\\\\])")).map(word -> new Word(word, style)).toList();
  }

  private int rowHeight() {
    return getFontMetrics(getFont()).getHeight() + UIScale.scale(4);
  }

  private float typeSize() {
    return getFont().getSize2D() * 1.12f;
  }

  private List<Placed> place() {
    List<Placed> placed = new ArrayList<>();
    int x = 0;
    int row = 0;
    for (Word word : words) {
      int width =
          word.style() == Style.TYPED
              ? (int) ((word.text().length() + 1) * typeSize() * Typeface.PITCH)
              : getFontMetrics(getFont()).stringWidth(word.text());
      if (x > 0 && getWidth() > 0 && x + width > getWidth()) {
        x = 0;
        row++;
      }
      placed.add(new Placed(word, x, row, width));
      x += width;
    }
    return placed;
  }

  private static int rows(List<Placed> placed) {
    return placed.isEmpty() ? 1 : placed.get(placed.size() - 1).row() + 1;
  }

  @Override
  public Dimension getPreferredSize() {
    int rows = rows(place());
    return new Dimension(
        UIScale.scale(200), Math.max(leastRows, Math.min(MAX_ROWS, rows)) * rowHeight());
  }

  @Override
  public Dimension getMinimumSize() {
    return getPreferredSize();
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = Theme.smooth(graphics);
    int height = rowHeight();
    List<Placed> placed = place();
    g.translate(0, Math.max(0, leastRows - rows(placed)) * height / 2);
    for (Placed each : placed) {
      String text = each.word().text();
      int top = each.row() * height;
      if (each.word().style() == Style.TYPED) {
        g.setColor(Theme.colour("Hint.chip"));
        g.fillRoundRect(each.x(), top, each.width(), height, UIScale.scale(7), UIScale.scale(7));
        g.setColor(Theme.colour("Ink.red"));
        for (int i = 0; i < text.length(); i++) {
          Theme.glyph(
              g,
              Element.ASCII,
              text.charAt(i),
              each.x() + (i + 1) * typeSize() * Typeface.PITCH,
              top + height / 2.0,
              typeSize());
        }
      } else {
        g.setColor(
            each.word().style() == Style.PROBLEM ? Theme.colour("Hint.problem") : getForeground());
        g.drawString(text, each.x(), top + UIScale.scale(2) + g.getFontMetrics().getAscent());
      }
    }
    g.dispose();
  }
}
