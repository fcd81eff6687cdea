package ll2741.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import ll2741.client.ArpanetHost;
import ll2741.client.Directory;
import ll2741.client.Profile;
import ll2741.client.SavedHosts;
import ll2741.client.Session;
import ll2741.cms.Devices;
import ll2741.host.Entrance;
import ll2741.host.Host;
import ll2741.net.ncp.LocalImp;
import ll2741.net.ncp.Ncp;
import ll2741.rjs.Ccn;
import ll2741.time.Clock;
import ll2741.typewriter.Typewriter;

/** Everything behind the terminal: the typewriter, the session, and the built-in hosts. */
final class Workstation {
  /** The terminal's own number on the built-in network: the third port of Lincoln's IMP. */
  private static final int OWN_HOST = 0x8A;

  final Session session;
  final Exchange exchange;

  private final List<Ncp> ncps;
  private boolean stopped;
  private int status;

  /** A complaint is a sentence about a damaged file. */
  Workstation(
      Path home, Profile profile, int paperLines, Clock clock, Consumer<String> complaints) {
    LocalImp imp = new LocalImp();
    Ncp own = new Ncp(imp.port(OWN_HOST), clock);
    Ncp lincoln = new Ncp(imp.port(ArpanetHost.LL.number()), clock);
    Ncp ccn = new Ncp(imp.port(ArpanetHost.CCN.number()), clock);
    ncps = List.of(own, lincoln, ccn);
    Devices devices = Devices.local(home);
    Host host = new Host(home, Host.STANDARD_USERS, clock, line -> {});
    host.listen(lincoln, Entrance.builtIn(devices.printer()));
    Ccn.listen(ccn, home.resolve("ccn"), clock);
    Directory directory = new Directory(new SavedHosts(home, complaints), own, profile);
    exchange = new Exchange(host, clock, directory::attach);
    session = new Session(new Typewriter(clock, paperLines), home, devices, directory, clock);
  }

  /** Closes everything, keeping unfiled work, and gives the exit status. May be called again. */
  synchronized int stop() {
    if (!stopped) {
      stopped = true;
      status = session.stop();
      exchange.close();
      ncps.forEach(Ncp::close);
    }
    return status;
  }
}
