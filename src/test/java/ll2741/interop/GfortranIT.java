package ll2741.interop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import ll2741.fortran.RandomProgram;
import ll2741.fortran.RandomProgramTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random programs must print the same here as under gfortran. -Dprograms=n sets how many. */
class GfortranIT {
  private static final int RECORDED = 12;

  /** As on the 360, variables start at zero and keep their values, and zero has no sign. */
  private static final String GFORTRAN =
      "gfortran -w -std=legacy -fno-automatic -finit-local-zero -fno-sign-zero p.f -o p";

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(RECORDED, RECORDED + Integer.getInteger("programs", 100));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aPortableProgramPrintsTheSame(int seed) throws Exception {
    assertThat(RandomProgramTest.outputOf(RandomProgram.portable(seed))).isEqualTo(gfortran(seed));
  }

  /** After a change to the generator, copy target/random.output over the test resource. */
  @Test
  void theRecordedOutputIsGfortrans() throws Exception {
    List<String> outputs = new ArrayList<>();
    for (int seed = 0; seed < RECORDED; seed++) {
      outputs.add(gfortran(seed));
    }
    Files.writeString(Path.of("target/random.output"), String.join("\f\n", outputs));
    assertThat(RandomProgramTest.recordedOutputs()).containsExactlyElementsOf(outputs);
  }

  private String gfortran(int seed) throws IOException, InterruptedException {
    // IBM writes an alternate return as &10, and FORTRAN 77 as *10.
    Files.writeString(folder.resolve("p.f"), RandomProgram.portable(seed).replace('&', '*'));
    run(GFORTRAN.split(" "));
    return run(folder.resolve("p").toString()).replaceAll("(?m) +$", "");
  }

  private String run(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
