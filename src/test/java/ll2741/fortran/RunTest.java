package ll2741.fortran;

import static ll2741.fortran.FortranBench.resource;
import static ll2741.testing.FortranSource.source;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import ll2741.fortran.io.Environment;
import ll2741.fortran.io.UnitDevice;
import ll2741.fortran.run.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a run keeps apart from other runs, and whom it blames for a fault. */
class RunTest {
  private final FortranBench bench = new FortranBench();

  @Test
  void millionsOfCallsGiveWhatGfortranGives() throws IOException {
    assertThat(bench.run(resource("functions.fortran")) + "\n")
        .isEqualTo(resource("functions.output"));
  }

  @Test
  void aSecondStartFindsTheProgramAsItWasLoaded() throws IOException {
    String source =
        source(
            "COMMON N;DATA K/5/;CALL SLITET(1,L);CALL DVCHK(M);PRINT 1,K,N,L,M;READ (5,1);"
                + "PRINT 1;K=6;N=7;CALL SLITE(1);N=N/J;1 FORMAT (4H OLD,4I2)");
    try (Compilation compilation = bench.compile(source)) {
      Program program = new Program(compilation.units());
      for (int start = 0; start < 2; start++) {
        bench.printed.clear();
        bench.input.add(" NEW");
        program.run("", bench, bench.pool.newBudget());
        assertThat(bench.printed).startsWith(" OLD 5 0 2 2", " NEW");
      }
    }
  }

  /** Programs of the day pack and unpack words this way. */
  @Test
  void logicalOperatorsWorkOnWholeWordsThatAreArguments() throws IOException {
    String source =
        source(
            "INTEGER AND,OR;I=AND(-256,4660);J=OR(65536,15);PRINT 1,I,J;1 FORMAT (2I7);END;"
                + "LOGICAL FUNCTION AND(A,B);LOGICAL A,B,OR;AND=A.AND.B;RETURN;"
                + "ENTRY OR(A,B);OR=A.OR.B;RETURN");
    assertThat(bench.run(source)).isEqualTo("   4608  65551");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      X=A(I)                                        | LEAVES THE PROGRAM'S STORAGE
      X=A(M)                                        | LEAVES THE PROGRAM'S STORAGE
      B(M,M)=B(I,I)                                 | LEAVES THE PROGRAM'S STORAGE
      PRINT 1,A(I);1 FORMAT (F5.1)                  | LEAVES THE PROGRAM'S STORAGE
      WRITE (1) A(M)                                | LEAVES THE PROGRAM'S STORAGE
      CALL PDUMP(A(I),A(I),9)                       | LEAVES THE PROGRAM'S STORAGE
      CALL S(A(I));END;SUBROUTINE S(X);RETURN       | LEAVES THE PROGRAM'S STORAGE
      B(M,M)=1.                                     | STORE OUTSIDE B
      READ (5,1) A(I);1 FORMAT (F5.1)               | STORE OUTSIDE A
      CALL DVCHK(A(6))                              | STORE OUTSIDE A
      CALL S(A(6));END;SUBROUTINE S(X);X=9.;RETURN  | STORE OUTSIDE A
      CALL S(1.);END;SUBROUTINE S(/D/);REAL*8 D;D=1 | STORE OUTSIDE D
      CALL S(A);END;SUBROUTINE S(F);CALL F          | WAS NOT GIVEN ONE
      """)
  void aWildAddressIsTheProgramsFault(String statements, String message) throws IOException {
    bench.input.add("1.");
    String start = "DIMENSION A(5),B(9,9);DATA I/2147483647/,M/-1073741823/;";
    assertThat(bench.run(source(start + statements))).contains(message, "TRACEBACK");
    assertThat(bench.code).isEqualTo(16);
  }

  @Test
  void aFaultOfOursIsNotBlamedOnASubscript() throws IOException {
    Environment faulty =
        new Environment() {
          @Override
          public UnitDevice device(int unit) {
            return List.<UnitDevice>of().get(unit);
          }

          @Override
          public void poll() {}

          @Override
          public void report(String record) {
            bench.report(record);
          }

          @Override
          public void tellOperator(String message, boolean pause) {}
        };
    try (Compilation compilation = bench.compile(source("REWIND 1"))) {
      assertThat(new Program(compilation.units()).run("", faulty, bench.pool.newBudget()))
          .isEqualTo(16);
    }
    assertThat(String.join("\n", bench.printed))
        .contains("A FAULT IN LL 2741, AND NOT IN YOUR PROGRAM")
        .doesNotContain("SUBSCRIPT");
  }
}
