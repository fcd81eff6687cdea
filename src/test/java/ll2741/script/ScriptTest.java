package ll2741.script;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

class ScriptTest {

  /**
   * Each sample has an input and its expected pages. Only "scan" has an outside source: it is PAGE
   * 2 of RFC 452, as Lincoln's SCRIPT printed it, with an x for each character. How the other four
   * were made is not recorded, so they guard against change, and do not show that IBM's SCRIPT
   * would print the same.
   */
  private static final List<String> SAMPLES =
      List.of("scan", "filling", "indents", "pages", "underline");

  private int openFiles;

  private static String resource(String name) throws IOException {
    try (InputStream in = ScriptTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private Documents.Source source(String name, String text) {
    Iterator<String> lines = text.lines().iterator();
    openFiles++;
    return new Documents.Source() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public String next() {
        return lines.hasNext() ? lines.next() : null;
      }

      @Override
      public void close() {
        openFiles--;
      }
    };
  }

  /** Formats the file A, and checks that nothing is left open. */
  private List<FormattedLine> format(Map<String, String> files, String... options)
      throws ScriptError, IOException {
    List<FormattedLine> lines = new ArrayList<>();
    Documents library =
        name -> {
          if (!files.containsKey(name)) {
            throw ScriptError.notFound(name, "");
          }
          return source(name, files.get(name));
        };
    Paper paper =
        new Paper() {
          @Override
          public void startPage(int margin) {}

          @Override
          public void print(FormattedLine line) {
            lines.add(line);
          }
        };
    try {
      Script.format("A", Options.parse(List.of(options)), library, paper);
    } finally {
      assertThat(openFiles).isZero();
    }
    return lines;
  }

  private static String typed(List<FormattedLine> lines) {
    return lines.stream().map(line -> line.typed() + "\n").collect(Collectors.joining());
  }

  @ParameterizedTest
  @FieldSource("SAMPLES")
  void aSampleGivesItsPages(String name) throws Exception {
    assertThat(typed(format(Map.of("A", resource(name + ".script")))))
        .isEqualTo(resource(name + ".output"));
  }

  @Test
  void theUsualPageHas58LinesOfTextIn66() throws Exception {
    List<String> lines = typed(format(Map.of("A", " x\n".repeat(59)))).lines().toList();
    assertThat(lines).hasSize(61 + 66);
    assertThat(lines.subList(57, 68))
        .containsExactly(" x", "", "", "", "", "", "", " ".repeat(54) + "PAGE 2", "", " x", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TR              | A;;PAGE 2;B;;PAGE 3;C;;
          SI              | a;;
          PAGE002         | PAGE 2;b;;PAGE 3;c;;
          PAGE002 SINGLE  | PAGE 2;b;;
          PAGE009         | ''
          CENTER SI       | >a;;
          AD SI           | >a;;
          NU SI           | A            6                a;;
          """)
  void anOptionChoosesOrChangesThePages(String options, String expected) throws Exception {
    String text = ".pl 3\n.tm 1\n.bm 1\n.ll 6\n.nf\na\nb\nc\n";
    assertThat(typed(format(Map.of("A", text), options.split(" "))))
        .isEqualTo(expected.replace(';', '\n').replace(">", " ".repeat(30)));
  }

  @Test
  void unformattedShowsControlLinesAndObeysNone() throws Exception {
    assertThat(typed(format(Map.of("A", ".zz\na\n\n" + "b".repeat(133)), "UN")))
        .startsWith(".zz\na\n\n" + "b".repeat(132) + "\nb\n");
  }

  @Test
  void aWordIsDividedOnlyWhereThePaperEnds() throws Exception {
    assertThat(typed(format(Map.of("A", "w".repeat(140) + " x"))))
        .startsWith("w".repeat(132) + "\nwwwwwwww x\n");
    assertThatThrownBy(() -> format(Map.of("A", ".nf\n" + "w".repeat(133))))
        .hasMessageStartingWith("OUTPUT LINE TOO LONG OR PRINTER ERROR\nA SCRIPT, LINE 2: www");
  }

  @Test
  void includingAndAppendingMakeNoBreak() throws Exception {
    Map<String, String> files =
        Map.of("A", "1\n.im B\n.im B\n4\n.ap C\nlost", "B", "2\n.ap C", "C", "3");
    assertThat(typed(format(files))).startsWith("1 2 3 2 3 4 3\n\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          .zz 3     | 16 | ILLEGAL CONTROL CARD ENCOUNTERED.
          .comment  | 16 | ILLEGAL CONTROL CARD ENCOUNTERED.
          .         | 16 | ILLEGAL CONTROL CARD ENCOUNTERED.
          .ll 120   | 16 | .LL TAKES A NUMBER FROM 1 TO 119.
          .ll       | 16 | .LL TAKES ONE OPERAND.
          .sp -1    | 16 | INVALID CONTROL WORD PARAMETER FIELD
          .sp 99999999999 | 16 | .SP TAKES A NUMBER FROM 0 TO 9999.
          .ce Title | 16 | .CE TAKES NO OPERAND.
          .hm 5     | 16 | .HM TAKES A NUMBER FROM 0 TO 4.
          .in 60    | 16 | .IN TAKES A NUMBER FROM 0 TO 59.
          .un 1     | 16 | .UN TAKES A NUMBER FROM 0 TO 0.
          .tb 9 4   | 16 | .TB TAKES ITS NUMBERS IN RISING ORDER.
          .pn maybe | 16 | .PN TAKES ON, OFF OR OFFNO.
          .im C     | 8  | FILE 'C' NOT FOUND.
          .ap C     | 8  | FILE 'C' NOT FOUND.
          """)
  void aBadControlLineIsNamedWithItsFileAndLine(String line, int code, String message) {
    assertThatThrownBy(() -> format(Map.of("A", ".im B", "B", "text\n" + line)))
        .isInstanceOfSatisfying(ScriptError.class, e -> assertThat(e.code()).isEqualTo(code))
        .hasMessageContaining(message)
        .hasMessageContaining("\nB SCRIPT, LINE 2: " + line + "\n")
        .hasMessageEndingWith("\nERROR OCCURRED AFTER READING 00003 LINES.");
  }

  @ParameterizedTest
  @CsvSource({
    ".im B, .im A, MORE THAN EIGHT ACTIVE FILES - REDUCE NESTING.",
    ".im B, .ap A, MORE THAN EIGHT ACTIVE FILES - REDUCE NESTING.",
    ".ap B, .ap A, THE FILES APPEND ONE ANOTHER WITHOUT END.",
    ".im B, .ap B, THE FILES APPEND ONE ANOTHER WITHOUT END."
  })
  void aLoopOfFilesEnds(String a, String b, String message) {
    assertThatThrownBy(() -> format(Map.of("A", a, "B", b))).hasMessageStartingWith(message);
  }

  @Property(tries = 300, seed = "1968")
  void fillingKeepsEveryWordInOrderAndBothMarginsStraight(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    int width = 20 + random.nextInt(100);
    StringBuilder text = new StringBuilder("start");
    for (int i = 0; i < 200; i++) {
      text.append(List.of(" ", " ", "  ", "\n").get(random.nextInt(4)))
          .append(Long.toString(random.nextLong(1L << (1 + random.nextInt(40))), 36));
    }
    String pages = typed(format(Map.of("A", ".pl 300\n.ll " + width + "\n" + text))).strip();
    assertThat(pages.split("\\s+")).containsExactly(text.toString().split("\\s+"));
    List<String> lines = pages.lines().toList();
    assertThat(lines.subList(0, lines.size() - 1)).allMatch(line -> line.length() == width);
  }

  @Property(tries = 1500, seed = "1403")
  void anyTextGivesPagesThatFitThePrinterOrAnErrorWithItsLine(@ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(
            seed % 3 == 0 ? "" : resource(SAMPLES.get(random.nextInt(SAMPLES.size())) + ".script"));
    for (int i = random.nextInt(12); i >= 0; i--) {
      int at = random.nextInt(text.length() + 1);
      text.replace(at, at + random.nextInt(3), noise(random));
    }
    String option = List.of("NO", "CE", "NU", "UN", "TR", "SI", "PA2").get(random.nextInt(7));
    try {
      for (FormattedLine line : format(Map.of("A", text.toString()), option)) {
        assertThat(line.strokes())
            .allMatch(stroke -> stroke.length() <= 132 && stroke.chars().allMatch(c -> c >= ' '));
      }
    } catch (ScriptError e) {
      assertThat(e.getMessage()).contains("\nA SCRIPT, LINE ");
    }
  }

  private static String noise(Random random) {
    List<ControlWord> words = Arrays.asList(ControlWord.values());
    ControlWord word = words.get(random.nextInt(words.size()));
    String operand = word.operands() == ControlWord.Operands.NONE ? "" : " " + random.nextInt(30);
    return switch (random.nextInt(4)) {
      case 0 -> String.valueOf((char) random.nextInt(0x2600));
      case 1 -> String.valueOf("\b\t x_".charAt(random.nextInt(5))).repeat(random.nextInt(200));
      default -> "\n." + word + operand + "\n";
    };
  }
}
