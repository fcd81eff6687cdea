package ll2741.cli;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import ll2741.host.Entrance;
import ll2741.telnet.Server1971;
import ll2741.telnet.Server1973;
import ll2741.telnet.Server854;
import ll2741.telnet.ServerDialect;

/** The three TCP ports of a host. */
enum DialectPort {
  TELNET_1973("RFC 466 (profile ll)", Server1973::new),
  TELNET_1971("RFC 109 (profile ll-1971)", Server1971::new),
  RFC_854("telnet, PuTTY and netcat", Server854::new);

  private final String title;

  @SuppressWarnings("ImmutableEnumChecker") // The supplier has no state.
  private final Supplier<ServerDialect> dialect;

  DialectPort(String title, Supplier<ServerDialect> dialect) {
    this.title = title;
    this.dialect = dialect;
  }

  /** Returns three consecutive ports, starting at {@code first}. */
  static Map<DialectPort, Integer> from(int first) {
    return new EnumMap<>(Map.of(TELNET_1973, first, TELNET_1971, first + 1, RFC_854, first + 2));
  }

  String title() {
    return title;
  }

  Entrance entrance(boolean guest) {
    return Entrance.network(dialect, guest);
  }
}
