package ll2741.cms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiskFolderTest {
  private static final FileId NOTES = new FileId("NOTES", "MEMO");

  @ParameterizedTest
  @CsvSource({"notes.memo,true", "NOTES.MEMO,true", "Notes.Memo,true", "Notes.Memo,false"})
  void aChangeFromOutsideIsSeenAtOnce(String name, boolean wasIdle, @TempDir Path path)
      throws IOException {
    if (wasIdle) {
      // Only a folder that has not changed lately is cached.
      Files.setLastModifiedTime(path, FileTime.from(Instant.parse("2001-01-01T00:00:00Z")));
    }
    DiskFolder folder = new DiskFolder(path);
    assertThat(folder.find(NOTES)).isEmpty();
    Files.writeString(path.resolve(name), "abc");
    assertThat(folder.find(NOTES).map(CmsFile::bytes)).contains(3L);
    Files.delete(path.resolve(name));
    assertThat(folder.find(NOTES)).isEmpty();
  }
}
