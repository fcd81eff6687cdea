package ll2741.client;

import ll2741.code.Codes;
import ll2741.code.Ebcdic;
import ll2741.code.Repertoire;
import ll2741.time.Clock;
import ll2741.typewriter.Line;
import ll2741.typewriter.Typewriter;

/**
 * After ATTN, a host that was far ahead still has output in the network, which could take minutes
 * to print. This passes over it until the host prompts or pauses, and prints only its last words.
 */
final class Skim {
  /** A backlog this long means that more is on its way. */
  static final int FAR_AHEAD = 4096;

  private static final long PAUSE = 250 * Clock.MILLISECOND;
  private static final long LONGEST = 2 * Clock.SECOND;
  private static final int MAX_KEPT = 2 * Line.COLUMNS;
  private static final char NL = Repertoire.character(Ebcdic.NL);

  private final Typewriter typewriter;
  private final Clock clock;
  private String kept = "";
  private long pauseAt = Clock.NEVER;
  private long giveUpAt = Clock.NEVER;

  Skim(Typewriter typewriter, Clock clock) {
    this.typewriter = typewriter;
    this.clock = clock;
  }

  void start() {
    pauseAt = clock.nanos() + PAUSE;
    giveUpAt = clock.nanos() + LONGEST;
  }

  boolean isOn() {
    return giveUpAt != Clock.NEVER;
  }

  /** Keeps the last whole line, and what follows it. */
  void take(Codes codes) {
    String all = kept + codes;
    int start = all.lastIndexOf(NL, all.lastIndexOf(NL) - 1) + 1;
    kept = all.substring(Math.max(start, all.length() - MAX_KEPT));
    pauseAt = clock.nanos() + PAUSE;
  }

  void tick() {
    if (clock.nanos() >= deadline()) {
      end();
    }
  }

  void end() {
    typewriter.print(Codes.of(kept));
    kept = "";
    pauseAt = Clock.NEVER;
    giveUpAt = Clock.NEVER;
  }

  long deadline() {
    return Math.min(pauseAt, giveUpAt);
  }
}
