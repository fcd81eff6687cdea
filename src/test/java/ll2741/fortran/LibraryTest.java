package ll2741.fortran;

import static ll2741.testing.FortranSource.source;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The library's functions and subroutines, and the statements that talk to the system. */
class LibraryTest {
  private final FortranBench bench = new FortranBench();

  /** Runs statements that are separated by semicolons, and returns only what this run printed. */
  private String run(String statements) throws IOException {
    bench.printed.clear();
    return bench.run(source(statements));
  }

  private static double[] numbers(String output) {
    return Arrays.stream(output.replace("D ", "E").replace('D', 'E').strip().split("\\s+"))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  /** Returns the real and imaginary parts of an expression's value. */
  private double[] valueOf(String expression) throws IOException {
    return numbers(run("COMPLEX*16 Z;Z=" + expression + ";PRINT 1,Z;1 FORMAT (2D25.16)"));
  }

  /** The expected values are those of Python's math module. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      EXP    | DEXP   | 2.5      | 12.182493960703473
      ALOG   | DLOG   | 2.5      | 0.9162907318741551
      ALOG10 | DLOG10 | 2.5      | 0.3979400086720376
      SQRT   | DSQRT  | 2.5      | 1.5811388300841898
      SIN    | DSIN   | 2.5      | 0.5984721441039565
      COS    | DCOS   | 2.5      | -0.8011436155469337
      TAN    | DTAN   | 2.5      | -0.7470222972386603
      COTAN  | DCOTAN | 2.5      | -1.3386481283041514
      ARSIN  | DARSIN | -0.75    | -0.848062078981481
      ARCOS  | DARCOS | -0.75    | 2.4188584057763776
      ATAN   | DATAN  | -2.5     | -1.1902899496825317
      SINH   | DSINH  | -2.5     | -6.0502044810397875
      COSH   | DCOSH  | -2.5     | 6.132289479663686
      TANH   | DTANH  | 0.75     | 0.6351489523872873
      ERF    | DERF   | 0.75     | 0.7111556336535151
      ERFC   | DERFC  | 2.5      | 0.0004069520174449589
      GAMMA  | DGAMMA | 4.5      | 11.631728396567446
      ALGAMA | DLGAMA | 40.5     | 108.47307506906539
      ATAN2  | DATAN2 | 1.5,-2.5 | 2.601173153319209
      """)
  void aRealFunctionIsRightToItsPrecision(
      String singleName, String doubleName, String arguments, double expected) throws IOException {
    String longArguments = arguments.replace(",", "D0,") + "D0";
    assertThat(valueOf(singleName + "(" + arguments + ")")[0] / expected)
        .isCloseTo(1, within(1e-6));
    assertThat(valueOf(doubleName + "(" + longArguments + ")")[0] / expected)
        .isCloseTo(1, within(1e-14));
  }

  /** The expected values are those of Python's cmath module. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      EXP  | 0.16326185449063912 | 0.15209416568738365
      LOG  | 0.5170368837652692 | 2.677945044588987
      SQRT | 0.2975323370029233 | 1.2603672050487593
      SIN  | -1.2914400857052224 | 0.058168384501671194
      COS  | 0.09158227260398998 | 0.8202568175066206
      ABS  | 1.6770509831248424 | 0.0
      """)
  void aComplexFunctionIsRightToItsPrecision(String name, double real, double imaginary)
      throws IOException {
    double[] expected = {real, imaginary};
    assertThat(valueOf("C" + name + "((-1.5,.75))")).containsExactly(expected, within(1e-6));
    assertThat(valueOf("CD" + name + "((-1.5D0,.75D0))")).containsExactly(expected, within(1e-14));
  }

  /** These follow from the definitions in the FORTRAN 66 standard. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      MAX0(3,-9,7)            | 7     | 0
      AMAX0(3,-9,7)           | 7     | 0
      MAX1(3.5,-9.5,2.)       | 3     | 0
      AMAX1(3.5,-9.5,2.)      | 3.5   | 0
      DMAX1(-3.5D0,-9.D0)     | -3.5  | 0
      MIN0(3,-9,7)            | -9    | 0
      AMIN0(3,-9,7)           | -9    | 0
      MIN1(3.5,-9.5,2.)       | -9    | 0
      AMIN1(3.5,-9.5,2.)      | -9.5  | 0
      DMIN1(-3.5D0,-9.D0)     | -9    | 0
      MOD(-17,5)              | -2    | 0
      AMOD(-7.5,2.)           | -1.5  | 0
      DMOD(7.5D0,-2.D0)       | 1.5   | 0
      IABS(-4)                | 4     | 0
      ABS(-4.5)               | 4.5   | 0
      DABS(-4.5D0)            | 4.5   | 0
      ISIGN(4,-1)             | -4    | 0
      SIGN(-4.5,1.)           | 4.5   | 0
      DSIGN(4.5D0,-1.D0)      | -4.5  | 0
      IDIM(7,3)-IDIM(3,7)     | 4     | 0
      DIM(7.5,3.)-DIM(3.,7.)  | 4.5   | 0
      AINT(-2.75)             | -2    | 0
      INT(-2.75)              | -2    | 0
      IFIX(2.75)              | 2     | 0
      HFIX(-2.75)             | -2    | 0
      IDINT(123456789.5D0)    | 123456789 | 0
      FLOAT(-3)               | -3    | 0
      DFLOAT(123456789)       | 123456789 | 0
      SNGL(2.5D0)             | 2.5   | 0
      DBLE(2.5)               | 2.5   | 0
      REAL((1.5,2.5))         | 1.5   | 0
      AIMAG((1.5,2.5))        | 2.5   | 0
      CMPLX(1.5,2.5)          | 1.5   | 2.5
      DCMPLX(1.5D0,2.5D0)     | 1.5   | 2.5
      CONJG((1.5,2.5))        | 1.5   | -2.5
      DCONJG((1.5D0,2.5D0))   | 1.5   | -2.5
      (-3)**3+2**(-1)         | -27   | 0
      2.**(-2)                | 0.25  | 0
      4.D0**1.5D0             | 8     | 0
      (1.,2.)**2              | -3    | 4
      (1.D0,1.D0)**(-2)       | 0     | -0.5
      (-3.,4.)/(1.,2.)        | 1     | 2
      """)
  void aSimpleFunctionOrPowerFollowsItsDefinition(String expression, double real, double imaginary)
      throws IOException {
    assertThat(valueOf(expression)).containsExactly(new double[] {real, imaginary}, within(1e-13));
  }

  /** The message numbers are those of IBM's library. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      0.**0                  | 242 | FRXPI
      0.D0**(-1)             | 243 | FDXPI
      0.**0.                 | 244 | FRXPR
      0.D0**(-1.D0)          | 245 | FDXPD
      (0.,0.)**0             | 246 | FCXPI
      (0.D0,0.D0)**0         | 247 | FCDXI
      (-2.)**2.              | 253 | ALOG
      EXP(175.)              | 252 | EXP
      ALOG10(-1.)            | 253 | ALOG10
      SIN(1.E7)              | 254 | SIN
      ATAN2(0.,0.)           | 255 | ATAN2
      COSH(176.)             | 256 | COSH
      ARSIN(1.5)             | 257 | ARSIN
      TAN(1.E7)              | 258 | TAN
      COTAN(0.)              | 259 | COTAN
      DEXP(175.D0)           | 262 | DEXP
      DLOG(0.D0)             | 263 | DLOG
      DCOS(1.D17)            | 264 | DCOS
      CEXP((175.,0.))        | 271 | CEXP
      CEXP((0.,1.E7))        | 272 | CEXP
      CLOG((0.,0.))          | 273 | CLOG
      CSIN((1.E7,0.))        | 274 | CSIN
      CDCOS((0.D0,175.D0))   | 285 | CDCOS
      GAMMA(58.)             | 290 | GAMMA
      ALGAMA(0.)             | 291 | ALGAMA
      """)
  void anArgumentOutOfRangeEndsTheRun(String expression, int number, String routine)
      throws IOException {
    assertThat(run("X=" + expression + ";STOP 1"))
        .startsWith("0IHC" + number + "I")
        .containsPattern("TRACEBACK.*\n0 +" + routine + " +0001");
    assertThat(bench.code).isEqualTo(16);
  }

  @Test
  void anyFunctionCanBePassedAsAnArgument() throws IOException {
    String output =
        run(
            "EXTERNAL AMAX0,CABS,CSQRT;CALL S(AMAX0,CABS,CSQRT);END;"
                + "SUBROUTINE S(F,G,H);COMPLEX H,C;X=F(1,8,3);Y=G((3.,4.));C=H((-4.,0.));"
                + "PRINT 1,X,Y,C;1 FORMAT (4F5.1);X=G(1.,2.);RETURN");
    assertThat(output).startsWith("  8.0  5.0  0.0  2.0\n").contains("CABS TAKES ONE ARGUMENT");
  }

  @Test
  void theIndicatorsAreClearedByAsking() throws IOException {
    String output =
        run(
            "X=1.E-70;X=X*X;CALL OVERFL(I);CALL OVERFL(J);X=1./X;CALL DVCHK(K);CALL DVCHK(L);"
                + "CALL SLITE(3);CALL SLITE(0);CALL SLITET(3,M);PRINT 1,I,J,K,L,M;1 FORMAT (5I2)");
    assertThat(output).endsWith("\n 3 2 1 2 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      CALL SLITE(5)    | IHC216I
      CALL SLITET(0,I) | IHC216I
      CALL SLITET(1)   | TAKES TWO ARGUMENTS
      CALL OVERFL      | TAKES AN ARGUMENT
      """)
  void aWrongCallOfASubroutineEndsTheRun(String call, String message) throws IOException {
    assertThat(run(call + ";STOP 1")).contains(message);
    assertThat(bench.code).isEqualTo(16);
  }

  @Test
  void dumpPrintsStorageInEachFormAndEndsTheRun() throws IOException {
    String output =
        run(
            "DIMENSION K(2);LOGICAL L;REAL*8 D;DATA K/-1,17/,X/1.5/,D/-2.D0/,L/.TRUE./,T/'TEXT'/;"
                + "CALL PDUMP(K(2),K(1),0,K(1),K(2),4,X,X,5);CALL DUMP(D,D,6,L,L,2,T,T,9);STOP 1");
    assertThat(output.lines().map(line -> line.substring(8).strip().replaceAll(" +", " ")))
        .containsExactly(
            "FFFFFFFF 00000011", "-1 17", "0.1500000E 01", "-0.2000000000000000D 01", "T", "TEXT");
    assertThat(bench.code).isZero();
  }

  @Test
  void pauseGoesOnAndStopGivesItsCode() throws IOException {
    assertThat(run("PAUSE 12;PAUSE 'MOUNT TAPE';STOP 7;1 PAUSE").lines())
        .containsExactly("IHC001A PAUSE    12", "IHC001A PAUSE MOUNT TAPE", "IHC002I STOP      7");
    assertThat(bench.code).isEqualTo(7);
  }

  @Test
  void errCatchesAFullDiskButNotABadDigit() throws IOException {
    assertThat(run("1 WRITE (1,ERR=2) I;GO TO 1;2 STOP 2")).startsWith("IHC002I STOP      2");
    bench.input.add("1X");
    assertThat(run("READ (5,1,ERR=2) I;1 FORMAT (I2);2 STOP 2")).startsWith("0IHC215I");
  }
}
