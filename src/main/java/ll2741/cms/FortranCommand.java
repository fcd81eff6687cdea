package ll2741.cms;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import ll2741.cms.scan.Tokens;
import ll2741.code.Repertoire;
import ll2741.code.ShownLine;
import ll2741.code.ShownLines;
import ll2741.code.TextFile;
import ll2741.fortran.Compilation;
import ll2741.fortran.CompilerListing;
import ll2741.fortran.ObjectDeck;
import ll2741.fortran.run.EngineWarmUp;
import ll2741.fortran.syntax.Cautions;
import ll2741.store.NewTextFile;

/** FORTRAN: compiles each file into a TEXT and a LISTING. */
final class FortranCommand {
  /** The types that a source may have, in the order in which they are looked for. */
  static final List<String> SOURCE_TYPES = List.of("FORTRAN", "F", "FOR");

  private static final int MAX_FILES = 32;

  /** The supported options, including those that only ask for the default behaviour. */
  private static final List<String> OPTIONS =
      List.of(
          "SOUrce",
          "NOSOUrce",
          "Map",
          "NOMap",
          "NODEck",
          "DEck",
          "NODIag",
          "DIag",
          "Print",
          "NOPrint",
          "NOList",
          "Ebcdic",
          "Go",
          "NOGo",
          "ID");

  private final Cms cms;
  private final OptionList line;

  private FortranCommand(Cms cms, OptionList line) {
    this.cms = cms;
    this.line = line;
  }

  static int run(Cms cms, Tokens operands) throws CommandError, IOException {
    EngineWarmUp.start();
    OptionList line =
        OptionList.of(operands)
            .orElseThrow(() -> new CommandError(1, "FOR001: INVALID OPTION LIST"));
    if (line.operands().isEmpty() || line.operands().size() > MAX_FILES) {
      throw line.operands().isEmpty()
          ? new CommandError(2, "FOR002: SPECIFY FILENAME")
          : new CommandError(3, "FOR003: MORE THAN 32 COMPILATIONS");
    }
    line.warnOfUnsupported(OPTIONS, "FORTRAN", cms.console());
    int severity = 0;
    for (int i = 0; i < line.operands().size(); i++) {
      String name = line.operands().get(i);
      CmsFile source =
          source(cms, name)
              .orElseThrow(() -> new CommandError(5, "FOR005: " + Tokens.cut(name) + " NOT FOUND"));
      if (i > 0) {
        cms.console().type(" COMPILING: " + source.id().name());
      }
      severity = Math.max(severity, new FortranCommand(cms, line).compile(source));
    }
    return severity;
  }

  /** Finds the source file for a name as the user typed it. */
  static Optional<CmsFile> source(Cms cms, String name) throws CommandError, IOException {
    for (String type : SOURCE_TYPES) {
      cms.names().refuseLonger(name, type);
    }
    String cut = cms.names().id(name, SOURCE_TYPES.get(0)).name();
    // The user's own file of any type comes before a sample on the system disk.
    for (FileMode mode : List.of(FileMode.P, FileMode.S)) {
      for (String type : SOURCE_TYPES) {
        FileId id = new FileId(cut, type);
        if (cms.find(id, mode).isPresent()) {
          return cms.find(id);
        }
      }
    }
    return Optional.empty();
  }

  private int compile(CmsFile source) throws IOException {
    String name = source.id().name();
    FileId text = new FileId(name, "TEXT");
    FileId listing = new FileId(name, "LISTING");
    // If the compilation fails, the previous version of the program must not be left to run.
    cms.disk().erase(text::equals);
    try (ShownLines lines = source.text().shown();
        Compilation compilation =
            Compilation.of(name, sink -> read(lines, sink), cms.memory(), cms.console()::poll)) {
      boolean deck = !line.has("NODEck", "DEck");
      if (deck && compilation.hasObject()) {
        try (NewTextFile file = cms.disk().create(text)) {
          ObjectDeck.of(compilation).write(file::add);
          file.commit();
        }
      }
      lines.warning().map(Repertoire::upper).ifPresent(cms.console()::type);
      if (!line.has("NODIag", "DIag")) {
        CompilerListing.type(compilation, cms.console()::type);
        CautionLines.of(Cautions.ofSource(compilation.units())).forEach(cms.console()::type);
      }
      try (NewTextFile file =
          line.has("Print", "NOPrint")
              ? cms.devices().printer().add(name + "-fortran.listing")
              : cms.disk().create(listing)) {
        CompilerListing.write(
            compilation,
            new CompilerListing.Options(
                line.has("SOUrce", "NOSOUrce"), line.has("Map", "NOMap"), deck),
            cms.clock().now(),
            file::add);
        file.commit();
      }
      return compilation.severity();
    }
  }

  private static void read(ShownLines lines, TextFile.Sink sink) throws IOException {
    for (ShownLine line = lines.next(); line != null; line = lines.next()) {
      sink.add(line.columns());
    }
  }
}
