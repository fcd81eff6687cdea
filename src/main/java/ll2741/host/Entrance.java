package ll2741.host;

import java.util.function.Supplier;
import ll2741.telnet.Server1973;
import ll2741.telnet.ServerDialect;

/**
 * A way in to the host.
 *
 * @param dialect makes the dialect for each caller
 * @param guest whether the NET account exists for those who come this way
 * @param timed whether they are held to time limits, as all but the built-in terminal are
 */
public record Entrance(Supplier<ServerDialect> dialect, boolean guest, boolean timed) {
  /** For the terminal in the same program. */
  public static final Entrance BUILT_IN = new Entrance(Server1973::new, true, false);
}
