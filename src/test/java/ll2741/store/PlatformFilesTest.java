package ll2741.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import ll2741.code.Element;
import ll2741.code.TextFile;
import ll2741.printer.Form;
import ll2741.printer.Listing;
import ll2741.printer.Pdf;
import ll2741.testing.AsOnWindows;
import ll2741.testing.RuledFiles;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Writing files under the rules of other systems. */
class PlatformFilesTest {
  private final RuledFiles mac = new RuledFiles(Configuration.osX());
  private final RuledFiles windows = new RuledFiles(Configuration.windows());
  private final List<Integer> pauses = new ArrayList<>();

  private static void save(Path file, String text) throws IOException {
    AtomicFile.writeChosen(file, out -> out.write(text.getBytes(UTF_8)));
  }

  @Test
  void aChosenFileIsSavedThoughItsFolderIsClosed() throws IOException {
    Path file = mac.folder("Desktop").resolve("paper.txt");
    mac.grantOnly(file);
    save(file, "a first, longer text");
    save(file, "second");
    assertThat(Files.readString(file)).isEqualTo("second");
    assertThatThrownBy(() -> save(file.resolveSibling("other.txt"), "x"))
        .hasMessageContaining("Operation not permitted");
    // A folder of the program's own that has been closed stays closed.
    assertThatThrownBy(() -> AtomicFile.write(file, out -> {}))
        .hasMessageContaining("Operation not permitted");
  }

  @Test
  void aPdfIsSavedThoughItsFolderIsClosed() throws IOException {
    Path text = Files.writeString(mac.folder("Desktop").resolve("a.txt"), "A\n");
    Path file = text.resolveSibling("a.pdf");
    mac.grantOnly(file);
    Pdf.save(new Listing(TextFile.of(text), false), Element.TN, Form.PLAIN, file);
    assertThat(Files.readAllBytes(file)).startsWith("%PDF".getBytes(UTF_8));
  }

  @Test
  void aFailedSaveInPlaceLeavesWhatWasThere() throws IOException {
    Path file = Files.writeString(mac.folder("Desktop").resolve("paper.txt"), "earlier");
    mac.grantOnly(file);
    mac.fillUpAt(10);
    assertThatThrownBy(() -> save(file, "more than there is room for"))
        .hasMessage("No space left on device");
    assertThat(Files.readString(file)).isEqualTo("earlier");
  }

  @Nested
  @ExtendWith(AsOnWindows.class)
  class OnWindows {
    @Test
    void aScannerThatSoonLetsGoIsNotNoticed() throws IOException {
      Path file = Files.writeString(windows.folder("disk").resolve("a.memo"), "x");
      Runnable letGo = windows.hold(file);
      assertThat(InUse.retry(file, () -> Files.deleteIfExists(file), millis -> letGo.run()))
          .isEqualTo(true);
    }

    @Test
    void theWaitIsBriefAndAnotherFaultKeepsItsOwnWords() throws IOException {
      Path file = windows.folder("disk").resolve("a.memo");
      for (IOException fault :
          List.of(
              new NoSuchFileException("a.memo"),
              new FileSystemException("a.memo", null, "Das Gerät ist nicht bereit"))) {
        assertThat(pauses).isEmpty();
        assertThatThrownBy(
                () ->
                    InUse.retry(
                        file,
                        () -> {
                          throw fault;
                        },
                        pauses::add))
            .isSameAs(fault);
      }
      assertThat(pauses.stream().mapToInt(each -> each).sum()).isBetween(500, 1000);
    }

    @Test
    void settingsAndTraysWorkWithoutPosix() throws IOException {
      Path home = windows.folder("LL 2741");
      IniFile settings = new IniFile(home.resolve("settings"), "Settings", complaint -> {});
      settings.set(Map.of("dark", "no"));
      settings.set(Map.of("dark", "yes"));
      assertThat(Files.readString(home.resolve("settings"))).endsWith("\ndark = yes\n");
      Tray tray = new Tray(home.resolve("printer"), Tray.NO_QUOTA);
      for (String name : List.of("CON", "A:B*")) {
        try (NewTextFile listing = tray.add(name)) {
          listing.commit();
        }
      }
      assertThat(tray.files().stream().map(file -> file.getFileName().toString()))
          .containsExactly("0001-con", "0002-a-b-");
    }

    @ParameterizedTest
    @ValueSource(strings = {"nul", "Con.pdf", "aux .tar.gz", "conout$.txt", "LPT².txt"})
    void aDeviceIsNotSavedTo(String name) throws IOException {
      Path file = windows.folder("Documents").resolve(name);
      assertThatThrownBy(() -> save(file, "x")).hasMessageEndingWith("is reserved by Windows");
    }
  }
}
