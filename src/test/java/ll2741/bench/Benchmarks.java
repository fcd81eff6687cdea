package ll2741.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import ll2741.testing.JavaProcess;
import ll2741.time.Clock;
import ll2741.time.Threads;

/**
 * Runs the benchmarks of docs/performance.md, which need a display. The argument names some, or
 * all.
 */
public final class Benchmarks {
  static final String JAR = "target/ll2741.jar";
  static final Path INSTALLED = Path.of("target/installer/image/ll2741/bin/ll2741");

  private interface Benchmark {
    void run() throws Exception;
  }

  private Benchmarks() {}

  public static void main(String[] arguments) throws Exception {
    Map<String, Benchmark> all = new LinkedHashMap<>();
    all.put("start", ProcessBenchmarks::start);
    all.put("flood", ProcessBenchmarks::flood);
    all.put("ssh", SshBenchmarks::flood);
    all.put("idle", ProcessBenchmarks::idle);
    // Before serve, whose sockets would be counted in its baseline.
    all.put("churn", ServerBenchmarks::churn);
    all.put("serve", () -> ServerBenchmarks.serve(5000));
    all.put("erase", ServerBenchmarks::erase);
    all.put("fortran", FortranBenchmarks::speed);
    all.put("compile", FortranBenchmarks::compile);
    all.put("loops", FortranBenchmarks::loops);
    all.put("script", ScriptBenchmarks::format);
    all.put("pace", WindowBenchmarks::pace);
    all.put("window", WindowBenchmarks::window);
    all.put("exhibit", ExhibitBenchmarks::visits);
    for (String name :
        arguments[0].equals("all") ? all.keySet() : List.of(arguments[0].split(","))) {
      all.get(name).run();
    }
    System.exit(0);
  }

  static void report(boolean met, String format, Object... values) {
    System.out.println(
        (met ? "met     " : "MISSED  ") + String.format(Locale.ROOT, format, values));
  }

  static Path newHome() throws IOException {
    return Files.createTempDirectory(Path.of("target"), "bench-home");
  }

  /** A Java process with a 256 MB heap. */
  static ProcessBuilder java(String... arguments) {
    List<String> command = new ArrayList<>(List.of(JavaProcess.JAVA, "-Xmx256m"));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
  }

  /** Returns the jar and the installed program with these arguments, by their names in a report. */
  static Map<String, ProcessBuilder> programs(String... arguments) throws IOException {
    if (!Files.exists(INSTALLED)) {
      throw new IOException("build the package too: mvn -Pinstaller,bench verify");
    }
    Map<String, ProcessBuilder> programs = new LinkedHashMap<>();
    programs.put("jar", java("-jar", JAR));
    programs.put("installed", new ProcessBuilder(INSTALLED.toString()));
    for (ProcessBuilder program : programs.values()) {
      program.command().addAll(List.of(arguments));
      program.environment().put("XDG_DATA_HOME", newHome().toAbsolutePath().toString());
    }
    return programs;
  }

  static double millisSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e6;
  }

  /** Runs a program, and returns the milliseconds from its start to its exit. */
  static double timeToExit(ProcessBuilder program) throws Exception {
    long start = System.nanoTime();
    if (program.start().waitFor() != 0) {
      throw new IOException(program.command() + " failed");
    }
    return millisSince(start);
  }

  static double median(List<Double> values) {
    return percentile(values, 50);
  }

  static double percentile(List<Double> values, int percent) {
    return values.stream().sorted().toList().get((values.size() - 1) * percent / 100);
  }

  static void pause(long millis) {
    Threads.sleep(millis * Clock.MILLISECOND);
  }
}
