package ll2741.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A terminal has its own charset, and a pipe has UTF-8. */
class StreamCharsetsTest {
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          17, cmd.exe       | sun.stdout=cp437 sun.stderr=cp437 | cp437 | IBM437 IBM437 IBM437
          17, from a pipe   | sun.stdout=cp850 sun.stderr=cp850 |       | UTF-8 IBM850 IBM850
          17, to a file     | sun.stderr=cp437                  |       | UTF-8 UTF-8 IBM437
          17, errors filed  | sun.stdout=cp437                  | cp437 | IBM437 IBM437 UTF-8
          17, unknown page  | sun.stdout=cp99999                |       | UTF-8 UTF-8 UTF-8
          17, no locale     | sun.stdout=ANSI_X3.4-1968         | ascii | UTF-8 UTF-8 UTF-8
          21, cmd.exe       | stdout=cp437 stderr=cp437         | cp437 | IBM437 IBM437 IBM437
          21, pipes         | stdout=Cp1252 stderr=Cp1252       |       | UTF-8 UTF-8 UTF-8
          21, chcp 1252     | stdout=cp1252                     | cp1252| windows-1252 windows-1252 UTF-8
          25, to a file     | stdin=cp437 stdout=Cp1252         |       | IBM437 UTF-8 UTF-8
          """)
  void eachStreamHasItsOwn(String situation, String given, String console, String expected)
      throws IOException {
    Properties system = new Properties();
    system.load(
        new StringReader(("native=Cp1252 " + given).replace("=", ".encoding=").replace(' ', '\n')));
    StreamCharsets charsets =
        new StreamCharsets(system, () -> Optional.ofNullable(console).map(Charset::forName));
    assertThat(charsets.input() + " " + charsets.output() + " " + charsets.error())
        .isEqualTo(expected);
  }

  private static void runScript(byte[] script, Path home) {
    PrintStream out = new PrintStream(new ByteArrayOutputStream(), true, UTF_8);
    Streams streams = new Streams(new ByteArrayInputStream(script), out, out, Optional::empty);
    assertThat(Main.run(new String[] {"--home", home.toString(), "--console"}, streams)).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aScriptWithAByteOrderMarkIsReadInItsEncoding(String charset, @TempDir Path home)
      throws IOException {
    byte[] script = "\uFEFFedit a memo\r\nx ≤ y\r\n\r\nfile\r\n".getBytes(charset);
    runScript(script, home);
    assertThat(Files.readString(home.resolve("disk/a.memo"))).isEqualTo("x ≤ y\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1252"})
  void aScriptWithNoMarkIsReadInItsEncoding(String charset, @TempDir Path home) throws IOException {
    byte[] script = "edit a memo\r\n“a” ¬= b\r\n\r\nfile".getBytes(charset);
    runScript(script, home);
    assertThat(Files.readString(home.resolve("disk/a.memo"))).isEqualTo("\"a\" ~= b\n");
  }

  /** In UTF-8, E9 would start a character of three bytes. */
  @Test
  void aLineIsGivenWithoutWaitingForMoreInput() throws IOException {
    InputStream oneLine =
        new ByteArrayInputStream("caf\u00E9\n".getBytes(ISO_8859_1)) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            assertThat(available()).as("a read that would wait").isPositive();
            return super.read(into, offset, length);
          }
        };
    assertThat(new Streams(oneLine, System.out, System.err, Optional::empty).lines().next())
        .isEqualTo("café");
  }

  /** Code page 437 has the cent sign at 9B and the not sign at AA. */
  @Test
  void theCentAndNotSignsGoBothWaysInCodePage437(@TempDir Path home) throws IOException {
    Charset page = Charset.forName("IBM437");
    Files.createDirectories(home.resolve("disk"));
    Files.writeString(home.resolve("disk/a.memo"), "5¢ ¬x\n");
    ByteArrayOutputStream paper = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(paper, true, page);
    String keys = "printf a memo\nedit b memo\nslip\u009Ba\u00AAb\n\nfile\n";
    Streams streams =
        new Streams(
            new ByteArrayInputStream(keys.getBytes(ISO_8859_1)),
            out,
            out,
            Optional::empty,
            () -> page);
    Main.run(new String[] {"--home", home.toString(), "--console", "--element", "tn"}, streams);
    assertThat(paper.toString(ISO_8859_1)).contains("5\u009B \u00AAx");
    // The cent sign deletes the line so far, and files have a tilde for the not sign's code.
    assertThat(Files.readString(home.resolve("disk/b.memo"))).isEqualTo("a~b\n");
  }
}
