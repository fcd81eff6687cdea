package ll2741.interop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import ll2741.testing.Changes;
import ll2741.testing.JavaProcess;
import org.assertj.swing.timing.Condition;
import org.assertj.swing.timing.Pause;

/** A real X server of the test's own, and the programs that run on it. */
final class XDesktop implements AutoCloseable {
  private final Path folder;
  private final Deque<Process> started = new ArrayDeque<>();
  private final String display;

  /** The size is written as in 1400x1000. */
  XDesktop(Path folder, String size) throws IOException {
    this.folder = folder;
    Process server =
        new ProcessBuilder(
                "Xvfb",
                "-displayfd",
                "1",
                "-noreset",
                "-fbdir",
                folder.toString(),
                "-screen",
                "0",
                size + "x24")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    started.push(server);
    display = ":" + server.inputReader().readLine();
  }

  private ProcessBuilder command(List<String> words) {
    ProcessBuilder builder =
        new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().keySet().removeIf(name -> name.matches("(_JAVA|GDK|XDG)_.*"));
    builder.environment().put("HOME", folder.toString());
    builder.environment().put("DISPLAY", display);
    return builder;
  }

  /** Starts a program that runs until the desktop is closed. */
  Process start(String... words) throws IOException {
    Process process =
        command(List.of(words)).redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
    started.push(process);
    return process;
  }

  void startWindowManager(String name) throws IOException {
    start(name);
    await(name, () -> run("xprop", "-root", "_NET_SUPPORTING_WM_CHECK").contains("window id"));
  }

  /** Starts the built jar on the JDK that runs the tests, with a home in the desktop's folder. */
  void startTerminal(String... arguments) throws IOException {
    List<String> words = new ArrayList<>();
    words.add(JavaProcess.JAVA);
    words.addAll(List.of("-jar", "target/ll2741.jar", "--home", folder.resolve("home").toString()));
    words.addAll(List.of(arguments));
    start(words.toArray(String[]::new));
  }

  /** Runs a program to its end, and returns what it has printed. */
  String run(String... words) {
    try {
      return new String(command(List.of(words)).start().getInputStream().readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns how many of the screen's pixels have exactly this colour. */
  int pixelsOf(int rgb) {
    try {
      ByteBuffer screen = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("Xvfb_screen0")));
      // An XWD file: a header that starts with its own size, a colour map, and then the pixels.
      int headerSize = screen.getInt(0);
      int colours = screen.getInt(76);
      assertThat(screen.getInt(44)).as("bits in a pixel").isEqualTo(32);
      int count = 0;
      for (screen.position(headerSize + 12 * colours); screen.remaining() >= 4; ) {
        count += (Integer.reverseBytes(screen.getInt()) & 0xFFFFFF) == rgb ? 1 : 0;
      }
      return count;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void await(String what, BooleanSupplier condition) {
    Pause.pause(
        new Condition(what) {
          @Override
          public boolean test() {
            return condition.getAsBoolean();
          }
        },
        1000L * Changes.PATIENCE_SECONDS);
  }

  @Override
  public void close() {
    for (Process process : started) {
      process.destroy();
      process.onExit().join();
    }
  }
}
