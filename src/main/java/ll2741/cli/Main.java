package ll2741.cli;

import java.io.IOException;
import ll2741.store.Trouble;
import ll2741.time.Faults;
import ll2741.ui.WarmUp;

/** The program's entry point. */
public final class Main {
  private static final int FAILURE = 1;
  private static final int BAD_USAGE = 2;

  private Main() {}

  public static void main(String[] arguments) {
    if (CommandLines.mayOpenWindow(arguments)) {
      WarmUp.start();
    }
    Streams streams = Streams.system();
    Thread.setDefaultUncaughtExceptionHandler((thread, e) -> streams.error(Faults.describe(e)));
    System.exit(run(arguments, streams));
  }

  /** Runs a command line to its end, and returns the exit status. */
  static int run(String[] arguments, Streams streams) {
    try {
      return CommandLines.parse(arguments).run(streams);
    } catch (UsageException e) {
      streams.error(e.getMessage() + " (see --help)");
      return BAD_USAGE;
    } catch (IOException e) {
      streams.error(Trouble.reason(e));
      return FAILURE;
    } catch (RuntimeException | LinkageError | InternalError e) {
      streams.error(Faults.describe(e));
      return FAILURE;
    }
  }
}
