package ll2741.fortran;

import static ll2741.fortran.FortranBench.resource;
import static ll2741.testing.FortranSource.cards;
import static ll2741.testing.FortranSource.source;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageTest {
  private final FortranBench bench = new FortranBench();

  @Test
  void whatTheLanguageSettlesComesOutAsFromGfortran() throws IOException {
    assertThat(bench.run(resource("language.fortran")) + "\n")
        .isEqualTo(resource("language.output"));
    assertThat(bench.typed).isEmpty();
  }

  @Test
  void sourceMayHaveSequenceNumbersTabsAndLowerCase() throws IOException {
    String source =
        String.format("%-72sABC00010\n", "      program one")
            + "* a comment\nc another\n\n\tk = 1 +\n\t1 2\n"
            + "\twrite (6,10) k\n10\tformat (' Sum',i2,4h end)\n\tend";
    assertThat(bench.run(source)).isEqualTo(" Sum 3 end");
    assertThat(bench.typed).isEmpty();
  }

  @Test
  void aSequenceNumberMayBeReachedByTabsOrStandTooFarRight() throws IOException {
    String source =
        "      K=1"
            + "\t".repeat(8)
            + "00000010\n"
            + "\t".repeat(9)
            + "ABC00020\n\tPRINT 1,K\n1\tFORMAT (I3)\n"
            + String.format("%-73s00000050", "      END");
    assertThat(bench.run(source)).isEqualTo("  1");
    assertThat(bench.typed).isEmpty();
  }

  @Test
  void aStatementThatRunsPastColumn72IsPointedOut() throws IOException {
    bench.run(String.format("%-72s+ 2\n      END", "      K = 1"));
    assertThat(String.join("\n", bench.typed)).contains("PAST COLUMN 72");
  }

  @Test
  void directAccessRecordsAreKeptFromRunToRun() throws IOException {
    bench.run(
        cards(
            "DEFINE FILE 8(9,2,U,NEXT),9(5,6,E,J)\nK=7\nWRITE (8'K-2) K,K,K\nWRITE (9'2,1) NEXT\n1 FORMAT (I6)\nEND"));
    assertThat(bench.files.get(9)).containsExactly("", "     7");
    assertThat(
            bench.run(
                cards(
                    "DEFINE FILE 8(9,2,U,NEXT)\nFIND (8'6)\nREAD (8'NEXT) I,J\nPRINT 1,I,J,NEXT\nREAD (8'10) I\n1 FORMAT (3I3)\nEND")))
        .startsWith("  7  0  7\n0IHC232I");
  }

  @Test
  void anUnformattedFileHasVersion1sForm() throws IOException {
    List<String> stored = List.of("FORTRAN UNFORMATTED FILE, VERSION 1", "U0000000141100000");
    bench.run(cards("I=1\nX=1.\nWRITE (1) I,X\nEND"));
    assertThat(bench.files.get(1)).isEqualTo(stored);
    bench.files.put(2, stored);
    bench.files.put(3, List.of("FORTRAN UNFORMATTED FILE, VERSION 2"));
    assertThat(bench.run(cards("READ (2) I,X\nPRINT 1,I,X\n1 FORMAT (I2,F4.1)\nREAD (3) I\nEND")))
        .startsWith(" 1 1.0\n")
        .contains("LATER RELEASE");
  }

  @Test
  void aLibraryFunctionCanBePassedOrReplaced() throws IOException {
    assertThat(
            bench.run(
                cards(
                    "EXTERNAL SQRT\nX=USE(SQRT)\nY=GAMMA(3.)\nPRINT 1,X,Y\n1 FORMAT (2F5.1)\nEND\n"
                        + "FUNCTION USE(F)\nUSE=F(9.)\nEND\nFUNCTION GAMMA(X)\nGAMMA=-X\nEND")))
        .isEqualTo("  3.0 -3.0");
  }

  @Test
  void aDummyBetweenSlashesIsNotCopied() throws IOException {
    assertThat(
            bench.run(
                cards(
                    "COMMON N\nN=1\nCALL S(N)\nEND\nSUBROUTINE S(/K/)\nCOMMON N\nK=K+10\nPRINT 1,N\n1 FORMAT (I3)\nEND")))
        .isEqualTo(" 11");
  }

  @Test
  void theSenseLightsAndIndicatorsAnswer() throws IOException {
    assertThat(
            bench.run(
                cards(
                    "CALL SLITE(2)\nCALL SLITET(2,I)\nCALL SLITET(2,J)\nX=1.E70\nX=X*X\nCALL OVERFL(K)\nCALL DVCHK(L)\n"
                        + "PRINT 1,I,J,K,L,X\n1 FORMAT (4I2,E14.7)\nCALL PDUMP(I,I,0)\nCALL EXIT\nSTOP 9\nEND")))
        .contains(" 1 2 1 2 0.7237005E 76\n")
        .endsWith("00000001");
    assertThat(bench.code).isZero();
  }

  /** HotSpot compiles a long loop, which must go on giving the same answers. */
  @Test
  void aLongLoopGivesWhatAShortOneDoes() throws IOException {
    String work =
        """
        SUBROUTINE W(N,A,H,/K/)
        REAL*8 A(N,1),D
        INTEGER*2 H(4),J
        LOGICAL*1 B
        LOGICAL L
        DO 3 J=1,4,1
        H(J)=(J*J-20)/3
        B=H(J).LT.-3
        L=.NOT.B
        X=H(J)/7.-.1*J
        D=X
        A(2,J)=D*D/3.D0-D
        IF (X+1.) 1,2,2
        1 K=K+1
        2 IF (L.OR.A(2,J).GE.2.D0) K=K*2
        IF (.NOT.L) GO TO 3
        K=K-H(J)
        3 CONTINUE
        END""";
    String main =
        "REAL*8 A(2,4)\nINTEGER*2 H(4)\nDO 1 I=1,%d\nK=0\n1 CALL W(2,A,H,K)\nPRINT 2,K,H,A\n2 FORMAT (5I6/(4Z17))\nEND\n";
    String once = new FortranBench().run(cards(main.formatted(1) + work));
    assertThat(once).contains("    -6    -5    -3    -1");
    assertThat(bench.run(cards(main.formatted(50_000) + work))).isEqualTo(once);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      PRINT *,X                          | IEY013I | WRITE (6,10) X
      READ (5,*) X                       | IEY013I | READ (5,10) X
      WRITE (6,'(I5)') K                 | IEY013I | FORMAT STATEMENT
      CHARACTER*8 NAME                   | IEY013I | NO CHARACTER TYPE
      IF (X.GT.0.) THEN                  | IEY013I | NO BLOCK IF
      END IF                             | IEY013I | NO BLOCK IF
      DO I=1,5                           | IEY013I | DO 10 I=1,N
      DO 1 I=1,N-1;1 CONTINUE            | IEY013I | M=N-1
      DO 1 I=5,1,-1;1 CONTINUE           | IEY013I | ONLY UPWARD
      WRITE (6,1) X+1.;1 FORMAT (F5.1)   | IEY013I | ONLY VARIABLES
      1 FORMAT ("HI")                    | IEY013I | APOSTROPHES
      I='A'                              | IEY013I | WITH DATA
      DATA (K,I=1,2)/1,2/                | IEY013I | NO IMPLIED DO
      IF (X<1) STOP                      | IEY013I | .LT.
      X=SQRT(2.D0*X)                     | IEY001I | USE DSQRT
      I=ABS(J)                           | IEY001I | USE IABS
      IF (X) STOP                        | IEY001I | LOGICAL VALUE
      X=1.;CALL X                        | IEY007I | X IS A VARIABLE
      X=1.;INTEGER X                     | IEY009I | BEFORE IT IS USED
      GO TO 1;1 FORMAT (I5)              | IEY005I | CONTROL CANNOT GO
      DIMENSION A(2);EQUIVALENCE (A(1),B),(A(2),B) | IEY023I | TWO PLACES
      DEBUG SUBCHK                       | IEY013I | LEFT OUT
      """)
  void aMistakeHasIbmsNumberAndAPlainLine(String statements, String number, String plain)
      throws IOException {
    bench.compile(source(statements)).close();
    assertThat(String.join("\n", bench.typed)).contains(number, plain);
    assertThat(bench.severity).isEqualTo(8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      DIMENSION A(5);I=6;A(I)=1.                      | IN MAIN AT ISN 0003 | STORE OUTSIDE A
      DIMENSION A(5);DO 1 I=1,9999999;1 X=A(I/99999+1)+A(I) | ISN 0003 | LEAVES THE PROGRAM'S STORAGE
      DIMENSION A(5);I=1073741825;A(I)=1.             | IHC210I | STORE OUTSIDE A
      DIMENSION A(2);CALL S(A);END;SUBROUTINE S(B);DIMENSION B(9);B(9)=0. | IN S AT ISN 0003 | STORE OUTSIDE B
      CALL S;END;SUBROUTINE S;CALL S                  | IHC210I | NO RECURSION
      CALL S;END;SUBROUTINE S(X)                      | IHC210I | IS GIVEN 0
      X=F(1.);END;INTEGER FUNCTION F(X);F=1           | IHC210I | DECLARE ITS TYPE
      GO TO K,(1);1 STOP                              | IHC210I | NO ASSIGN
      X=(                                             | IHC230I - SOURCE ERROR AT ISN 00001 - EXECUTION FAILED AT SUBROUTINE-MAIN | DID NOT COMPILE
      READ (5,1) I;1 FORMAT (I5)                      | IHC215I CONVERT - ILLEGAL   DECIMAL   CHARACTER X | NOT A NUMBER
      READ (5,1) I,J;1 FORMAT (A1)                    | IHC217I | END=
      WRITE (6,1) I;1 FORMAT (T130,I9)                | IHC212I | COLUMN 133
      WRITE (6,1) I;1 FORMAT (1X)                     | IHC211I | NO FIELD
      READ (1) I                                      | IHC219I | NO FILE
      WRITE (1) I;REWIND 1;READ (1) I,J               | IHC213I | 4 BYTES
      1 WRITE (1) I;GO TO 1                           | IHC218I | NO MORE ROOM
      K=0;WRITE (K) I                                 | IHC220I | NO UNIT 0
      I=0**J                                          | IHC241I FIXPI INTEGER BASE=0,INTEGER EXPONENT= | ZERO
      X=ALOG(X)                                       | IHC253I ALOG-ALOG10 ARG= | LOGARITHM
      X=DSQRT(-1.D0)                                  | IHC261I DSQRT | NEGATIVE
      """)
  void aFaultEndsTheRunWithItsPlace(String statements, String message, String plain)
      throws IOException {
    bench.input.add("  1X");
    assertThat(bench.run(source(statements))).contains(message, plain, "TRACEBACK", "AT ISN");
    assertThat(bench.code).isEqualTo(16);
    assertThat(bench.pool.used()).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 GO TO 1",
        "K=0;DO 1 I=1,2,K;1 CONTINUE",
        "K=0;WRITE (6,1) (I,I=1,2,K);1 FORMAT (32767(32767(T1,I1)))",
        "WRITE (6,1);1 FORMAT (32767(32767(32767(1P))))",
        "1 CALL S;GO TO 1;END;SUBROUTINE S"
      })
  void everyLoopCanBeInterrupted(String statements) {
    bench.pollsLeft = 50;
    assertThatThrownBy(() -> bench.run(source(statements)))
        .isInstanceOf(FortranBench.TooLong.class);
    assertThat(bench.pool.used()).isZero();
  }

  @Test
  void sourcePastItsLimitsIsRefused() throws IOException {
    bench.run("\tX=\n" + ("\t1" + "(".repeat(60) + "\n").repeat(2) + "\tEND");
    assertThat(bench.severity).isEqualTo(16);
    assertThatThrownBy(() -> bench.run("C\n".repeat(50_001))).hasMessageContaining("50000 lines");
    assertThat(bench.pool.used()).isZero();
  }
}
