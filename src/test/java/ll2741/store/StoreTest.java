package ll2741.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoreTest {
  @TempDir Path folder;

  private final List<String> complaints = new ArrayList<>();

  private IniFile settings() {
    return new IniFile(folder.resolve("settings"), "test", complaints::add);
  }

  @Test
  void aFailedWriteLeavesTheEarlierFileWhole() throws IOException {
    Path file = Files.writeString(folder.resolve("paper.txt"), "earlier");
    assertThatThrownBy(
            () ->
                AtomicFile.write(
                    file,
                    out -> {
                      out.write(new byte[200_000]);
                      throw new IOException("No space left on device");
                    }))
        .hasMessage("No space left on device");
    assertThat(file).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("paper.txt");
  }

  @Test
  void untilItsCommitANewFileIsOnlyADraftThatALaterStartSweepsAway() throws IOException {
    Path file = Files.writeString(folder.resolve("a.memo"), "earlier");
    try (AtomicFile cutOff = new AtomicFile(file)) {
      cutOff.stream().write(new byte[200_000]);
      assertThat(file).hasContent("earlier");
      AtomicFile.sweep(folder, Instant.now());
      assertThat(folder.toFile().list()).hasSize(2);
      AtomicFile.sweep(folder, Instant.now().plus(Duration.ofDays(2)));
      assertThat(folder.toFile().list()).containsExactly("a.memo");
    }
  }

  @Test
  void changingASettingKeepsCommentsAndWhatOthersWrote() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("settings"),
            "\uFEFF# mine\r\nformat=1\r\nSpeed = 30\r\nlater = key\r\n");
    settings().set(Map.of("speed", "full"));
    assertThat(file).content(UTF_8).isEqualTo("# mine\nformat=1\nspeed = full\nlater = key\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"what is this", "format = 2"})
  void aDamagedFileIsSetAsideAndNeverOverwritten(String content) throws IOException {
    for (String name : List.of("settings.damaged", "settings.damaged-2")) {
      Files.writeString(folder.resolve("settings"), content);
      settings().set(Map.of("dark", "yes"));
      assertThat(folder.resolve(name)).hasContent(content);
      assertThat(complaints).last().asString().contains(name);
    }
  }

  @Test
  void aTrayKeepsItsOrderAndItsQuota() throws IOException {
    Tray tray = new Tray(folder.resolve("printer"), 2 * 4096);
    for (String name : List.of("../z", "a")) {
      try (NewTextFile file = tray.add(name)) {
        file.commit();
      }
    }
    try (NewTextFile third = tray.add("b")) {
      assertThatThrownBy(third::commit).hasMessage("the spool is full");
    }
    assertThat(tray.files())
        .extracting(path -> path.getFileName().toString())
        .containsExactly("0001-..-z", "0002-a");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "ll", "ll/disks/ANN", "ll/spool/ANN/punch", "ccn/ANN/printer"})
  void staleDraftsAreSweptFromEveryFolderOfTheHome(String name) throws IOException {
    Path place = Files.createDirectories(folder.resolve(name));
    Files.setLastModifiedTime(
        Files.createFile(place.resolve(".ll2741-1")), FileTime.fromMillis(1000));
    Files.createFile(place.resolve(".ll2741-2"));
    Drafts.sweepHome(folder);
    assertThat(place.toFile().list()).containsExactly(".ll2741-2");
  }

  @Test
  void aLockOnOneFileDoesNotHoldUpAnother(@TempDir Path place) throws IOException {
    String result =
        LockFile.withLock(
            place.resolve("one"),
            () ->
                CompletableFuture.supplyAsync(
                        () -> {
                          try {
                            return LockFile.withLock(place.resolve("two"), () -> "done");
                          } catch (IOException e) {
                            throw new UncheckedIOException(e);
                          }
                        })
                    .join());
    assertThat(result).isEqualTo("done");
  }

  @Test
  void theLineThatOverfillsATrayIsRefusedAndThoseBeforeItAreKept(@TempDir Path place)
      throws IOException {
    Files.write(place.resolve("0001-old"), new byte[5000]);
    try (NewTextFile file = new Tray(place, 10_000).add("new")) {
      file.add("x".repeat(4999));
      assertThatThrownBy(() -> file.add("")).hasMessage("the spool is full");
      file.commit();
    }
    assertThat(place.resolve("0002-new")).hasSize(5000);
  }

  @Test
  void aDeckThatIsReadDoesNotReplaceAnEarlierOneOfItsName(@TempDir Path place) throws IOException {
    Tray reader = new Tray(place, Tray.NO_QUOTA);
    reader.retire(Files.writeString(place.resolve("a.job"), "first"));
    reader.retire(Files.writeString(place.resolve("a.job"), "second"));
    assertThat(place.resolve("stacker/a.job")).hasContent("first");
    assertThat(place.resolve("stacker/2-a.job")).hasContent("second");
  }
}
