package ll2741.ui.paper;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import ll2741.code.Codes;
import ll2741.code.Repertoire;
import ll2741.code.TextFile;
import ll2741.printer.Page;
import ll2741.store.AtomicFile;
import ll2741.typewriter.Line;
import ll2741.typewriter.Typewriter;
import ll2741.typewriter.View;

/**
 * The paper as it was at one moment, for copying, searching and saving. It reads the typewriter a
 * little at a time, so that printing can go on, and is slow enough to be kept off the event thread.
 */
public record PaperSnapshot(Typewriter typewriter, View view, boolean twoColours)
    implements Page.Source {
  private static final int CHUNK = 2048;

  private interface Visitor {
    void visit(long number, Line line) throws IOException;
  }

  Selection all() {
    return new Selection(
        new Selection.Place(view.firstLine(), 0),
        new Selection.Place(view.printLine(), Line.COLUMNS));
  }

  private void visit(long from, long to, Visitor visitor) throws IOException {
    for (long start = Math.max(from, view.firstLine()); start <= to; start += CHUNK) {
      long number = start;
      for (Line line : typewriter.lines(start, Math.min(to + 1, start + CHUNK))) {
        visitor.visit(number++, line);
      }
    }
  }

  /** Writes the selected text, with no blanks at the ends of lines. */
  public void write(Selection selection, Appendable out) throws IOException {
    visit(
        selection.from().line(),
        selection.to().line(),
        (number, line) -> {
          out.append(
              line.text(view.element(), selection.start(number), selection.end(number))
                  .stripTrailing());
          out.append(number < selection.to().line() ? "\n" : "");
        });
  }

  public void saveText(Path file) throws IOException {
    AtomicFile.writeChosen(
        file,
        out ->
            visit(
                view.firstLine(),
                view.printLine(),
                (number, line) -> {
                  String text = line.text(view.element());
                  if (number < view.printLine() || !text.isEmpty()) {
                    out.write(TextFile.bytesOf(text));
                  }
                }));
  }

  /** Pages break at the paper's own perforations. */
  @Override
  public void forEach(Page.Sink sink) throws IOException {
    List<Page.Run> runs = new ArrayList<>();
    visit(
        view.firstLine(),
        view.printLine(),
        (number, line) -> {
          int row = (int) (number % Page.LINES);
          addRuns(line, row, runs);
          if (row == Page.LINES - 1
              || (number == view.printLine()
                  && (!runs.isEmpty() || number - row <= view.firstLine()))) {
            sink.add(new Page(List.copyOf(runs)));
            runs.clear();
          }
        });
  }

  /** Each strike goes in the first run of its colour that has not yet reached its column. */
  private void addRuns(Line line, int row, List<Page.Run> runs) {
    Map<Boolean, List<Codes.Builder>> layers = new TreeMap<>();
    line.forEach(
        (column, code, red) -> {
          List<Codes.Builder> same =
              layers.computeIfAbsent(red && twoColours, colour -> new ArrayList<>());
          int layer = 0;
          while (layer < same.size() && same.get(layer).length() > column) {
            layer++;
          }
          if (layer == same.size()) {
            same.add(new Codes.Builder());
          }
          same.get(layer).add(" ".repeat(column - same.get(layer).length())).add(code);
        });
    layers.forEach(
        (red, same) -> same.forEach(codes -> runs.add(new Page.Run(row, codes.take(), red))));
  }

  /**
   * Returns the nearest match before or after a place, in either case, going round the ends of the
   * paper.
   */
  Optional<Selection> find(String wanted, Selection.Place from, boolean backward) {
    String pattern = Repertoire.upper(wanted);
    long count = view.printLine() - view.firstLine() + 1;
    for (long i = 0; i <= count && !Thread.currentThread().isInterrupted(); i++) {
      long number =
          view.firstLine()
              + Math.floorMod(from.line() - view.firstLine() + (backward ? -i : i), count);
      String text =
          Repertoire.upper(typewriter.lines(number, number + 1).get(0).columns(view.element()));
      int column =
          backward
              ? text.lastIndexOf(pattern, i == 0 ? from.column() - 1 : Line.COLUMNS)
              : text.indexOf(pattern, i == 0 ? from.column() + 1 : 0);
      if (column >= 0) {
        return Optional.of(Selection.within(number, column, column + pattern.length()));
      }
    }
    return Optional.empty();
  }
}
