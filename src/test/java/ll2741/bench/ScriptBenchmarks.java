package ll2741.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** SCRIPT's time and memory, through the jar's console. */
final class ScriptBenchmarks {
  private static final String LINE = "A line\b\b\b\b____ of one long paragraph, to be justified.\n";

  private ScriptBenchmarks() {}

  static void format() throws Exception {
    double small = time(100_000);
    double large = time(1_000_000);
    Benchmarks.report(
        large <= 11 * small,
        "SCRIPT in a 24 MB heap, 100,000 lines: %.0f ms; 1,000,000: %.0f ms, %.1f times as long",
        small,
        large,
        large / small);
  }

  private static double time(int lines) throws Exception {
    Path home = Benchmarks.newHome();
    Path disk = Files.createDirectories(home.resolve("disk"));
    Files.writeString(disk.resolve("big.script"), LINE.repeat(lines));
    Path commands = Files.writeString(home.resolve("commands"), "script big file\n");
    List<Double> times = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      long start = System.nanoTime();
      Process process =
          Benchmarks.java("-Xmx24m", "-jar", Benchmarks.JAR, "--home", home.toString(), "--console")
              .redirectInput(commands.toFile())
              .start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.waitFor() != 0 || !output.contains("THE PAGES ARE IN")) {
        throw new IOException("SCRIPT typed " + output);
      }
      times.add(Benchmarks.millisSince(start));
    }
    try (Stream<String> pages = Files.lines(disk.resolve("$big.script"))) {
      if (pages.mapToLong(line -> line.chars().filter(c -> c == '.').count()).sum() != lines) {
        throw new IOException("SCRIPT lost a sentence");
      }
    }
    Files.delete(disk.resolve("big.script"));
    Files.delete(disk.resolve("$big.script"));
    return Benchmarks.median(times);
  }
}
