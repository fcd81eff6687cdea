package ll2741.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import ll2741.client.Profile;
import ll2741.client.SavedHosts;
import ll2741.client.TelnetOperands;
import ll2741.demo.Visit;
import ll2741.host.GuestDisk;
import ll2741.net.ncp.Ncp;
import ll2741.store.Scratch;
import ll2741.time.Clock;
import ll2741.typewriter.Typewriter;

/**
 * Creates and closes an exhibit's backends: one for each visitor, and one for each demonstration.
 */
final class ExhibitHosts implements AutoCloseable {
  final ScratchVisits visits;
  final ScratchVisits demonstrations;

  private final Path home;
  private final Profile profile;
  private final Optional<SavedHosts> saved;
  private final Optional<Ncp> imp;

  /**
   * @param host the host named on the command line. If there is none, saved hosts are not read, so
   *     none can replace the built-in Lincoln
   * @param imp the NCP that reaches that host, if it needs one. It accepts no calls
   */
  ExhibitHosts(
      Path home,
      Profile profile,
      Optional<TelnetOperands> host,
      Optional<Ncp> imp,
      Consumer<String> complaints) {
    this.home = home;
    this.profile = profile;
    this.imp = imp;
    saved = host.map(given -> new SavedHosts(home, complaints));
    visits = new ScratchVisits(home, Clock.SYSTEM, this::backend);
    demonstrations = new ScratchVisits(home, Clock.SYSTEM);
    Scratch.sweep(home);
  }

  private Backend backend(Path scratch, Typewriter typewriter) throws IOException {
    GuestDisk.copy(home, scratch);
    SavedHosts hosts = saved.orElseGet(() -> new SavedHosts(scratch, line -> {}));
    Backend backend = new Backend(scratch, hosts, profile, typewriter, Clock.SYSTEM, true);
    Files.createDirectories(backend.session.diskFolder());
    imp.ifPresent(backend.session.directory()::attach);
    return backend;
  }

  /**
   * Checks at start-up that the host can be called, so that staff see any error and visitors do
   * not.
   */
  void check(TelnetOperands host) throws IOException {
    try (Visit trial = visits.open()) {
      trial.session().directory().check(host.host());
    }
  }

  @Override
  public void close() {
    visits.close();
    demonstrations.close();
    imp.ifPresent(HostPorts::leave);
  }
}
