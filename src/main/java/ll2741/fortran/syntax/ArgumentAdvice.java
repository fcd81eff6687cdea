package ll2741.fortran.syntax;

import static ll2741.fortran.syntax.LibraryFunction.AINT;
import static ll2741.fortran.syntax.LibraryFunction.DBLE;
import static ll2741.fortran.syntax.LibraryFunction.DFLOAT;
import static ll2741.fortran.syntax.LibraryFunction.FLOAT;
import static ll2741.fortran.syntax.LibraryFunction.IDINT;
import static ll2741.fortran.syntax.LibraryFunction.IFIX;
import static ll2741.fortran.syntax.LibraryFunction.INT;
import static ll2741.fortran.syntax.LibraryFunction.REAL;
import static ll2741.fortran.syntax.LibraryFunction.SNGL;

import java.util.List;
import java.util.Optional;
import ll2741.fortran.s360.Type;

/** Says what to write when a library function is given an argument of the wrong type. */
final class ArgumentAdvice {
  /** The functions that only change a value's type. */
  private static final List<LibraryFunction> CONVERSIONS =
      List.of(IFIX, INT, IDINT, FLOAT, DFLOAT, SNGL, DBLE, REAL);

  private ArgumentAdvice() {}

  /**
   * Returns the explanation of the mistake.
   *
   * @param wrong the type of the argument that does not fit
   * @param given the types of all the arguments
   */
  static String about(LibraryFunction function, Type wrong, List<Type> given) {
    Type type = wrong.isInteger() ? Type.INTEGER4 : wrong;
    boolean allAlike = given.stream().allMatch(each -> each == wrong);
    return function
        + " TAKES "
        + function.argument
        + ", NOT "
        + type
        + remedy(function, type, allAlike);
  }

  private static String remedy(LibraryFunction function, Type type, boolean allAlike) {
    Optional<LibraryFunction> other = allAlike ? function.forArgument(type) : Optional.empty();
    if (CONVERSIONS.contains(function)) {
      if (type == function.result) {
        return ". THE VALUE IS " + type + " ALREADY, SO LEAVE " + function + " OUT";
      }
      other = conversion(type, function.result);
    } else if (function == AINT && type == Type.REAL8) {
      return ". USE DFLOAT(IDINT(X))";
    }
    return other
        .map(each -> ". USE " + each)
        .or(() -> conversion(type, function.argument).map(each -> ". CONVERT IT WITH " + each))
        .orElse("");
  }

  private static Optional<LibraryFunction> conversion(Type from, Type to) {
    return CONVERSIONS.stream()
        .filter(each -> each.argument == from && each.result == to)
        .findFirst();
  }
}
