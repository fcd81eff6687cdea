package ll2741.cms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import ll2741.cms.scan.Tokens;
import ll2741.code.TextFile;
import ll2741.store.NewTextFile;

/** The small commands that work on whole files. */
final class FileCommands {
  private static final int RECORDS_PER_CYLINDER = 150;

  private FileCommands() {}

  static CommandError incorrect(String command) {
    return new CommandError(1, "INCORRECT '" + command + "' PARAMETER-LIST");
  }

  static int erase(Cms cms, Tokens operands) throws CommandError, IOException {
    if (operands.size() > 3
        || !Listf.isPattern(operands.get(0))
        || !Listf.isPattern(operands.get(1))) {
      throw incorrect("ERASE");
    }
    FileMode.of(operands.get(2, "P"), incorrect("ERASE")).mustBeWritable();
    cms.names().check(operands.typed(0), operands.typed(1));
    String name = operands.get(0);
    String type = operands.get(1);
    if (FileMode.hasOtherNumber(operands.get(2)) && (name + type).contains("*")) {
      throw new CommandError(2, "FILE NOT FOUND. EVERY FILE ON YOUR DISK HAS MODE P1.");
    }
    Disk.Erased erased = cms.disk().erase(id -> id.matches(name, type));
    if (erased.count() == 0 && erased.kept().isEmpty()) {
      throw new CommandError(2, "FILE NOT FOUND");
    }
    if (erased.count() == 0) {
      throw Disk.onlyTheOperator(erased.kept().get(0));
    }
    for (FileId id : erased.kept()) {
      cms.console().type(id + " IS THE OPERATOR'S, AND WAS KEPT.");
    }
    return 0;
  }

  /**
   * STATE: returns 0 if the file exists, and 1 if not. It types neither result, since it is meant
   * for EXECs.
   */
  static int state(Cms cms, Tokens operands) throws CommandError, IOException {
    if (operands.size() < 2 || operands.size() > 3) {
      throw incorrect("STATE");
    }
    FileMode mode = FileMode.of(operands.get(2, "*"), incorrect("STATE"));
    return cms.find(cms.names().id(operands, 0), mode).isPresent() ? 0 : 1;
  }

  static int alter(Cms cms, Tokens operands) throws CommandError, IOException {
    CommandError incorrect = new CommandError(7, "INCORRECT \"ALTER\" PARAMETER-LIST");
    if (operands.size() != 6 || !FileId.fits(operands.get(0)) || !FileId.fits(operands.get(1))) {
      throw incorrect;
    }
    FileMode.of(operands.get(2), incorrect).mustBeWritable();
    FileMode.of(Tokens.cut(newNamePart(operands, 2)), incorrect).mustBeWritable();
    FileId from = cms.names().id(operands, 0);
    FileId to = cms.names().id(newNamePart(operands, 0), newNamePart(operands, 1));
    if (cms.disk().find(from).isEmpty()) {
      throw new CommandError(1, "OLD FILE NOT FOUND");
    }
    if (from.equals(to)) {
      throw new CommandError(4, "NO CHANGES MADE");
    }
    if (cms.disk().find(to).isPresent()) {
      throw new CommandError(2, "NEW FILE ALREADY EXISTS");
    }
    FileMode.mentionIgnoredNumber(operands.get(5), cms.console());
    cms.disk().rename(from, to);
    return 0;
  }

  private static String newNamePart(Tokens operands, int part) {
    String word = operands.typed(part + 3);
    return word.equals("=") || word.equals("*") ? operands.get(part) : word;
  }

  static int combine(Cms cms, Tokens operands) throws CommandError, IOException {
    CommandError invalid = new CommandError(1, "** INVALID PARAMETER LIST **");
    if (operands.size() < 6 || operands.size() % 3 != 0) {
      throw invalid;
    }
    FileMode.of(operands.get(2), invalid).mustBeWritable();
    FileId target = cms.names().id(operands, 0);
    Map<FileId, CmsFile> own = new HashMap<>();
    cms.disk().list().files().forEach(file -> own.put(file.id(), file));
    List<TextFile> inputs = new ArrayList<>();
    for (int i = 3; i < operands.size(); i += 3) {
      FileId id = cms.names().id(operands, i);
      FileMode mode = FileMode.of(operands.get(i + 2), invalid);
      // One listing finds all the inputs, except those that may be on the system disk.
      Optional<CmsFile> file =
          mode == FileMode.S || SystemDisk.find(id).isPresent()
              ? cms.find(id, mode)
              : Optional.ofNullable(own.get(id));
      inputs.add(
          file.orElseThrow(() -> new CommandError(2, "** INPUT FILE DOES NOT EXIST **")).text());
    }
    FileMode.mentionIgnoredNumber(operands.get(2), cms.console());
    try (NewTextFile output = cms.disk().create(target)) {
      for (TextFile input : inputs) {
        cms.console().poll();
        input.copyTo(output::add);
      }
      output.commit();
    }
    return 0;
  }

  static int stat(Cms cms, Tokens operands) throws CommandError, IOException {
    if (operands.size() > 1 || FileMode.of(operands.get(0, "P"), incorrect("STAT")) == FileMode.S) {
      throw incorrect("STAT");
    }
    long used = cms.disk().quota().used();
    long capacity = Math.max(1, cms.disk().quota().capacity());
    cms.console()
        .type(
            String.format(
                Locale.ROOT,
                "P (191): %d FILES; %d REC IN USE, %d LEFT (of %d), %d%% FULL (%d CYL)",
                cms.disk().list().files().size(),
                used,
                Math.max(0, capacity - used),
                capacity,
                Math.round(100.0 * used / capacity),
                (capacity + RECORDS_PER_CYLINDER - 1) / RECORDS_PER_CYLINDER));
    return 0;
  }
}
