package ll2741.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import ll2741.client.ArpanetHost;
import ll2741.client.Directory;
import ll2741.client.Profile;
import ll2741.client.SavedHosts;
import ll2741.client.Session;
import ll2741.host.Entrance;
import ll2741.host.Host;
import ll2741.net.ncp.LocalImp;
import ll2741.net.ncp.Ncp;
import ll2741.rjs.Ccn;
import ll2741.store.Drafts;
import ll2741.store.Scratch;
import ll2741.time.Clock;
import ll2741.time.Threads;
import ll2741.typewriter.Typewriter;
import org.jspecify.annotations.Nullable;

/** Everything behind the terminal: the typewriter, the session, and the built-in hosts. */
final class Backend {
  /** The terminal's own number on the built-in network: the third port of Lincoln's IMP. */
  private static final int OWN_HOST = 0x8A;

  final Session session;
  final HostPorts ports;

  private final Path home;
  private final Clock clock;
  private final Host host;
  private final List<Ncp> ncps = new CopyOnWriteArrayList<>();
  private volatile @Nullable Ccn ccn;
  private boolean stopped;
  private int status;

  /**
   * @param complaints receives a sentence for each mistake in the hosts file
   */
  Backend(Path home, Profile profile, int paperLines, Clock clock, Consumer<String> complaints) {
    this(
        home,
        new SavedHosts(home, complaints),
        profile,
        new Typewriter(clock, paperLines),
        clock,
        false);
    Threads.start(
        "sweep",
        () -> {
          Drafts.sweepHome(home);
          Scratch.sweep(home);
        });
  }

  /**
   * For a scratch home, which has no old files to clean up. See {@link Session} for {@code
   * confined}.
   */
  Backend(
      Path home,
      SavedHosts saved,
      Profile profile,
      Typewriter typewriter,
      Clock clock,
      boolean confined) {
    this.home = home;
    this.clock = clock;
    host = new Host(home, Host.STANDARD_USERS, clock, line -> {});
    Directory directory = new Directory(saved, this::builtInNetwork, profile);
    ports = new HostPorts(host, clock, directory::attach);
    session = new Session(typewriter, home, directory, clock, confined);
    host.onComputing(session::noteComputing);
  }

  /**
   * Returns the terminal's NCP on the network of the built-in hosts, starting that network on first
   * use.
   */
  private Ncp builtInNetwork() {
    if (ncps.isEmpty()) {
      LocalImp imp = new LocalImp();
      Ncp own = new Ncp(imp.port(OWN_HOST), clock);
      Ncp lincoln = new Ncp(imp.port(ArpanetHost.LL.number()), clock);
      Ncp ucla = new Ncp(imp.port(ArpanetHost.CCN.number()), clock);
      ncps.addAll(List.of(own, lincoln, ucla));
      host.listen(lincoln, Entrance.builtIn(session.printer()));
      ccn = Ccn.start(ucla, home.resolve("ccn"), clock);
    }
    return ncps.get(0);
  }

  /**
   * Closes everything, saving unfiled work, and returns the exit status. It is safe to call twice.
   */
  synchronized int stop() {
    if (!stopped) {
      stopped = true;
      status = session.stop();
      ports.close();
      ncps.forEach(Ncp::close);
      Optional.ofNullable(ccn).ifPresent(Ccn::stop);
    }
    return status;
  }
}
