package ll2741.demo;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import ll2741.client.SessionOptions;
import ll2741.client.TelnetOperands;
import ll2741.time.Clock;
import ll2741.typewriter.Typewriter;
import ll2741.typewriter.View;

/**
 * Keys a demonstration on a visit's typewriter, at a person's pace. Its thread is the typewriter's
 * motor too, so ATTN falls on the same line however fast the clock runs.
 */
public final class Typist {
  private static final SessionOptions LINCOLN =
      new SessionOptions(
          Optional.of(TelnetOperands.LINCOLN), Optional.of("%"), Optional.empty(), false, false);

  private static final int QUICKEST_KEY_MILLIS = 90;
  private static final int SLOWEST_KEY_MILLIS = 220;
  private static final long BEFORE_A_LINE = 700 * Clock.MILLISECOND;
  private static final long AFTER_AN_EXPLANATION = 2 * Clock.SECOND;

  /** An explanation stays up this long for each of its characters, which is 170 words a minute. */
  private static final long READING_TIME_PER_CHARACTER = 60 * Clock.MILLISECOND;

  /** A host that prints nothing for this long has failed. */
  private static final long HOST_TIMEOUT = 60 * Clock.SECOND;

  private final Visit visit;
  private final Typewriter typewriter;
  private final Clock clock;
  private final Audience audience;
  private final Random rhythm = new Random(2741);
  private volatile boolean stopped;
  private long explanationReadAt;

  public Typist(Visit visit, Audience audience) {
    this.visit = visit;
    this.audience = audience;
    typewriter = visit.session().typewriter();
    clock = visit.clock();
  }

  /** Starts the session, and returns after the last step or at {@link #stop}. */
  public void play(Demonstration demonstration) throws IOException {
    visit.session().start(LINCOLN, audience);
    List<Step> steps = demonstration.steps();
    try {
      for (int i = 0; i < steps.size(); i++) {
        perform(steps.get(i), (i + 1.0) / steps.size());
      }
      awaitTurn();
      printUntil(explanationReadAt);
    } catch (CancellationException e) {
      // Stopped.
    }
  }

  /** Ends the demonstration. Any thread may call it, before or during {@link #play}. */
  public void stop() {
    stopped = true;
    typewriter.motorBell().ring();
  }

  private void perform(Step step, double done) throws IOException {
    if (step instanceof Step.Say say) {
      explain(say, done);
    } else if (step instanceof Step.Type type) {
      key(type.keys());
    } else if (step instanceof Step.Attn attn) {
      long line = typewriter.view().printLine() + attn.lines();
      await(view -> view.printLine() >= line || isUsersTurn(view));
      typewriter.attention();
      audience.attention();
    } else if (step instanceof Step.Mount mount) {
      visit.session().mount(mount.element());
    } else if (step instanceof Step.Pause pause) {
      awaitTurn();
      pause(pause.seconds() * Clock.SECOND);
    }
  }

  private void explain(Step.Say say, double done) throws IOException {
    if (!say.meanwhile() && explanationReadAt > 0) {
      awaitTurn();
    }
    printUntil(explanationReadAt);
    audience.explain(say.text(), done);
    explanationReadAt = clock.nanos() + 1 + say.text().length() * READING_TIME_PER_CHARACTER;
    pause(say.meanwhile() ? 0 : AFTER_AN_EXPLANATION);
  }

  private void key(String keys) throws IOException {
    awaitTurn();
    pause(BEFORE_A_LINE);
    for (int i = 0; i < keys.length(); i++) {
      typewriter.strike(keys.substring(i, i + 1));
      pause(rhythm.nextInt(QUICKEST_KEY_MILLIS, SLOWEST_KEY_MILLIS) * Clock.MILLISECOND);
    }
    typewriter.enter("");
  }

  private static boolean isUsersTurn(View view) {
    return view.invited() && !view.printing();
  }

  private void awaitTurn() throws IOException {
    await(Typist::isUsersTurn);
  }

  private void await(Predicate<View> state) throws IOException {
    long deadline = clock.nanos() + HOST_TIMEOUT;
    while (true) {
      long due = print();
      if (state.test(typewriter.view())) {
        return;
      }
      if (due != Clock.NEVER) {
        deadline = clock.nanos() + HOST_TIMEOUT;
      } else if (clock.nanos() >= deadline) {
        throw new IOException("the demonstration's host has stopped answering");
      }
      clock.await(typewriter.motorBell(), Math.min(due, deadline));
    }
  }

  private void pause(long nanos) {
    printUntil(clock.nanos() + nanos);
  }

  private void printUntil(long time) {
    for (long due = print(); clock.nanos() < time; due = print()) {
      clock.await(typewriter.motorBell(), Math.min(due, time));
    }
  }

  /** Prints what is due, and returns the time at which there will be more. */
  private long print() {
    if (stopped) {
      throw new CancellationException();
    }
    long due = typewriter.run();
    audience.printed(typewriter.view());
    return due;
  }
}
