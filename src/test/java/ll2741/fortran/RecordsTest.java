package ll2741.fortran;

import static ll2741.testing.FortranSource.source;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** NAMELIST, Z fields, and records of the wrong kind or length. */
class RecordsTest {
  private final FortranBench bench = new FortranBench();

  private String run(String statements, String... input) throws IOException {
    bench.input.addAll(List.of(input));
    return bench.run(source(statements));
  }

  @Test
  void aNamelistReadsEveryTypeAndReadsBackWhatItWrote() throws IOException {
    String program =
        "COMPLEX C;LOGICAL L;REAL*8 D;DIMENSION K(2);NAMELIST /N/C,L,D,K,M;READ (5,N);WRITE (8,N);REWIND 8;"
            + "C=0;L=.FALSE.;D=0;READ (8,N);PRINT 1,C,L,D,K,M;1 FORMAT (2F5.1,L2,F6.2,1X,3A4)";
    assertThat(run(program, " &N C=(1.5,-2.), L=.TRUE.,", " D=2.5D-1,K='IT''S ME',M=2HOK &END"))
        .isEqualTo("  1.5 -2.0 T  0.25 IT'S ME OK");
  }

  @Test
  void aZFieldGivesTheBitsOfA360Word() throws IOException {
    assertThat(
            run("READ (5,1) X,K;1 FORMAT (Z8,Z4);PRINT 2,X,K;2 FORMAT (F5.1,I5)", "C1180000  ff"))
        .isEqualTo(" -1.5  255");
  }

  @Test
  void aLongUnformattedListContinuesInTheNextDirectRecord() throws IOException {
    String program =
        "DIMENSION K(3),L(3);DATA K/7,8,9/;DEFINE FILE 8(4,2,U,J);WRITE (8'1) K;READ (8'1) L;PRINT 1,L,J;1 FORMAT (4I2)";
    assertThat(run(program)).isEqualTo(" 7 8 9 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      WRITE (8) K;REWIND 8;READ (8,1) K          | IHC214I | READ IT WITH NO FORMAT
      WRITE (8,1) K;REWIND 8;READ (8) K          | IHC214I | READ IT WITH A FORMAT
      READ (8'1,1) K                             | IHC231I | NEEDS A DEFINE FILE
      DEFINE FILE 6(1,4,L,J)                     | IHC231I | NEEDS A DISK FILE
      DEFINE FILE 8(1,4,L,J);WRITE (8,1) K       | IHC235I | NEEDS A RECORD NUMBER
      """)
  void theWrongKindOfAccessIsExplained(String statements, String number, String advice)
      throws IOException {
    assertThat(run(statements + ";1 FORMAT (I4)")).contains(number, advice);
  }
}
