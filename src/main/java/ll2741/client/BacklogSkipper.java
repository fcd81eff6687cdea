package ll2741.client;

import ll2741.code.Codes;
import ll2741.time.Clock;
import ll2741.typewriter.Order;
import ll2741.typewriter.Typewriter;

/**
 * After ATTN, a host that was far ahead still has output in the network, which could take minutes
 * to print. This passes over it until the host prompts or pauses, and prints only its last message.
 * A host that had finished may not answer ATTN at all, and then its last message is printed after
 * all.
 */
final class BacklogSkipper {
  // A host is far ahead if it is still sending, and has sent this much unprinted or without a
  // pause.
  private static final int BACKLOG = 256;
  private static final int BURST = 4096;

  private static final long PAUSE = 250 * Clock.MILLISECOND;
  private static final long NO_ANSWER = 500 * Clock.MILLISECOND;
  private static final long LONGEST = 2 * Clock.SECOND;

  private final Typewriter typewriter;
  private final Clock clock;

  /** The end of all that the host has said. */
  private final LastMessage heard = new LastMessage();

  /** The end of what it has said while we were skipping. */
  private final LastMessage skipped = new LastMessage();

  private boolean purgedAny;
  private long burst;
  private long pauseAt;
  private long giveUpAt = Clock.NEVER;
  private long repeatPromptAt = Clock.NEVER;

  BacklogSkipper(Typewriter typewriter, Clock clock) {
    this.typewriter = typewriter;
    this.clock = clock;
  }

  /** Prints some of the host's text, unless it is purged; or while skipping keeps only its end. */
  void print(Codes codes, boolean hidden, boolean purged) {
    long now = clock.nanos();
    burst = codes.length() + (now < pauseAt ? burst : 0);
    pauseAt = now + PAUSE;
    purgedAny = purged;
    // The echo of a control character, or a bare new line, is no answer to ATTN.
    if (LastMessage.hasInk(codes)) {
      repeatPromptAt = Clock.NEVER;
    }
    if (!hidden) {
      heard.add(codes);
    }
    if (purged) {
      skipped.clear();
    } else if (!isOn()) {
      typewriter.print(codes);
    } else if (!hidden) {
      skipped.add(codes);
    }
  }

  /** ATTN has dropped so many codes. */
  void startIfFarAhead(int dropped) {
    if (clock.nanos() < pauseAt && (dropped > BACKLOG || burst > BURST)) {
      giveUpAt = clock.nanos() + LONGEST;
    }
  }

  /** ATTN has dropped so many codes, and a prompt may have been the last of them. */
  void keepPrompt(int dropped) {
    if (dropped > 0 || purgedAny) {
      repeatPromptAt = clock.nanos() + NO_ANSWER;
    }
  }

  boolean isOn() {
    return giveUpAt != Clock.NEVER;
  }

  void tick() {
    if (isOn() && clock.nanos() >= Math.min(pauseAt, giveUpAt)) {
      end();
    }
    if (clock.nanos() >= repeatPromptAt) {
      repeatPromptAt = Clock.NEVER;
      purgedAny = false;
      typewriter.order(Order.FRESH_LINE);
      typewriter.print(heard.toCodes());
    }
  }

  void end() {
    typewriter.print(skipped.toCodes());
    skipped.clear();
    burst = 0;
    giveUpAt = Clock.NEVER;
  }

  long deadline() {
    return Math.min(repeatPromptAt, isOn() ? Math.min(pauseAt, giveUpAt) : Clock.NEVER);
  }
}
