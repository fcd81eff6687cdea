package ll2741.bench;

import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Benchmarks of the jar as a whole process, beside other programs in the same run. */
final class ProcessBenchmarks {
  static final int PAPER = 0xF8F2E4;

  private ProcessBenchmarks() {}

  /**
   * From starting the process until the panel names Lincoln. The event thread draws that only when
   * the session has connected. The menus work from the first paint, and are filled when first used.
   */
  static void start() throws Exception {
    Robot screen = new Robot();
    Point middle = GraphicsEnvironment.getLocalGraphicsEnvironment().getCenterPoint();
    Rectangle name = new Rectangle(middle.x - 100, middle.y + 305, 150, 25);
    Supplier<List<Integer>> panel =
        () ->
            Arrays.stream(
                    screen
                        .createScreenCapture(name)
                        .getRGB(0, 0, name.width, name.height, null, 0, name.width))
                .boxed()
                .toList();
    Map<String, List<Double>> times = new LinkedHashMap<>();

    List<Integer> connected = pixelsOnceConnected(Benchmarks.programs().get("jar"), panel);
    List<Double> bare = new ArrayList<>();
    for (int i = 0; i < 41; i++) {
      for (Map.Entry<String, ProcessBuilder> program : Benchmarks.programs().entrySet()) {
        times
            .computeIfAbsent(program.getKey(), key -> new ArrayList<>())
            .add(timeUntil(program.getValue(), () -> panel.get().equals(connected)));
      }
      bare.add(
          timeUntil(
              Benchmarks.java(
                  "-cp",
                  Benchmarks.JAR + File.pathSeparator + "target/test-classes",
                  BareFrame.class.getName()),
              () -> (panel.get().get(0) & 0xFFFFFF) == PAPER));
    }
    double frame = Benchmarks.median(bare);
    times.forEach(
        (which, each) -> {
          double ours = Benchmarks.median(each);
          Benchmarks.report(
              ours <= (which.equals("jar") ? 1.75 : 1.3) * frame,
              "start, %s: %.0f ms, bare FlatLaf frame %.0f ms, ratio %.2f",
              which,
              ours,
              frame,
              ours / frame);
        });
  }

  private static List<Integer> pixelsOnceConnected(
      ProcessBuilder program, Supplier<List<Integer>> look) throws Exception {
    Process process = program.start();
    Benchmarks.pause(6000);
    List<Integer> pixels = look.get();
    process.destroyForcibly().waitFor();
    Benchmarks.pause(300);
    if (pixels.stream().noneMatch(pixel -> (pixel & 0xFF) > 0xE0)
        || pixels.stream().distinct().count() < 20) {
      throw new IOException(
          "the host's name is not where it is looked for: use a screen of 1920 by 1080");
    }
    return pixels;
  }

  private static double timeUntil(ProcessBuilder program, BooleanSupplier shown) throws Exception {
    long start = System.nanoTime();
    Process process = program.start();
    while (!shown.getAsBoolean()) {
      if (!process.isAlive() || Benchmarks.millisSince(start) > 20_000) {
        process.destroyForcibly();
        throw new IOException(program.command() + " did not show");
      }
      Benchmarks.pause(10);
    }
    double millis = Benchmarks.millisSince(start);
    process.destroyForcibly().waitFor();
    Benchmarks.pause(300);
    return millis;
  }

  static void flood() throws Exception {
    double jar;
    try (FloodHost host = new FloodHost(250_000)) {
      String port = Integer.toString(host.port());
      jar = medianTimeToExit(terminals(host).get("jar"));
      double installed = medianTimeToExit(terminals(host).get("installed"));
      double putty =
          medianTimeToExit(new ProcessBuilder("putty", "-telnet", "-P", port, "127.0.0.1"));
      double xterm =
          medianTimeToExit(new ProcessBuilder("xterm", "-e", "nc", "-d", "127.0.0.1", port));
      Benchmarks.report(
          jar <= 0.4 * putty,
          "flood of 250,000 lines, jar: %.0f ms, PuTTY %.0f ms (ratio %.2f), xterm %.0f ms",
          jar,
          putty,
          jar / putty,
          xterm);
      Benchmarks.report(
          installed <= 0.4 * putty,
          "flood of 250,000 lines, installed: %.0f ms (ratio %.2f)",
          installed,
          installed / putty);
    }
    try (FloodHost host = new FloodHost(2_500_000)) {
      double tenfold = medianTimeToExit(terminals(host).get("jar"));
      Benchmarks.report(
          tenfold <= 11 * jar,
          "flood of 2,500,000 lines in a 256 MB heap: %.0f ms, %.1f times as long",
          tenfold,
          tenfold / jar);
    }
  }

  private static Map<String, ProcessBuilder> terminals(FloodHost host) throws IOException {
    return Benchmarks.programs("--speed", "full", "--exit-on-close", "127.0.0.1:" + host.port());
  }

  private static double medianTimeToExit(ProcessBuilder program) throws Exception {
    List<Double> times = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      times.add(Benchmarks.timeToExit(program));
    }
    return Benchmarks.median(times);
  }

  static void idle() throws Exception {
    Process process =
        Benchmarks.java(
                "-jar", Benchmarks.JAR, "--home", Benchmarks.newHome().toString(), "--control", "%")
            .start();
    Benchmarks.pause(15_000);
    Duration before = process.info().totalCpuDuration().orElseThrow();
    Benchmarks.pause(30_000);
    double percent =
        process.info().totalCpuDuration().orElseThrow().minus(before).toMillis() / 300.0;
    process.destroyForcibly().waitFor();
    Benchmarks.report(percent < 1, "idle and connected for 30 s: %.2f %% of a core", percent);
  }
}
