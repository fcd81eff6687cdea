package ll2741.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.condition.OS.WINDOWS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import ll2741.testing.JavaProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.io.TempDir;

class ScratchTest {
  @TempDir Path home;

  /** Another copy of the program, which holds a scratch folder until its input ends. */
  static final class Holder {
    private Holder() {}

    public static void main(String[] arguments) throws IOException {
      Scratch scratch = Scratch.in(Path.of(arguments[0]));
      Files.writeString(scratch.folder().resolve("work"), "");
      System.out.println(scratch.folder().getFileName());
      System.in.read();
    }
  }

  @Test
  void aSweepSparesALivingProgramsFolderAndTakesAKilledOnes() throws Exception {
    Process other = JavaProcess.of(Holder.class, home.toString()).start();
    try (Scratch own = Scratch.in(home)) {
      Path theirs = home.resolve(other.inputReader().readLine());
      Scratch.sweep(home);
      assertThat(theirs.resolve("work")).exists();

      other.destroyForcibly().waitFor();
      Scratch.sweep(home);
      assertThat(theirs).doesNotExist();
      assertThat(own.folder()).exists();
    } finally {
      other.destroyForcibly();
    }
    assertThat(home).isEmptyDirectory();
  }

  @Test
  @DisabledOnOs(WINDOWS)
  void aSweepFollowsNoLinkAndTakesNothingOfTheUsers() throws IOException {
    Path disk = Files.createDirectory(home.resolve("disk"));
    Path memo = Files.writeString(disk.resolve("my.memo"), "mine");
    Path notes = Files.writeString(home.resolve(".scratch-my-notes"), "mine");
    Path left = Files.createDirectory(home.resolve(".scratch-" + UUID.randomUUID()));
    Files.createSymbolicLink(left.resolve("link"), disk);

    Scratch.sweep(home);

    assertThat(home.toFile().list()).containsExactlyInAnyOrder("disk", ".scratch-my-notes");
    assertThat(memo).hasContent("mine");
    assertThat(notes).hasContent("mine");
  }
}
