package ll2741.fortran;

import static ll2741.testing.FortranSource.source;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The numbers and severities that IBM's FORTRAN G level 20 was observed to give. */
class SeverityTest {
  private final FortranBench bench = new FortranBench();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      SEVENTH=1.                              | IEY003I | 0
      I=1;GO TO (1,1) I;1 CONTINUE            | IEY004I | 0
      DATA I/1.5/                             | IEY014I | 0
      SUBROUTINE S;X=1.                       | IEY039I | 0
      X=SQRT(1.,2.)                           | IEY018I | 4
      DIMENSION A(N)                          | IEY025I | 4
      COMMON A,B;EQUIVALENCE (A,B)            | IEY020I | 4
      DIMENSION A(2);EQUIVALENCE (A(3),B)     | IEY024I | 4
      DATA I/'ABCDEFG'/                       | IEY038I | 4
      COMMON A,A                              | IEY008I | 8
      BLOCK DATA;DATA I/1/                    | IEY040I | 8
      BLOCK DATA;DATA I/1/                    | IEY026I | 8
      GO TO 9;9 END;SUBROUTINE S;RETURN       | IEY005I | 8
      """)
  void aMistakeHasIbmsSeverity(String statements, String number, int severity) throws IOException {
    bench.compile(source(statements)).close();
    assertThat(String.join("\n", bench.typed)).contains(number);
    assertThat(bench.severity).isEqualTo(severity);
  }

  @Test
  void aSevereMistakeWithAnObviousMeaningStillRuns() throws IOException {
    String source = source("PRINT 1;1 FORMAT (' RAN');GO TO 9;9 END;BLOCK DATA;DATA I/1/");
    assertThat(bench.run(source)).isEqualTo(" RAN");
    assertThat(bench.code).isZero();
    try (Compilation compilation = bench.compile(source)) {
      assertThat(compilation.stopsJob()).isFalse();
    }
  }

  @Test
  void aStatementWithTheWrongNumberOfArgumentsIsNotSkipped() throws IOException {
    assertThat(bench.run(source("X=SQRT(1.,2.)"))).contains("IHC230I");
  }

  @Test
  void aRealConstantIsDoubleOnlyWithAD() throws IOException {
    assertThat(
            bench.run(
                source(
                    "REAL*8 B,C,D;LOGICAL R;DATA C/2.718281828459045/;B=3.14159265358979;D=3.14159265358979D0;"
                        + "X=0.7;R=X.EQ.0.70000000;PRINT 1,B,C,D,R;1 FORMAT (2D25.16,F17.14,L2)")))
        .isEqualTo("   0.3141592025756836D 01   0.2718281745910644D 01 3.14159265358979 T");
  }

  @Test
  void aLongConstantMayBeGivenToAFunctionOfEitherPrecision() throws IOException {
    assertThat(
            bench.run(
                source(
                    "X=2.;Y=DSQRT(2.00000000*X)+SQRT(9.00000000)+DABS(-1.00000000);PRINT 1,Y;1 FORMAT (F4.1)")))
        .isEqualTo(" 6.0");
    assertThat(bench.typed).isEmpty();
  }
}
