package ll2741.cli;

import java.io.Console;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import ll2741.code.TextLines;
import ll2741.store.Trouble;
import ll2741.time.Clock;
import ll2741.time.Doorbell;
import ll2741.time.Threads;
import org.jspecify.annotations.Nullable;

/**
 * Reads input lines one at a time on a background thread, so that printing never waits for input.
 */
final class ConsoleKeyboard {
  /**
   * A line, or null at the end of input.
   *
   * @param live true if the read had to wait, which means that someone has only just typed the line
   */
  record Typed(@Nullable String line, boolean live) {}

  private final Streams streams;
  private final Doorbell bell;
  private final Optional<Console> terminal;
  private final ExecutorService reader = Threads.queue("keyboard");
  private @Nullable TextLines lines;
  private volatile @Nullable Typed typed;
  private boolean asked;

  ConsoleKeyboard(Streams streams, Doorbell bell) {
    this.streams = streams;
    this.bell = bell;
    terminal = streams.terminal().get();
  }

  /** Returns true if input is an interactive terminal, which echoes keys by itself. */
  boolean isTerminal() {
    return terminal.isPresent();
  }

  /** Returns the next line if it has been read. Otherwise starts reading it, and returns null. */
  @Nullable Typed peek(boolean hidden) {
    if (!asked) {
      asked = true;
      reader.execute(() -> read(hidden));
    }
    return typed;
  }

  void remove() {
    typed = null;
    asked = false;
  }

  private void read(boolean hidden) {
    long start = System.nanoTime();
    String line = null;
    try {
      line =
          hidden && terminal.isPresent()
              ? Optional.ofNullable(terminal.get().readPassword()).map(String::new).orElse(null)
              : nextLine();
    } catch (IOException e) {
      streams.error(Trouble.reason(e));
    }
    typed = new Typed(line, System.nanoTime() - start > 50 * Clock.MILLISECOND);
    bell.ring();
  }

  /** Opens standard input on the reader's thread, because that waits for the first key. */
  private @Nullable String nextLine() throws IOException {
    if (lines == null) {
      lines = streams.lines();
    }
    return lines.next();
  }
}
