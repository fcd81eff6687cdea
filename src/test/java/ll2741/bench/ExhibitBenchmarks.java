package ll2741.bench;

import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import ll2741.cli.ExhibitRig;
import ll2741.testing.ManualClock;
import ll2741.time.Clock;

/** A long day at the exhibit, in its real window. Only the idle minutes are skipped. */
final class ExhibitBenchmarks {
  private static final List<String> PROGRAM =
      List.of("edit v fortran", "1\tformat(1x,f9.4)", "\tx=sqrt(2.)", "\tprint 1,x", "\tend");

  private final ManualClock clock = new ManualClock();
  private final List<Double> restarts = new ArrayList<>();
  private final Path home;
  private final ExhibitRig exhibit;

  private ExhibitBenchmarks() throws IOException {
    home = Benchmarks.newHome();
    exhibit = new ExhibitRig(home, "", clock);
    Thread.setDefaultUncaughtExceptionHandler((thread, e) -> exhibit.window.fault(e));
  }

  static void visits() throws IOException {
    ExhibitBenchmarks day = new ExhibitBenchmarks();
    try (ExhibitRig exhibit = day.exhibit) {
      Resources before = day.serve(100);
      long filesBefore = day.countFiles();
      day.restarts.clear();
      Resources after = day.serve(1000);
      long filesAfter = day.countFiles();
      Benchmarks.report(
          after.isBackTo(before) && filesAfter == filesBefore && exhibit.errors.isEmpty(),
          "1,000 visits: %s to %s; files %d to %d; Start Again to PROCEED, median %.0f ms; errors %s",
          before,
          after,
          filesBefore,
          filesAfter,
          Benchmarks.median(day.restarts),
          exhibit.errors);
    }
  }

  private Resources serve(int visitors) {
    await(exhibit::isUsersTurn);
    for (int i = 0; i < visitors; i++) {
      int number = exhibit.visits.get();
      visit(i % 5);
      await(() -> exhibit.visits.get() > number && exhibit.isUsersTurn());
    }
    // Long enough for the threads that wait for more work, and the hint line's timer, to end.
    Benchmarks.pause(10_000);
    System.gc();
    Benchmarks.pause(1000);
    return Resources.inUse();
  }

  private long countFiles() throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      return files.count() - 1;
    }
  }

  /** Each writes a program, and then leaves in one of five ways. */
  private void visit(int way) {
    enter("login net", "arpa", "ipl cms");
    PROGRAM.forEach(this::enter);
    switch (way) {
      case 0 -> {
        enter("", "file", "fortran v", "$ v", "cp logout");
        await(() -> exhibit.paper().contains("1.4142") && exhibit.paper().contains("CLOSED BY"));
        skipUntilNext(exhibit.visits, 10);
      }
      case 1 -> {
        skipUntilNext(exhibit.demonstrations, 120);
        await(() -> exhibit.paper().contains("Online"));
        exhibit.key(KeyEvent.VK_SPACE);
      }
      case 2 -> {
        enter("", "file", "offline print v fortran");
        await(exhibit::isUsersTurn);
        exhibit.key(KeyEvent.VK_F6);
        Benchmarks.pause(150);
        exhibit.key(KeyEvent.VK_SPACE);
        startAgain();
      }
      case 3 -> {
        enter("", "file", "edit w fortran", "1\ti=i+1", "\tgo to 1", "\tend", "", "file");
        enter("fortran w", "$ w");
        await(() -> exhibit.paper().contains("EXECUTION BEGINS"));
        startAgain();
      }
      default -> startAgain();
    }
  }

  private void skipUntilNext(AtomicInteger count, int seconds) {
    int before = count.get();
    while (count.get() == before) {
      clock.advance(seconds * Clock.SECOND);
      Benchmarks.pause(250);
    }
  }

  private void startAgain() {
    int number = exhibit.visits.get();
    long start = System.nanoTime();
    exhibit.key(KeyEvent.VK_F7);
    await(() -> exhibit.visits.get() > number && exhibit.isUsersTurn());
    restarts.add(Benchmarks.millisSince(start));
  }

  private void enter(String... lines) {
    for (String line : lines) {
      await(exhibit::isUsersTurn);
      exhibit.enter(line);
    }
  }

  private void await(BooleanSupplier condition) {
    for (long start = System.nanoTime(); !condition.getAsBoolean(); Benchmarks.pause(1)) {
      if (Benchmarks.millisSince(start) > 30_000) {
        throw new IllegalStateException(
            "the exhibit is stuck: " + exhibit.paper() + exhibit.errors);
      }
    }
  }
}
