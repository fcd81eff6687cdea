package ll2741.cms;

import java.io.IOException;
import java.util.List;
import ll2741.cms.scan.Tokens;
import ll2741.code.Repertoire;
import ll2741.code.WordWrap;

/** HELP: lists the commands, or types one's paragraph of CMS MEMO. */
final class Help {
  private static final int NAMES_PER_LINE = 8;

  private Help() {}

  static int run(Cms cms, Tokens operands) throws CommandError, IOException {
    if (operands.isEmpty()) {
      List<String> names = cms.commandNames().stream().map(Repertoire::upper).sorted().toList();
      WordWrap.rows(names, NAMES_PER_LINE)
          .forEach(row -> cms.console().type(String.join(" ", row)));
      cms.console().type("HELP name EXPLAINS ONE. SEE ALSO HELP ATTN AND HELP SAMPLES.");
      return 0;
    }
    String topic = cms.nameOf(operands.get(0)).map(Repertoire::upper).orElse(operands.get(0));
    List<String> manual = SystemDisk.find(SystemDisk.MANUAL).orElseThrow().text().readAllLines();
    List<String> paragraph =
        manual.stream()
            .dropWhile(line -> line.startsWith(" ") || !new Tokens(line).get(0).equals(topic))
            .takeWhile(line -> !line.isEmpty())
            .toList();
    if (paragraph.isEmpty()) {
      throw new CommandError(1, "NO HELP FOR " + topic + ". TYPE HELP FOR A LIST.");
    }
    paragraph.forEach(cms.console()::type);
    return 0;
  }
}
