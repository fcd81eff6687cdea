package ll2741.printer;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.print.PageFormat;
import java.awt.print.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ll2741.code.Element;
import ll2741.code.TextFile;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrinterTest {
  @TempDir Path folder;

  private Listing listing(String text, boolean asa) throws IOException {
    return new Listing(TextFile.of(Files.writeString(folder.resolve("in.txt"), text)), asa);
  }

  private List<String> pages(String text, boolean asa) throws IOException {
    List<String> pages = new ArrayList<>();
    listing(text, asa)
        .forEach(
            page ->
                pages.add(
                    page.runs().stream()
                        .map(run -> run.line() + ":" + run.codes())
                        .collect(Collectors.joining(" "))));
    return pages;
  }

  @Test
  void carriageControlAdvancesOverprintsAndEjects() throws IOException {
    assertThat(pages("1a\n b\n0c\n-d\n+e\n?f\n\n g\n1h\n", true))
        .containsExactly("0:a 1:b 3:c 6:d 6:e 7:f 9:g", "0:h");
  }

  @Test
  void channelsTwoToTwelveSkipToWhereHerculessTapeHasThem() throws IOException {
    assertThat(pages("1a\n2b\n3c\n4d\n5e\n6f\n7g\n8h\nAi\nBj\nCk\n9l\n2m\n2n\n", true))
        .containsExactly("0:a 6:b 12:c 18:d 24:e 30:f 36:g 42:h 48:i 54:j 60:k 62:l", "6:m", "6:n");
    assertThat(listing("2a\nCb\n", true).warning(Element.TN)).isEmpty();
  }

  @Test
  void decsCodesMoveThePaperAsOnItsPrinters() throws IOException {
    assertThat(pages("a\r\023b\r\023c\r\n", false)).containsExactly("0:a 1:b 2:c");
    assertThat(pages("a\r\023b\r\023c", false)).containsExactly("0:a 1:b 2:c");
    assertThat(pages("a\r\021b\r\022c\r\024d\r\013e\r\020f\r\020g\r\n", false))
        .containsExactly("0:a 2:b 3:c 10:d 20:e 30:f", "0:g");
  }

  @Test
  void motionThatCannotBeMadeIsInTheOneWarning() throws IOException {
    assertThat(listing(" a\nxb\nyc\n", true).warning(Element.TN).orElseThrow())
        .startsWith(
            "in.txt: line 2 is the first to start with no carriage control, but with U+0078");
    assertThat(listing("é\nH\0339 2\n", false).warning(Element.TN).orElseThrow())
        .contains("U+00E9", "; line 2 is the first with a reverse or half line feed");
  }

  @Test
  void aPageHas66LinesOf132ColumnsAndNothingIsCutOff() throws IOException {
    assertThat(pages("\n".repeat(65) + "x".repeat(133), false))
        .containsExactly("65:" + "x".repeat(132), "0:x");
    assertThat(pages("a\tb\b_\n\fc", false)).containsExactly("0:a       b 0:        _", "0:c");
  }

  @Test
  void aBareReturnOverprintsWhereThereAreLineFeeds() throws IOException {
    assertThat(pages("TITLE\r_____\nb\r\r\nc\n", false)).containsExactly("0:TITLE 0:_____ 1:b 2:c");
    assertThat(pages("1TITLE\r_____\r\n0b\r+_\r\n", true))
        .containsExactly("0:TITLE 0:_____ 2:b 2:_");
    assertThat(pages("TITLE\r_____\r\rb", false)).containsExactly("0:TITLE 1:_____ 3:b");
    assertThat(pages("a\r_\n".repeat(66), false)).hasSize(1);
    assertThat(pages("a\r\fb\n", false)).containsExactly("0:a", "0:b");
    assertThat(pages(" \ta\r\t_\n", true)).containsExactly("0:        a 0:        _");
    assertThat(pages("x".repeat(133) + "\r__\nb\n", false))
        .containsExactly("0:" + "x".repeat(132) + " 0:__ 1:x 2:b");
  }

  @Test
  void colourTakesNoColumnNotEvenThatOfCarriageControl() throws IOException {
    assertThat(pages("\u001B[1;31m0né…\u001B[0m\n", true)).containsExactly("1:ne...");
  }

  @Test
  void aPdfHasTheFormsSizeAnEmbeddedFontAndTextThatCanBeSelected() throws IOException {
    Path file = folder.resolve("out.pdf");
    for (Element train : List.of(Element.PN, Element.TN)) {
      assertThat(Pdf.save(listing("Hello x²≤{\n".repeat(67), false), train, Form.GREEN_BAR, file))
          .isEqualTo(2);
      try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
        assertThat(pdf.getPage(0).getMediaBox().toString()).isEqualTo("[0.0,0.0,1071.0,792.0]");
        assertThat(pdf.getPage(0).getResources().getFont(COSName.getPDFName("F")).isEmbedded())
            .isTrue();
        assertThat(new PDFTextStripper().getText(pdf).lines())
            .hasSize(67)
            .containsOnly(train == Element.TN ? "Hello x²≤{" : "HELLO X2<.");
      }
    }
  }

  @Test
  void aRealPrinterIsGivenEachPageAndNoMore() throws Exception {
    HardCopy copy =
        new HardCopy(
            new PageCache(listing("1a\n".repeat(199) + "1" + "■".repeat(132), true)),
            new PagePainter(Element.TN, Form.PLAIN));
    BufferedImage sheet = new BufferedImage(612, 792, BufferedImage.TYPE_INT_ARGB);
    assertThat(copy.print(sheet.createGraphics(), new PageFormat(), 200))
        .isEqualTo(Printable.NO_SUCH_PAGE);
    assertThat(copy.print(sheet.createGraphics(), new PageFormat(), 199))
        .isEqualTo(Printable.PAGE_EXISTS);
    assertThat(IntStream.range(200, 400).filter(x -> sheet.getRGB(x, 75) != 0).count())
        .isGreaterThan(150);
  }

  @Test
  void everyGlyphHasAnOutlineNearItsCell() {
    for (Element element : Element.values()) {
      IntStream.range(0, 256)
          .map(element::glyph)
          .filter(glyph -> glyph != ' ')
          .forEach(
              glyph -> {
                Rectangle2D box = Typeface.outline(element, (char) glyph).getBounds2D();
                assertThat(new Rectangle2D.Double(-0.08, -0.8, 0.76, 1.04).contains(box))
                    .as("%s %c %s", element, glyph, box)
                    .isTrue();
              });
    }
  }

  @Test
  void tnsFallbackSuperscriptsStandLevelWithCouriersOwn() {
    Rectangle2D own = Typeface.outline(Element.TN, '³').getBounds2D();
    Rectangle2D fallback = Typeface.outline(Element.TN, '⁸').getBounds2D();
    assertThat(
            Math.abs(own.getMinY() - fallback.getMinY())
                + Math.abs(own.getMaxY() - fallback.getMaxY()))
        .isLessThan(0.03);
  }
}
