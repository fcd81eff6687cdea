package ll2741.ui.demo;

import java.awt.EventQueue;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import ll2741.client.Status;
import ll2741.demo.Audience;
import ll2741.demo.Demonstration;
import ll2741.demo.Typist;
import ll2741.demo.Visit;
import ll2741.store.Trouble;
import ll2741.time.Faults;
import ll2741.time.Threads;
import ll2741.typewriter.Speed;
import ll2741.typewriter.Typewriter;
import ll2741.ui.settings.Settings;
import ll2741.ui.terminal.TerminalParts;

/** One playing of the demonstration, shown on a visit's parts. It closes the visit at its end. */
public final class Playing implements Audience {
  private final Visit visit;
  private final TerminalParts parts;
  private final DoubleConsumer progress;
  private final Typist typist;

  /** {@code progress} is called on the event thread, with a value from 0 to 1. */
  public Playing(Visit visit, TerminalParts parts, DoubleConsumer progress) {
    this.visit = visit;
    this.parts = parts;
    this.progress = progress;
    typist = new Typist(visit, this);
  }

  /** Returns a copy of the user's settings, changed where the demonstration depends on them. */
  public static Settings settings(Settings users, Speed speed) {
    Settings settings = users.copy();
    settings.speed.set(speed);
    settings.tabStops.set(Typewriter.STANDARD_TABS);
    settings.holdOutput.set(false);
    settings.redKeys.set(true);
    return settings;
  }

  /** Plays on a new thread, and then calls {@code onEnd} on the event thread with any failure. */
  public void start(Consumer<Optional<String>> onEnd) {
    Threads.start(
        "demonstration",
        () -> {
          Optional<String> failure = play();
          EventQueue.invokeLater(() -> onEnd.accept(failure));
        });
  }

  private Optional<String> play() {
    try (visit) {
      typist.play(Demonstration.standard());
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(Trouble.reason(e));
    } catch (RuntimeException e) {
      return Optional.of(Faults.describe(e));
    }
  }

  public void stop() {
    typist.stop();
  }

  @Override
  public void status(Status status) {
    parts.state.setStatus(status);
  }

  @Override
  public void explain(String sentence, double done) {
    EventQueue.invokeLater(
        () -> {
          parts.hints.explain(sentence);
          progress.accept(done);
        });
  }

  @Override
  public void attention() {
    EventQueue.invokeLater(parts.panel::showAttention);
  }
}
