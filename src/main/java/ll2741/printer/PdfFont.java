package ll2741.printer;

import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.Locale;
import ll2741.code.Ebcdic;
import ll2741.code.Element;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInteger;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;

/**
 * An element as a Type 3 font, whose character codes are the EBCDIC ones. It is built from the same
 * outlines as the screen's glyphs, and maps each code to Unicode so that text can be selected.
 */
final class PdfFont {
  private static final int UNITS = 1000;
  private static final int WIDTH = (int) (Typeface.PITCH * UNITS);

  private PdfFont() {}

  static COSDictionary embed(PDDocument document, Element element) throws IOException {
    COSDictionary procedures = new COSDictionary();
    COSArray names = new COSArray();
    COSArray widths = new COSArray();
    StringBuilder unicode = new StringBuilder();
    names.add(COSInteger.get(Ebcdic.SPACE));
    for (int code = Ebcdic.SPACE; code < 256; code++) {
      char glyph = element.glyph(code);
      COSName name = COSName.getPDFName(String.format(Locale.ROOT, "uni%04X", (int) glyph));
      if (!procedures.containsKey(name)) {
        procedures.setItem(name, Pdf.stream(document, procedure(Typeface.outline(element, glyph))));
      }
      names.add(name);
      widths.add(COSInteger.get(WIDTH));
      unicode.append(
          String.format(Locale.ROOT, "1 beginbfchar <%02X> <%04X> endbfchar\n", code, (int) glyph));
    }
    COSDictionary encoding = new COSDictionary();
    encoding.setItem(COSName.DIFFERENCES, names);
    COSArray matrix = new COSArray();
    matrix.setFloatArray(new float[] {1f / UNITS, 0, 0, 1f / UNITS, 0, 0});
    COSDictionary font = new COSDictionary();
    font.setItem(COSName.TYPE, COSName.FONT);
    font.setItem(COSName.SUBTYPE, COSName.TYPE3);
    font.setItem(COSName.FONT_DESC, descriptor(element));
    font.setItem(COSName.FONT_BBOX, new PDRectangle(-100, -250, WIDTH + 200, 1050).getCOSArray());
    font.setItem(COSName.FONT_MATRIX, matrix);
    font.setItem(COSName.CHAR_PROCS, procedures);
    font.setItem(COSName.ENCODING, encoding);
    font.setInt(COSName.FIRST_CHAR, Ebcdic.SPACE);
    font.setInt(COSName.LAST_CHAR, 255);
    font.setItem(COSName.WIDTHS, widths);
    font.setItem(COSName.TO_UNICODE, Pdf.stream(document, cmap(unicode)));
    return font;
  }

  private static COSDictionary descriptor(Element element) {
    PDFontDescriptor descriptor = new PDFontDescriptor(new COSDictionary());
    descriptor.getCOSObject().setItem(COSName.TYPE, COSName.FONT_DESC);
    descriptor.setFontName(element.title().replace(' ', '-'));
    descriptor.setFixedPitch(true);
    descriptor.setSymbolic(true);
    descriptor.setItalicAngle(0);
    return descriptor.getCOSObject();
  }

  private static String procedure(Shape outline) {
    Shape shape = AffineTransform.getScaleInstance(UNITS, -UNITS).createTransformedShape(outline);
    Rectangle box = shape.getBounds();
    return String.format(
        Locale.ROOT,
        "%d 0 %d %d %d %d d1\n%s",
        WIDTH,
        box.x,
        box.y,
        box.x + box.width,
        box.y + box.height,
        Pdf.fill(shape));
  }

  private static String cmap(CharSequence entries) {
    return """
        /CIDInit /ProcSet findresource begin 12 dict begin begincmap
        /CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
        /CMapName /Adobe-Identity-UCS def /CMapType 2 def
        1 begincodespacerange <00> <FF> endcodespacerange
        """
        + entries
        + "endcmap CMapName currentdict /CMap defineresource pop end end\n";
  }
}
