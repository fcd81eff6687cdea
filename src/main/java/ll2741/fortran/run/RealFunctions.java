package ll2741.fortran.run;

import java.util.function.DoubleUnaryOperator;
import java.util.function.LongUnaryOperator;
import ll2741.fortran.io.OutputFields;
import ll2741.fortran.s360.Arithmetic;
import ll2741.fortran.s360.Fault;
import ll2741.fortran.s360.HexFloat;
import ll2741.fortran.s360.Type;
import ll2741.fortran.syntax.LibraryFunction;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The mathematical functions for one length of real. They have the domains and messages of IBM's,
 * but are computed in IEEE double precision and rounded, so the last digits may differ from IBM's.
 */
record RealFunctions(Arithmetic arithmetic, Type type) {
  static final double LARGEST_POWER = 174.673;

  private static final double LARGEST_HYPERBOLIC = 175.366;
  private static final double LARGEST_GAMMA = 57.5744;
  private static final double LARGEST_LOG_GAMMA = 4.2913e73;
  private static final long HALF = 0x4080_0000_0000_0000L;

  /** Returns a function of one argument. Messages are made from its name in single precision. */
  LongUnaryOperator of(LibraryFunction function) {
    return switch (function) {
      case EXP, DEXP -> this::exp;
      case ALOG, DLOG -> x -> log(x, 1);
      case ALOG10, DLOG10 -> x -> log(x, 10);
      case SQRT, DSQRT -> this::sqrt;
      case SIN, DSIN -> this::sin;
      case COS, DCOS -> this::cos;
      case TAN, DTAN -> x -> round(Math.tan(angle(x, 258, "TAN")));
      case COTAN, DCOTAN -> x -> round(1 / Math.tan(angle(nonzero(x), 258, "COTAN")));
      case ARSIN, DARSIN -> x -> round(Math.asin(within(x, 1, 257, "ARSIN")));
      case ARCOS, DARCOS -> x -> round(Math.acos(within(x, 1, 257, "ARCOS")));
      case SINH, DSINH -> x -> round(Math.sinh(within(x, LARGEST_HYPERBOLIC, 256, "SINH")));
      case COSH, DCOSH -> x -> round(Math.cosh(within(x, LARGEST_HYPERBOLIC, 256, "COSH")));
      case ATAN, DATAN -> everywhere(Math::atan);
      case TANH, DTANH -> everywhere(Math::tanh);
      case ERF, DERF -> everywhere(Erf::value);
      case ERFC, DERFC -> everywhere(Erfc::value);
      case GAMMA, DGAMMA -> x -> round(Gamma.value(positive(x, LARGEST_GAMMA, 290, "GAMMA")));
      case ALGAMA, DLGAMA ->
          x -> round(LogGamma.value(positive(x, LARGEST_LOG_GAMMA, 291, "ALGAMA")));
      default -> throw new IllegalArgumentException(function.name());
    };
  }

  private long sin(long x) {
    double angle = angle(x, 254, "SIN");
    double lostBits = lostBits(x);
    return round(Math.sin(angle) + (lostBits == 0 ? 0 : lostBits * Math.cos(angle)));
  }

  private long cos(long x) {
    double angle = angle(x, 254, "COS");
    double lostBits = lostBits(x);
    return round(Math.cos(angle) - (lostBits == 0 ? 0 : lostBits * Math.sin(angle)));
  }

  private LongUnaryOperator everywhere(DoubleUnaryOperator function) {
    return x -> round(function.applyAsDouble(HexFloat.toDouble(x)));
  }

  private long round(double value) {
    return HexFloat.nearest(value, type.precision());
  }

  /** Returns the value of the last three bits of a long number, which a double cannot hold. */
  private double lostBits(long x) {
    return type == Type.REAL4 || HexFloat.isZero(x)
        ? 0
        : HexFloat.toDouble(
            new Arithmetic(cause -> {}).subtract(x, round(HexFloat.toDouble(x)), type.precision()));
  }

  long exp(long x) {
    double value = HexFloat.toDouble(x);
    if (value > LARGEST_POWER) {
      throw fault(
          252,
          "EXP",
          "EXP ARG=" + shown(x, type) + " GT 174.673",
          "THE RESULT WOULD BE MORE THAN 7E75");
    }
    double power = Math.exp(value);
    return round(power + power * lostBits(x));
  }

  /** Returns a logarithm. {@code base} is 10, or 1 for the natural logarithm. */
  long log(long x, int base) {
    if (HexFloat.signum(x) <= 0) {
      String names = type == Type.REAL4 ? "ALOG-ALOG10" : "LOG-DLOG10";
      throw fault(
          253,
          base == 1 ? "ALOG" : "ALOG10",
          names + " ARG=" + shown(x, type) + " LE ZERO",
          "ONLY A NUMBER MORE THAN ZERO HAS A LOGARITHM, OR A POWER THAT IS REAL");
    }
    double value = HexFloat.toDouble(x);
    double correction = lostBits(x) / value;
    return round(
        base == 1 ? Math.log(value) + correction : Math.log10(value) + correction / Math.log(10));
  }

  private long sqrt(long x) {
    if (HexFloat.signum(x) < 0) {
      throw fault(
          251,
          "SQRT",
          "SQRT NEGATIVE ARGUMENT=" + shown(x, type),
          "A NEGATIVE NUMBER HAS NO REAL SQUARE ROOT");
    }
    long root = round(Math.sqrt(HexFloat.toDouble(x)));
    if (type == Type.REAL4 || root == 0) {
      return root;
    }
    // One step of Newton's method supplies the bits that a double lacks.
    long error =
        arithmetic.subtract(arithmetic.divide(x, root, type.precision()), root, type.precision());
    return arithmetic.add(
        root, arithmetic.multiply(error, HALF, type.precision()), type.precision());
  }

  long atan2(long y, long x) {
    if (HexFloat.isZero(y) && HexFloat.isZero(x)) {
      throw fault(255, "ATAN2", "ATAN2 ARGUMENTS=0.0", "THE POINT (0,0) HAS NO ANGLE");
    }
    // Adding zero turns a minus zero into the plain one.
    return round(Math.atan2(HexFloat.toDouble(y) + 0.0, HexFloat.toDouble(x)));
  }

  /** Returns the largest angle whose sine has any correct digit. */
  static double largestAngle(Type type) {
    return Math.scalb(Math.PI, type.part() == Type.REAL4 ? 18 : 50);
  }

  private double angle(long x, int number, String name) {
    return within(x, largestAngle(type), number, name);
  }

  private long nonzero(long x) {
    if (HexFloat.isZero(x)) {
      throw fault(
          259,
          "COTAN",
          "COTAN ARG=" + shown(x, type) + " APPROACHES SINGULARITY",
          "ZERO HAS NO COTANGENT");
    }
    return x;
  }

  private double within(long x, double limit, int number, String name) {
    double value = HexFloat.toDouble(x);
    if (Math.abs(value) > limit) {
      throw outside(x, number, name, "ITS SIZE MAY BE AT MOST " + shown(round(limit), Type.REAL4));
    }
    return value;
  }

  private double positive(long x, double limit, int number, String name) {
    double value = HexFloat.toDouble(x);
    if (value <= 0x1p-252 || value >= limit) {
      throw outside(
          x,
          number,
          name,
          "IT MUST BE MORE THAN ZERO AND LESS THAN " + shown(round(limit), Type.REAL4));
    }
    return value;
  }

  private Fault outside(long x, int number, String name, String plain) {
    return fault(
        number, name, name + " ARG=" + shown(x, type), "THIS ARGUMENT IS OUT OF RANGE: " + plain);
  }

  /**
   * Returns the error for single precision. For double precision, it adds 10 to the number and D to
   * the name.
   */
  private Fault fault(int number, String name, String text, String plain) {
    boolean isLong = type == Type.REAL8;
    String routine = isLong ? "D" + name.replaceFirst("^AL", "L") : name;
    return new Fault(
        routine,
        "IHC"
            + (isLong ? number + 10 : number)
            + "I "
            + (isLong ? "D" + text.replaceFirst("^AL", "L") : text),
        plain);
  }

  /** Returns a number as a message shows it. */
  static String shown(long x, Type type) {
    return (type.part() == Type.REAL4
            ? OutputFields.exponential(x, 'E', 14, 7, 0)
            : OutputFields.exponential(x, 'D', 23, 16, 0))
        .strip();
  }
}
