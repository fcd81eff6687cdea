package ll2741.cms;

import java.io.IOException;
import ll2741.cms.scan.Tokens;
import ll2741.code.Numbers;
import ll2741.code.Repertoire;
import ll2741.code.ShownLine;
import ll2741.code.ShownLines;
import ll2741.code.TextFile;

/** PRINTF: types a file, or part of one. */
final class Printf {
  private Printf() {}

  static int run(Cms cms, Tokens operands) throws CommandError, IOException {
    int first = number(operands.get(2, "*"), 1);
    int last = number(operands.get(3, "*"), Integer.MAX_VALUE);
    int width = number(operands.get(4, "*"), Integer.MAX_VALUE);
    if (operands.size() < 2 || operands.size() > 5 || last < first) {
      throw FileCommands.incorrect("PRINTF");
    }
    TextFile file =
        cms.find(cms.names().id(operands, 0))
            .orElseThrow(() -> new CommandError(3, "FILE NOT FOUND."))
            .text();
    try (ShownLines lines = file.shown()) {
      cms.console().type("");
      lines.skip(first - 1L);
      while (lines.number() < last) {
        ShownLine line = lines.next();
        if (line == null) {
          break;
        }
        cms.console().type(line.text(width));
      }
      cms.console().type("");
      lines.warning().map(Repertoire::upper).ifPresent(cms.console()::type);
    }
    return 0;
  }

  private static int number(String word, int defaultValue) throws CommandError {
    return word.equals("*")
        ? defaultValue
        : Numbers.parse(word, 1, Integer.MAX_VALUE)
            .orElseThrow(() -> FileCommands.incorrect("PRINTF"));
  }
}
