package ll2741.fortran;

import java.io.IOException;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import ll2741.code.TextFile;
import ll2741.code.WordWrap;
import ll2741.fortran.syntax.CompilerMessage;
import ll2741.fortran.syntax.Diagnostic;
import ll2741.fortran.syntax.ProgramUnit;
import ll2741.fortran.syntax.SourceStatement;
import ll2741.fortran.syntax.Symbol;

/** What the compiler prints: its LISTING, and the shorter form that goes to a terminal. */
public final class CompilerListing {
  private static final int LINES_PER_PAGE = 56;
  private static final int WIDTH = 120;
  private static final int MARGIN = 16;
  private static final int STARS = 12;
  private static final int MESSAGE_WIDTH = 36;
  private static final int MESSAGES_PER_LINE = 3;
  private static final int ITEMS_PER_LINE = 5;

  /** The options that change the listing. */
  public record Options(boolean source, boolean map, boolean deck) {}

  private final Options options;
  private final ZonedDateTime time;
  private final TextFile.Sink sink;
  private String name = "";
  private int page;
  private int linesLeft;

  private CompilerListing(Options options, ZonedDateTime time, TextFile.Sink sink) {
    this.options = options;
    this.time = time;
    this.sink = sink;
  }

  /** Writes the listing to a sink. Each line starts with its carriage control. */
  public static void write(
      Compilation compilation, Options options, ZonedDateTime time, TextFile.Sink sink)
      throws IOException {
    CompilerListing listing = new CompilerListing(options, time, sink);
    for (ProgramUnit unit : compilation.units()) {
      listing.unit(unit);
    }
  }

  /** Passes only the diagnostics to a terminal, with no carriage control. */
  public static void type(Compilation compilation, Consumer<String> terminal) {
    Consumer<String> typed = record -> terminal.accept(record.substring(1));
    for (ProgramUnit unit : compilation.units()) {
      for (int i = 0; i < unit.source.size(); i++) {
        if (!unit.source.get(i).diagnostics.isEmpty()) {
          statement(unit.source.get(i), i + 1, true).forEach(typed);
        }
      }
      unit.diagnostics.forEach(each -> ofUnit(each).forEach(typed));
    }
  }

  private void unit(ProgramUnit unit) throws IOException {
    name = unit.name();
    page = 0;
    linesLeft = 0;
    for (int i = 0; i < unit.source.size(); i++) {
      SourceStatement statement = unit.source.get(i);
      if (options.source()) {
        print(statement.comments.stream().map(comment -> " ".repeat(MARGIN) + comment).toList());
      }
      if (options.source() || !statement.diagnostics.isEmpty()) {
        print(statement(statement, i + 1, false));
      }
    }
    linesLeft = 0;
    if (options.map()) {
      print(map(unit));
    }
    for (Diagnostic.OfUnit diagnostic : unit.diagnostics) {
      print(List.of("0"));
      print(ofUnit(diagnostic));
    }
    long count = unit.severities().count();
    print(
        List.of(
            "0",
            "     *OPTIONS IN EFFECT*  ID,EBCDIC,"
                + option(options.source(), "SOURCE")
                + ",NOLIST,"
                + option(options.deck(), "DECK")
                + ",NOLOAD,"
                + option(options.map(), "MAP"),
            format("     *OPTIONS IN EFFECT*  NAME = %-8s, LINECNT = %8d", name, LINES_PER_PAGE),
            format("     *STATISTICS*    SOURCE STATEMENTS = %8d", unit.source.size()),
            count == 0
                ? "     *STATISTICS*  NO DIAGNOSTICS GENERATED"
                : format(
                    "     *STATISTICS* %03d DIAGNOSTICS GENERATED, HIGHEST SEVERITY CODE IS %d",
                    count, unit.severities().max().orElse(0))));
  }

  private static String option(boolean on, String word) {
    return on ? word : "NO" + word;
  }

  private void print(List<String> records) throws IOException {
    for (String record : records) {
      boolean top = linesLeft-- == 0;
      if (top) {
        linesLeft = LINES_PER_PAGE - 1;
        sink.add(
            format(
                "1  FORTRAN IV G LEVEL  20                 %-18sDATE = %ty%<tj         %<tH/%<tM/%<tS             PAGE %04d",
                name, time, ++page));
      }
      sink.add(top && !record.startsWith("*") ? "0" + record.substring(1) : record);
    }
  }

  /** Returns a statement's cards, each followed by its $ markers and diagnostics. */
  private static List<String> statement(SourceStatement statement, int isn, boolean terminal) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < statement.cards.size(); i++) {
      int card = i;
      lines.add(
          (i == 0 ? format("    %04d        ", isn) : " ".repeat(MARGIN)) + statement.cards.get(i));
      List<Diagnostic> here =
          statement.diagnostics.stream()
              .filter(each -> each.card() == card)
              .sorted(Comparator.comparingInt(Diagnostic::column))
              .toList();
      if (here.isEmpty()) {
        continue;
      }
      char[] markers = " ".repeat(MARGIN + SourceStatement.LAST_COLUMN).toCharArray();
      here.forEach(each -> markers[MARGIN + each.column()] = '$');
      lines.add(new String(markers).stripTrailing());
      int listed = 0;
      for (List<Diagnostic> row : WordWrap.rows(here, terminal ? 1 : MESSAGES_PER_LINE)) {
        lines.addAll(messages(row, listed, terminal));
        listed += row.size();
      }
    }
    return lines;
  }

  private static List<String> messages(List<Diagnostic> diagnostics, int before, boolean terminal) {
    StringBuilder line = new StringBuilder();
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < diagnostics.size(); i++) {
      CompilerMessage message = diagnostics.get(i).message();
      line.append("*".repeat(Math.max(0, STARS + i * MESSAGE_WIDTH - line.length())));
      line.append(format("%02d)  %s %s", before + i + 1, message.id(), message.text));
      lines.addAll(explanation(diagnostics.get(i).plain()));
    }
    lines.add(
        0, terminal ? line.toString() : line + "*".repeat(Math.max(0, WIDTH - line.length())));
    return lines;
  }

  private static List<String> explanation(String text) {
    return WordWrap.lines(" ".repeat(STARS) + text + (text.endsWith(".") ? "" : "."));
  }

  private static List<String> ofUnit(Diagnostic.OfUnit diagnostic) {
    List<String> lines = new ArrayList<>();
    lines.add(" ".repeat(32) + diagnostic.message().id() + "     " + diagnostic.message().text);
    for (List<String> row : WordWrap.rows(diagnostic.items(), ITEMS_PER_LINE)) {
      lines.add(
          row.stream()
              .map(item -> format("%8s", item))
              .collect(Collectors.joining(" ".repeat(MARGIN))));
    }
    lines.addAll(explanation(diagnostic.plain()));
    return lines;
  }

  private static List<String> map(ProgramUnit unit) {
    List<String> lines = new ArrayList<>(List.of("0    SYMBOL  TYPE           BYTES  PLACE"));
    for (Symbol symbol : unit.symbols) {
      Symbol.Block block = symbol.block();
      if (!symbol.name.isEmpty() && (block != null || symbol.isDummy())) {
        String place =
            symbol.isDummy()
                ? "ARGUMENT"
                : block == null || block.common == null
                    ? "LOCAL"
                    : format("COMMON /%s/ + %X", block.common, symbol.offset());
        lines.add(
            format(
                "     %-8s%-10s%10s  %s",
                symbol.name, symbol.type(), block == null ? "" : symbol.size(), place));
      }
    }
    return lines;
  }

  @SuppressWarnings("AnnotateFormatMethod") // That annotation is not a dependency.
  private static String format(String form, Object... values) {
    return String.format(Locale.ROOT, form, values);
  }
}
