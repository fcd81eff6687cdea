package ll2741.client.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import ll2741.store.NewTextFile;
import ll2741.store.Tray;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RescuedJobTest implements Reporter {
  private final List<String> said = new ArrayList<>();
  private boolean confined;

  @TempDir Path folder;

  @Override
  public boolean isConfined() {
    return confined;
  }

  @Override
  public void say(String line) {
    said.add(line);
  }

  @Override
  public void problem(String sentence) {}

  private void receive(int roomForLines, RescuedJob.Fallback fallback) throws IOException {
    NewTextFile full =
        new NewTextFile() {
          private int lines;

          @Override
          public void add(String line) throws IOException {
            if (++lines > roomForLines) {
              commit();
            }
          }

          @Override
          public void commit() throws IOException {
            throw new IOException("No space left on device");
          }

          @Override
          public void close() {}
        };
    try (RescuedJob job = new RescuedJob(full, fallback, "THE OFFLINE PRINTER", this)) {
      job.add("1one ¬");
      job.add(" two");
      job.commit();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void wheneverTheDiskFillsTheWholeJobGoesToTheTray(int room) throws IOException {
    receive(room, () -> new Tray(folder.resolve("printer"), Tray.NO_QUOTA).add("a.listing"));
    assertThat(Files.readAllLines(folder.resolve("printer/0001-a.listing")))
        .containsExactly("1one ¬", " two");
    assertThat(said).endsWith("THE JOB WAS KEPT IN THE OFFLINE PRINTER");
  }

  @Test
  void aStrangersJobNeverGoesOutsideTheHome() {
    confined = true;
    Tray full = new Tray(folder.resolve("printer"), 1);

    assertThatThrownBy(() -> receive(0, () -> full.add("a.listing")))
        .hasMessage("the spool is full");
    assertThat(said).noneMatch(line -> line.contains("KEPT"));
  }

  @Test
  void withNoRoomThereEitherItGoesToATemporaryFile() throws IOException {
    receive(0, () -> new Tray(folder.resolve("printer"), 1).add("a.listing"));
    Path kept = Path.of(said.get(1).replace("THE JOB WAS KEPT IN ", ""));
    List<String> lines = Files.readAllLines(kept);
    Files.delete(kept);
    assertThat(lines).containsExactly("1one ¬", " two");
  }
}
