package ll2741.code;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  private static TextFile file(byte[] bytes) {
    return new TextFile("A MEMO", () -> new ByteArrayInputStream(bytes));
  }

  private static List<String> read(byte[] bytes) throws IOException {
    List<String> lines = new ArrayList<>();
    file(bytes).check();
    file(bytes).forEachLine(line -> lines.add(Repertoire.plain(line)));
    return lines;
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void filesAreReadAsPeopleSaveThem(String charset, boolean mark) throws IOException {
    for (String end : List.of("\n", "\r\n", "\r")) {
      for (String last : List.of("", end, end + "\u001A", "\u001A")) {
        String text = (mark ? "\uFEFF" : "") + "“it’s” – 5¢\u00A0¬" + end + end + "last" + last;
        assertThat(read(text.getBytes(charset))).containsExactly("\"it's\" - 5\\ ~", "", "last");
      }
    }
  }

  @Test
  void allCodesSurviveAFile() throws IOException {
    for (int code = 0; code < 256; code++) {
      Codes twice = new Codes.Builder().add(code).add(code).take();
      assertThat(read(TextFile.bytesOf(twice.toString())))
          .singleElement()
          .satisfies(line -> assertThat(Codes.of(line)).isEqualTo(twice));
    }
  }

  @Test
  void aCharacterWithNoCodeIsNamedWithItsFileAndLine() {
    assertThatThrownBy(() -> read("ok\ncafé\n".getBytes(UTF_8)))
        .hasMessage("A MEMO line 2: U+00E9 (LATIN SMALL LETTER E WITH ACUTE) has no EBCDIC code");
  }

  @Test
  void aFileWithNoLineEndsIsRefusedAndNotSwallowed() {
    assertThatThrownBy(() -> read("x".repeat(70_000).getBytes(UTF_8)))
        .hasMessageContaining("line 1: longer than 65535");
  }
}
