package ll2741.cms;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The editor opens any file, and gives back byte for byte what it was not asked to change. */
class EditorKeepsFilesTest {
  private CmsBench cms;
  private String typed = "";

  @BeforeEach
  void setUp(@TempDir Path home) throws IOException {
    cms = new CmsBench(home, Disk.NO_QUOTA);
    cms.put("a.memo", "");
  }

  private byte[] edit(byte[] file, String requests) throws IOException {
    Files.write(cms.path("a.memo"), file);
    typed = cms.run("edit a memo", requests, "file");
    return Files.readAllBytes(cms.path("a.memo"));
  }

  private String edit(String file, String requests) throws IOException {
    return new String(edit(file.getBytes(UTF_8), requests), UTF_8);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void theEncodingMarkAndLineEndsStay(String charset, boolean marked) throws IOException {
    String mark = marked ? "\uFEFF" : "";
    for (String end : List.of("\n", "\r\n", "\r", "\r\r\n", "\n\r")) {
      for (String last : List.of("", end, end + "\u001A")) {
        String before = mark + "café…" + end + "naïve “one”" + end + "5€" + last;
        String after = mark + "new" + end + "café…" + end + "naïve “two”" + end + "5€" + last;
        assertThat(edit(before.getBytes(charset), "i new#l /naive/#c /one/two/"))
            .isEqualTo(after.getBytes(charset));
      }
    }
    assertThat(typed)
        .isEqualTo(
            """
            A MEMO: 4 CHARACTERS WERE REPLACED OR DROPPED, THE FIRST ON LINE 1: \
            U+00E9 (LATIN SMALL LETTER E WITH ACUTE)
            EDIT:
            naive "one"
            naive "two"
            T
            """);
  }

  @Test
  void anyBytesAtAllComeBackAsTheyWere() throws IOException {
    Random random = new Random(2741);
    byte[] likely = "\r\r\n\n\0\u001A\u001B[m a\u00C2\u0085\u00FF\u00FE".getBytes(ISO_8859_1);
    for (int i = 0; i < 150; i++) {
      byte[] file = new byte[8 + random.nextInt(i % 10 == 0 ? 20_000 : 60)];
      random.nextBytes(file);
      for (int at = 0; at < file.length; at += 1 + random.nextInt(2)) {
        file[at] = likely[random.nextInt(likely.length)];
      }
      System.arraycopy(new byte[] {-1, -2}, 0, file, 0, i % 3 == 0 ? 2 : 0);
      assertThat(edit(file, "print *")).isEqualTo(file);
      assertThat(typed).endsWith("EOF:\nT\n");
    }
  }

  @Test
  void aChangedLineKeepsWhatTheChangeDoesNotTouch() throws IOException {
    assertThat(edit("café au lait\n", "c /cafe au/cafe du/")).isEqualTo("café du lait\n");
    assertThat(edit("café é\n", "c /cafe/cafe/")).isEqualTo("cafe é\n");
    assertThat(edit("a… 😀 a…\n", "c /a/bb/ G")).isEqualTo("bb… 😀 bb…\n");
    assertThat(edit("a…é\n", "c /a./b/")).isEqualTo("b..é\n");
    assertThat(edit("é1é\n", "n#o  2  x")).isEqualTo("é2é x\n");
    assertThat(edit("\u001B[31mred\u001B[0m\n", "c /red/tan/")).contains("[31mtan\u001B[0m");
    assertThat(edit("TITLE\r_____\nb\n", "c /TI/BOT/")).isEqualTo("BOTTLE\r_____\nb\n");
    byte[] stray = "\u00C3\u00A9 \u00FFa\u0092\n".getBytes(ISO_8859_1);
    assertThat(edit(stray, "c /a/b/"))
        .asString(ISO_8859_1)
        .isEqualTo("\u00C3\u00A9 \u00FFb\u0092\n");
  }

  @Test
  void aLastLineWithNoEndGetsOneWhenAnotherFollows() throws IOException {
    assertThat(edit("a\r\nb", "bottom#i c")).isEqualTo("a\r\nb\r\nc\r\n");
  }

  @Test
  void cardsStayCards() throws IOException {
    assertThat(edit("%-80s%-80s".formatted("A[1] = 2", "END").getBytes("IBM037"), "n#i GO"))
        .isEqualTo("%-80s%-80s%-80s".formatted("A[1] = 2", "GO", "END").getBytes("IBM037"));
  }

  @Test
  void aLineThatTheEncodingCannotHoldMakesTheFileUtf8AndSaysSo() throws IOException {
    assertThat(edit("café\r\n".getBytes("windows-1252"), "i x≤y"))
        .isEqualTo("x≤y\r\ncafé\r\n".getBytes(UTF_8));
    assertThat(typed).containsOnlyOnce("IT WILL BE FILED AS UTF-8.");
  }

  @Test
  void aBlankLineAfterTheFirstDoesNotChangeTheLineEndOfNewOnes(@TempDir Path folder)
      throws IOException {
    CmsBench bench = new CmsBench(folder, 50);
    bench.put("a.memo", "one\r\n\r\ntwo\r\n");
    bench.run("edit a memo", "bottom", "insert three", "file");
    assertThat(Files.readString(bench.path("a.memo"))).isEqualTo("one\r\n\r\ntwo\r\nthree\r\n");
  }
}
