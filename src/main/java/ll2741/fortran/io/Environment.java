package ll2741.fortran.io;

import java.io.IOException;

/** The system that a program runs under. Any method may end the run by throwing. */
public interface Environment {
  /**
   * Returns the device for a unit. This is called once for each unit that a run uses.
   *
   * @throws IOException with the reason, if the unit has no device
   */
  UnitDevice device(int unit) throws IOException;

  /** Called often while the program runs, even in a loop, so that the run can be interrupted. */
  void poll();

  /** Prints a line of an error message. Its first column is carriage control. */
  void report(String record);

  /** Reports that some data may have been misread. This is not part of the program's output. */
  default void warn(String message) {}

  /** Reports a likely mistake that IBM's library accepted without a message. */
  default void caution(String message) {}

  /**
   * Shows the message of STOP or PAUSE. For PAUSE, this waits for a reply if there is a terminal.
   */
  void tellOperator(String message, boolean pause);
}
