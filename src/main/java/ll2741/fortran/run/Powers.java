package ll2741.fortran.run;

import ll2741.fortran.s360.Arithmetic;
import ll2741.fortran.s360.Complex;
import ll2741.fortran.s360.Fault;
import ll2741.fortran.s360.HexFloat;
import ll2741.fortran.s360.Type;

/** The ** operator, computed as IBM's library does. Generated code calls these methods. */
final class Powers {
  private final Arithmetic arithmetic;

  Powers(Arithmetic arithmetic) {
    this.arithmetic = arithmetic;
  }

  private static Fault zeroBase(int number, String routine, String base, String exponent) {
    return new Fault(
        routine,
        "IHC" + number + "I " + routine + " " + base + "," + exponent,
        "ZERO HAS ONLY POWERS THAT ARE MORE THAN ZERO");
  }

  int raise(int base, int exponent, Type type) {
    if (base == 0 && exponent <= 0) {
      throw zeroBase(241, "FIXPI", type.kind + " BASE=0", "INTEGER EXPONENT=" + exponent);
    }
    if (exponent < 0 && Math.abs((long) base) != 1) {
      return 0;
    }
    int result = 1;
    int square = base;
    for (long bits = Math.abs((long) exponent); bits > 0; bits >>= 1) {
      result *= (bits & 1) == 0 ? 1 : square;
      square *= square;
    }
    return result;
  }

  long raise(long base, int exponent, Type type) {
    if (HexFloat.isZero(base) && exponent <= 0) {
      boolean isShort = type == Type.REAL4;
      throw zeroBase(
          isShort ? 242 : 243,
          isShort ? "FRXPI" : "FDXPI",
          type + " BASE=0.0",
          "INTEGER EXPONENT=" + exponent);
    }
    long precision = type.precision();
    long result = HexFloat.ONE;
    long square = base;
    for (long bits = Math.abs((long) exponent); bits > 0; bits >>= 1) {
      result = (bits & 1) == 0 ? result : arithmetic.multiply(result, square, precision);
      square = bits == 1 ? square : arithmetic.multiply(square, square, precision);
    }
    return exponent < 0 ? arithmetic.divide(HexFloat.ONE, result, precision) : result;
  }

  /** Raises to a real power by logarithms, which is why 2.**3. need not be exactly 8. */
  long raise(long base, long exponent, Type type) {
    boolean isShort = type == Type.REAL4;
    if (HexFloat.isZero(base)) {
      if (HexFloat.signum(exponent) <= 0) {
        throw zeroBase(
            isShort ? 244 : 245,
            isShort ? "FRXPR" : "FDXPD",
            type + " BASE=0.0",
            type + " EXPONENT=" + RealFunctions.shown(exponent, type));
      }
      return 0;
    }
    RealFunctions functions = new RealFunctions(arithmetic, type);
    return functions.exp(arithmetic.multiply(exponent, functions.log(base, 1), type.precision()));
  }

  Complex raise(Complex base, int exponent, Type type) {
    if (base.isZero() && exponent <= 0) {
      boolean isShort = type == Type.COMPLEX8;
      throw zeroBase(
          isShort ? 246 : 247,
          isShort ? "FCXPI" : "FCDXI",
          type + " BASE=0.0+0.0I",
          "INTEGER EXPONENT=" + exponent);
    }
    long precision = type.precision();
    Complex one = new Complex(HexFloat.ONE, 0);
    Complex result = one;
    Complex square = base;
    for (long bits = Math.abs((long) exponent); bits > 0; bits >>= 1) {
      result = (bits & 1) == 0 ? result : arithmetic.multiply(result, square, precision);
      square = bits == 1 ? square : arithmetic.multiply(square, square, precision);
    }
    return exponent < 0 ? arithmetic.divide(one, result, precision) : result;
  }
}
