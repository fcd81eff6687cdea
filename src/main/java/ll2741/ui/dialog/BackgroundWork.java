package ll2741.ui.dialog;

import java.awt.EventQueue;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import ll2741.store.Trouble;
import ll2741.time.Clock;
import ll2741.time.Threads;
import ll2741.ui.panel.HintLine;

/** Work that may wait for a disk or a device, done off the event thread and reported on it. */
public final class BackgroundWork {
  /** Work that returns a result. */
  public interface Task<T> {
    T run() throws IOException;
  }

  /** Writes a file. */
  public interface Writer {
    void write(Path file) throws IOException;
  }

  private final Dialogs dialogs;
  private final HintLine hints;
  private final Set<Thread> running = ConcurrentHashMap.newKeySet();

  public BackgroundWork(Dialogs dialogs, HintLine hints) {

    this.dialogs = dialogs;
    this.hints = hints;
  }

  /**
   * Runs the task on a new thread, and passes its result to {@code then} on the event thread. If it
   * throws, a dialog shows {@code failure} and the reason.
   */
  public <T> void run(String failure, Task<T> task, Consumer<T> then) {
    running.removeIf(thread -> !thread.isAlive());
    running.add(
        Threads.start(
            "background",
            () -> {
              try {
                T result = task.run();
                EventQueue.invokeLater(() -> then.accept(result));
              } catch (IOException e) {
                EventQueue.invokeLater(
                    () -> {
                      hints.dismiss();
                      dialogs.error(failure + ": " + Trouble.reason(e) + ".");
                    });
              }
            }));
  }

  /** As {@link #run}, for work whose result is a sentence for the hint line. */
  public void report(String failure, Task<String> task) {
    run(failure, task, hints::notice);
  }

  /** Asks where to save, and then whether to replace what is there, and then saves. */
  public void save(String title, String suggestion, Writer writer) {
    dialogs.save(title, suggestion).ifPresent(file -> write(file, writer));
  }

  private void write(Path file, Writer writer) {
    hints.notice("Saving " + file + " …");
    report(
        "Cannot save " + file,
        () -> {
          writer.write(file);
          return "Saved " + file;
        });
  }

  /** Waits a while for saves that are under way. */
  public void finish() {
    running.forEach(thread -> Threads.join(thread, 30 * Clock.SECOND));
  }
}
