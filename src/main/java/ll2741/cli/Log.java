package ll2741.cli;

import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import ll2741.time.Clock;
import ll2741.time.Doorbell;
import ll2741.time.Threads;

/** The server's log. It is written on a thread of its own, so a blocked reader stalls no caller. */
final class Log implements Consumer<String> {
  private static final int MAX_WAITING = 10_000;
  private static final DateTimeFormatter STAMP =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss ", Locale.ROOT);

  private record Entry(String stamp, String event) {}

  private final Streams streams;
  private final Queue<Entry> waiting = new ConcurrentLinkedQueue<>();
  private final Doorbell bell = new Doorbell();
  private final Semaphore room = new Semaphore(MAX_WAITING);
  private final AtomicLong dropped = new AtomicLong();

  Log(Streams streams) {
    this.streams = streams;
    // Started now, because one event to be logged is that no more threads can be started.
    Threads.start("log", this::write);
  }

  @Override
  public void accept(String event) {
    if (!room.tryAcquire()) {
      dropped.incrementAndGet();
      return;
    }
    waiting.add(new Entry(STAMP.format(Clock.SYSTEM.now()), event));
    bell.ring();
  }

  private void write() {
    while (true) {
      for (Entry next = waiting.poll(); next != null; next = waiting.poll()) {
        long missed = dropped.getAndSet(0);
        if (missed > 0) {
          streams.say(
              next.stamp() + missed + " lines were dropped because the log was not being read");
        }
        streams.say(next.stamp() + next.event());
        room.release();
      }
      bell.await(Clock.NEVER);
    }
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
