package ll2741.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import ll2741.store.Assets;
import ll2741.store.AtomicFile;

/** Puts the tour on the guest's disk, once. What a guest then erases stays erased. */
final class StarterDisk {
  private static final List<String> FILES =
      List.of("welcome.memo", "trains.memo", "arpanet.memo", "hello.exec");

  private StarterDisk() {}

  static synchronized void stock(Path folder) throws IOException {
    Path stocked = folder.resolveSibling("." + folder.getFileName() + ".stocked");
    if (Files.isDirectory(folder) && Files.exists(stocked)) {
      return;
    }
    Files.createDirectories(folder);
    for (String name : FILES) {
      if (!Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        AtomicFile.write(
            folder.resolve(name), out -> out.write(Assets.read("assets/cms/starter/" + name)));
      }
    }
    Files.write(stocked, new byte[0]);
  }
}
