package ll2741.fortran.io;

import java.io.IOException;

/** The system that a program runs under. Any method may end the run by throwing. */
public interface Environment {
  /** What a unit stands for. It is asked once, and fails with the reason if that is nothing. */
  UnitDevice device(int unit) throws IOException;

  /** Called often, however the program loops. */
  void poll();

  /** A line of an error message. Its first column is carriage control. */
  void report(String record);

  /**
   * Takes a warning that some data may have been misread. It is not part of the program's output.
   */
  default void warn(String message) {}

  /** Takes a hint for a beginner, about something that IBM's library passed in silence. */
  default void caution(String message) {}

  /** The message of STOP or PAUSE. For PAUSE, this waits for an answer if anyone can give one. */
  void tellOperator(String message, boolean pause);
}
