package ll2741.client;

import ll2741.code.Codes;
import ll2741.time.Clock;
import ll2741.typewriter.Order;
import ll2741.typewriter.Typewriter;

/**
 * Skips the rest of a flood after ATTN. A host that was far ahead of the printer still has output
 * in the network, which could take minutes to print. That output is skipped until the host prompts
 * or pauses, and only its last message is printed. A host that had already finished may not answer
 * ATTN at all, so its last message is printed again after a timeout.
 */
final class BacklogSkipper {
  // A host is far ahead if it is still sending, and ATTN dropped more than BACKLOG codes or it has
  // sent more than BURST codes without a pause.
  private static final int BACKLOG = 256;
  private static final int BURST = 4096;

  private static final long PAUSE = 250 * Clock.MILLISECOND;
  private static final long ATTN_ANSWER_TIMEOUT = 500 * Clock.MILLISECOND;
  private static final long MAX_SKIP_TIME = 2 * Clock.SECOND;

  private final Typewriter typewriter;
  private final Clock clock;

  /** The end of all the host's output. */
  private final LastMessage lastOutput = new LastMessage();

  /** The end of the output that arrived while skipping. */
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

  /**
   * Prints text from the host. While skipping, only keeps its last message.
   *
   * @param hidden print is off, so the text must not be printed again later
   * @param purged the text is being discarded by PURGE or ATTN
   */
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
      lastOutput.add(codes);
    }
    if (purged) {
      skipped.clear();
    } else if (!isSkipping()) {
      typewriter.print(codes);
    } else if (!hidden) {
      skipped.add(codes);
    }
  }

  /** Starts skipping if the host is far ahead. ATTN has just dropped {@code dropped} codes. */
  void startIfFarAhead(int dropped) {
    if (clock.nanos() < pauseAt && (dropped > BACKLOG || burst > BURST)) {
      giveUpAt = clock.nanos() + MAX_SKIP_TIME;
    }
  }

  /** Schedules the host's last message to print again, in case ATTN dropped a prompt with it. */
  void schedulePromptRepeat(int dropped) {
    if (dropped > 0 || purgedAny) {
      repeatPromptAt = clock.nanos() + ATTN_ANSWER_TIMEOUT;
    }
  }

  boolean isSkipping() {
    return giveUpAt != Clock.NEVER;
  }

  void tick() {
    if (isSkipping() && clock.nanos() >= Math.min(pauseAt, giveUpAt)) {
      end();
    }
    if (clock.nanos() >= repeatPromptAt) {
      repeatPromptAt = Clock.NEVER;
      purgedAny = false;
      typewriter.order(Order.FRESH_LINE);
      typewriter.print(lastOutput.toCodes());
    }
  }

  void end() {
    typewriter.print(skipped.toCodes());
    skipped.clear();
    burst = 0;
    giveUpAt = Clock.NEVER;
  }

  long deadline() {
    return Math.min(repeatPromptAt, isSkipping() ? Math.min(pauseAt, giveUpAt) : Clock.NEVER);
  }
}
