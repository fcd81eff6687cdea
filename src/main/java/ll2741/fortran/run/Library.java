package ll2741.fortran.run;

import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import ll2741.fortran.s360.Arithmetic;
import ll2741.fortran.s360.Complex;
import ll2741.fortran.s360.Fault;
import ll2741.fortran.s360.HexFloat;
import ll2741.fortran.s360.Storage;
import ll2741.fortran.s360.Type;
import ll2741.fortran.syntax.LibraryFunction;

/**
 * The library's functions of integers and reals, as operators on longs. A function of several
 * arguments combines them by {@link #binary}, and then converts the result by {@link #unary}.
 */
final class Library {
  private final Machine machine;
  private final Arithmetic arithmetic;

  Library(Machine machine) {
    this.machine = machine;
    arithmetic = machine.arithmetic;
  }

  /** Returns the conversion from the arguments' type to the result's. */
  private static LongUnaryOperator conversion(LibraryFunction function) {
    long precision = function.result.precision();
    if (function.result == function.argument) {
      return x -> x;
    }
    if (function.result.isInteger()) {
      return function.result == Type.INTEGER2
          ? x -> (short) HexFloat.toInteger(x)
          : HexFloat::toInteger;
    }
    return function.argument.isInteger()
        ? x -> HexFloat.ofInteger((int) x) & precision
        : x -> x & precision;
  }

  LongUnaryOperator unary(LibraryFunction function) {
    if (!function.takes(1)) {
      return conversion(function);
    }
    return switch (function) {
      case IABS -> x -> (int) Math.abs(x);
      case ABS, DABS -> HexFloat::abs;
      case AINT -> HexFloat::wholePart;
      case INT, IDINT, IFIX, HFIX, FLOAT, DFLOAT, SNGL, DBLE -> conversion(function);
      default -> new RealFunctions(arithmetic, function.argument).of(function);
    };
  }

  LongBinaryOperator binary(LibraryFunction function) {
    long p = function.argument.precision();
    return switch (function) {
      case MAX0, AMAX0 -> Math::max;
      case MIN0, AMIN0 -> Math::min;
      case MAX1, AMAX1, DMAX1 -> (a, b) -> Arithmetic.compare(a, b, p) < 0 ? b : a;
      case MIN1, AMIN1, DMIN1 -> (a, b) -> Arithmetic.compare(a, b, p) > 0 ? b : a;
      case MOD -> (a, b) -> (int) (a - arithmetic.quotient((int) a, (int) b) * b);
      case AMOD, DMOD ->
          (a, b) ->
              arithmetic.subtract(
                  a, arithmetic.multiply(HexFloat.wholePart(arithmetic.divide(a, b, p)), b, p), p);
      case ISIGN -> (a, b) -> (int) (b < 0 ? -Math.abs(a) : Math.abs(a));
      case SIGN, DSIGN ->
          (a, b) -> HexFloat.signum(b) < 0 ? HexFloat.negate(HexFloat.abs(a)) : HexFloat.abs(a);
      case IDIM -> (a, b) -> a > b ? (int) (a - b) : 0;
      case DIM -> (a, b) -> Arithmetic.compare(a, b, p) > 0 ? arithmetic.subtract(a, b, p) : 0;
      case ATAN2, DATAN2 -> new RealFunctions(arithmetic, function.argument)::atan2;
      // A function of one argument has nothing to combine.
      default -> (a, b) -> a;
    };
  }

  /** Returns a function as a procedure, for when it is named in EXTERNAL. */
  Procedure procedure(LibraryFunction function) {
    return arguments -> {
      if (!function.takes(arguments.length)) {
        throw Fault.interruption(function.needs());
      }
      machine.setResult(apply(function, arguments));
      machine.setResultType(function.result);
      return 0;
    };
  }

  /** A result that is not complex is returned as the real part. */
  private Complex apply(LibraryFunction function, Place[] arguments) {
    Storage storage = machine.storage;
    Type type = function.argument;
    if (type.isComplex()) {
      return ComplexFunctions.apply(function, storage.complex(arguments[0].address, type));
    }
    long value = storage.get(arguments[0].address, type);
    if (function.result.isComplex()) {
      return new Complex(value, storage.get(arguments[1].address, type));
    }
    for (int i = 1; i < arguments.length; i++) {
      value = binary(function).applyAsLong(value, storage.get(arguments[i].address, type));
    }
    return new Complex(unary(function).applyAsLong(value), 0);
  }
}
