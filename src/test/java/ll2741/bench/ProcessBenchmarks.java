package ll2741.bench;

import java.awt.GraphicsEnvironment;
import java.awt.Point;
import java.awt.Robot;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Benchmarks of the jar as a whole process, beside other programs in the same run. */
final class ProcessBenchmarks {
  static final int PAPER = 0xF8F2E4;

  private ProcessBenchmarks() {}

  /** From starting the process until the middle of the screen is the colour of paper. */
  static void start() throws Exception {
    List<Double> ours = new ArrayList<>();
    List<Double> bare = new ArrayList<>();
    for (int i = 0; i < 41; i++) {
      ProcessBuilder doubleClick = Benchmarks.java("-jar", Benchmarks.JAR);
      doubleClick
          .environment()
          .put("XDG_DATA_HOME", Benchmarks.newHome().toAbsolutePath().toString());
      ours.add(untilPainted(doubleClick));
      bare.add(
          untilPainted(
              Benchmarks.java(
                  "-cp",
                  Benchmarks.JAR + File.pathSeparator + "target/test-classes",
                  BareFrame.class.getName())));
    }
    double ratio = Benchmarks.percentile(ours, 50) / Benchmarks.percentile(bare, 50);
    Benchmarks.report(
        ratio <= 1.5,
        "start: %.0f ms, bare FlatLaf frame %.0f ms, ratio %.2f",
        Benchmarks.percentile(ours, 50),
        Benchmarks.percentile(bare, 50),
        ratio);
  }

  private static double untilPainted(ProcessBuilder program) throws Exception {
    Robot screen = new Robot();
    Point middle = GraphicsEnvironment.getLocalGraphicsEnvironment().getCenterPoint();
    long start = System.nanoTime();
    Process process = program.start();
    while (process.isAlive()
        && (screen.getPixelColor(middle.x + 200, middle.y - 100).getRGB() & 0xFFFFFF) != PAPER) {
      Benchmarks.pause(10);
    }
    double millis = Benchmarks.millisSince(start);
    process.destroyForcibly().waitFor();
    Benchmarks.pause(300);
    return millis;
  }

  static void flood() throws Exception {
    double ours;
    try (FloodHost host = new FloodHost(250_000)) {
      String port = Integer.toString(host.port());
      ours = median(terminal(host));
      double putty = median(new ProcessBuilder("putty", "-telnet", "-P", port, "127.0.0.1"));
      double xterm = median(new ProcessBuilder("xterm", "-e", "nc", "-d", "127.0.0.1", port));
      Benchmarks.report(
          ours <= putty / 2,
          "flood of 250,000 lines: %.0f ms, PuTTY %.0f ms (ratio %.2f), xterm %.0f ms",
          ours,
          putty,
          ours / putty,
          xterm);
    }
    try (FloodHost host = new FloodHost(2_500_000)) {
      double tenfold = median(terminal(host));
      Benchmarks.report(
          tenfold <= 11 * ours,
          "flood of 2,500,000 lines in a 256 MB heap: %.0f ms, %.1f times as long",
          tenfold,
          tenfold / ours);
    }
  }

  private static ProcessBuilder terminal(FloodHost host) throws IOException {
    return Benchmarks.java(
        "-jar",
        Benchmarks.JAR,
        "--home",
        Benchmarks.newHome().toString(),
        "--speed",
        "full",
        "--exit-on-close",
        "127.0.0.1:" + host.port());
  }

  private static double median(ProcessBuilder program) throws Exception {
    List<Double> times = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      long start = System.nanoTime();
      if (program.start().waitFor() != 0) {
        throw new IOException(program.command() + " failed");
      }
      times.add(Benchmarks.millisSince(start));
    }
    return Benchmarks.percentile(times, 50);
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
