package ll2741.host;

import java.util.Optional;
import java.util.function.Supplier;
import ll2741.store.Tray;
import ll2741.telnet.Server1973;
import ll2741.telnet.ServerDialect;

/** A way in to the host. Two that are alike are still two, and can be shut apart. */
public final class Entrance {
  private final Supplier<ServerDialect> dialect;
  private final boolean guest;
  private final Optional<Tray> printer;

  private Entrance(Supplier<ServerDialect> dialect, boolean guest, Optional<Tray> printer) {
    this.dialect = dialect;
    this.guest = guest;
    this.printer = printer;
  }

  /** For the terminal in this program, which has an offline printer of its own. */
  public static Entrance builtIn(Tray printer) {
    return new Entrance(Server1973::new, true, Optional.of(printer));
  }

  public static Entrance network(Supplier<ServerDialect> dialect, boolean guest) {
    return new Entrance(dialect, guest, Optional.empty());
  }

  ServerDialect newDialect() {
    return dialect.get();
  }

  /** Whether the NET account exists for those who come this way. */
  boolean guest() {
    return guest;
  }

  Optional<Tray> printer() {
    return printer;
  }

  /** Whether callers are held to the {@link Limits}. */
  boolean timed() {
    return printer.isEmpty();
  }
}
