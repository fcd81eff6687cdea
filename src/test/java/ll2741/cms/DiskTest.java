package ll2741.cms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import ll2741.store.NewTextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskTest {
  private static void write(NewTextFile file, String line) throws IOException {
    try (file) {
      file.add(line);
      file.commit();
    }
  }

  @Test
  void aSecondJobGoesAfterTheFirstInItsFile(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("Jobs.Printer"), "first");
    write(new Disk(folder, Disk.NO_QUOTA).extend(new FileId("JOBS", "PRINTER")), "second");
    assertThat(Files.readString(folder.resolve("Jobs.Printer"))).isEqualTo("first\nsecond\n");
  }

  @Test
  void onADiskOverItsQuotaAFileMayShrinkButNotGrow(@TempDir Path folder) throws IOException {
    Files.write(folder.resolve("a.data"), new byte[2400]);
    Files.write(folder.resolve("b.data"), new byte[2400]);
    Disk disk = new Disk(folder, 3);
    FileId id = new FileId("A", "DATA");
    write(disk.create(id), "x".repeat(799));
    assertThatThrownBy(() -> write(disk.create(id), "x".repeat(800)))
        .hasMessage("***P-DISK (191) IS FULL***");
    assertThat(folder.resolve("a.data")).hasSize(800);
  }

  @Test
  void aGuestsExecThatIsReplacedAfterItWasTrustedCannotBeRead(@TempDir Path home)
      throws IOException {
    Disk mine = Disk.forGuest(home.resolve("disk"), 10, true);
    FileId id = new FileId("A", "EXEC");
    write(mine.create(id), "LISTF");
    Disk.Found found = mine.examine(id).orElseThrow();
    assertThat(found.isOwn()).isTrue();
    write(Disk.forGuest(home.resolve("disk"), 10, true).create(id), "STAT");
    assertThatThrownBy(() -> found.file().text().check())
        .hasMessageContaining("has just been changed");
  }
}
