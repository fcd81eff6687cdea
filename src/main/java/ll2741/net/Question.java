package ll2741.net;

import java.util.function.Consumer;

/**
 * Something that a connection tells or asks its user while it opens. The connection goes no further
 * until it has the answer, or is closed.
 *
 * @param text may come from the peer, and so may hold any characters
 * @param reply takes the answer, which for a {@link Kind#MESSAGE} is empty. It does not block
 */
public record Question(Kind kind, String text, Consumer<String> reply) {
  /** What sort of answer is wanted. */
  public enum Kind {
    MESSAGE,
    /** Asks whether to trust a host key: yes or no. */
    HOST_KEY,
    /** A line that may be printed. */
    PLAIN,
    /** A password or passphrase, which must be neither printed nor kept. */
    SECRET
  }
}
