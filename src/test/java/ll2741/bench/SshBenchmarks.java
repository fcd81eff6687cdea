package ll2741.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import ll2741.testing.OpenSsh;

/** The window and PuTTY, each taking the same flood from the same sshd on loopback. */
final class SshBenchmarks {
  private static final int LINES = 250_000;
  private static final int RUNS = 5;

  private SshBenchmarks() {}

  /** Times each program from its start to its exit, taking turns, and reports the medians. */
  static void flood() throws Exception {
    Path home = Benchmarks.newHome().toAbsolutePath();
    Path text =
        Files.write(
            home.resolve("flood"), LongStream.range(0, LINES).mapToObj(FloodHost::line).toList());
    Map<String, List<Double>> times = new LinkedHashMap<>();
    try (OpenSsh sshd = new OpenSsh(home.resolve("sshd"), "ed25519", "exec cat '" + text + "'")) {
      Map<String, ProcessBuilder> programs = programs(sshd, home);
      for (int run = 0; run < RUNS; run++) {
        for (Map.Entry<String, ProcessBuilder> program : programs.entrySet()) {
          times
              .computeIfAbsent(program.getKey(), name -> new ArrayList<>())
              .add(Benchmarks.timeToExit(program.getValue()));
        }
      }
    }
    double putty = Benchmarks.median(times.remove("PuTTY"));
    times.forEach(
        (name, each) -> {
          double ours = Benchmarks.median(each);
          Benchmarks.report(
              ours <= putty,
              "flood of 250,000 lines by SSH, %s: %.0f ms, PuTTY %.0f ms (ratio %.2f)",
              name,
              ours,
              putty,
              ours / putty);
        });
  }

  private static Map<String, ProcessBuilder> programs(OpenSsh sshd, Path home) throws IOException {
    Path key = sshd.newUserKey("", "-t", "ed25519");
    sshd.run(Map.of("HOME", home.toString()), "puttygen", key.toString(), "-o", key + ".ppk");
    Files.writeString(home.resolve("known_hosts"), sshd.knownHostsLine());
    Files.writeString(
        home.resolve("hosts"), "[flood]\naddress = " + sshd.address() + "\nidentity = " + key);
    Map<String, ProcessBuilder> programs =
        Benchmarks.programs(
            "--home", home.toString(), "--speed", "full", "--exit-on-close", "flood");
    programs.put(
        "PuTTY",
        new ProcessBuilder(
            "putty",
            "-ssh",
            "-hostkey",
            sshd.fingerprint(),
            "-i",
            key + ".ppk",
            "-P",
            Integer.toString(sshd.port),
            "-l",
            System.getProperty("user.name"),
            "127.0.0.1"));
    // No program is to see the real user's keys, agent or settings.
    Files.createDirectory(home.resolve(".ssh"));
    for (ProcessBuilder program : programs.values()) {
      program.environment().remove("SSH_AUTH_SOCK");
      program.environment().put("HOME", home.toString());
      program.environment().put("_JAVA_OPTIONS", "-Duser.home=" + home);
      program.redirectError(ProcessBuilder.Redirect.DISCARD);
    }
    return programs;
  }
}
