package ll2741.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import ll2741.store.OperatingSystem;

/** Runs the JDK's tools, and other programs. */
final class Tools {
  static final boolean WINDOWS = OperatingSystem.WINDOWS.isCurrent();
  static final boolean MAC = OperatingSystem.MAC.isCurrent();

  private Tools() {}

  /** Returns a command's words. Each argument is one word, or a list of words. */
  static List<String> words(Object... arguments) {
    return Arrays.stream(arguments)
        .flatMap(each -> each instanceof List<?> list ? list.stream() : Stream.of(each))
        .map(String::valueOf)
        .toList();
  }

  static void runJdkTool(String name, Object... arguments) throws IOException {
    ToolProvider tool =
        ToolProvider.findFirst(name).orElseThrow(() -> new IOException("this JDK has no " + name));
    if (tool.run(System.out, System.err, words(arguments).toArray(String[]::new)) != 0) {
      throw new IOException(name + " failed");
    }
  }

  static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          // Windows will not delete a file that is read-only, as a class-data archive is.
          if (Files.isSymbolicLink(path) || path.toFile().setWritable(true)) {
            Files.delete(path);
          }
        }
      }
    }
  }
}
