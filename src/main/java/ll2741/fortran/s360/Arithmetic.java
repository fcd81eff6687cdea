package ll2741.fortran.s360;

import static ll2741.fortran.s360.HexFloat.BIAS;
import static ll2741.fortran.s360.HexFloat.FRACTION;
import static ll2741.fortran.s360.HexFloat.SIGN;
import static ll2741.fortran.s360.HexFloat.exponent;
import static ll2741.fortran.s360.HexFloat.leadingZeros;

import java.util.function.Consumer;

/**
 * The 360's arithmetic, as its Principles of Operation gives it. Floating point truncates, with one
 * guard digit. Each operation takes the precision: {@link HexFloat#SHORT} or {@link HexFloat#LONG}.
 */
public final class Arithmetic {
  /** A program interruption, after which the run goes on. */
  public enum Interruption {
    OVERFLOW,
    UNDERFLOW,
    DIVISION_BY_ZERO
  }

  private static final int SHORT_EXPONENT = 0x7F00_0000;
  private static final int SHORT_FRACTION = 0x00FF_FFFF;

  private final Consumer<Interruption> interrupt;

  public Arithmetic(Consumer<Interruption> interrupt) {
    this.interrupt = interrupt;
  }

  public long add(long a, long b, long precision) {
    return precision == HexFloat.SHORT
        ? addShort((int) (a >>> 32), (int) (b >>> 32))
        : addLong(a, b);
  }

  /** The same steps as {@link #addLong}, in 32 bits, which take fewer instructions. */
  private long addShort(int a, int b) {
    boolean inOrder = (a & SHORT_EXPONENT) >= (b & SHORT_EXPONENT);
    int larger = inOrder ? a : b;
    int smaller = inOrder ? b : a;
    int shift = ((larger & SHORT_EXPONENT) - (smaller & SHORT_EXPONENT)) >>> 22;
    // The sum has room for a carry, 6 digits and the guard digit.
    int x = (larger & SHORT_FRACTION) << 4;
    int y = (smaller & SHORT_FRACTION) << 4 >>> Math.min(28, shift);
    int sum = (a ^ b) < 0 ? x - y : x + y;
    if (sum >= 1 << 24 && sum < 1 << 28) {
      return (long) ((larger & ~SHORT_FRACTION) | (sum >>> 4)) << 32;
    }
    return normalize((long) larger << 32, (long) sum << 32, HexFloat.SHORT);
  }

  private long addLong(long a, long b) {
    boolean inOrder = exponent(a) >= exponent(b);
    long larger = inOrder ? a : b;
    long smaller = inOrder ? b : a;
    // The sum has room for a carry, 14 digits and the guard digit.
    long x = (larger & FRACTION) << 4;
    long y = alignedFraction(smaller, exponent(larger), HexFloat.LONG);
    long sum = (a ^ b) < 0 ? x - y : x + y;
    if (sum >= 1L << 56 && sum < 1L << 60) {
      // Most sums are already normal, with the sign and exponent of the larger operand.
      return (larger & ~FRACTION) | (sum >>> 4);
    }
    return normalize(larger, sum, HexFloat.LONG);
  }

  /** Makes a number of a sum of fractions, which has the larger operand's sign and exponent. */
  private long normalize(long larger, long sum, long precision) {
    if (sum == 0) {
      return 0;
    }
    long magnitude = Math.abs(sum);
    int shift = Long.numberOfLeadingZeros(magnitude) & -4;
    int exponent = exponent(larger) + 1 - (shift >> 2);
    return pack(larger ^ sum, exponent, magnitude << shift >>> 8, precision);
  }

  /** Returns the fraction under a larger exponent. What passes the guard digit is lost. */
  private static long alignedFraction(long value, int exponent, long precision) {
    int shift = Math.min(60, 4 * (exponent - exponent(value)));
    return ((value & FRACTION) << 4 >>> shift) & precision;
  }

  public long subtract(long a, long b, long precision) {
    return add(a, b ^ SIGN, precision);
  }

  /** Returns a negative number, zero or a positive number, by the sign that a - b would have. */
  public static int compare(long a, long b, long precision) {
    int exponent = Math.max(exponent(a), exponent(b));
    long x = alignedFraction(a, exponent, precision);
    long y = alignedFraction(b, exponent, precision);
    return Long.compare(a < 0 ? -x : x, b < 0 ? -y : y);
  }

  public long multiply(long a, long b, long precision) {
    return precision == HexFloat.SHORT ? multiplyShort(a, b) : multiplyLong(a, b);
  }

  /** The whole product fits in a long, so only it needs normalizing, and not the operands. */
  private long multiplyShort(long a, long b) {
    long product = ((a & FRACTION) >>> 32) * ((b & FRACTION) >>> 32);
    if (product == 0) {
      return 0;
    }
    int shift = Long.numberOfLeadingZeros(product) & -4;
    int exponent = exponent(a) + exponent(b) - BIAS + 4 - (shift >> 2);
    return pack(a ^ b, exponent, product << shift >>> 8, HexFloat.SHORT);
  }

  private long multiplyLong(long a, long b) {
    long x = a & FRACTION;
    long y = b & FRACTION;
    if (x == 0 || y == 0) {
      return 0;
    }
    int xZeros = leadingZeros(x);
    int yZeros = leadingZeros(y);
    // The first 15 digits of the product, of which the first may be zero.
    long product = Math.multiplyHigh(x << (4 * xZeros + 6), y << (4 * yZeros + 6));
    int zeros = product > FRACTION ? 0 : 1;
    int exponent = exponent(a) - xZeros + exponent(b) - yZeros - BIAS - zeros;
    return pack(a ^ b, exponent, product >>> (4 - 4 * zeros), HexFloat.LONG);
  }

  /** Divides. Division by zero causes an interruption, and returns the dividend. */
  public long divide(long a, long b, long precision) {
    if (HexFloat.isZero(b)) {
      interrupt.accept(Interruption.DIVISION_BY_ZERO);
      return a;
    }
    if (HexFloat.isZero(a)) {
      return 0;
    }
    int xZeros = leadingZeros(a & FRACTION);
    int yZeros = leadingZeros(b & FRACTION);
    long x = (a & FRACTION) << (4 * xZeros);
    long y = (b & FRACTION) << (4 * yZeros);
    long quotient;
    if (precision == HexFloat.SHORT) {
      quotient = (x / (y >>> 32)) << 24;
    } else {
      quotient = x / y;
      for (int i = 0; i < 8; i++) {
        x = (x % y) << 7;
        quotient = quotient << 7 | x / y;
      }
    }
    int carry = quotient > FRACTION ? 1 : 0;
    int exponent = exponent(a) - xZeros - exponent(b) + yZeros + BIAS + carry;
    return pack(a ^ b, exponent, quotient >>> (4 * carry), precision);
  }

  /** Divides integers. Division by zero causes an interruption, and returns the dividend. */
  public int quotient(int a, int b) {
    if (b == 0) {
      interrupt.accept(Interruption.DIVISION_BY_ZERO);
      return a;
    }
    return a / b;
  }

  /**
   * Assembles a number. As under FORTRAN's handler, an overflow becomes the largest number, and an
   * underflow zero.
   */
  private long pack(long sign, int exponent, long fraction, long precision) {
    if ((exponent & ~0x7F) != 0) {
      interrupt.accept(exponent < 0 ? Interruption.UNDERFLOW : Interruption.OVERFLOW);
      return exponent < 0 ? 0 : (sign | ~SIGN) & precision;
    }
    return ((sign & SIGN) | (long) exponent << 56 | fraction) & precision;
  }

  public Complex add(Complex a, Complex b, long precision) {
    return new Complex(
        add(a.real(), b.real(), precision), add(a.imaginary(), b.imaginary(), precision));
  }

  public Complex subtract(Complex a, Complex b, long precision) {
    return add(a, b.negated(), precision);
  }

  public Complex multiply(Complex a, Complex b, long p) {
    return new Complex(
        subtract(multiply(a.real(), b.real(), p), multiply(a.imaginary(), b.imaginary(), p), p),
        add(multiply(a.real(), b.imaginary(), p), multiply(a.imaginary(), b.real(), p), p));
  }

  /**
   * Divides complex numbers. Both are first divided by the divisor's larger part, so that no square
   * overflows.
   */
  public Complex divide(Complex a, Complex b, long p) {
    if (compare(HexFloat.abs(b.real()), HexFloat.abs(b.imaginary()), p) < 0) {
      return divide(a.timesMinusI(), b.timesMinusI(), p);
    }
    if (HexFloat.isZero(b.real())) {
      interrupt.accept(Interruption.DIVISION_BY_ZERO);
      return a;
    }
    long x = divide(a.real(), b.real(), p);
    long y = divide(a.imaginary(), b.real(), p);
    long ratio = divide(b.imaginary(), b.real(), p);
    long norm = add(HexFloat.ONE, multiply(ratio, ratio, p), p);
    return new Complex(
        divide(add(x, multiply(y, ratio, p), p), norm, p),
        divide(subtract(y, multiply(x, ratio, p), p), norm, p));
  }
}
