package ll2741.fortran.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import ll2741.fortran.s360.HexFloat;

/**
 * Formats output fields as IBM's library does. A value that is too wide fills its field with stars.
 */
public final class OutputFields {
  private static final int EXPONENT_WIDTH = 4;

  private static final int DOUBLE_DIGITS = 16;

  /** A double's fraction has 56 bits, so this is how many units of its last bit make 1. */
  private static final BigDecimal FRACTION_UNITS = BigDecimal.valueOf(1L << 56);

  private OutputFields() {}

  static String rightJustify(String text, int width) {
    return text.length() > width ? "*".repeat(width) : " ".repeat(width - text.length()) + text;
  }

  /** Formats an Fw.d field. */
  static String fixed(long value, int width, int decimals, int scale) {
    if (HexFloat.isZero(value)) {
      return zero(width, decimals, 0);
    }
    return signed(value, withDecimals(magnitude(value).scaleByPowerOfTen(scale), decimals), width);
  }

  /** Formats an Ew.d or Dw.d field. A positive exponent has a blank for its sign. */
  public static String exponential(long value, char letter, int width, int decimals, int scale) {
    if (HexFloat.isZero(value)) {
      return zero(width, decimals, EXPONENT_WIDTH);
    }
    int significant = scale > 0 ? decimals + 1 : decimals + scale;
    if (significant <= 0 || scale > significant) {
      return "*".repeat(width);
    }
    BigDecimal rounded =
        significant == DOUBLE_DIGITS
            ? roundToSixteenDigits(value)
            : magnitude(value).round(new MathContext(significant, RoundingMode.HALF_UP));
    int exponent = rounded.precision() - rounded.scale() - scale;
    String digits = withDecimals(rounded.scaleByPowerOfTen(-exponent), significant - scale);
    String power =
        (exponent < 0 ? "-" : " ") + (Math.abs(exponent) < 10 ? "0" : "") + Math.abs(exponent);
    return signed(value, digits + letter + power, width);
  }

  /**
   * Formats a Gw.s field: like F followed by four blanks if the value is from 0.1 up to s whole
   * digits, and otherwise like E.
   */
  static String general(long value, char letter, int width, int significant, int scale) {
    if (HexFloat.isZero(value) || significant == 0 || width <= EXPONENT_WIDTH) {
      return exponential(value, letter, width, significant, scale);
    }
    BigDecimal rounded = magnitude(value).round(new MathContext(significant, RoundingMode.HALF_UP));
    int whole = rounded.precision() - rounded.scale();
    if (whole < 0 || whole > significant) {
      return exponential(value, letter, width, significant, scale);
    }
    String digits =
        signed(value, withDecimals(rounded, significant - whole), width - EXPONENT_WIDTH);
    return digits.startsWith("*") ? "*".repeat(width) : digits + " ".repeat(EXPONENT_WIDTH);
  }

  /**
   * Returns a magnitude rounded to sixteen digits, as hexadecimal arithmetic would round it: the
   * value as a fraction, and the half that is added to it, are both truncated to 56 bits. IBM's
   * method is inferred from its output, which has 0.2718281745910644 for 0.27182817459106445312.
   */
  private static BigDecimal roundToSixteenDigits(long value) {
    BigDecimal magnitude = magnitude(value);
    int power = magnitude.precision() - magnitude.scale();
    BigDecimal half = BigDecimal.valueOf(5, DOUBLE_DIGITS + 1);
    return fractionUnits(magnitude.scaleByPowerOfTen(-power))
        .add(fractionUnits(half))
        .divide(FRACTION_UNITS, DOUBLE_DIGITS, RoundingMode.DOWN)
        .scaleByPowerOfTen(power);
  }

  private static BigDecimal fractionUnits(BigDecimal fraction) {
    return fraction.multiply(FRACTION_UNITS).setScale(0, RoundingMode.DOWN);
  }

  /** Formats zero, which is printed as 0.0 and then blanks. */
  private static String zero(int width, int decimals, int exponentWidth) {
    String text =
        (decimals == 0 ? "0." : "0.0" + " ".repeat(decimals - 1)) + " ".repeat(exponentWidth);
    return signed(0, text, width);
  }

  private static BigDecimal magnitude(long value) {
    return HexFloat.toDecimal(HexFloat.abs(value));
  }

  private static String withDecimals(BigDecimal number, int decimals) {
    return number.setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        + (decimals == 0 ? "." : "");
  }

  /** Adds the sign and right-justifies. The 0 before the point is dropped if there is no room. */
  private static String signed(long value, String digits, int width) {
    String sign = value < 0 ? "-" : "";
    boolean tight =
        digits.startsWith("0.") && digits.length() > 2 && sign.length() + digits.length() > width;
    return rightJustify(sign + digits.substring(tight ? 1 : 0), width);
  }
}
