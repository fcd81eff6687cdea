package ll2741.rjs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import ll2741.cms.FileId;
import ll2741.code.TextFile;
import ll2741.rjs.batch.Job;
import ll2741.store.LockFile;
import ll2741.store.Trouble;
import ll2741.time.Clock;
import ll2741.time.Faults;
import ll2741.time.Threads;

/**
 * Runs CCN's spooled jobs, one at a time, on one thread of its own. A deck stays in the spool until
 * its listing is there, so a job that is interrupted is run again when CCN next starts.
 */
final class CcnWorker {
  /** How long jobs are given to finish when CCN stops, and then to end once they are cancelled. */
  private static final long GRACE_MILLIS = 1500;

  /** A listener for one terminal's jobs. It is called on the worker's thread. */
  interface Listener {
    /**
     * Called when a job has ended or could not be run, with messages for the terminal's console.
     */
    void jobEnded(List<String> messages);
  }

  private record Subscription(String terminal, Listener listener) {}

  private final Path folder;
  private final Clock clock;
  private final ExecutorService executor = Threads.queue("ccn-jobs");
  private final List<Subscription> subscriptions = new CopyOnWriteArrayList<>();

  /**
   * For each terminal, how many passes over its spool are queued or running. Two are enough, since
   * the queued one will find every job that has been spooled since the running one looked.
   */
  private final Map<String, Integer> passes = new HashMap<>();

  private volatile boolean cancelled;

  CcnWorker(Path folder, Clock clock) {
    this.folder = folder;
    this.clock = clock;
  }

  CcnSpool spool(String terminal) {
    return new CcnSpool(folder.resolve(terminal));
  }

  void subscribe(String terminal, Listener listener) {
    subscriptions.add(new Subscription(terminal, listener));
  }

  void unsubscribe(Listener listener) {
    subscriptions.removeIf(each -> each.listener().equals(listener));
  }

  /** Runs the jobs that any terminal had in the spool when CCN last stopped. */
  void resumeAll() {
    try (Stream<Path> terminals = Files.list(folder)) {
      terminals
          .map(each -> String.valueOf(each.getFileName()))
          .filter(FileId::fits)
          .forEach(this::resume);
    } catch (IOException | UncheckedIOException e) {
      // There is no spool yet, or it cannot be read. A terminal is told that when it signs on.
    }
  }

  /** Runs whatever jobs a terminal has in the spool. */
  synchronized void resume(String terminal) {
    if (!executor.isShutdown() && passes.getOrDefault(terminal, 0) < 2) {
      passes.merge(terminal, 1, Integer::sum);
      executor.execute(() -> runSpooledJobs(terminal));
    }
  }

  /** Returns true if a terminal's jobs are queued or running, so that more output may come. */
  synchronized boolean isBusyWith(String terminal) {
    return passes.containsKey(terminal);
  }

  private void runSpooledJobs(String terminal) {
    try {
      CcnSpool spool = spool(terminal);
      while (!cancelled && !spool.decks().files().isEmpty()) {
        // Another copy of the program may share the spool, and must not run the same deck.
        notifyListeners(
            terminal,
            LockFile.withLock(folder.resolve(terminal).resolve("running"), () -> runFirst(spool)));
      }
    } catch (IOException e) {
      notifyListeners(
          terminal,
          List.of(
              "NRJ899I SPOOL ERROR: "
                  + Trouble.reasonInCapitals(e)
                  + ". THE JOB IS HELD, AND WILL BE RUN AGAIN"));
    } finally {
      synchronized (this) {
        passes.computeIfPresent(terminal, (key, count) -> count == 1 ? null : count - 1);
      }
      notifyListeners(terminal, List.of());
    }
  }

  /** Runs the oldest deck, if there still is one, and returns the messages about its output. */
  private List<String> runFirst(CcnSpool spool) throws IOException {
    Optional<Path> deck = spool.decks().files().stream().findFirst();
    if (deck.isEmpty()) {
      return List.of();
    }
    Job job = run(deck.get());
    spool.addOutput(job);
    spool.decks().retire(deck.get());
    return Stream.of("PRINT", "PUNCH")
        .limit(job.punched().isEmpty() ? 1 : 2)
        .map(kind -> "RJS481I " + kind + " OUTPUT FOR JOB " + job.name() + " NOW AVAILABLE")
        .toList();
  }

  /**
   * Runs a deck. A failure becomes the job's listing, or else the deck would be retried at every
   * start.
   */
  private Job run(Path deck) {
    try {
      return Job.run(TextFile.of(deck).readAllLines(), clock, () -> cancelled);
    } catch (IOException e) {
      return Job.failed(CcnSpool.jobName(deck), "its deck could not be read: " + Trouble.reason(e));
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      return Job.failed(CcnSpool.jobName(deck), Faults.describe(e));
    }
  }

  private void notifyListeners(String terminal, List<String> messages) {
    subscriptions.stream()
        .filter(each -> each.terminal().equals(terminal))
        .forEach(each -> each.listener().jobEnded(messages));
  }

  /**
   * Waits a moment for the jobs, and then cancels the one that is running. The rest stay spooled.
   */
  void stop() {
    synchronized (this) {
      executor.shutdown();
    }
    try {
      if (!executor.awaitTermination(GRACE_MILLIS, TimeUnit.MILLISECONDS)) {
        cancelled = true;
        executor.awaitTermination(GRACE_MILLIS, TimeUnit.MILLISECONDS);
      }
    } catch (InterruptedException e) {
      cancelled = true;
      Thread.currentThread().interrupt();
    }
  }
}
