package ll2741.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import ll2741.store.OperatingSystem;
import ll2741.store.Trouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The folder where everything is stored. */
final class HomeOption {
  @Option(names = "--home", paramLabel = "DIR", description = "Where everything is stored.")
  private @Nullable Path given;

  /** Returns the folder, creating it if necessary. */
  Path create() throws IOException {
    Path home;
    try {
      home = (given == null ? usual() : given).toAbsolutePath();
    } catch (InvalidPathException e) {
      throw new IOException("the home folder's name cannot be used in this locale; give --home", e);
    }
    try {
      return Files.isDirectory(home) ? home : Files.createDirectories(home);
    } catch (IOException e) {
      throw new IOException("cannot use " + home + " as the home folder: " + Trouble.reason(e), e);
    }
  }

  /** Returns the system's usual place for application data. */
  private static Path usual() {
    Path user = Path.of(System.getProperty("user.home"));
    return switch (OperatingSystem.current()) {
      case WINDOWS ->
          variable("APPDATA").orElse(user.resolve("AppData").resolve("Roaming")).resolve("LL 2741");
      case MAC -> user.resolve("Library/Application Support/LL 2741");
      case LINUX ->
          variable("XDG_DATA_HOME")
              .orElse(variable("HOME").orElse(user).resolve(".local/share"))
              .resolve("ll2741");
    };
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).map(Path::of).filter(Path::isAbsolute);
  }
}
