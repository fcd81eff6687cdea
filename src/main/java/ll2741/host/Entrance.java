package ll2741.host;

import java.util.Optional;
import java.util.function.Supplier;
import ll2741.store.Tray;
import ll2741.telnet.Server1973;
import ll2741.telnet.ServerDialect;

/**
 * A way in to the host.
 *
 * @param dialect makes the dialect for each caller
 * @param guest whether the NET account exists for those who come this way
 * @param printer the terminal's own offline printer, if the caller is the terminal in this program
 */
public record Entrance(Supplier<ServerDialect> dialect, boolean guest, Optional<Tray> printer) {
  public static Entrance builtIn(Tray printer) {
    return new Entrance(Server1973::new, true, Optional.of(printer));
  }

  public static Entrance network(Supplier<ServerDialect> dialect, boolean guest) {
    return new Entrance(dialect, guest, Optional.empty());
  }

  /** Whether callers are held to the {@link Limits}. */
  boolean timed() {
    return printer.isEmpty();
  }
}
