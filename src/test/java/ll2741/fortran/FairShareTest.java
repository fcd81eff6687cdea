package ll2741.fortran;

import static ll2741.testing.FortranSource.source;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ll2741.fortran.run.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A program must pay for the memory that it takes, and must not work long without polling. */
class FairShareTest {
  private final FortranBench bench = new FortranBench();

  private static long memoryToCompile(String source) throws IOException {
    FortranBench bench = new FortranBench();
    try (Compilation compilation = bench.compile(source)) {
      assertThat(compilation.severity()).isZero();
      return bench.pool.used();
    }
  }

  private static long pollsOf(String source) throws IOException {
    FortranBench bench = new FortranBench();
    long before = bench.pollsLeft;
    assertThat(bench.run(source)).isEmpty();
    return before - bench.pollsLeft;
  }

  /** Made once for each element, the text would not fit in the tests' heap. */
  @Test
  void repeatedTextIsKeptOnceAndFillsItsArray() throws IOException {
    String source =
        source(
            "LOGICAL*1 A(15000000),B(5);DATA A/5000000*'ABC'/,B,K/2*'WXYZ','LONGER'/;"
                + "PRINT 1,(A(I),I=14999995,15000000),B,K;1 FORMAT (11A1,A4)");
    assertThat(bench.run(source)).isEqualTo("ABCABCWXYZWLONG");
  }

  /** Made once for each use, these would not fit in the tests' heap. */
  @Test
  void namelistsAndDefinedFilesAreBuiltOnce() throws IOException {
    String entries =
        IntStream.range(0, 3000)
            .mapToObj("ENTRY E%d;DEFINE FILE 1(1,1,U,K);WRITE (2,L);"::formatted)
            .collect(Collectors.joining());
    String members = ("NAMELIST /L/" + "X,".repeat(20) + "X;").repeat(200);
    assertThat(bench.run(source("STOP 1;END;SUBROUTINE S;" + members + entries + "RETURN")))
        .isEqualTo("IHC002I STOP      1");
  }

  /** Each constant needs a variable of its own, though the two sources are as long. */
  @Test
  void constantArgumentsCostMoreThanVariables() throws IOException {
    assertThat(memoryToCompile(source("CALL S(" + "1,".repeat(24) + "1)")))
        .isGreaterThan(memoryToCompile(source("CALL S(" + "X,".repeat(24) + "X)")));
  }

  @Test
  void generatedCodeIsChargedToTheBudgetWhileItRuns() throws IOException {
    String work = "X=X+SQRT(ABS(X))/3.;".repeat(5000) + "2 STOP 1";
    long limit = 100_000;
    try (Compilation skips = bench.compile(source("GO TO 2;1 " + work));
        Compilation works = bench.compile(source(work))) {
      long loaded = bench.pool.used();
      assertThat(new Program(skips.units()).run("", bench, bench.pool.newBudget(limit))).isOne();
      Program program = new Program(works.units());
      assertThat(program.run("", bench, bench.pool.newBudget(limit))).isEqualTo(16);
      assertThat(String.join("\n", bench.printed)).contains("NOT ENOUGH FREE STORAGE");
      assertThat(program.run("", bench, bench.pool.newBudget())).isOne();
      assertThat(bench.pool.used()).isEqualTo(loaded);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "WRITE (6,1);1 FORMAT (30000/)",
        "DIMENSION A(30000);NAMELIST /L/A;WRITE (6,L)",
        "DIMENSION A(30000);NAMELIST /L/A;READ (5,L)",
        "DIMENSION A(1000000);WRITE (1) A",
        "DIMENSION A(1000000);DATA A/1000000*1./",
        "DIMENSION A(1000000);CALL PDUMP(A(1),A(1000000),0)",
        "DO 1 I=1,2000;1 WRITE (1)"
      })
  void longInputAndOutputCanBeInterrupted(String statements) {
    bench.pollsLeft = 0;
    bench.input.add(" &L A=30000*1. &END");
    assertThatThrownBy(() -> bench.run(source(statements)))
        .isInstanceOf(FortranBench.TooLong.class);
  }

  /** A # stands for enough statements to put the two ends of the loop in different classes. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 IF (X) 1,1,1",
        "1 IF (X.EQ.0.) GO TO 1",
        "K=2;1 GO TO (2,1),K;2 STOP",
        "ASSIGN 1 TO K;1 GO TO K,(1)",
        "1 CALL S(&1);END;SUBROUTINE S(*);RETURN 1",
        "1 READ (5,2,END=1) I;2 FORMAT (I1)",
        "1 PAUSE;GO TO 1",
        "1 REWIND 6;GO TO 1",
        "1 CONTINUE;#GO TO 1",
        "DO 1 I=1,2;#1 I=0",
        "1 GO TO 2;3 CONTINUE;#2 GO TO 1"
      })
  void anEndlessLoopOfAnyKindCanBeInterrupted(String statements) {
    bench.pollsLeft = 20;
    assertThatThrownBy(() -> bench.run(source(statements.replace("#", "X=X+1.;".repeat(500)))))
        .isInstanceOf(FortranBench.TooLong.class);
    assertThat(bench.pool.used()).isZero();
  }

  /** This has no loop, but would make a million million calls. */
  @ParameterizedTest
  @ValueSource(
      strings = {"F%d(X)=F%d(X)+F%<d(X);", "FUNCTION F%d(X);F%<d=F%d(X)+F%<d(X);RETURN;END;"})
  void callsThatMultiplyCanBeInterrupted(String pattern) {
    String levels =
        IntStream.range(0, 40)
            .mapToObj(i -> pattern.formatted(i + 1, i))
            .collect(Collectors.joining());
    String source =
        pattern.startsWith("FUNCTION")
            ? "Y=F40(1.);END;" + levels + "FUNCTION F0(X);F0=X;RETURN"
            : "F0(X)=X;" + levels + "Y=F40(1.)";
    bench.pollsLeft = 20;
    assertThatThrownBy(() -> bench.run(source(source))).isInstanceOf(FortranBench.TooLong.class);
  }

  /** One statement of 600 additions must poll about as often as 600 turns of one addition. */
  @Test
  void aLongStatementCountsForAllItsWork() throws IOException {
    long ofShort = pollsOf("\tDO 1 I=1,3000000\n1\tX=X+X\n\tEND");
    long ofLong =
        pollsOf(
            "\tDO 1 I=1,5000\n1\tX=X\n" + ("\t1" + "+X".repeat(30) + "\n").repeat(20) + "\tEND");
    assertThat(ofLong).isPositive().isGreaterThan(ofShort / 10);
  }
}
