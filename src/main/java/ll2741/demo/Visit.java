package ll2741.demo;

import java.io.IOException;
import ll2741.client.Session;
import ll2741.time.Clock;

/** A terminal with hosts and disks of its own, of which nothing is kept. */
public interface Visit extends AutoCloseable {
  /** Makes visits. It blocks on the disk, so it is not for the event thread. */
  interface Opener {
    Visit open() throws IOException;
  }

  /** Returns the session, which has not been started. */
  Session session();

  /** Returns the clock that paces the typewriter. */
  Clock clock();

  /** Hangs up, and removes the files. It waits for both, and may be called again. */
  @Override
  void close();
}
