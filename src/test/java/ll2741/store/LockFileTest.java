package ll2741.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.FutureTask;
import ll2741.testing.JavaProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class LockFileTest {
  /**
   * Starts a thread that takes a lock, and returns when it is waiting for the lock or has failed.
   */
  private static FutureTask<String> waiterFor(Path file) {
    FutureTask<String> task = new FutureTask<>(() -> LockFile.withLock(file, () -> "locked"));
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    while (thread.isAlive() && thread.getState() != Thread.State.TIMED_WAITING) {
      Thread.yield();
    }
    return task;
  }

  /**
   * Another copy of the program. It holds one lock until its input ends, and also waits for a
   * second.
   */
  static final class OtherCopy {
    private OtherCopy() {}

    public static void main(String[] files) throws Exception {
      FutureTask<String> second =
          LockFile.withLock(
              Path.of(files[0]),
              () -> {
                FutureTask<String> waiter = waiterFor(Path.of(files[1]));
                System.out.println("holding");
                System.in.readAllBytes();
                return waiter;
              });
      System.out.println(second.get());
    }
  }

  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void twoCopiesCanEachWaitForALockThatTheOtherHolds(@TempDir Path home) throws Exception {
    Path ours = home.resolve("ours");
    Path theirs = home.resolve("theirs");
    Process other =
        LockFile.withLock(
            ours,
            () -> {
              Process copy =
                  JavaProcess.of(OtherCopy.class, theirs.toString(), ours.toString()).start();
              assertThat(copy.inputReader().readLine()).isEqualTo("holding");
              FutureTask<String> waiter = waiterFor(theirs);
              assertThat(waiter).isNotDone();
              copy.getOutputStream().close();
              assertThat(waiter).succeedsWithin(Duration.ofMinutes(1)).isEqualTo("locked");
              return copy;
            });
    assertThat(other.inputReader().readLine()).isEqualTo("locked");
    other.waitFor();
  }
}
