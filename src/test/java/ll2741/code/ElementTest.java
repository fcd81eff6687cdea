package ll2741.code;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElementTest {
  private static Map<Integer, Integer> table(String name) throws IOException {
    try (InputStream in = ElementTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split("\t"))
          .collect(
              Collectors.toMap(
                  row -> Integer.parseInt(row[0], 16), row -> Integer.parseInt(row[1], 16)));
    }
  }

  private static void assertGlyphs(Element element, IntUnaryOperator expected) {
    for (int code = 0; code < 256; code++) {
      assertThat(element.glyph(code))
          .as("%s at %02X", element, code)
          .isEqualTo((char) expected.applyAsInt(code));
    }
  }

  @Test
  void everyRowOfFigure4MapsBothWaysAndNothingElseDoes() throws IOException {
    Map<Integer, Integer> figure = table("figure-4.tsv");
    assertThat(figure).hasSize(134);
    figure.forEach(
        (ascii, ebcdic) -> {
          assertThat(Ebcdic.fromNetwork(ascii)).isEqualTo(ebcdic);
          assertThat(Ebcdic.toNetwork(ebcdic)).isEqualTo(ascii);
        });
    assertThat(IntStream.range(0, 256).filter(code -> Ebcdic.toNetwork(code) != Ebcdic.NONE))
        .hasSize(134);
  }

  @ParameterizedTest
  @CsvSource({"IBM_2741, 88", "TN, 120"})
  void everyCodePrintsWhatItsFigureShows(Element element, int graphics) throws IOException {
    Map<Integer, Integer> figure = table("element-" + element.word() + ".tsv");
    assertThat(figure).hasSize(graphics);
    assertGlyphs(element, code -> figure.getOrDefault(code, (int) ' '));
  }

  @Test
  void thePnTrainSeesOnlySixBits() throws IOException {
    Map<Integer, Integer> folded = new HashMap<>();
    table("element-pn.tsv").forEach((code, glyph) -> folded.put(code & 0x3F, glyph));
    assertThat(folded).hasSize(60);
    assertGlyphs(
        Element.PN, code -> code < 0x40 ? ' ' : folded.getOrDefault(code & 0x3F, (int) ' '));
  }

  @Test
  void theAsciiElementHasTheGraphicsOfFigure4() throws IOException {
    Map<Integer, Integer> glyphs = new HashMap<>();
    table("figure-4.tsv")
        .forEach((ascii, code) -> glyphs.put(code, ascii >= ' ' && ascii < 0x7F ? ascii : ' '));
    assertGlyphs(Element.ASCII, code -> glyphs.getOrDefault(code, (int) ' '));
  }

  @Test
  void theAplElementPrintsTheSymbolOnTheSameKey() throws IOException {
    String ebcd =
        "1234567890-&qwertyuiop@asdfghjkl$#zxcvbnm,./=<;:%'>*()_+QWERTYUIOP¢ASDFGHJKL!\"ZXCVBNM|¬?";
    String apl =
        "1234567890+×QWERTYUIOP←ASDFGHJKL[]ZXCVBNM,./¨¯<≤=≥>≠∨∧-÷?⍵∊⍴~↑↓⍳○*→⍺⌈⌊_∇∆∘'⎕()⊂⊃∩∪⊥⊤|;:\\";
    Map<Integer, Integer> keys = table("element-2741.tsv");
    assertGlyphs(
        Element.APL,
        code -> keys.containsKey(code) ? apl.charAt(ebcd.indexOf(keys.get(code))) : ' ');
  }

  @ParameterizedTest
  @CsvSource({
    "ASCII, _a, a",
    "ASCII, aa, a",
    "ASCII, xy, y",
    "TN, =/, ≠",
    "APL, |○, ⌽",
    "APL, ⎕÷, ⌹",
    "APL, A_, A̲"
  })
  void anOverstrikeReadsAsTheSensibleCharacter(Element element, String strikes, String text) {
    assertThat(Overstrike.read(element, strikes)).isEqualTo(text);
  }

  @Test
  void unicodeAplBecomesKeysAndBackspaces() {
    assertThat(AplText.keys("x←⌽⍳5→")).isEqualTo("x@O\bMI5\\");
    assertThat(AplText.read("x@O\bMI5")).isEqualTo("X←⌽⍳5");
    assertThat(AplText.has('{')).isFalse();
  }
}
