package ll2741.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import ll2741.store.Assets;
import ll2741.store.AtomicFile;

/**
 * Copies the tour to the guest's disk, once, so that LISTF has something to show. What a guest
 * erases stays erased, and is then read from the system disk.
 */
final class StarterDisk {
  private static final String WELCOME = "welcome.memo";

  /** The size and CRC-32 of the first release's welcome, which names none of the samples. */
  private static final int FIRST_WELCOME_BYTES = 571;

  private static final long FIRST_WELCOME_CRC = 0xCD89AD01L;

  private static final List<String> FILES =
      List.of(WELCOME, "trains.memo", "arpanet.memo", "hello.exec");

  private StarterDisk() {}

  /** Returns the empty file, beside a disk, that shows that the tour has been copied to it. */
  static Path markerOf(Path folder) {
    return folder.resolveSibling("." + folder.getFileName() + ".stocked");
  }

  static synchronized void stock(Path folder) throws IOException {
    Path stocked = markerOf(folder);
    if (Files.isDirectory(folder) && Files.exists(stocked)) {
      renewWelcome(folder.resolve(WELCOME));
      return;
    }
    Files.createDirectories(folder);
    for (String name : FILES) {
      if (!Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        copy(name, folder.resolve(name));
      }
    }
    Files.write(stocked, new byte[0]);
  }

  /** Updates the first release's welcome, unless someone has changed it or made it read-only. */
  private static void renewWelcome(Path welcome) throws IOException {
    if (Files.isRegularFile(welcome, LinkOption.NOFOLLOW_LINKS)
        && Files.isWritable(welcome)
        && Files.size(welcome) == FIRST_WELCOME_BYTES) {
      CRC32 sum = new CRC32();
      sum.update(Files.readAllBytes(welcome));
      if (sum.getValue() == FIRST_WELCOME_CRC) {
        copy(WELCOME, welcome);
      }
    }
  }

  private static void copy(String name, Path to) throws IOException {
    AtomicFile.write(to, out -> out.write(Assets.read("assets/cms/system/" + name)));
  }
}
