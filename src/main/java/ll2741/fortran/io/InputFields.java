package ll2741.fortran.io;

import java.math.BigInteger;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ll2741.code.Repertoire;
import ll2741.fortran.s360.Fault;
import ll2741.fortran.s360.HexFloat;

/** Parses input fields as IBM's library does. A blank counts as a zero. */
final class InputFields {
  private static final Pattern INTEGER = Pattern.compile(" *([-+]?)([ 0-9]*)");
  private static final Pattern REAL =
      Pattern.compile(
          " *([-+]?)([ 0-9]*)(?:\\.([ 0-9]*))?(?:(?:[DEde] *([-+])|[DEde]|([-+]))([ 0-9]*))?");
  private static final Pattern HEXADECIMAL = Pattern.compile("[ 0-9A-Fa-f]*");
  private static final BigInteger HUGE_EXPONENT = BigInteger.valueOf(9999);

  private InputFields() {}

  /** Parses an I field. A value that is too large wraps around, as it does in arithmetic. */
  static int integer(String field) {
    Matcher parts = match(INTEGER, field, "DECIMAL");
    return digits(parts.group(1), parts.group(2)).intValue();
  }

  /**
   * Parses a D, E, F or G field. A decimal point in the field overrides the format's decimals, and
   * an exponent overrides the scale factor.
   */
  static long real(String field, int decimals, int scale) {
    Matcher parts = match(REAL, field, "DECIMAL");
    String fraction = Objects.requireNonNullElse(parts.group(3), "");
    long power = parts.group(3) == null ? -decimals : -fraction.length();
    if (parts.group(6) == null) {
      power -= scale;
    } else {
      boolean negative = "-".equals(parts.group(4)) || "-".equals(parts.group(5));
      power += digits("", parts.group(6)).min(HUGE_EXPONENT).intValue() * (negative ? -1L : 1L);
    }
    return HexFloat.ofDecimal(digits(parts.group(1), parts.group(2) + fraction), power)
        .orElseThrow(
            () ->
                Fault.io(
                    215,
                    "'"
                        + field
                        + "' IS MORE THAN 7E75. A BLANK AFTER AN EXPONENT COUNTS AS A ZERO"));
  }

  static boolean logical(String field) {
    return Repertoire.upper(field).replaceAll("[^TF]", "").startsWith("T");
  }

  static BigInteger hexadecimal(String field) {
    return new BigInteger(
        "0" + match(HEXADECIMAL, field, "HEXADECIMAL").group().replace(' ', '0'), 16);
  }

  private static BigInteger digits(String sign, String digits) {
    return new BigInteger(sign + "0" + digits.replace(' ', '0'));
  }

  private static Matcher match(Pattern form, String field, String base) {
    Matcher parts = form.matcher(field);
    if (parts.lookingAt() && parts.end() < field.length()) {
      char bad = field.charAt(parts.end());
      String advice =
          bad == ',' || bad == '\t'
              ? ". EACH NUMBER HAS ITS OWN COLUMNS, WITH NO COMMA OR TAB"
              : bad == '.' && form.equals(INTEGER) ? ". AN I FIELD TAKES NO POINT" : "";
      throw new Fault(
          "IBCOM",
          "IHC215I CONVERT - ILLEGAL   " + base + "   CHARACTER " + Repertoire.graphics("" + bad),
          "THE FIELD '" + Repertoire.graphics(field) + "' IS NOT A NUMBER" + advice);
    }
    return parts;
  }
}
