package ll2741.fortran.run;

import ll2741.fortran.s360.Complex;
import ll2741.fortran.s360.Fault;
import ll2741.fortran.s360.HexFloat;
import ll2741.fortran.s360.Type;
import ll2741.fortran.syntax.LibraryFunction;

/** The library's functions of one complex argument. */
final class ComplexFunctions {
  private ComplexFunctions() {}

  /** Called by generated code, for CMPLX and for conversions. */
  static Complex of(long real, long imaginary) {
    return new Complex(real, imaginary);
  }

  static Complex apply(LibraryFunction function, Complex z) {
    double x = HexFloat.toDouble(z.real()) + 0.0;
    double y = HexFloat.toDouble(z.imaginary()) + 0.0;
    Type type = function.argument;
    return switch (function) {
      case REAL -> new Complex(z.real(), 0);
      case AIMAG -> new Complex(z.imaginary(), 0);
      case CONJG, DCONJG -> new Complex(z.real(), HexFloat.negate(z.imaginary()));
      case CABS, CDABS -> rounded(Math.hypot(x, y), 0, type);
      case CSQRT, CDSQRT -> squareRoot(x, y, type);
      case CLOG, CDLOG -> {
        check(!z.isZero(), 273, function, "ZERO HAS NO LOGARITHM");
        yield rounded(Math.log(Math.hypot(x, y)), Math.atan2(y, x), type);
      }
      case CEXP, CDEXP -> {
        check(
            x <= RealFunctions.LARGEST_POWER, 271, function, "THE RESULT WOULD BE MORE THAN 7E75");
        check(
            Math.abs(y) < RealFunctions.largestAngle(type),
            272,
            function,
            "THE IMAGINARY PART IS TOO LARGE AN ANGLE");
        yield rounded(Math.exp(x) * Math.cos(y), Math.exp(x) * Math.sin(y), type);
      }
      default -> {
        check(
            Math.abs(x) < RealFunctions.largestAngle(type),
            274,
            function,
            "THE REAL PART IS TOO LARGE AN ANGLE");
        check(
            Math.abs(y) <= RealFunctions.LARGEST_POWER,
            275,
            function,
            "THE RESULT WOULD BE MORE THAN 7E75");
        yield function.name().endsWith("SIN")
            ? rounded(Math.sin(x) * Math.cosh(y), Math.cos(x) * Math.sinh(y), type)
            : rounded(Math.cos(x) * Math.cosh(y), -Math.sin(x) * Math.sinh(y), type);
      }
    };
  }

  private static Complex squareRoot(double x, double y, Type type) {
    double larger = Math.sqrt((Math.abs(x) + Math.hypot(x, y)) / 2);
    double smaller = larger == 0 ? 0 : Math.abs(y) / (2 * larger);
    return rounded(x >= 0 ? larger : smaller, Math.copySign(x >= 0 ? smaller : larger, y), type);
  }

  private static Complex rounded(double real, double imaginary, Type type) {
    return new Complex(
        HexFloat.nearest(real, type.precision()), HexFloat.nearest(imaginary, type.precision()));
  }

  private static void check(boolean holds, int number, LibraryFunction function, String plain) {
    if (!holds) {
      int id = function.argument == Type.COMPLEX16 ? number + 10 : number;
      throw new Fault(
          function.name(), "IHC" + id + "I " + function + " ARGUMENT OUT OF RANGE", plain);
    }
  }
}
