package ll2741.cli;

import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import ll2741.time.Clock;
import ll2741.time.Threads;

/** The server's log. It is written on a thread of its own, so a blocked reader stalls no caller. */
final class Log implements Consumer<String> {
  private static final int MAX_WAITING = 10_000;
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss ", Locale.ROOT);

  private final Streams streams;
  private final ExecutorService writer = Threads.queue("log");
  private final Semaphore room = new Semaphore(MAX_WAITING);
  private final AtomicLong dropped = new AtomicLong();

  Log(Streams streams) {
    this.streams = streams;
  }

  @Override
  public void accept(String event) {
    if (!room.tryAcquire()) {
      dropped.incrementAndGet();
      return;
    }
    String stamp = STAMP.format(Clock.SYSTEM.now());
    writer.execute(
        () -> {
          long missed = dropped.getAndSet(0);
          if (missed > 0) {
            streams.say(stamp + missed + " lines were dropped because the log was not being read");
          }
          streams.say(stamp + event);
          room.release();
        });
  }

  /** Waits a moment for the last lines to be written. */
  void drain() {
    try {
      if (room.tryAcquire(MAX_WAITING, 1, TimeUnit.SECONDS)) {
        room.release(MAX_WAITING);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
