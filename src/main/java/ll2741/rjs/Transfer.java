package ll2741.rjs;

import java.io.IOException;
import ll2741.net.Connection;
import ll2741.store.NewTextFile;
import ll2741.time.Clock;

/** The user's end of a reader, printer or punch transfer, beside the console. No method blocks. */
public interface Transfer {
  /** Opens a file for one job's output. */
  interface Output {
    NewTextFile open(String jobName) throws IOException;
  }

  /** Moves whatever data can be moved now, and returns true if there was any. */
  boolean pump() throws IOException;

  /** Returns the time at which to call {@link #pump} again, even if the connection is idle. */
  default long deadline() {
    return Clock.NEVER;
  }

  /** Returns how many records have been moved in complete jobs since the last call. */
  long takeCompleted();

  boolean isFinished();

  /** Returns true if it is in the middle of a job, and not just waiting for one. */
  default boolean isUnderWay() {
    return false;
  }

  /**
   * Stops the transfer. A complete job is kept. Part of one is kept only if the host will not send
   * it again.
   */
  void close() throws IOException;

  /** Throws, with the reason, if a channel that is still needed has ended. */
  static void mustLive(Connection channel) throws IOException {
    if (channel.state() == Connection.State.ENDED) {
      throw new IOException(
          channel
              .failure()
              .map(why -> why.about("the host"))
              .orElse("the host closed the channel early"));
    }
  }
}
