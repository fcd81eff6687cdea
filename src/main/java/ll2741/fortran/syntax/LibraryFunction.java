package ll2741.fortran.syntax;

import static ll2741.fortran.s360.Type.COMPLEX16;
import static ll2741.fortran.s360.Type.COMPLEX8;
import static ll2741.fortran.s360.Type.INTEGER2;
import static ll2741.fortran.s360.Type.INTEGER4;
import static ll2741.fortran.s360.Type.REAL4;
import static ll2741.fortran.s360.Type.REAL8;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import ll2741.fortran.s360.Type;

/** The functions of IBM's library: each one's result, its arguments' type, and their number. */
public enum LibraryFunction {
  EXP(REAL4, REAL4, 1),
  DEXP(REAL8, REAL8, 1),
  CEXP(COMPLEX8, COMPLEX8, 1),
  CDEXP(COMPLEX16, COMPLEX16, 1),
  ALOG(REAL4, REAL4, 1),
  DLOG(REAL8, REAL8, 1),
  CLOG(COMPLEX8, COMPLEX8, 1),
  CDLOG(COMPLEX16, COMPLEX16, 1),
  ALOG10(REAL4, REAL4, 1),
  DLOG10(REAL8, REAL8, 1),
  SQRT(REAL4, REAL4, 1),
  DSQRT(REAL8, REAL8, 1),
  CSQRT(COMPLEX8, COMPLEX8, 1),
  CDSQRT(COMPLEX16, COMPLEX16, 1),
  SIN(REAL4, REAL4, 1),
  DSIN(REAL8, REAL8, 1),
  CSIN(COMPLEX8, COMPLEX8, 1),
  CDSIN(COMPLEX16, COMPLEX16, 1),
  COS(REAL4, REAL4, 1),
  DCOS(REAL8, REAL8, 1),
  CCOS(COMPLEX8, COMPLEX8, 1),
  CDCOS(COMPLEX16, COMPLEX16, 1),
  TAN(REAL4, REAL4, 1),
  DTAN(REAL8, REAL8, 1),
  COTAN(REAL4, REAL4, 1),
  DCOTAN(REAL8, REAL8, 1),
  ARSIN(REAL4, REAL4, 1),
  DARSIN(REAL8, REAL8, 1),
  ARCOS(REAL4, REAL4, 1),
  DARCOS(REAL8, REAL8, 1),
  ATAN(REAL4, REAL4, 1),
  DATAN(REAL8, REAL8, 1),
  ATAN2(REAL4, REAL4, 2),
  DATAN2(REAL8, REAL8, 2),
  SINH(REAL4, REAL4, 1),
  DSINH(REAL8, REAL8, 1),
  COSH(REAL4, REAL4, 1),
  DCOSH(REAL8, REAL8, 1),
  TANH(REAL4, REAL4, 1),
  DTANH(REAL8, REAL8, 1),
  ERF(REAL4, REAL4, 1),
  DERF(REAL8, REAL8, 1),
  ERFC(REAL4, REAL4, 1),
  DERFC(REAL8, REAL8, 1),
  GAMMA(REAL4, REAL4, 1),
  DGAMMA(REAL8, REAL8, 1),
  ALGAMA(REAL4, REAL4, 1),
  DLGAMA(REAL8, REAL8, 1),
  CABS(REAL4, COMPLEX8, 1),
  CDABS(REAL8, COMPLEX16, 1),
  MAX0(INTEGER4, INTEGER4, 0),
  AMAX0(REAL4, INTEGER4, 0),
  MAX1(INTEGER4, REAL4, 0),
  AMAX1(REAL4, REAL4, 0),
  DMAX1(REAL8, REAL8, 0),
  MIN0(INTEGER4, INTEGER4, 0),
  AMIN0(REAL4, INTEGER4, 0),
  MIN1(INTEGER4, REAL4, 0),
  AMIN1(REAL4, REAL4, 0),
  DMIN1(REAL8, REAL8, 0),
  MOD(INTEGER4, INTEGER4, 2),
  AMOD(REAL4, REAL4, 2),
  DMOD(REAL8, REAL8, 2),
  IABS(INTEGER4, INTEGER4, 1),
  ABS(REAL4, REAL4, 1),
  DABS(REAL8, REAL8, 1),
  ISIGN(INTEGER4, INTEGER4, 2),
  SIGN(REAL4, REAL4, 2),
  DSIGN(REAL8, REAL8, 2),
  IDIM(INTEGER4, INTEGER4, 2),
  DIM(REAL4, REAL4, 2),
  AINT(REAL4, REAL4, 1),
  INT(INTEGER4, REAL4, 1),
  IDINT(INTEGER4, REAL8, 1),
  IFIX(INTEGER4, REAL4, 1),
  HFIX(INTEGER2, REAL4, 1),
  FLOAT(REAL4, INTEGER4, 1),
  DFLOAT(REAL8, INTEGER4, 1),
  SNGL(REAL4, REAL8, 1),
  DBLE(REAL8, REAL4, 1),
  REAL(REAL4, COMPLEX8, 1),
  AIMAG(REAL4, COMPLEX8, 1),
  CMPLX(COMPLEX8, REAL4, 2),
  DCMPLX(COMPLEX16, REAL8, 2),
  CONJG(COMPLEX8, COMPLEX8, 1),
  DCONJG(COMPLEX16, COMPLEX16, 1);

  private static final Map<String, LibraryFunction> BY_NAME =
      Arrays.stream(values()).collect(Collectors.toMap(Enum::name, each -> each));

  private static final Set<LibraryFunction> IN_LINE =
      Set.of(
          MOD, AMOD, DMOD, IABS, ABS, DABS, ISIGN, SIGN, DSIGN, IDIM, DIM, AINT, INT, IDINT, IFIX,
          HFIX, FLOAT, DFLOAT, SNGL, DBLE, REAL, AIMAG, CMPLX, DCMPLX, CONJG, DCONJG);

  public final Type result;
  public final Type argument;

  /** The number of arguments, or 0 for two or more. */
  private final int argumentCount;

  LibraryFunction(Type result, Type argument, int argumentCount) {
    this.result = result;
    this.argument = argument;
    this.argumentCount = argumentCount;
  }

  public static Optional<LibraryFunction> named(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }

  public boolean takes(int arguments) {
    return argumentCount == 0 ? arguments >= 2 : arguments == argumentCount;
  }

  /** Returns true if IBM's compiler expanded the function in line, and called no routine for it. */
  public boolean isInLine() {
    return IN_LINE.contains(this);
  }

  /** Returns a sentence that says how many arguments the function takes. */
  public String needs() {
    return name()
        + " TAKES "
        + (argumentCount == 0
            ? "TWO OR MORE ARGUMENTS"
            : argumentCount == 1 ? "ONE ARGUMENT" : "TWO ARGUMENTS");
  }

  /** Returns the equivalent function for another type of argument, such as DSQRT for SQRT. */
  Optional<LibraryFunction> forArgument(Type type) {
    return Arrays.stream(values())
        .filter(
            each ->
                each.argument == type
                    && each.argumentCount == argumentCount
                    && each.genericName().equals(genericName()))
        .min(Comparator.comparing(each -> each.result != type));
  }

  /** Returns the name without the marks of its type: SQRT for CDSQRT, and MAX for AMAX1. */
  private String genericName() {
    return name()
        .replaceFirst(
            "^(CD|[ACDI])(?=EXP|LOG|SQRT|SIN|COS|COTAN|TAN|ARSIN|ARCOS|ATAN|ERF|GAM|LGAM|ABS|MAX|MIN|MOD|SIGN|DIM|CONJG|CMPLX)(?!TAN(?<=ATAN))",
            "")
        .replaceFirst("(?<=MAX|MIN)[01]$", "");
  }
}
