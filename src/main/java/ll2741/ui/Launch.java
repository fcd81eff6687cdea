package ll2741.ui;

import java.util.Optional;
import java.util.function.Consumer;
import ll2741.client.SessionOptions;
import ll2741.demo.Visit;
import ll2741.typewriter.Speed;

/**
 * What the command line says about the window.
 *
 * @param speed in place of the one in the settings
 * @param impGiven an IMP is attached already, so the one in the settings is not wanted
 * @param errors is also given each problem, for a user who started the program from a shell
 * @param visits makes the terminal that the demonstration is played on; without it there is none
 * @param demo the demonstration comes first, and the session starts when it has ended
 */
public record Launch(
    SessionOptions session,
    Optional<Speed> speed,
    boolean impGiven,
    Consumer<String> errors,
    Optional<Visit.Opener> visits,
    boolean demo) {
  /** A window that has no demonstration. */
  public Launch(
      SessionOptions session, Optional<Speed> speed, boolean impGiven, Consumer<String> errors) {
    this(session, speed, impGiven, errors, Optional.empty(), false);
  }

  /** Returns a copy that offers the demonstration, and starts with it if {@code atOnce}. */
  public Launch showing(Visit.Opener opener, boolean atOnce) {
    return new Launch(session, speed, impGiven, errors, Optional.of(opener), atOnce);
  }
}
