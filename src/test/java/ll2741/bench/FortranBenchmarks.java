package ll2741.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static ll2741.bench.Benchmarks.median;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Benchmarks of FORTRAN, through the console and the server. Each run is in a new process. */
final class FortranBenchmarks {
  private static final Path PROGRAMS = Path.of("src/test/resources/ll2741/fortran");

  private static final int RUNS = 5;
  private static final String READY = "T=";

  private FortranBenchmarks() {}

  static void speed() throws Exception {
    Map<String, List<String>> launchers = new LinkedHashMap<>();
    launchers.put("jar", jar(Benchmarks.JAR));
    if (Files.exists(Benchmarks.INSTALLED)) {
      launchers.put("installed", List.of(Benchmarks.INSTALLED.toString()));
    } else {
      System.out.println("        FORTRAN, installed: not measured without -Pinstaller");
    }
    for (Map.Entry<String, List<String>> each : launchers.entrySet()) {
      againstGfortran(each.getKey(), each.getValue(), "speed", 3);
      againstGfortran(each.getKey(), each.getValue(), "functions", 8);
      besideABusyLoop(each.getKey(), each.getValue());
      lander(each.getKey(), each.getValue());
    }
  }

  private static List<String> jar(String path) {
    return Benchmarks.java("-jar", path).command();
  }

  private static void againstGfortran(String how, List<String> launcher, String name, int target)
      throws Exception {
    Path folder = Benchmarks.newHome();
    Path source = Files.copy(PROGRAMS.resolve(name + ".fortran"), folder.resolve(name + ".f"));
    String program = folder.resolve(name).toString();
    timeProcess("", "gfortran", "-O0", "-std=legacy", "-w", source.toString(), "-o", program);
    List<Double> ours = new ArrayList<>();
    List<Double> theirs = new ArrayList<>();
    for (int i = 0; i < RUNS; i++) {
      ours.add(timeRun(launcher, name));
      theirs.add(timeProcess(outputOf(name), program));
    }
    double ratio = median(ours) / median(theirs);
    Benchmarks.report(
        ratio <= target,
        "%s.fortran, %s: %.0f ms, gfortran -O0 %.0f ms, ratio %.1f",
        name,
        how,
        median(ours),
        median(theirs),
        ratio);
  }

  private static void besideABusyLoop(String how, List<String> launcher) throws Exception {
    List<String> pinned = new ArrayList<>(List.of("taskset", "-c", "0"));
    pinned.addAll(launcher);
    List<Double> alone = new ArrayList<>();
    List<Double> beside = new ArrayList<>();
    for (int i = 0; i < RUNS; i++) {
      alone.add(timeRun(pinned, "speed"));
      Process loop =
          new ProcessBuilder("taskset", "-c", "0", "sh", "-c", "while :; do :; done").start();
      try {
        beside.add(timeRun(pinned, "speed"));
      } finally {
        loop.destroyForcibly().waitFor();
      }
    }
    double ratio = median(beside) / median(alone);
    Benchmarks.report(
        ratio <= 3,
        "speed.fortran on one core beside a busy loop, %s: %.0f ms, alone %.0f ms, ratio %.1f",
        how,
        median(beside),
        median(alone),
        ratio);
  }

  /** The target is an earlier release's time. The variable EARLIER_JAR gives its path. */
  private static void lander(String how, List<String> launcher) throws Exception {
    String earlier = System.getenv("EARLIER_JAR");
    List<Double> ours = new ArrayList<>();
    List<Double> theirs = new ArrayList<>();
    for (int i = 0; i < 2 * RUNS; i++) {
      ours.add(timeLander(launcher));
      if (earlier != null) {
        theirs.add(timeLander(jar(earlier)));
      }
    }
    String line =
        String.format(Locale.ROOT, "$ lander to its first line, %s: %.0f ms", how, median(ours));
    if (earlier == null) {
      System.out.println("        " + line + " (no target without EARLIER_JAR)");
    } else {
      Benchmarks.report(
          median(ours) <= median(theirs), "%s, earlier jar %.0f ms", line, median(theirs));
    }
  }

  private static double timeLander(List<String> launcher) throws Exception {
    try (Console console = new Console(launcher, Benchmarks.newHome())) {
      console.time("listf", READY);
      return console.time("$ lander", "YOU ARE FALLING");
    }
  }

  /** Returns the milliseconds from START to the ready message. */
  private static double timeRun(List<String> launcher, String name) throws Exception {
    Path home = Benchmarks.newHome();
    Path disk = Files.createDirectories(home.resolve("disk"));
    Files.copy(PROGRAMS.resolve(name + ".fortran"), disk.resolve("timed.fortran"));
    try (Console console = new Console(launcher, home)) {
      console.time("fortran timed", READY);
      console.time("load timed", READY);
      return console.time("start", outputOf(name), READY);
    }
  }

  private static String outputOf(String name) throws IOException {
    return Files.readString(PROGRAMS.resolve(name + ".output")).strip();
  }

  /** Returns the milliseconds that a whole process takes, which must print some text. */
  private static double timeProcess(String expected, String... command) throws Exception {
    long start = System.nanoTime();
    Process process = new ProcessBuilder(command).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0 || !output.contains(expected)) {
      throw new IOException(command[0] + " printed " + output);
    }
    return Benchmarks.millisSince(start);
  }

  /** The program at its console, through pipes. */
  private static final class Console implements AutoCloseable {
    private final Process process;

    Console(List<String> launcher, Path home) throws IOException {
      ProcessBuilder program = new ProcessBuilder(new ArrayList<>(launcher));
      program.command().addAll(List.of("--home", home.toString(), "--console"));
      process = program.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    }

    /** Types a command, and returns the milliseconds until each text in turn has been printed. */
    double time(String command, String... texts) throws IOException {
      long start = System.nanoTime();
      process.outputWriter().append(command).append('\n').flush();
      for (int seen = 0; seen < texts.length; ) {
        String line = process.inputReader().readLine();
        if (line == null || (line.contains(READY) && !line.contains(texts[seen]))) {
          throw new IOException(command + " did not print " + texts[seen]);
        }
        seen += line.contains(texts[seen]) ? 1 : 0;
      }
      return Benchmarks.millisSince(start);
    }

    @Override
    public void close() {
      process.destroyForcibly().onExit().join();
    }
  }

  static void compile() throws Exception {
    double small = compile(2_000);
    double large = compile(20_000);
    Benchmarks.report(
        small < 1000 && large <= 11 * small,
        "compiling 2,000 cards: %.0f ms; 20,000: %.0f ms, %.1f times as long",
        small,
        large,
        large / small);
  }

  /** From the command to the next prompt, as the first that a new server compiles. */
  private static double compile(int cards) throws Exception {
    StringBuilder source = new StringBuilder("      DIMENSION A(10,10)\n");
    for (int i = 1; i <= cards / 4; i++) {
      source.append(
          String.format(
              Locale.ROOT,
              "      DO %1$d I=1,10\n      IF (I.GT.K%1$d) X%1$d=SQRT(ABS(A(I,2)-1.5*X%1$d))\n%1$5d WRITE (6,%2$d) I,X%1$d\n%2$5d FORMAT (' ROW',I3,F9.2)\n",
              i,
              i + 10_000));
    }
    List<Double> times = new ArrayList<>();
    for (int i = 0; i < RUNS; i++) {
      Path home = Benchmarks.newHome();
      Path disk = Files.createDirectories(home.resolve("ll/disks/NET"));
      Files.writeString(disk.resolve("big.fortran"), source + "      END\n");
      ServerBenchmarks.withServer(
          home,
          40,
          port -> {
            try (Socket user = ServerBenchmarks.call(port, ServerBenchmarks.LOGIN, 4)) {
              long start = System.nanoTime();
              ServerBenchmarks.converse(user, "fortran big (nodeck\r", 1);
              times.add(Benchmarks.millisSince(start));
            }
          });
      if (!Files.readString(disk.resolve("big.listing")).contains("NO DIAGNOSTICS")) {
        throw new IOException("the source did not compile");
      }
    }
    return median(times);
  }

  static void loops() throws Exception {
    Path home = Benchmarks.newHome();
    Files.writeString(
        Files.createDirectories(home.resolve("ll/disks/NET")).resolve("loop.fortran"),
        "    1 X=X*.5+1.\n      GO TO 1\n      END\n");
    ServerBenchmarks.withServer(
        home,
        40,
        port -> {
          List<Socket> users =
              new ArrayList<>(
                  List.of(
                      ServerBenchmarks.call(port, ServerBenchmarks.LOGIN + "fortran loop\r", 5)));
          for (int i = 0; i < 30; i++) {
            users.add(ServerBenchmarks.call(port, ServerBenchmarks.LOGIN + "$ loop\r", 4));
          }
          List<Double> times = new ArrayList<>();
          for (int i = 0; i < 1000; i++) {
            Benchmarks.pause(10);
            long start = System.nanoTime();
            ServerBenchmarks.converse(users.get(0), "listf\r", 1);
            times.add(Benchmarks.millisSince(start));
          }
          double p99 = Benchmarks.percentile(times, 99);
          Benchmarks.report(
              p99 < 30,
              "LISTF while 30 others loop: median %.1f ms, p99 %.1f ms",
              median(times),
              p99);
        });
  }
}
