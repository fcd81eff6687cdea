package ll2741.ui.exhibit;

import java.awt.event.KeyEvent;
import javax.swing.JComponent;

/** What fills the screen for the length of one visit, whether a person's or the typist's. */
sealed interface Scene permits VisitScene, DemoScene {
  /** Called when a scene ends. */
  interface Ending {
    /** The reason is for staff, and is empty if nothing went wrong. */
    void ended(String reason);
  }

  JComponent view();

  /** Called once the view is on the screen. */
  void start(Ending ending);

  /** Handles an event of the computer's keyboard. */
  default void key(KeyEvent event) {}

  /** The screen has been touched, or clicked. */
  default void touched() {}

  /** Stops its threads, without waiting for them. */
  void stop();
}
