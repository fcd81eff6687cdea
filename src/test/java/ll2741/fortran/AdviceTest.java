package ll2741.fortran;

import static ll2741.testing.FortranSource.cards;
import static ll2741.testing.FortranSource.source;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The plain lines for a beginner's slips. */
class AdviceTest {
  private final FortranBench bench = new FortranBench();

  private String typed(String source) throws IOException {
    bench.compile(source).close();
    return String.join("\n", bench.typed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      IF X.GT.1 GO TO 10              | GOES IN PARENTHESES
      IF (X.GT.1.AND.LT.5) STOP       | EACH COMPARISON IN FULL
      IF (1.LT.X.LT.5) STOP           | EACH COMPARISON IN FULL
      IF (X.GT 1) STOP                | DOES NOT START ONE OF .LT.
      FOR I=1 TO 10                   | DO 10 I=1,N
      DO 10 I=1 TO N                  | DO 10 I=1,N
      INPUT Y                         | READ (5,10) X
      PRINT X                         | WRITE (6,10) X
      WRITE 6,10 X                    | WRITE (6,10) X
      X=2(Y+1)                        | NEEDS ITS *
      X=2Y                            | NEEDS ITS *
      X+1=Y                           | MAY STAND BEFORE =
      MY_X=1                          | ONLY LETTERS AND DIGITS
      X=A[1]                          | ONLY BRACKETS
      K=10%3                          | MOD(I,J)
      DOUBLE D                        | THE TYPES ARE
      INTEGER K(0)                    | AT LEAST 1
      L=.TRUE.                        | DECLARED LOGICAL
      GO TO START                     | BY ITS NUMBER
      10 FORMAT F8.2                  | GOES IN PARENTHESES
      10 FORMAT (HELLO)               | BETWEEN APOSTROPHES
      X=A(1:2)                        | NO RANGES
      IMPLICIT REAL (A),INTEGER (A-C) | HAS MADE A REAL*4 ALREADY
      """)
  void aSlipIsToldWhatToWrite(String statement, String plain) throws IOException {
    assertThat(typed(cards(statement + "\nEND"))).contains(plain);
  }

  @Test
  void aStatementInColumn6IsToldWhyItWasJoinedToTheLast() throws IOException {
    assertThat(typed("      X=1.\n     Y=2.\n      END")).contains("THE LETTER IN COLUMN 6");
  }

  @Test
  void aWrongDeclarationDoesNotSpoilTheStatementFunctionsAfterIt() throws IOException {
    assertThat(typed(cards("CHARACTER C\nF(X)=X*X\nEND"))).containsOnlyOnce("IEY");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      10 FORMAT (5HHELLO WORLD)                  | THE 5 BEFORE H MUST COUNT
      10 FORMAT (12HHELLO,I5)                    | THE 12 BEFORE H MUST COUNT
      10 FORMAT (8H HELLO,I5)                    | THE 8 BEFORE H MUST COUNT
      10 FORMAT (4H SUM=,I5)                     | THE 4 BEFORE H MUST COUNT
      10 FORMAT (99HHELLO)                       | THE 99 BEFORE H MUST COUNT
      10 FORMAT (3HSUM,I5,F8)                    | AS IN F12.4.
      DATA K/3HABCD/                             | THE 3 BEFORE H MUST COUNT
      CALL S(6HHI!)                              | THE 6 BEFORE H MUST COUNT
      IF (X.GT.1. GO TO 10                       | LACKS A CLOSING )
      IF (ABS(X).GT.Y STOP                       | LACKS A CLOSING )
      IF (X.GT.1.) THEN X=3.                     | SETS A VARIABLE CALLED THENX
      IF (X.GT.1.) THEN TOTAL=3.                 | HAS NO THEN
      IF (X.GT.1.) THEN GO TO 10                 | HAS NO THEN
      X=1.;END;Y=2.                              | SECOND MAIN PROGRAM
      DIMENSION N(2);DO 1 I=1,N(2);1 CONTINUE    | AS IN M=N(1)
      DO 1 I=1,MIN0(J,K);1 L=MIN0(J,K)           | WORK IT OUT FIRST
      K=INT(2.D0)                                | USE IDINT
      K=IFIX(2.D0)                               | USE IDINT
      K=INT(J)                                   | SO LEAVE INT OUT
      X=FLOAT(2.D0)                              | USE SNGL
      X=REAL(J)                                  | USE FLOAT
      X=AMAX1(Y,1)                               | CONVERT IT WITH FLOAT
      F(X)=2X;G(X)=F(X);Y=F(1.);Z=G(2.)+F(3.)    | NEEDS ITS *
      F(X)=F(X-1.)                               | F IS A STATEMENT FUNCTION
      X=1.;F(Y)=Y*2.;Z=F(X)                      | MOVE IT BEFORE THE FIRST EXECUTABLE
      I=1;A(I)=2.                                | NO DIMENSION STATEMENT
      IF (X.GT.1.) THEN A(X)=3.                  | HAS NO THEN
      IF (X.GT.1.)) STOP                         | THIS ) HAS NO (
      """)
  void aSlipDrawsOneDiagnosticThatNamesItsCause(String statements, String plain)
      throws IOException {
    assertThat(typed(source(statements))).contains(plain).containsOnlyOnce("IEY");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5 2.5\n3.5 4.5",
        "   12   34\n   56   78",
        "     5\n     6",
        "      JOHN 25\n/*"
      })
  void dataAfterEndIsCalledThatAndTheProgramStillRuns(String data) throws IOException {
    assertThat(bench.run(cards("PRINT 1\n1 FORMAT (' RAN')\nEND") + "\n" + data)).isEqualTo(" RAN");
    assertThat(String.join("\n", bench.typed))
        .contains("AFTER THE LAST END", "FILEDEF")
        .containsOnlyOnce("IEY");
    assertThat(bench.typed).allMatch(line -> line.length() <= 120);
  }
}
