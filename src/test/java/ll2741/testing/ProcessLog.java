package ll2741.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.regex.Pattern;
import ll2741.time.Threads;

/** What some processes have printed, for a test to wait on. */
public final class ProcessLog {
  private final StringBuffer log = new StringBuffer();

  /** Adds the output of a process to the log, as it comes. */
  public void follow(Process process) {
    Threads.start("process log", () -> read(process));
  }

  private void read(Process process) {
    try (BufferedReader lines = process.inputReader(ISO_8859_1)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        log.append(line).append('\n');
        Changes.announce();
      }
    } catch (IOException e) {
      log.append(e.getMessage());
    }
  }

  /** Waits until a regular expression matches in at least so many places. */
  public void await(String regex, int times) {
    Changes.await(
        () -> Pattern.compile(regex).matcher(log).results().count() >= times, log::toString);
  }
}
