package ll2741.net.ncp;

import ll2741.time.Clock;
import org.jspecify.annotations.Nullable;

/** The sending end of a link, which carries one message at a time: the next waits for its RFNM. */
final class SendingLink {
  private static final int MAX_TRIES = 3;

  private final Ncp ncp;
  private @Nullable Message inFlight;
  private int tries;
  private long deadline = Clock.NEVER;

  SendingLink(Ncp ncp) {
    this.ncp = ncp;
  }

  boolean isFree() {
    return inFlight == null;
  }

  void send(Message message) {
    inFlight = message;
    tries = 0;
    retry();
  }

  /**
   * Sends the message in flight, again if the IMP has dropped it. Returns false after too many
   * tries.
   */
  boolean retry() {
    if (inFlight == null || tries++ == MAX_TRIES) {
      return inFlight == null;
    }
    deadline = ncp.deadlineIn(Ncp.RFNM_TIMEOUT);
    ncp.transmit(inFlight);
    return true;
  }

  void free() {
    inFlight = null;
    deadline = Clock.NEVER;
  }

  /** Returns the time at which to give up on the RFNM. */
  long deadline() {
    return deadline;
  }
}
