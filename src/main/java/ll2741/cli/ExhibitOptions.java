package ll2741.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import ll2741.client.Profile;
import ll2741.client.SessionOptions;
import ll2741.client.TelnetOperands;
import ll2741.code.Numbers;
import ll2741.net.ncp.Ncp;
import ll2741.time.Clock;
import ll2741.ui.Launch;
import ll2741.ui.exhibit.Exhibit;
import ll2741.ui.exhibit.ExhibitWindow;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Checks the exhibit's options, and runs it. */
final class ExhibitOptions {
  private static final int DEFAULT_IDLE_SECONDS = 120;
  private static final int MAX_IDLE_SECONDS = 86_400;

  @Option(
      names = "--exhibit",
      description =
          "Full screen, for a gallery: one host, and scratch disks. Ctrl+Alt+Shift+X leaves.")
  private boolean exhibit;

  @Option(
      names = "--idle",
      paramLabel = "SECONDS",
      description =
          "How long the exhibit waits before it warns and starts again; 120 if not given.")
  private @Nullable String idle;

  /**
   * Returns true if an exhibit was asked for, after checking the options that go with it.
   *
   * @param clash another option that was given and cannot be used in an exhibit
   */
  boolean isWanted(SessionOptions session, Optional<String> clash, boolean hasImp)
      throws UsageException {
    if (!exhibit) {
      if (idle != null) {
        throw new UsageException("--idle goes with --exhibit");
      }
      return false;
    }
    if (clash.isPresent()) {
      throw new UsageException("--exhibit cannot go with " + clash.get());
    }
    if (session.first().filter(TelnetOperands::resume).isPresent()) {
      throw new UsageException("an exhibit has no connection to RESUME");
    }
    if (hasImp && session.first().isEmpty()) {
      throw new UsageException("an exhibit on an IMP needs a HOST");
    }
    if (idle != null && Numbers.parse(idle, 1, MAX_IDLE_SECONDS).isEmpty()) {
      throw new UsageException("--idle takes a number of seconds from 1 to " + MAX_IDLE_SECONDS);
    }
    return true;
  }

  private int idleSeconds() {
    return idle == null ? DEFAULT_IDLE_SECONDS : Integer.parseInt(idle);
  }

  /** Runs the exhibit until staff end it. */
  void run(
      Path home,
      Launch launch,
      boolean demo,
      Profile profile,
      Optional<ImpOptions.ImpAddress> impAddress)
      throws IOException {
    Optional<Ncp> imp =
        impAddress.isEmpty()
            ? Optional.empty()
            : Optional.of(
                HostPorts.join(impAddress.get().imp(), impAddress.get().localPort(), Clock.SYSTEM));
    SessionOptions session = launch.session().startingWith(() -> TelnetOperands.LINCOLN);
    try (ExhibitHosts hosts =
        new ExhibitHosts(home, profile, launch.session().first(), imp, launch.errors())) {
      Runtime.getRuntime().addShutdownHook(new Thread(hosts::close));
      hosts.check(session.first().orElseThrow());
      ExhibitWindow window =
          ExhibitWindow.open(
              new Exhibit(
                  home,
                  hosts.visits,
                  hosts.demonstrations,
                  session,
                  launch.speed(),
                  idleSeconds() * Clock.SECOND,
                  demo,
                  launch.errors()),
              Clock.SYSTEM);
      Thread.setDefaultUncaughtExceptionHandler((thread, e) -> window.fault(e));
      window.awaitClose();
    }
  }
}
