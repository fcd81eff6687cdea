package ll2741.client;

/** Hears from the session, on any thread. No method may wait. */
public interface SessionListener {
  default void status(Status status) {}

  /** Called when the printer reaches the point at which it applies. */
  default void stage(Stage stage) {}

  /** A sentence of news that does not belong on the paper. */
  default void notice(String sentence) {}

  /** A hint in place of the stage's. Text between grave accents is something to type. */
  default void advice(String hint) {}

  /** A sentence about something that went wrong. */
  default void problem(String sentence) {}

  /** Whether a person is at the keys. A script must not be asked to trust an SSH host's key. */
  default boolean isAttended() {
    return true;
  }

  /** Whether anyone wants {@link #traffic}. */
  default boolean isMonitoring() {
    return false;
  }

  /** Bytes on the wire, in hexadecimal and in words. Hidden input has been masked in both. */
  default void traffic(boolean sent, String hex, String words) {}

  /** The session is over, and everything has been printed. */
  default void ended() {}
}
