package ll2741.fortran;

import static ll2741.fortran.FortranBench.resource;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs of ours, against what IBM's FORTRAN G level 20 and its library made of them. */
class IbmOutputTest {
  private final FortranBench bench = new FortranBench();

  @ParameterizedTest
  @ValueSource(strings = {"calls", "formats", "numbers", "reading", "speed", "storage", "words"})
  void theOutputIsIbmsToTheLastDigit(String name) throws IOException {
    bench.input.addAll(resource(name + ".input").lines().toList());
    assertThat(bench.run(resource(name + ".fortran")) + "\n").isEqualTo(resource(name + ".output"));
    assertThat(bench.typed).isEmpty();
    assertThat(bench.code).isZero();
    assertThat(bench.pool.used()).isZero();
  }

  @Test
  void faultsAreIbmsButForThePswAndRegisters() throws IOException {
    List<String> ibm = resource("faults.output").lines().toList();
    bench.run(resource("faults.fortran"));
    assertThat(bench.printed)
        .containsSubsequence(
            ibm.get(0).replaceFirst("OLD PSW.*", "IN MAIN AT ISN 0002"),
            ibm.get(1),
            ibm.get(2),
            ibm.get(3).replaceFirst(" +REG.*", ""),
            ibm.get(4).substring(0, 35),
            ibm.get(5).substring(0, 35).stripTrailing());
    assertThat(bench.printed).containsOnlyOnce(" STILL RUNNING");
    assertThat(bench.code).isEqualTo(16);
  }

  @Test
  void theListingOfMistakesIsIbmsWithAPlainLineAfterEach() throws IOException {
    List<String> listing = new ArrayList<>();
    try (Compilation compilation = bench.compile(resource("mistakes.fortran"))) {
      CompilerListing.write(
          compilation,
          new CompilerListing.Options(false, false, true),
          ZonedDateTime.parse("1971-10-01T16:41:32Z"),
          listing::add);
    }
    Predicate<String> plain = line -> line.matches(" {12}\\S.*\\.");
    assertThat(listing).filteredOn(plain).hasSize(10);
    assertThat(listing)
        .filteredOn(plain.negate())
        .containsExactlyElementsOf(
            resource("mistakes.listing").replaceFirst(",PROGRAM SIZE.*", "").lines().toList());
  }
}
