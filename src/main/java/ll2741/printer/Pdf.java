package ll2741.printer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Collectors;
import ll2741.code.Element;
import ll2741.store.AtomicFile;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** Writes pages as a PDF. Their contents wait in a temporary file, so memory stays bounded. */
public final class Pdf {
  private final PDDocument document;
  private final PDResources resources = new PDResources();
  private final COSStream artwork;

  private Pdf(PDDocument document, Element element, Form form) throws IOException {
    this.document = document;
    COSDictionary fonts = new COSDictionary();
    fonts.setItem("F", PdfFont.embed(document, element));
    resources.getCOSObject().setItem(COSName.FONT, fonts);
    // As an object of its own, it is written once and not once for each page.
    resources.getCOSObject().setDirect(false);
    AffineTransform flip = new AffineTransform(1, 0, 0, -1, 0, Form.HEIGHT);
    artwork =
        stream(
            document,
            form.artwork().stream()
                .map(
                    art -> colour(art.getKey()) + fill(flip.createTransformedShape(art.getValue())))
                .collect(Collectors.joining()));
  }

  /**
   * Creates or replaces a file, which is left as it was if anything fails. Returns the page count.
   */
  public static int save(Page.Source pages, Element element, Form form, Path file)
      throws IOException {
    try (AtomicFile output = AtomicFile.chosen(file);
        PDDocument document = new PDDocument(IOUtils.createTempFileOnlyStreamCache())) {
      document.getDocumentInformation().setCreator("LL 2741");
      pages.forEach(new Pdf(document, element, form)::add);
      document.save(output.stream(), CompressParameters.NO_COMPRESSION);
      output.commit();
      return document.getNumberOfPages();
    }
  }

  private void add(Page page) throws IOException {
    StringBuilder text = new StringBuilder("BT /F " + Form.LINE + " Tf\n");
    for (Page.Run run : page.runs()) {
      text.append(colour(run.red() ? Form.RED_INK : Form.BLACK_INK))
          .append(
              "1 0 0 1 " + Form.MARGIN + " " + (Form.HEIGHT - Form.baseline(run.line())) + " Tm <")
          .append(HexFormat.of().formatHex(run.codes().toBytes()))
          .append("> Tj\n");
    }
    COSArray contents = new COSArray();
    contents.add(artwork);
    contents.add(stream(document, text + "ET\n"));
    PDPage sheet = new PDPage(new PDRectangle(Form.WIDTH, Form.HEIGHT));
    sheet.setResources(resources);
    sheet.getCOSObject().setItem(COSName.CONTENTS, contents);
    document.addPage(sheet);
  }

  private static String colour(Color colour) {
    float[] parts = colour.getRGBColorComponents(null);
    return parts[0] + " " + parts[1] + " " + parts[2] + " rg\n";
  }

  static COSStream stream(PDDocument document, String content) throws IOException {
    COSStream stream = document.getDocument().createCOSStream();
    try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
      out.write(content.getBytes(ISO_8859_1));
    }
    return stream;
  }

  /** Returns the operators that fill a shape. */
  static String fill(Shape shape) {
    StringBuilder path = new StringBuilder();
    double[] p = new double[6];
    double[] current = {0, 0};
    for (PathIterator segments = shape.getPathIterator(null); !segments.isDone(); segments.next()) {
      switch (segments.currentSegment(p)) {
        case PathIterator.SEG_MOVETO -> current = append(path, "m", p[0], p[1]);
        case PathIterator.SEG_LINETO -> current = append(path, "l", p[0], p[1]);
        case PathIterator.SEG_CUBICTO -> current = append(path, "c", p);
        // PDF has only cubic curves.
        case PathIterator.SEG_QUADTO ->
            current =
                append(
                    path,
                    "c",
                    (current[0] + 2 * p[0]) / 3,
                    (current[1] + 2 * p[1]) / 3,
                    (p[2] + 2 * p[0]) / 3,
                    (p[3] + 2 * p[1]) / 3,
                    p[2],
                    p[3]);
        default -> path.append("h\n");
      }
    }
    return path.isEmpty() ? "" : path + "f\n";
  }

  /** Appends one path operator after its coordinates, and returns the point at which it ends. */
  private static double[] append(StringBuilder path, String operator, double... coordinates) {
    for (double value : coordinates) {
      path.append(Math.round(value * 100) / 100.0).append(' ');
    }
    path.append(operator).append('\n');
    return Arrays.copyOfRange(coordinates, coordinates.length - 2, coordinates.length);
  }
}
