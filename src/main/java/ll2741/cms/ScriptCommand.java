package ll2741.cms;

import java.io.IOException;
import java.util.List;
import ll2741.cms.scan.Tokens;
import ll2741.code.Repertoire;
import ll2741.script.FormattedLine;
import ll2741.script.Options;
import ll2741.script.Paper;
import ll2741.script.Script;
import ll2741.script.ScriptError;
import ll2741.store.NewTextFile;

/** SCRIPT: formats a file for the terminal, the offline printer or another file. */
final class ScriptCommand {
  private final Cms cms;
  private final String name;
  private final Options options;
  private final ScriptFiles files;

  private ScriptCommand(Cms cms, String name, Options options) {
    this.cms = cms;
    this.name = name;
    this.options = options;
    files = new ScriptFiles(cms);
  }

  static int run(Cms cms, Tokens operands) throws CommandError, IOException {
    // The options need no parentheses, but users of the other commands will type them.
    List<String> words = new Tokens(operands.toString().replaceAll("[(),]", " ")).whole();
    try {
      if (words.isEmpty()) {
        throw new ScriptError(
            ScriptError.Kind.PARAMETER_LIST, "GIVE A FILE'S NAME, AS IN SCRIPT LETTER.");
      }
      Options options = Options.parse(words.stream().skip(1).map(Repertoire::upper).toList());
      new ScriptCommand(cms, words.get(0), options).format();
      return 0;
    } catch (ScriptError e) {
      throw new CommandError(e.code(), e.getMessage());
    }
  }

  private void format() throws ScriptError, CommandError, IOException {
    if (options.has(Options.Flag.OFFLINE)) {
      try (NewTextFile listing =
          cms.devices().printer().add(Tokens.cut(name) + "-script.listing")) {
        if (formatOn(new PrinterPaper(listing))) {
          listing.commit();
        }
      }
    } else if (options.has(Options.Flag.FILE)) {
      FileId id = outputFile();
      try (NewTextFile file = cms.disk().create(id)) {
        if (formatOn(new FilePaper(file))) {
          file.commit();
          cms.console().type("THE PAGES ARE IN " + id + ".");
        }
      }
    } else {
      formatOn(new TerminalPaper());
    }
  }

  /**
   * Returns the id for the FILE option: the name with $ before it. IBM's SCRIPT used a period,
   * which here would hide the file.
   */
  private FileId outputFile() throws CommandError {
    String source = FileId.of(Tokens.cut(name), ScriptFiles.TYPE).name();
    FileId id = new FileId(Tokens.cut("$" + source), ScriptFiles.TYPE);
    if (id.name().equals(source)) {
      throw new CommandError(4, "THE PAGES WOULD REPLACE " + id + ". RENAME IT FIRST.");
    }
    return id;
  }

  /** Formats the document, and returns true if it had any page. */
  private boolean formatOn(Paper paper) throws ScriptError, IOException {
    long pages = Script.format(name, options, files, paper);
    files.warning().map(Repertoire::upper).ifPresent(cms.console()::type);
    if (pages == 0) {
      cms.console()
          .type(
              options.firstPage() > 1
                  ? "THERE IS NO PAGE " + options.firstPage() + "."
                  : "THERE IS NO TEXT TO FORMAT.");
    }
    return pages > 0;
  }

  private final class TerminalPaper implements Paper {
    private boolean loaded;

    @Override
    public void startPage(int margin) {
      if (!loaded && !options.has(Options.Flag.NOWAIT) && !files.isSample()) {
        cms.console().type("LOAD PAPER; HIT RETURN.");
        cms.console().read();
      } else if (loaded && options.has(Options.Flag.STOP)) {
        cms.console().read();
      }
      loaded = true;
    }

    @Override
    public void print(FormattedLine line) {
      cms.console().type(line.typed());
    }

    @Override
    public void leaveLineForUser() {
      cms.console().read();
    }
  }

  /** Writes to a file exactly what the terminal would have typed. */
  private final class FilePaper implements Paper {
    private final NewTextFile file;

    FilePaper(NewTextFile file) {
      this.file = file;
    }

    @Override
    public void startPage(int margin) {}

    @Override
    public void print(FormattedLine line) throws IOException {
      cms.console().poll();
      file.add(line.typed());
    }
  }

  /** The 1403 skips to each page, and overprints where a typewriter would backspace. */
  private final class PrinterPaper implements Paper {
    private final NewTextFile listing;
    private boolean atTop;

    PrinterPaper(NewTextFile listing) {
      this.listing = listing;
    }

    @Override
    public void startPage(int margin) throws IOException {
      atTop = true;
      for (int i = 0; i < margin; i++) {
        add(List.of(""));
      }
    }

    @Override
    public void print(FormattedLine line) throws IOException {
      add(line.strokes());
    }

    private void add(List<String> strokes) throws IOException {
      cms.console().poll();
      for (int i = 0; i < strokes.size(); i++) {
        listing.add((i > 0 ? "+" : atTop ? "1" : " ") + strokes.get(i));
      }
      atTop = false;
    }

    @Override
    public void endPage(int linesLeft) throws IOException {
      if (atTop) {
        add(List.of(""));
      }
    }
  }
}
