package ll2741.fortran;

import static ll2741.testing.FortranSource.cards;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Whatever the compiler and FORMAT are given, they answer with a message and give their memory
 * back.
 */
class NoiseTest {
  private static final String CHARACTERS = "()()==,,..''**//+-&$0112359 ADEFGHILPTXZ\n\t";
  private static final List<String> SAMPLES =
      List.of("calls", "formats", "numbers", "reading", "storage", "language", "mistakes", "words");

  private static String noise(Random random, int length) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < length; i++) {
      text.append(
          random.nextInt(50) == 0
              ? (char) random.nextInt(0x3000)
              : CHARACTERS.charAt(random.nextInt(CHARACTERS.length())));
    }
    return text.toString();
  }

  private static String mutated(Random random, String text) {
    StringBuilder changed = new StringBuilder(text);
    for (int i = random.nextInt(4); i >= 0; i--) {
      int at = random.nextInt(changed.length());
      int from = random.nextInt(text.length());
      changed.replace(
          at,
          at + random.nextInt(3),
          random.nextBoolean()
              ? noise(random, random.nextInt(3))
              : text.substring(from, Math.min(text.length(), from + random.nextInt(12))));
    }
    return changed.toString();
  }

  private static void survives(String source, String input) throws IOException {
    FortranBench bench = new FortranBench();
    bench.pollsLeft = 10;
    bench.input.addAll(input.lines().toList());
    try {
      bench.run(source);
      assertThat(bench.severity < 8 || !bench.typed.isEmpty()).isTrue();
    } catch (FortranBench.TooLong e) {
      assertThat(bench.pollsLeft).isNegative();
    }
    assertThat(bench.printed).noneMatch(line -> line.contains("A FAULT IN LL 2741"));
    assertThat(bench.pool.used()).isZero();
  }

  @Property(tries = 1500, seed = "360")
  void arbitraryText(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    survives("\t" + noise(random, random.nextInt(200)).replace("\n", "\n\t"), "");
  }

  @Property(tries = 800, seed = "67")
  void mutatedPrograms(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String sample = FortranBench.resource(SAMPLES.get(random.nextInt(SAMPLES.size())) + ".fortran");
    survives(mutated(random, sample), FortranBench.resource("reading.input"));
  }

  @Property(tries = 500, seed = "91")
  void mutatedInput(@ForAll long seed) throws IOException {
    survives(
        FortranBench.resource("reading.fortran"),
        mutated(new Random(seed), FortranBench.resource("reading.input")));
  }

  @Property(tries = 1000, seed = "1403")
  void formatsReadAtRunTime(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String format =
        mutated(random, "(1X,2(I3,1PE12.4,G9.2/),T5,A6,Z4,L2,-2PF7.1,3HABC,D20.9)")
            .replace('\n', ' ');
    survives(
        cards(
            "DIMENSION F(20),X(4)\nCOMPLEX*16 Z\nLOGICAL*1 L\nINTEGER*2 H\nDATA X/1.,-1.E-70,7.E75,Z00000001/,H/-5/\n"
                + "READ (5,1) F\n1 FORMAT (20A4)\nWRITE (6,F) H,X,L,Z,X,H,L\nREAD (5,F) H,X,L,Z,X,H,L\nEND"),
        format + "\n" + noise(random, 200));
  }
}
