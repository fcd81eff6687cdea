package ll2741.host;

import java.util.Optional;
import java.util.function.Supplier;
import ll2741.store.Tray;
import ll2741.telnet.Server1973;
import ll2741.telnet.ServerDialect;

/**
 * One way in to the host: a TCP port, an IMP, or this program's own terminal. Entrances are
 * compared by identity, so that each can be closed by itself.
 */
public final class Entrance {
  private final Supplier<ServerDialect> dialect;
  private final boolean guest;
  private final Optional<Tray> printer;

  private Entrance(Supplier<ServerDialect> dialect, boolean guest, Optional<Tray> printer) {
    this.dialect = dialect;
    this.guest = guest;
    this.printer = printer;
  }

  /** Returns the entrance for this program's own terminal, whose listings go to {@code printer}. */
  public static Entrance builtIn(Tray printer) {
    return new Entrance(Server1973::new, true, Optional.of(printer));
  }

  public static Entrance network(Supplier<ServerDialect> dialect, boolean guest) {
    return new Entrance(dialect, guest, Optional.empty());
  }

  ServerDialect newDialect() {
    return dialect.get();
  }

  /** Returns true if callers at this entrance may log in as NET. */
  boolean guest() {
    return guest;
  }

  Optional<Tray> printer() {
    return printer;
  }

  /**
   * Returns true for every entrance but this program's own terminal. Its callers have {@link
   * Limits}.
   */
  boolean isNetwork() {
    return printer.isEmpty();
  }
}
