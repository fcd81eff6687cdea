package ll2741.cms;

import java.io.IOException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import ll2741.cms.scan.Tokens;
import ll2741.code.Repertoire;

/** LISTF: lists the files on a disk. */
final class Listf {
  private Listf() {}

  static int run(Cms cms, Tokens operands) throws CommandError, IOException {
    CommandError invalid = new CommandError(1, "INVALID LISTF PARAMETER LIST.");
    String name = operands.get(0, "*");
    String type = operands.get(1, "*");
    FileMode mode = FileMode.of(operands.get(2, "P"), invalid);
    if (operands.size() > 3 || !isPattern(name) || !isPattern(type)) {
      throw invalid;
    }
    DiskFolder.Listing own =
        mode == FileMode.S ? new DiskFolder.Listing(List.of(), List.of()) : cms.disk().list();
    List<CmsFile> files =
        Stream.concat(
                own.files().stream().sorted(Comparator.comparing(file -> file.id().toString())),
                mode == FileMode.P ? Stream.empty() : SystemDisk.FILES.stream())
            .filter(file -> file.id().matches(name, type))
            .toList();
    cms.console().type(files.isEmpty() ? "FILE NOT FOUND" : "FILENAME FILETYPE MODE NO.REC. DATE");
    ZoneId zone = cms.clock().now().getZone();
    for (CmsFile file : files) {
      cms.console().type(row(file, zone));
    }
    for (String unusable : own.unusableNames()) {
      if (name.equals("*") || Repertoire.upper(unusable).startsWith(name.replace("*", ""))) {
        cms.console().type("NOT A CMS FILE (NAME.TYPE, 8+8): " + printable(unusable));
      }
    }
    return files.isEmpty() ? 2 : 0;
  }

  /**
   * Returns a name from the folder, with a question mark for each character that is not printable
   * ASCII.
   */
  static String printable(String stored) {
    return stored.replaceAll("[^ -~]", "?");
  }

  static boolean isPattern(String word) {
    return word.equals("*") || FileId.fits(word.replaceFirst("\\*$", ""));
  }

  private static String row(CmsFile file, ZoneId zone) {
    ZonedDateTime written = file.written().atZone(zone);
    return String.format(
        Locale.ROOT,
        "%-8s %-8s  %-2s %6d   %2d/%02d",
        file.id().name(),
        file.id().type(),
        file.mode(),
        file.records(),
        written.getMonthValue(),
        written.getDayOfMonth());
  }
}
