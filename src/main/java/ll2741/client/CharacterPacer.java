package ll2741.client;

import java.util.ArrayDeque;
import java.util.Deque;
import ll2741.code.Codes;
import ll2741.time.Clock;

/**
 * Holds back what is to be sent, so that no two characters go closer together than a host's
 * character pacing. With no pacing, everything goes at once and in one piece.
 */
final class CharacterPacer {
  /** Takes codes whose time has come. */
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

  /** A secret is kept from the line monitor. */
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

  /** Time that was lost is not made up, since the host would see a burst. */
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

  /** Drops what is waiting, for a signal that goes now. The next character keeps its distance. */
  void cancel() {
    queue.clear();
    nextAllowed = clock.nanos() + interval;
  }

  /** When the next character is due. */
  long deadline() {
    return queue.isEmpty() ? Clock.NEVER : nextAllowed;
  }
}
