package ll2741.fortran;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Whatever is within the compiler's limits runs, though no JVM method or class could hold it. */
class LargeProgramTest {
  private final FortranBench bench = new FortranBench();

  /** Runs statements that are separated by semicolons, each on as many cards as it needs. */
  private String run(String statements) throws IOException {
    StringBuilder source = new StringBuilder();
    for (String statement : (statements + ";END").split(";", -1)) {
      String label = statement.matches("\\d+ .*") ? statement.split(" ", 2)[0] : "";
      String text = statement.substring(label.length()).strip();
      for (int at = 0; at < text.length(); at += 66) {
        source.append(at == 0 ? "%-6s".formatted(label) : "     +");
        source.append(text, at, Math.min(text.length(), at + 66)).append('\n');
      }
    }
    String output = bench.run(source.toString());
    assertThat(bench.severity).as("%s", bench.typed).isZero();
    assertThat(bench.pool.used()).isZero();
    return output.strip();
  }

  private static String join(String separator, int count, IntFunction<String> part) {
    return IntStream.rangeClosed(1, count).mapToObj(part).collect(Collectors.joining(separator));
  }

  /** Returns a different name for each number, of two characters if it can. */
  private static String name(int number) {
    String rest = Integer.toString(number / 26, 36).toUpperCase(Locale.ROOT);
    return (char) ('A' + number % 26) + rest;
  }

  /** Each statement has a constant of its own, and each would need a place in a constant pool. */
  @Test
  void aLoopMayFillTheLongestSource() throws IOException {
    int count = 49_995;
    String body = join(";", count, i -> "K=K+" + (100_000 + i));
    int sum = IntStream.rangeClosed(1, count).map(i -> 100_000 + i).sum();
    assertThat(run("DO 1 I=1,3;" + body + ";1 CONTINUE;PRINT 2,K;2 FORMAT (I12)"))
        .isEqualTo(Integer.toString(3 * sum));
  }

  @Test
  void jumpsMayCrossAHugeUnitInBothDirections() throws IOException {
    // Since 5,003 is prime, steps of 1,008 must come to 0, which stands for the way out.
    String body = join(";", 5002, i -> i + " K=K+1;GO TO " + (i + 1008) % 5003);
    String visited =
        run(body.replace("GO TO 0;", "GO TO 9000;") + ";9000 PRINT 9001,K;9001 FORMAT (I9)");
    int steps = 0;
    for (int at = 1; at != 0; at = (at + 1008) % 5003) {
      steps++;
    }
    assertThat(visited).isEqualTo(Integer.toString(steps));
  }

  @Test
  void loopsMayBeNestedDeeply() throws IOException {
    String tops = join(";", 1500, i -> "DO 1 I" + i + "=1," + (i % 500 == 0 ? 3 : 1));
    assertThat(run(tops + ";1 K=K+1;PRINT 2,K;2 FORMAT (I9)")).isEqualTo("27");
  }

  @Test
  void anExpressionMayFillAllItsCards() throws IOException {
    String sum = join("+", 380, i -> "A(I,I,I,I,I,I,I)");
    String largest = "MAX0(" + "I,".repeat(3280) + "7)";
    assertThat(
            run(
                "DIMENSION A(1,1,1,1,1,1,1);DATA A/2./;I=1;CALL S(A,I);END;"
                    + "SUBROUTINE S(A,/I/);DIMENSION A(I,I,I,I,I,I,I);"
                    + ("J=" + sum + ";K=" + largest + ";L=" + join("+", 700, i -> "1.5"))
                    + ";PRINT 1,J,K,L;1 FORMAT (3I5);RETURN"))
        .isEqualTo("760    7 1050");
  }

  /** The deepest expression is compiled when it is reached, which is in the deepest call. */
  @Test
  void callsAndParenthesesMayBothBeNestedToTheirLimits() throws IOException {
    String calls = join(";", 98, i -> "SUBROUTINE S" + i + ";CALL S" + (i + 1) + ";RETURN;END");
    String deep = "F(1.-2*MAX0(1,".repeat(49) + "1" + ")**1)".repeat(49);
    assertThat(
            run(
                ("CALL S1;END;" + calls + ";SUBROUTINE S99;INTEGER F;F(X)=-X;K=" + deep)
                    + ";PRINT 1,K;1 FORMAT (I3);RETURN"))
        .isEqualTo("1");
  }

  @Test
  void aCallMayHaveThousandsOfArguments() throws IOException {
    String callee =
        "SUBROUTINE S(" + join(",", 1800, LargeProgramTest::name) + ");IMPLICIT INTEGER (A-Z);";
    String print = "PRINT 1," + name(1) + "," + name(1800) + ";1 FORMAT (2I3);RETURN";
    assertThat(
            run(
                "DIMENSION K(1);DATA K/3/;"
                    + ("CALL S(" + join(",", 3290, i -> "" + i % 7) + ");")
                    + ("CALL S(" + "K(1),".repeat(900) + "K,".repeat(1000) + "'A');END;")
                    + callee
                    + print))
        .isEqualTo("1  1\n  3  3");
  }

  @Test
  void aListMayHaveThousandsOfItems() throws IOException {
    String items = "K,".repeat(3280) + "K";
    String loops = join(",", 590, i -> "(K,I=1,2)");
    assertThat(run("K=7;PRINT 1," + items + ";PRINT 1," + loops + ";1 FORMAT (100I1)"))
        .matches("[7\\n]*")
        .satisfies(output -> assertThat(output.replace("\n", "")).hasSize(3281 + 1180));
  }

  @Test
  void aComputedJumpMayHaveThousandsOfLabels() throws IOException {
    String jump = "GO TO (" + join(",", 1500, i -> "" + i) + "),K;";
    String targets = join(";", 1500, i -> i + " N=N+1");
    assertThat(run("K=1401;" + jump + targets + ";PRINT 9000,N;9000 FORMAT (I9)")).isEqualTo("100");
  }

  @Test
  void statementFunctionsMayBeWideAndDeep() throws IOException {
    String wide = "W(" + join(",", 1050, LargeProgramTest::name) + ")=" + name(1) + "+1.;";
    String others = ",C".repeat(1049) + ")";
    String chain = join(";", 1000, i -> "FF" + i + "(C)=FF" + (i - 1) + "(C)+1.");
    assertThat(
            run(
                ("IMPLICIT COMPLEX (A-Z);" + wide + "FF0(C)=C;" + chain)
                    + (";C=W(W(W(C"
                        + others.repeat(3)
                        + ";C=FF1000(C);PRINT 1,C;1 FORMAT (2F7.1)")))
        .isEqualTo("1003.0    0.0");
  }

  @Test
  void aProgramMayHaveThousandsOfUnits() throws IOException {
    String units = join(";", 3000, i -> "END;SUBROUTINE S" + i + "(K);K=K+1;RETURN");
    assertThat(
            run(join(";", 3000, i -> "CALL S" + i + "(K)") + ";PRINT 1,K;1 FORMAT (I9);" + units))
        .isEqualTo("3000");
  }
}
