package ll2741.cms;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import ll2741.cms.scan.Tokens;
import ll2741.code.Card;
import ll2741.code.Repertoire;
import ll2741.code.ShownLine;
import ll2741.code.ShownLines;
import ll2741.code.TextFile;
import ll2741.store.NewTextFile;
import ll2741.store.Tray;

/** OFFLINE: sends files to the printer and the punch, and reads them from the card reader. */
final class Offline {
  private static final int PRINT_WIDTH = 133;

  private static final int PAGE_LINES = 55;

  private Offline() {}

  static int run(Cms cms, Tokens operands) throws CommandError, IOException {
    CommandError incorrect = new CommandError(1, "PARAMETER ERROR");
    String function = operands.get(0);
    if (operands.size() < 3
        || operands.size() > 4
        || !function.matches("READ|PRINT|PRINTCC|PUNCH")) {
      throw incorrect;
    }
    FileId id = cms.names().id(operands, 1);
    FileMode mode = FileMode.of(operands.get(3, "*"), incorrect);
    if (function.equals("READ")) {
      mode.mustBeWritable();
      FileMode.mentionIgnoredNumber(operands.get(3), cms.console());
      read(cms, id);
      return 0;
    }
    CmsFile file = cms.find(id, mode).orElseThrow(() -> new CommandError(2, "FILE NOT FOUND"));
    if (function.equals("PUNCH")) {
      punch(cms.devices().punch(), file);
    } else {
      boolean asa = function.equals("PRINTCC") || id.type().equals("LISTING");
      print(cms.devices().printer(), file, asa)
          .map(Repertoire::upper)
          .ifPresent(cms.console()::type);
    }
    return 0;
  }

  private static CommandError tooWide() {
    return new CommandError(6, "PRINT(MAX=133) OR PUNCH(MAX=80) RECORD LENGTH EXCEEDED.");
  }

  private static void punch(Tray punch, CmsFile file) throws CommandError, IOException {
    file.text().check();
    if (file.text().firstLineWiderThan(Card.COLUMNS) > 0) {
      throw tooWide();
    }
    try (NewTextFile deck = punch.add(file.id().name() + "." + file.id().type())) {
      file.text().forEachLine(deck::add);
      deck.commit();
    }
  }

  /**
   * Prints a file, with page headings unless it has its own carriage control ({@code asa}). Returns
   * any warning about its characters.
   */
  private static Optional<String> print(Tray printer, CmsFile file, boolean asa)
      throws CommandError, IOException {
    try (ShownLines lines = file.text().shownAtOnce();
        NewTextFile listing = printer.add(file.id().name() + "-" + file.id().type() + ".listing")) {
      for (ShownLine line = lines.next(); line != null; line = lines.next()) {
        if (line.width() > PRINT_WIDTH) {
          throw tooWide();
        }
        List<String> records = line.records(asa);
        boolean top = !asa && lines.number() % PAGE_LINES == 1;
        if (top) {
          listing.add(heading(file, lines.number() / PAGE_LINES + 1));
        }
        listing.add(top ? "-" + records.get(0).substring(1) : records.get(0));
        for (String overprint : records.subList(1, records.size())) {
          listing.add(overprint);
        }
      }
      listing.commit();
      return lines.warning();
    }
  }

  private static String heading(CmsFile file, long page) {
    String title =
        String.format(
            Locale.ROOT, "1FILE: %-8s %-8s %s", file.id().name(), file.id().type(), file.mode());
    return String.format(Locale.ROOT, "%-113sPAGE %03d", title, page);
  }

  private static void read(Cms cms, FileId id) throws CommandError, IOException {
    Tray reader = cms.devices().reader();
    Path deck =
        reader.files().stream()
            .findFirst()
            .orElseThrow(() -> new CommandError(9, "READER EMPTY OR NOT READY."));
    try (NewTextFile file = cms.disk().create(id)) {
      TextFile.of(deck).copyTo(file::add);
      file.commit();
    }
    reader.retire(deck);
  }
}
