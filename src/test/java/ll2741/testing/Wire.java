package ll2741.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Literal bytes for tests. None of this goes through the product's own tables. */
public final class Wire {
  private Wire() {}

  /** Bytes from hexadecimal, blanks allowed. */
  public static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits.replaceAll("\\s", ""));
  }

  /** A byte for each character; {@code <85>} stands for the byte X'85'. */
  public static byte[] latin(String text) {
    return Pattern.compile("<(\\p{XDigit}{2})>")
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))))
        .getBytes(ISO_8859_1);
  }

  /**
   * Letters, digits and common signs by Java's code page 37; a line feed is NL; {@code <38>} is
   * X'38'.
   */
  public static byte[] ebcdic(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String part :
        text.replace("\n", "<15>").split("(?=<\\p{XDigit}{2}>)|(?<=<\\p{XDigit}{2}>)")) {
      bytes.writeBytes(
          part.matches("<\\p{XDigit}{2}>")
              ? latin(part)
              : part.getBytes(Charset.forName("IBM037")));
    }
    return bytes.toByteArray();
  }

  /** The reverse of {@link #latin}, leaving CR and LF as they are. */
  public static String show(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    for (byte each : bytes) {
      boolean plain = (each >= ' ' && each < 0x7F) || each == '\r' || each == '\n';
      text.append(plain ? String.valueOf((char) each) : String.format("<%02X>", each));
    }
    return text.toString();
  }

  /** The bytes in pieces of seeded random lengths. */
  public static List<byte[]> split(byte[] bytes, long seed) {
    Random random = new Random(seed);
    List<byte[]> pieces = new ArrayList<>();
    for (int at = 0; at < bytes.length; ) {
      int end = Math.min(bytes.length, at + 1 + random.nextInt(1 + random.nextInt(9)));
      pieces.add(Arrays.copyOfRange(bytes, at, end));
      at = end;
    }
    return pieces;
  }
}
