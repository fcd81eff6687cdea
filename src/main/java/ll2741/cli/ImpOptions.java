package ll2741.cli;

import java.util.Optional;
import ll2741.net.Address;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that attach an emulated IMP. */
final class ImpOptions {
  @Option(
      names = "--imp",
      paramLabel = "HOST:PORT",
      description = "Join an emulated ARPANET through the IMP at this UDP port.")
  private @Nullable String imp;

  @Option(
      names = "--imp-local-port",
      paramLabel = "N",
      description = "The UDP port that the IMP sends to.")
  private @Nullable String localPort;

  record ImpAddress(Address imp, int localPort) {}

  Optional<ImpAddress> impAddress() throws UsageException {
    String address = imp;
    String port = localPort;
    if (address == null && port == null) {
      return Optional.empty();
    }
    if (address == null || port == null) {
      throw new UsageException("--imp and --imp-local-port go together");
    }
    return Optional.of(
        UsageException.validated(() -> new ImpAddress(Address.parse(address), Address.port(port))));
  }
}
