package ll2741.client;

/** Receives the session's events, on any thread. No method may block. */
public interface SessionListener {
  default void status(Status status) {}

  /** Called when the printer reaches the point in the output where this stage begins. */
  default void stage(Stage stage) {}

  /** Reports information that does not belong on the paper. */
  default void notice(String sentence) {}

  /** Reports a hint that replaces the stage's own. Text between backticks is something to type. */
  default void advice(String hint) {}

  /** Reports an error, as a sentence. */
  default void problem(String sentence) {}

  /**
   * Returns true if a person is at the keys. A script must not be asked to trust an SSH host's key.
   */
  default boolean isAttended() {
    return true;
  }

  /** Returns true if {@link #traffic} should be called. */
  default boolean isMonitoring() {
    return false;
  }

  /** Reports bytes sent or received, in hexadecimal and as text. Hidden input is masked in both. */
  default void traffic(boolean sent, String hex, String words) {}

  /** Called when the session is over, and everything has been printed. */
  default void ended() {}
}
