package ll2741.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import ll2741.code.BadTextException;
import ll2741.code.Element;
import ll2741.code.Numbers;
import ll2741.code.TextFile;
import ll2741.printer.Form;
import ll2741.printer.Listing;
import ll2741.printer.Pdf;
import ll2741.store.IniFile;
import ll2741.store.Trouble;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code print}: a file through the 1403 into a PDF, with no display. */
@CommandLine.Command(
    name = "java -jar ll2741.jar print",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = "Prints a text file on green-bar paper, as a PDF.")
final class PrintAction implements Action {
  @Parameters(paramLabel = "FILE", description = "The text file, or - for standard input.")
  private Path file = Path.of("");

  @Option(
      names = "--train",
      paramLabel = "pn|tn",
      description = "The print train (default tn; pn has only capitals).")
  private String train = Element.TN.word();

  @Option(names = "--asa", description = "Column 1 is carriage control.")
  private boolean asa;

  @Option(
      names = "--charset",
      paramLabel = "NAME",
      description =
          "auto (the default), parity, utf-8, latin-1, latin-2, cp437, cp850, or an EBCDIC page such"
              + " as cp037 or cp1047.")
  private String charset = "auto";

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT.pdf",
      description = "The PDF to write.")
  private Path output = Path.of("");

  @Override
  public int run(Streams streams) throws UsageException, IOException {
    System.setProperty("java.awt.headless", System.getProperty("java.awt.headless", "true"));
    Element element =
        UsageException.validated(() -> IniFile.choice(train, Element.trains(), Element::word));
    Optional<Charset> stated = UsageException.validated(() -> PrintInput.charsetNamed(charset));
    try (PrintInput input = new PrintInput()) {
      Listing listing;
      Optional<String> warning;
      try {
        TextFile text = isStandardInput() ? input.copyOf(streams.in()) : ordinaryFile();
        listing =
            new Listing(stated.isEmpty() ? text : input.decoded(text, stated.get(), asa), asa);
        warning = listing.warning(element);
      } catch (BadTextException e) {
        throw e;
      } catch (IOException e) {
        String name = isStandardInput() ? "standard input" : file.toString();
        throw new IOException("cannot read " + name + ": " + Trouble.reason(e), e);
      }
      if (!isStandardInput() && Files.exists(output) && Files.isSameFile(file, output)) {
        throw new UsageException("the PDF would replace the file that is being printed");
      }
      int pages = save(listing, element);
      warning.ifPresent(streams::error);
      streams.say("Wrote " + output + ": " + Numbers.count(pages, "page"));
      return 0;
    }
  }

  private boolean isStandardInput() {
    return file.toString().equals("-");
  }

  /** Returns the file, which must not be a pipe, since it is read more than once. */
  private TextFile ordinaryFile() throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new IOException(
          "it is not an ordinary file"
              + (Files.isDirectory(file) ? "" : ". To print a pipe, give - as the file"));
    }
    return TextFile.of(file);
  }

  private int save(Listing listing, Element element) throws IOException {
    try {
      return Pdf.save(listing, element, Form.GREEN_BAR, output);
    } catch (IOException e) {
      throw new IOException("cannot write " + output + ": " + Trouble.reason(e), e);
    }
  }
}
