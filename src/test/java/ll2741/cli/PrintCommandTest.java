package ll2741.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How {@code print} reads standard input, and other character sets. */
class PrintCommandTest {
  private final ByteArrayOutputStream errors = new ByteArrayOutputStream();

  @TempDir Path folder;

  private int print(String hexInput, String... arguments) {
    Streams streams =
        new Streams(
            new ByteArrayInputStream(HexFormat.of().parseHex(hexInput)),
            new PrintStream(OutputStream.nullOutputStream(), false, UTF_8),
            new PrintStream(errors, true, UTF_8),
            Optional::empty);
    Stream<String> first = Stream.of("print", "-o", folder.resolve("out.pdf").toString());
    return Main.run(Stream.concat(first, Stream.of(arguments)).toArray(String[]::new), streams);
  }

  private List<String> printed() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("out.pdf").toFile())) {
      return new PDFTextStripper().getText(pdf).lines().toList();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "auto, 68690A, hi",
    "cp437, DAC4C4BF0D0A1A, ┌──┐",
    "IBM850, C9CDBB, ┌─┐",
    "latin-1, A2B1, ¢±",
    "latin-2, A3F3647A, Lodz",
    "utf-8, EFBBBFC2AC61, ¬a",
    "parity, C8E98D0A, Hi",
    "cp037, C1BAF1BB25, A[1]",
    "819/1047, C1ADF1BD15, A[1]",
    "500, C14AF15A, A[1]",
    "ebcdic, C15FC2, A¬B"
  })
  void theCharsetSaysWhatTheBytesMean(String charset, String hex, String text) throws IOException {
    assertThat(print(hex, "-", "--charset", charset)).isZero();
    assertThat(printed()).containsExactly(text);
    Path file = Files.write(folder.resolve("in"), HexFormat.of().parseHex(hex));
    assertThat(print("", file.toString(), "--charset", charset)).isZero();
    assertThat(printed()).containsExactly(text);
  }

  @Test
  void ebcdicRecordsNeedNoLineEnds() throws IOException {
    String listing = "F1C1" + "40".repeat(131) + "40C2" + "40".repeat(131);
    assertThat(print(listing, "-", "--asa", "--charset", "cp037")).isZero();
    assertThat(printed()).containsExactly("A", "B");
    assertThat(print("C1".repeat(200), "-", "--charset", "cp037")).isOne();
    assertThat(errors.toString(UTF_8)).contains("standard input: it has neither line ends nor");
  }

  @Test
  void anUnknownCharsetIsAMistakeOnTheCommandLine() {
    assertThat(print("", "-", "--charset", "morse code")).isEqualTo(2);
    assertThat(errors.toString(UTF_8)).hasLineCount(1).contains("morse code", "cp437", "cp1047");
    assertThat(folder).isEmptyDirectory();
  }
}
