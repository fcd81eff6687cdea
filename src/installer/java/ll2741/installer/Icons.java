package ll2741.installer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import javax.imageio.ImageIO;
import ll2741.ui.paper.TypeBall;

/** The program's icon, in the form that each system wants. All three forms can hold a PNG. */
final class Icons {
  private static final int SIZE = 256;

  private Icons() {}

  static Path write(Path folder) throws IOException {
    BufferedImage image = new BufferedImage(SIZE, SIZE, BufferedImage.TYPE_INT_ARGB);
    image.createGraphics().drawImage(TypeBall.icon(SIZE), 0, 0, null);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(image, "png", out);
    byte[] png = out.toByteArray();
    String type = Tools.WINDOWS ? "ico" : Tools.MAC ? "icns" : "png";
    return Files.write(
        folder.resolve("ll2741." + type), Tools.WINDOWS ? ico(png) : Tools.MAC ? icns(png) : png);
  }

  /**
   * Returns a Windows icon file with one image. In its header, a width and height of 0 mean 256.
   */
  private static byte[] ico(byte[] png) {
    byte[] directory = HexFormat.of().parseHex("0000010001000000000001002000");
    int header = directory.length + 8;
    return ByteBuffer.allocate(header + png.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(directory)
        .putInt(png.length)
        .putInt(header)
        .put(png)
        .array();
  }

  private static byte[] icns(byte[] png) {
    return ByteBuffer.allocate(16 + png.length)
        .put("icns".getBytes(UTF_8))
        .putInt(16 + png.length)
        .put("ic08".getBytes(UTF_8))
        .putInt(8 + png.length)
        .put(png)
        .array();
  }
}
