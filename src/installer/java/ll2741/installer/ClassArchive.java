package ll2741.installer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import ll2741.time.Threads;

/**
 * Gives a runtime a class-data archive of what the program loads, found by running it a few times.
 * Java then maps those classes ready-made, and does not read and check each at every start.
 */
final class ClassArchive {
  private static final int WINDOW_SECONDS = 10;
  private static final int TIMEOUT_SECONDS = 120;
  private static final String VISIT =
      "telnet ll\nlogin net\narpa\nipl cms\nlistf\nlogout\nlogout\n";

  private final List<String> java;
  private final Path folder;
  private final Set<String> classes = new LinkedHashSet<>();
  private Optional<String> display = Optional.ofNullable(System.getenv("DISPLAY"));

  /** The command is the runtime's java, with the options that it will be started with. */
  ClassArchive(List<String> java, Path folder) {
    this.java = java;
    this.folder = folder;
  }

  void make() throws IOException, InterruptedException {
    recordClasses(VISIT, TIMEOUT_SECONDS, "--console", "--control", "%");
    Optional<Process> screen = Tools.WINDOWS || Tools.MAC ? Optional.empty() : virtualScreen();
    try {
      if (Tools.WINDOWS || Tools.MAC || display.isPresent()) {
        recordClasses("", WINDOW_SECONDS);
        recordClassesOfACall();
      } else {
        System.out.println(
            "There is no display and no Xvfb, so the installed window will start less quickly.");
      }
    } finally {
      screen.ifPresent(Process::destroy);
    }
    Path list = Files.write(folder.resolve("classes"), classes);
    Process dump =
        logged(
                new ProcessBuilder(
                    Tools.words(
                        java,
                        "-Xshare:dump",
                        "-XX:SharedClassListFile=" + list,
                        "-m",
                        Installer.MAIN)))
            .start();
    if (dump.waitFor() != 0) {
      throw new IOException(
          "the class-data archive could not be made; see " + folder.resolve("log"));
    }
  }

  private Optional<Process> virtualScreen() {
    try {
      Process server =
          new ProcessBuilder("Xvfb", "-displayfd", "1", "-screen", "0", "1400x1000x24")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      display =
          Optional.ofNullable(server.inputReader().readLine())
              .map(number -> ":" + number)
              .or(() -> display);
      return Optional.of(server);
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private void recordClassesOfACall() throws IOException, InterruptedException {
    try (ServerSocket port =
        new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
      Threads.start(
          "host",
          () -> {
            try (Socket caller = port.accept()) {
              caller.getOutputStream().write("A line of text.\r\n".repeat(20_000).getBytes(UTF_8));
            } catch (IOException e) {
              // The archive will only lack a few classes.
            }
          });
      recordClasses(
          "",
          TIMEOUT_SECONDS,
          "--speed",
          "full",
          "--exit-on-close",
          "127.0.0.1:" + port.getLocalPort());
    }
  }

  /** Runs the program until it ends, or for so many seconds, and notes which classes it loaded. */
  private void recordClasses(String input, int seconds, String... arguments)
      throws IOException, InterruptedException {
    Path list = folder.resolve("loaded");
    Path home = Files.createTempDirectory(folder, "home");
    ProcessBuilder builder =
        new ProcessBuilder(
            Tools.words(
                java,
                "-Xshare:off",
                "-XX:DumpLoadedClassList=" + list,
                "-m",
                Installer.MAIN,
                "--home",
                home,
                List.of(arguments)));
    display.ifPresent(name -> builder.environment().put("DISPLAY", name));
    Process program =
        logged(builder)
            .redirectInput(Files.writeString(folder.resolve("input"), input).toFile())
            .start();
    if (!program.waitFor(seconds, TimeUnit.SECONDS)) {
      program.destroy();
      program.waitFor();
    } else if (program.exitValue() != 0) {
      throw new IOException("the program failed in its new runtime; see " + folder.resolve("log"));
    }
    // Each run numbers its classes afresh, and one that was stopped may leave half a line.
    List<String> lines = Files.readAllLines(list);
    lines
        .subList(0, lines.size() - 1)
        .forEach(line -> classes.add(line.replaceFirst(" id: \\d+$", "")));
  }

  private ProcessBuilder logged(ProcessBuilder builder) {
    return builder
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.appendTo(folder.resolve("log").toFile()));
  }
}
