package ll2741.ui.exhibit;

import java.util.function.Consumer;
import ll2741.time.Clock;

/** Decides what the exhibit shows, from touches, endings and the time. It knows no window. */
final class Attendant {
  private static final long LONGEST_WARNING = 15 * Clock.SECOND;
  private static final long GOODBYE_TIME = 10 * Clock.SECOND;
  private static final long FIRST_RETRY = 2 * Clock.SECOND;
  private static final long LONGEST_RETRY = 30 * Clock.SECOND;

  /** A failure after this long is not one of a series, so the delay before retrying is reset. */
  private static final long HEALTHY_UPTIME = 60 * Clock.SECOND;

  enum Phase {
    VISIT,
    /** The visit goes on, but no one has touched it for a while. */
    WARNING,
    /** The visitor has logged out, and their paper is left up for a moment. */
    GOODBYE,
    /** The host was lost, or the program met a fault. */
    TROUBLE,
    DEMONSTRATION
  }

  private final Clock clock;
  private final long idleTime;
  private final long warningTime;
  private final Consumer<Phase> starter;
  private Phase phase = Phase.VISIT;
  private long warnAt;
  private long startedAt;
  private long phaseEndsAt;
  private long retryDelay = FIRST_RETRY;
  private boolean touchedSinceStart;

  /** The starter is called to replace the current scene with a VISIT or a DEMONSTRATION. */
  Attendant(Clock clock, long idleTime, Consumer<Phase> starter) {
    this.clock = clock;
    this.idleTime = idleTime;
    this.starter = starter;
    warningTime = Math.min(LONGEST_WARNING, idleTime);
  }

  void open(boolean demoFirst) {
    warnAt = clock.nanos() + (demoFirst ? -warningTime : idleTime);
    startAgain();
  }

  Phase phase() {
    return phase;
  }

  /** Returns the whole seconds that are left of a WARNING, GOODBYE or TROUBLE phase. */
  long secondsLeft() {
    return Math.max(1, (phaseEndsAt - clock.nanos() + Clock.SECOND - 1) / Clock.SECOND);
  }

  /** Records a key or a touch. Returns true if it only dismissed a notice or the demonstration. */
  boolean touch() {
    warnAt = clock.nanos() + idleTime;
    switch (phase) {
      case VISIT -> {
        touchedSinceStart = true;
        return false;
      }
      case WARNING -> phase = Phase.VISIT;
      case GOODBYE, TROUBLE, DEMONSTRATION -> startAgain();
    }
    return true;
  }

  /** Starts a fresh visit if someone has been here lately, and otherwise the demonstration. */
  void startAgain() {
    startedAt = clock.nanos();
    touchedSinceStart = false;
    phase = startedAt >= warnAt + warningTime ? Phase.DEMONSTRATION : Phase.VISIT;
    starter.accept(phase);
  }

  /** Records that the current scene has ended or failed, and decides what comes next. */
  void ended(boolean failed) {
    long now = clock.nanos();
    if (phase == Phase.GOODBYE || phase == Phase.TROUBLE) {
      return;
    }
    if (now - startedAt >= HEALTHY_UPTIME || (touchedSinceStart && !failed)) {
      retryDelay = FIRST_RETRY;
    }
    if (!failed && phase == Phase.DEMONSTRATION) {
      startAgain();
    } else if (!failed && touchedSinceStart) {
      phase = Phase.GOODBYE;
      phaseEndsAt = now + GOODBYE_TIME;
    } else {
      // A host that hangs up on its own is as good as lost.
      phase = Phase.TROUBLE;
      phaseEndsAt = now + retryDelay;
      retryDelay = Math.min(LONGEST_RETRY, 2 * retryDelay);
    }
  }

  /** Moves to the next phase if its time has come. */
  void tick() {
    long now = clock.nanos();
    if (phase == Phase.VISIT && now >= warnAt) {
      phase = Phase.WARNING;
      // A computer that has been asleep still gives the whole warning.
      warnAt = now;
      phaseEndsAt = now + warningTime;
    } else if (phase != Phase.VISIT && phase != Phase.DEMONSTRATION && now >= phaseEndsAt) {
      startAgain();
    }
  }
}
