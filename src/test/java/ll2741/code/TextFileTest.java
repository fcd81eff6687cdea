package ll2741.code;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

  private static List<String> shown(byte[] bytes) throws IOException {
    List<String> shown = new ArrayList<>();
    try (ShownLines lines = file(bytes).shown()) {
      for (ShownLine line = lines.next(); line != null; line = lines.next()) {
        shown.add(line.text());
      }
      lines.warning().ifPresent(shown::add);
    }
    return shown;
  }

  @Test
  void aStrayByteInUtf8IsBlamedOnItsOwnLine() throws IOException {
    byte[] bytes = HexFormat.of().parseHex("35c2a20a" + "61e9620a");
    assertThatThrownBy(() -> read(bytes))
        .hasMessage("A MEMO line 2: the stray byte X'E9' has no EBCDIC code");
    assertThat(shown(bytes))
        .containsExactly(
            "5\\",
            "a?b",
            "A MEMO: 1 character was replaced or dropped, on line 2: the stray byte X'E9'");
    assertThat(shown("a\n\u00FFIPL\n".getBytes(ISO_8859_1))).startsWith("a", "IPL");
  }

  @ParameterizedTest
  @CsvSource({"„Fuß“,\"Fuss\"", "“café…”,\"cafe...\"", "L'Haÿ é,L'Hay e", "ÄÖÜ 5%,AOU 5%"})
  void windows1252IsStillThatWhereItLooksLikeSomethingElse(String text, String plain)
      throws IOException {
    assertThat(shown(text.getBytes("windows-1252"))).startsWith(plain);
  }

  @Test
  void whatIsShownIsTheNearestFormAndNeverTheOpposite() throws IOException {
    String text = "\u001B]0;title\u0007\u001B[01;34me\u0301\u001B(B\u001B[m 😀 =\u0338 <\u0338 ½\n";
    assertThat(shown(text.getBytes(UTF_8)))
        .containsExactly(
            "e ? ≠ ? 1/2",
            "A MEMO: 9 characters were replaced or dropped, the first on line 1: an escape sequence");
  }

  @Test
  void anOverprintIsTypedWithBackspacesSentAsALineAndCopiedAsItIs() throws IOException {
    byte[] bytes = "AB\r__\r\r\n\rC\n".getBytes(UTF_8);
    assertThat(shown(bytes)).containsExactly("AB\b\b__", "C");
    assertThat(read(bytes)).containsExactly("AB", "__", "C");
    List<String> copy = new ArrayList<>();
    file(bytes).copyTo(copy::add);
    assertThat(copy).containsExactly("AB\r__", "C");
    assertThatThrownBy(() -> read("a\r_\né\n".getBytes(UTF_8))).hasMessageContaining("line 2:");
    assertThat(read(("ab\r".repeat(50_000) + "\n").getBytes(UTF_8))).hasSize(50_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"IBM037", "IBM1047"})
  void ebcdicIsReadAsCardsOrLines(String page) throws IOException {
    List<String> lines = List.of("//A JOB 'me'", "", "  x[1] = {y} | 50%;");
    String cards = "%-80s%-80s%-80s".formatted(lines.toArray());
    assertThat(read(cards.getBytes(page))).isEqualTo(lines);
    for (String end : List.of("15", "25", "0d25")) {
      StringBuilder hex = new StringBuilder();
      for (String line : lines) {
        hex.append(HexFormat.of().formatHex(line.getBytes(page))).append(end);
      }
      assertThat(read(HexFormat.of().parseHex(hex))).isEqualTo(lines);
    }
    assertThatThrownBy(() -> read((cards + "X").getBytes(page)))
        .hasMessageContaining("it is EBCDIC, but");
  }

  @Test
  void ordinaryTextIsNeverTakenForEbcdic() throws IOException {
    for (String text : List.of("@".repeat(80), "KLMN%", "a@k%m", "@@@@%\n", "Z".repeat(160))) {
      assertThat(read(text.getBytes(UTF_8))).containsExactly(text.strip());
    }
    assertThat(shown(("É".repeat(79) + "\n").getBytes(ISO_8859_1))).startsWith("E".repeat(79));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 100_000})
  void aSlowReaderHoldsNoFileOpenAndSeesOneVersionOfIt(int count) throws IOException {
    byte[] bytes = "old\n".repeat(count).getBytes(UTF_8);
    AtomicInteger open = new AtomicInteger();
    TextFile file =
        new TextFile(
            "A",
            () -> {
              open.incrementAndGet();
              return new ByteArrayInputStream(bytes) {
                @Override
                public void close() {
                  open.decrementAndGet();
                }
              };
            });
    try (TextLines sent = file.lines();
        ShownLines shown = file.shown()) {
      assertThat(open).hasValue(0);
      bytes[bytes.length - 2] = 'x';
      shown.skip(count - 1);
      assertThat(shown.next().text()).isEqualTo("old");
      for (int i = 0; i < count; i++) {
        assertThat(sent.next()).isEqualTo("old");
      }
      assertThat(sent.next()).isNull();
    }
  }

  @Test
  void aFileWithNoLineEndsIsRefusedAndNotSwallowed() {
    assertThatThrownBy(() -> read("x".repeat(70_000).getBytes(UTF_8)))
        .hasMessageContaining("line 1: longer than 65535");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r", "\n", "\u2028"})
  void aKeyboardsLineIsReturnedWithoutWaitingForTheNext(String end) throws IOException {
    Reader keyboard =
        new StringReader("x\r\nlogin" + end) {
          @Override
          public int read(char[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, 1);
            assertThat(count).as("a read that would wait for more keys").isPositive();
            return count;
          }
        };
    try (TextLines lines = new TextLines("keyboard", keyboard)) {
      assertThat(lines.next()).isEqualTo("x");
      assertThat(lines.next()).isEqualTo("login");
    }
  }

  @Test
  void aPipeAndAFileAreSplitIntoTheSameLines() throws IOException {
    String text = "\uFEFFa\r\n\nb\u0085c\u2028d\u2029e\n\u001A";
    try (TextLines pipe = new TextLines("pipe", new StringReader(text));
        TextLines file = file(text.getBytes(StandardCharsets.UTF_8)).lines()) {
      for (String expected : new String[] {"a", "", "b", "c", "d", "e", null}) {
        assertThat(pipe.next()).isEqualTo(expected);
        assertThat(file.next()).isEqualTo(expected);
      }
    }
  }
}
