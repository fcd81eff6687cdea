package ll2741.demo;

import ll2741.client.SessionListener;
import ll2741.typewriter.View;

/** A listener that shows the demonstration. It is called on any thread, and must not block. */
public interface Audience extends SessionListener {
  /**
   * What is happening. Text between grave accents is something typed.
   *
   * @param done how much of the demonstration has been played, from 0 to 1
   */
  default void explain(String sentence, double done) {}

  /** The typist has pressed ATTN. */
  default void attention() {}

  /** Called each time that the typewriter has been run, whether or not it printed. */
  default void printed(View view) {}
}
