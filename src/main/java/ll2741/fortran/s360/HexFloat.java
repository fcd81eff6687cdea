package ll2741.fortran.s360;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.OptionalLong;

/**
 * Converts hexadecimal floating point. A number is held as in a register: a sign, a power of 16 in
 * excess 64, and 14 digits of fraction, of which a short number uses the first six.
 */
public final class HexFloat {
  /** The bits that a short number keeps. */
  public static final long SHORT = 0xFFFF_FFFF_0000_0000L;

  public static final long LONG = -1L;
  public static final long SIGN = Long.MIN_VALUE;
  public static final long ONE = 0x4110_0000_0000_0000L;
  static final long FRACTION = 0x00FF_FFFF_FFFF_FFFFL;
  static final int BIAS = 64;

  private HexFloat() {}

  static int exponent(long value) {
    return (int) (value >>> 56) & 0x7F;
  }

  /** Returns how many hexadecimal digits a fraction must move left to be normal. */
  static int leadingZeros(long fraction) {
    return (Long.numberOfLeadingZeros(fraction) - 8) >> 2;
  }

  public static boolean isZero(long value) {
    return (value & FRACTION) == 0;
  }

  public static int signum(long value) {
    return isZero(value) ? 0 : value < 0 ? -1 : 1;
  }

  public static long negate(long value) {
    return isZero(value) ? 0 : value ^ SIGN;
  }

  public static long abs(long value) {
    return value & ~SIGN;
  }

  public static long ofInteger(int value) {
    if (value == 0) {
      return 0;
    }
    long magnitude = Math.abs((long) value);
    int zeros = leadingZeros(magnitude);
    return (value < 0 ? SIGN : 0) | (long) (BIAS + 14 - zeros) << 56 | magnitude << (4 * zeros);
  }

  /** Returns the low 32 bits of the whole part. */
  public static int toInteger(long value) {
    int shift = 4 * (BIAS + 14 - exponent(value));
    long fraction = value & FRACTION;
    int whole =
        (int) (Math.abs(shift) >= 56 ? 0 : shift >= 0 ? fraction >>> shift : fraction << -shift);
    return value < 0 ? -whole : whole;
  }

  /** Returns the number without its fraction. */
  public static long wholePart(long value) {
    int digits = exponent(value) - BIAS;
    return digits <= 0 ? 0 : digits >= 14 ? value : value & ~(FRACTION >>> (4 * digits));
  }

  public static double toDouble(long value) {
    double magnitude = (double) (value & FRACTION) * powerOfTwo(4 * (exponent(value) - BIAS) - 56);
    return value < 0 ? -magnitude : magnitude;
  }

  /** This is several times as fast as Math.scalb. The exponent must be that of a normal double. */
  private static double powerOfTwo(int exponent) {
    return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52);
  }

  /**
   * Returns the nearest number of a precision: zero if the value is too small, and the largest
   * number if it is too large.
   */
  public static long nearest(double value, long precision) {
    double magnitude = Math.abs(value);
    int power = (Math.getExponent(magnitude) >> 2) + 1;
    if (power < -BIAS - 1) {
      return 0;
    }
    int bits = precision == SHORT ? 24 : 56;
    double scaled = magnitude * powerOfTwo(bits - 4 * power);
    // A double has fewer bits than a long number, so only a short one needs rounding.
    long fraction = (long) (precision == SHORT ? scaled + 0.5 : scaled) << (56 - bits);
    if (fraction > FRACTION) {
      fraction >>>= 4;
      power++;
    }
    if (power < -BIAS) {
      return 0;
    }
    long unsigned = power >= BIAS ? ~SIGN : (long) (power + BIAS) << 56 | fraction;
    return ((value < 0 ? SIGN : 0) | unsigned) & precision;
  }

  /** Returns the exact value. */
  public static BigDecimal toDecimal(long value) {
    int power = 4 * (exponent(value) - BIAS) - 56;
    BigInteger fraction = BigInteger.valueOf(value < 0 ? -(value & FRACTION) : value & FRACTION);
    return power >= 0
        ? new BigDecimal(fraction.shiftLeft(power))
        : new BigDecimal(fraction.multiply(BigInteger.valueOf(5).pow(-power)), -power);
  }

  /**
   * Returns some digits times a power of ten, truncated. The result is empty if that is too large,
   * and zero if it is too small.
   */
  public static OptionalLong ofDecimal(BigInteger digits, long powerOfTen) {
    long magnitude = new BigDecimal(digits).precision() + powerOfTen;
    if (digits.signum() == 0 || magnitude < -80) {
      return OptionalLong.of(0);
    }
    if (magnitude > 80) {
      return OptionalLong.empty();
    }
    // Scaled by 16 to the 84th, even the smallest number has more than 14 digits.
    BigInteger scale = BigInteger.TEN.pow((int) Math.abs(powerOfTen));
    BigInteger shifted = digits.abs().shiftLeft(4 * 84);
    BigInteger scaled = powerOfTen < 0 ? shifted.divide(scale) : shifted.multiply(scale);
    int length = (scaled.bitLength() + 3) / 4;
    int exponent = BIAS + length - 84;
    if (exponent > 0x7F) {
      return OptionalLong.empty();
    }
    long fraction = scaled.shiftRight(4 * (length - 14)).longValue();
    return OptionalLong.of(
        exponent < 0 ? 0 : (digits.signum() < 0 ? SIGN : 0) | (long) exponent << 56 | fraction);
  }
}
