package ll2741.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ll2741.client.Hosting;
import ll2741.host.Host;
import ll2741.host.LoggerFile;
import ll2741.store.Drafts;
import ll2741.time.Clock;
import ll2741.time.Threads;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code serve}: the host for other people, with no display. */
@CommandLine.Command(
    name = "java -jar ll2741.jar serve",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description =
        "Serves Lincoln's CP/CMS. With no port and no IMP, it opens 2741, 2742 and 2743. TELNET is not encrypted.")
final class ServeAction implements Action {
  private static final int MAX_USERS = 10_000;
  private static final long SWEEP_INTERVAL = 3600 * Clock.SECOND;

  @Mixin private HomeOption home = new HomeOption();

  @Option(
      names = "--bind",
      paramLabel = "ADDR",
      description = "The address to listen on (default 127.0.0.1).")
  private String bind = "127.0.0.1";

  @Option(
      names = "--users",
      paramLabel = "N",
      description = "How many callers to serve at once (default 3).")
  private int users = Host.STANDARD_USERS;

  @Option(
      names = "--guest",
      description = "Keep the NET account even beyond loopback, or on an IMP.")
  private boolean guest;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port for RFC 466, of 1973. 0 takes any free port.")
  private @Nullable Integer port;

  @Option(names = "--port-1971", paramLabel = "N", description = "The port for RFC 109, of 1971.")
  private @Nullable Integer port1971;

  @Option(
      names = "--telnet-port",
      paramLabel = "N",
      description = "The port for telnet, PuTTY and netcat.")
  private @Nullable Integer telnetPort;

  @Mixin private ImpOptions imp = new ImpOptions();

  @Override
  public int run(Streams streams) throws UsageException, IOException {
    Log log = new Log(streams);
    HostPorts ports = open(streams, log);
    Path folder = home.create();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  ports.close();
                  log.drain();
                }));
    // Sweep repeatedly: the drafts of a killed server are too recent to delete when it restarts.
    while (true) {
      Drafts.sweepHome(folder);
      Threads.sleep(SWEEP_INTERVAL);
    }
  }

  /** Starts serving, and prints the addresses. */
  private HostPorts open(Streams streams, Log log) throws UsageException, IOException {
    if (users < 1 || users > MAX_USERS) {
      throw new UsageException("--users is from 1 to " + MAX_USERS);
    }
    Optional<ImpOptions.ImpAddress> impAddress = imp.impAddress();
    Map<DialectPort, Integer> ports = ports();
    InetAddress address = address();
    Path folder = home.create();
    new LoggerFile(folder).entries();
    Host host = new Host(folder, users, Clock.SYSTEM, log);
    HostPorts opened = new HostPorts(host, Clock.SYSTEM, ncp -> {});
    // With an IMP, NET needs --guest on the TCP ports too, even on loopback.
    boolean guestOnPorts = guest || (address.isLoopbackAddress() && impAddress.isEmpty());
    List<String> lines =
        new ArrayList<>(
            opened.listen(
                address,
                guestOnPorts,
                ports.isEmpty() && impAddress.isEmpty()
                    ? DialectPort.from(Hosting.FIRST_PORT)
                    : ports));
    if (impAddress.isPresent()) {
      opened.attach(impAddress.get().imp(), impAddress.get().localPort(), guest);
      lines.add(
          "Listening on UDP port "
              + impAddress.get().localPort()
              + " for the IMP at "
              + impAddress.get().imp());
    }
    lines.forEach(streams::say);
    return opened;
  }

  private Map<DialectPort, Integer> ports() throws UsageException {
    Map<DialectPort, Integer> ports = new EnumMap<>(DialectPort.class);
    Optional.ofNullable(port).ifPresent(number -> ports.put(DialectPort.TELNET_1973, number));
    Optional.ofNullable(port1971).ifPresent(number -> ports.put(DialectPort.TELNET_1971, number));
    Optional.ofNullable(telnetPort).ifPresent(number -> ports.put(DialectPort.RFC_854, number));
    if (ports.values().stream().anyMatch(number -> number < 0 || number > 65_535)) {
      throw new UsageException("a port is a number from 0 to 65535");
    }
    return ports;
  }

  @SuppressWarnings("AddressSelection") // A name with several addresses is served on its first.
  private InetAddress address() throws UsageException {
    try {
      return InetAddress.getByName(bind);
    } catch (UnknownHostException e) {
      throw new UsageException("--bind: " + bind + " is not an address of this computer");
    }
  }
}
