package ll2741.time;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Starts background threads, none of which keeps the program alive. */
public final class Threads {
  private Threads() {}

  public static Thread start(String name, Runnable work) {
    Thread thread = daemon(name, work);
    thread.start();
    return thread;
  }

  /** Runs jobs one at a time, in order, on a thread that exists only while there are jobs. */
  public static ExecutorService queue(String name) {
    return new ThreadPoolExecutor(
        0, 1, 5, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> daemon(name, work));
  }

  /** Sleeps in real time. An interrupt ends it with a {@code CancellationException}. */
  public static void sleep(long nanos) {
    new Doorbell().await(nanos);
  }

  /** Waits for a thread to end, but no longer than the given time. */
  public static void join(Thread thread, long nanos) {
    try {
      TimeUnit.NANOSECONDS.timedJoin(thread, nanos);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static Thread daemon(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }
}
