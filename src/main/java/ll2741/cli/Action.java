package ll2741.cli;

import java.io.IOException;

/** One of the things that the command line can ask for. */
interface Action {
  /** Returns the exit status. */
  int run(Streams streams) throws UsageException, IOException;
}
