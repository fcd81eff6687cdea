package ll2741.cms;

import static ll2741.testing.FortranSource.source;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What CMS tells a beginner where IBM's compiler and loader were silent. */
class FortranCautionsTest {
  private CmsBench cms;

  @BeforeEach
  void start(@TempDir Path folder) {
    cms = new CmsBench(folder, 200);
  }

  private String compileAndRun(String source) throws IOException {
    cms.put("a.fortran", source);
    return cms.run("fortran a", "$ a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      CALL S(2);CALL S(K);END;SUBROUTINE S(X);RETURN | ARGUMENT 1 OF S IS INTEGER*4, BUT S TAKES ITS X AS REAL*4
      Y=F(1,2.);END;FUNCTION F(I,J);F=J;RETURN       | ARGUMENT 2 OF F IS REAL*4
      CALL S(2.);END;SUBROUTINE S(D);REAL*8 D;RETURN | ENDS IN D0
      DO 1 I=1,3;1 PRINT 2,X;2 FORMAT (I12)          | FORMAT 2 WRITES A REAL BY I12
      DO 1 I=1,3;1 PRINT 2,I;2 FORMAT (F8.2)         | FORMAT 2 WRITES AN INTEGER BY F8.2
      REAL*8 D;D=3.14159265358979                    | WRITE 3.14159265358979D0
      REAL*8 D;D=D*(-1.23456789E2)                   | WRITE 1.23456789D2
      REAL*8 D;DATA D/-2.718281828459/               | WRITE 2.718281828459D0
      X=DSIN(3.14159265358979)                       | HAS NO D
      """)
  void aCautionIsTypedOnceAndChangesNoCode(String statements, String caution) throws IOException {
    assertThat(compileAndRun(source(statements)))
        .contains(caution)
        .containsOnlyOnce("CAUTION")
        .doesNotContain("E(0");
    assertThat(Files.readString(cms.path("a.listing")))
        .contains("NO DIAGNOSTICS")
        .doesNotContain("CAUTION");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "X=3.14159265358979",
        "REAL*8 D;D=3.14159265358979D0+2.50000000",
        "EXTERNAL SIN;CALL S('AB',SIN,1.);END;SUBROUTINE S(K,IF,X);RETURN",
        "PRINT 1,X,K,X,K;1 FORMAT (1X,Z8,G5,A4,A4)"
      })
  void deliberateCodeDrawsNoCaution(String statements) throws IOException {
    assertThat(compileAndRun(source(statements))).doesNotContain("CAUTION", "IEY");
  }

  @ParameterizedTest
  @CsvSource({
    "456, true",
    ".5, true",
    "12345678, true",
    "00000010, false",
    "ABC00010, false",
    "***, false",
    "*NEW*, false",
    "********, false"
  })
  void aNumberThatIsCutAtColumn72IsPointedOutButAMarkIsNot(String beyond, boolean isCut)
      throws IOException {
    String typed = compileAndRun("      X=%64s%s\n      END\n".formatted("123", beyond));
    assertThat(typed).doesNotContain("IEY", "E(0");
    assertThat(typed.contains("IS CUT TO 123 AT COLUMN 72")).isEqualTo(isCut);
  }

  @Test
  void anArgumentOfARoutineInAnotherFileIsCheckedByLoad() throws IOException {
    cms.put("s.fortran", source("SUBROUTINE S(X);RETURN"));
    cms.run("fortran s");
    assertThat(compileAndRun(source("CALL S(2)")))
        .startsWith("T\nCAUTION: IN A AT ISN 0001, ARGUMENT 1")
        .endsWith("BEGINS...\nT\n");
  }

  @Test
  void aMissingRoutineIsLookedForInTheUsersOtherFiles() throws IOException {
    assertThat(compileAndRun(source("CALL TWO")))
        .contains("TWO WAS LOADED. IF IT IS IN ANOTHER FILE", "LOAD A fn");
    cms.put("more.f", source("SUBROUTINE TWO;RETURN"));
    assertThat(cms.run("$ a"))
        .contains("TWO IS IN MORE F. TYPE FORTRAN MORE, THEN LOAD A MORE, AND THEN START.");
    assertThat(cms.run("f more", "$ a"))
        .contains("TWO IS IN MORE TEXT. TYPE LOAD A MORE, AND THEN START.");
  }

  @Test
  void errsetIsExplainedInLinesThatBreakBetweenWords() throws IOException {
    String typed = compileAndRun(source("CALL ERRSET(208,256,-1,1)"));
    assertThat(typed.lines()).allMatch(line -> line.length() <= 120);
    assertThat(typed.replace('\n', ' '))
        .contains(
            "EXTENDED ERROR HANDLING, WHICH IS LEFT OUT HERE. REMOVE THE CALL: A RUN GOES ON AFTER AN OVERFLOW OR UNDERFLOW WITHOUT IT.");
  }

  @Test
  void aSecondMainProgramInAnotherFileIsPointedOut() throws IOException {
    cms.put("a.fortran", source("STOP"));
    cms.put("b.fortran", source("STOP"));
    assertThat(cms.run("f a b", "load b a")).contains("START RUNS THE FIRST, WHICH IS IN B.");
  }
}
