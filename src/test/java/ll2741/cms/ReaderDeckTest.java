package ll2741.cms;

import static ll2741.testing.FortranSource.source;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReaderDeckTest {
  @Test
  void theDeckStaysInTheReaderIfWhatTheRunPunchedIsLost(@TempDir Path home) throws IOException {
    Path deck = Files.createDirectories(home.resolve("reader")).resolve("cards.txt");
    Files.writeString(deck, "ab\n");
    // A folder in the place of the tray's lock file makes the commit fail.
    Files.createDirectory(home.resolve(".punch.lock"));
    CmsBench cms = new CmsBench(home, Disk.NO_QUOTA);
    cms.put("a.fortran", source("READ (8,1) K;WRITE (9,1) K;1 FORMAT (A4)"));
    assertThat(cms.run("fortran a", "fi 8 reader", "fi 9 punch", "$ a"))
        .contains("WHAT THE RUN WROTE TO THE PUNCH WAS NOT KEPT", "E(00016)");
    assertThat(deck).hasContent("ab");
  }
}
