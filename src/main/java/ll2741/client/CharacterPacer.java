package ll2741.client;

import java.util.ArrayDeque;
import java.util.Deque;
import ll2741.code.Codes;
import ll2741.time.Clock;

/**
 * Delays outgoing characters so that they are at least the host's character pacing apart. With no
 * pacing, they are sent at once in a single write.
 */
final class CharacterPacer {
  /** Receives the codes that are due to be sent. */
  interface Sender {
    void send(Codes codes, boolean secret);
  }

  private record Waiting(int code, boolean secret) {}

  private final Clock clock;
  private final long interval;
  private final Sender sender;
  private final Deque<Waiting> queue = new ArrayDeque<>();
  private long nextAllowed;

  CharacterPacer(Clock clock, int millis, Sender sender) {
    this.clock = clock;
    this.sender = sender;
    interval = millis * Clock.MILLISECOND;
  }

  /** Sends or queues the codes. If {@code secret}, the line monitor does not show them. */
  void send(Codes codes, boolean secret) {
    if (interval == 0) {
      sender.send(codes, secret);
      return;
    }
    for (int i = 0; i < codes.length(); i++) {
      queue.add(new Waiting(codes.at(i), secret));
    }
    sendNextIfDue();
  }

  /** Sends one character at most, even if it is late, so that the host never sees a burst. */
  void sendNextIfDue() {
    if (!queue.isEmpty() && clock.nanos() >= nextAllowed) {
      Waiting next = queue.remove();
      nextAllowed = clock.nanos() + interval;
      sender.send(Codes.of(next.code()), next.secret());
    }
  }

  boolean isSending() {
    return !queue.isEmpty();
  }

  /**
   * Drops the queued characters, because a signal is about to be sent. The next character still
   * waits a full interval after that signal.
   */
  void cancel() {
    queue.clear();
    nextAllowed = clock.nanos() + interval;
  }

  /** Returns the time at which the next character is due. */
  long deadline() {
    return queue.isEmpty() ? Clock.NEVER : nextAllowed;
  }
}
