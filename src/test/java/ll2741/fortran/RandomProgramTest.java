package ll2741.fortran;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A quick sample of {@link RandomProgram}s. GfortranIT runs many more. */
public class RandomProgramTest {
  /** Returns what a program prints, without the blanks at the ends of its lines. */
  public static String outputOf(String source) throws IOException {
    FortranBench bench = new FortranBench();
    String output = bench.run(source);
    assertThat(bench.severity).as("%s", bench.typed).isZero();
    assertThat(bench.pool.used()).isZero();
    return output.replaceAll("(?m) +$", "") + "\n";
  }

  /** Returns gfortran's output for the first few seeds. GfortranIT checks and explains the file. */
  public static String[] recordedOutputs() throws IOException {
    return FortranBench.resource("random.output").split("\f\n");
  }

  static IntStream recordedSeeds() throws IOException {
    return IntStream.range(0, recordedOutputs().length);
  }

  @ParameterizedTest
  @MethodSource("recordedSeeds")
  void aPortableProgramPrintsWhatGfortranPrinted(int seed) throws IOException {
    assertThat(outputOf(RandomProgram.portable(seed))).isEqualTo(recordedOutputs()[seed]);
  }

  /**
   * Statements that do nothing move the cuts between segments, and so the jumps that cross them.
   */
  @Property(tries = 30, seed = "2741")
  void paddingAProgramChangesOnlyItsStatementNumbers(@ForAll long seed) throws IOException {
    String source = RandomProgram.for360(seed);
    String padded = source.replaceAll("(?m)^.{6}CONTINUE\n", "$0" + "      CONTINUE\n".repeat(40));
    assertThat(withoutIsns(outputOf(padded)))
        .isEqualTo(withoutIsns(outputOf(source)))
        .doesNotContain("A FAULT IN LL 2741");
  }

  private static String withoutIsns(String output) {
    return output.replaceAll("(ISN|   ) \\d{4}\\b", "");
  }
}
