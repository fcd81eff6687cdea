package ll2741.cli;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import ll2741.client.Profile;
import ll2741.client.SessionOptions;
import ll2741.client.TelnetOperands;
import ll2741.client.Terms;
import ll2741.code.Element;
import ll2741.demo.Visit;
import ll2741.store.IniFile;
import ll2741.store.Scratch;
import ll2741.store.Trouble;
import ll2741.time.Clock;
import ll2741.time.Faults;
import ll2741.time.HurriedClock;
import ll2741.typewriter.Speed;
import ll2741.typewriter.Typewriter;
import ll2741.ui.Launch;
import ll2741.ui.TerminalWindow;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The terminal itself, in a window or on the console. */
@CommandLine.Command(
    name = "java -jar ll2741.jar",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    customSynopsis = {
      "java -jar ll2741.jar [OPTIONS] [HOST [TAG] [OPEN|RESUME] [ASCII|EBCDIC]",
      "                                      [FULLDUP|HALFDUP]]",
      "       java -jar ll2741.jar serve|user|print ...   (each has its own --help)"
    },
    description = "An IBM 2741 terminal, with Lincoln Laboratory's CP/CMS of 1973 built in.")
final class TerminalAction implements Action {
  /** The console writes lines out as they are printed, so its paper need only hold one batch. */
  private static final int CONSOLE_PAPER = 300_000;

  /** The names of the profiles, for the help. */
  static final class ProfileWords implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Profile.values()).map(Profile::word).iterator();
    }
  }

  @Mixin private HomeOption home = new HomeOption();

  @Option(
      names = "--console",
      description = "No window: standard input is the keyboard, standard output the paper.")
  private boolean console;

  @Option(
      names = "--demo",
      description = "Types a visit by itself, on a scratch disk. Any key ends it.")
  private boolean demo;

  @Mixin private ExhibitOptions exhibit = new ExhibitOptions();

  @Option(names = "--control", paramLabel = "C", description = "Answers ENTER CONTROL CHARACTER.")
  private @Nullable String control;

  @Option(
      names = "--profile",
      paramLabel = "NAME",
      completionCandidates = ProfileWords.class,
      description =
          "For a HOST given as an address: ${COMPLETION-CANDIDATES}. The default is telnet.")
  private @Nullable String profile;

  @Option(names = "--element", paramLabel = "NAME", description = "2741, pn, tn, ascii or apl.")
  private @Nullable String element;

  @Option(
      names = "--speed",
      paramLabel = "NAME",
      description = "2741, 30, 120 or full. The console starts at full.")
  private @Nullable String speed;

  @Option(
      names = "--exit-on-close",
      description = "Leave when the connection has closed and all is printed.")
  private boolean exitOnClose;

  @Mixin private ImpOptions imp = new ImpOptions();

  @Option(names = "--guest", description = "Let callers on the IMP log in as NET.")
  private boolean guest;

  @Parameters(
      paramLabel = "HOST",
      description =
          "An ARPANET mnemonic or hexadecimal number, a saved host, name:port, or for SSH user@host or ssh://user@host:port.")
  private List<String> operands = new ArrayList<>();

  @Override
  public int run(Streams streams) throws UsageException, IOException {
    SessionOptions options;
    Profile defaultProfile;
    Optional<Speed> givenSpeed;
    try {
      options = sessionOptions();
      defaultProfile = profile == null ? Profile.TELNET : Profile.named(profile);
      givenSpeed =
          speed == null
              ? Optional.empty()
              : Optional.of(IniFile.choice(speed, Speed.values(), Speed::word));
    } catch (IllegalArgumentException e) {
      throw new UsageException(e.getMessage());
    }
    Optional<ImpOptions.ImpAddress> impAddress = imp.impAddress();
    boolean exhibiting = exhibit.isWanted(options, clashWithExhibit(), impAddress.isPresent());
    if (console && demo) {
      return demonstrate(givenSpeed.filter(given -> given != Speed.FULL), streams);
    }
    if (console) {
      Backend backend = assemble(home.create(), defaultProfile, impAddress, streams::error);
      backend.session.typewriter().setSpeed(givenSpeed.orElse(Speed.FULL));
      boolean allDone = new ConsoleFrontEnd(backend.session, streams, Clock.SYSTEM).run(options);
      return Math.max(backend.stop(), allDone ? 0 : 1);
    }
    try {
      if (GraphicsEnvironment.isHeadless()) {
        throw new HeadlessException();
      }
      Launch launch = new Launch(options, givenSpeed, impAddress.isPresent(), streams::error);
      if (exhibiting) {
        exhibit.run(home.create(), launch, demo, defaultProfile, impAddress);
        return 0;
      }
      return openWindow(launch, defaultProfile, impAddress);
    } catch (AWTError | LinkageError | HeadlessException e) {
      throw new IOException("there is no display for the window; use --console, or serve", e);
    }
  }

  private Optional<String> clashWithExhibit() {
    return Optional.ofNullable(
        console ? "--console" : exitOnClose ? "--exit-on-close" : guest ? "--guest" : null);
  }

  /**
   * Plays the demonstration on the console. With no speed given it runs at the 2741's, on a clock
   * that skips the waits.
   */
  private int demonstrate(Optional<Speed> givenSpeed, Streams streams)
      throws UsageException, IOException {
    if (!operands.isEmpty()) {
      throw new UsageException("the demonstration visits the built-in Lincoln, and takes no HOST");
    }
    Path folder = home.create();
    Scratch.sweep(folder);
    ScratchVisits visits =
        new ScratchVisits(
            folder, givenSpeed.isPresent() ? Clock.SYSTEM : new HurriedClock(Clock.SYSTEM));
    Runtime.getRuntime().addShutdownHook(new Thread(visits::close));
    try (Visit visit = visits.open()) {
      return new ConsoleDemo(visit, givenSpeed.orElse(Speed.IBM_2741), streams).run();
    }
  }

  private SessionOptions sessionOptions() {
    if (control != null) {
      Terms.checkControl(control);
    }
    return new SessionOptions(
        operands.isEmpty() ? Optional.empty() : Optional.of(TelnetOperands.parse(operands)),
        Optional.ofNullable(control),
        element == null
            ? Optional.empty()
            : Optional.of(IniFile.choice(element, Element.values(), Element::word)),
        exitOnClose,
        console);
  }

  private Backend assemble(
      Path folder,
      Profile defaultProfile,
      Optional<ImpOptions.ImpAddress> impAddress,
      Consumer<String> complaints)
      throws IOException {
    Backend backend =
        new Backend(
            folder,
            defaultProfile,
            console ? CONSOLE_PAPER : Typewriter.PAPER_LINES,
            Clock.SYSTEM,
            complaints);
    if (impAddress.isPresent()) {
      backend.ports.attach(impAddress.get().imp(), impAddress.get().localPort(), guest);
    }
    Runtime.getRuntime().addShutdownHook(new Thread(backend::stop));
    return backend;
  }

  private int openWindow(
      Launch launch, Profile defaultProfile, Optional<ImpOptions.ImpAddress> impAddress)
      throws IOException {
    try {
      Path folder = home.create();
      TerminalWindow window = new TerminalWindow(folder);
      Backend backend = assemble(folder, defaultProfile, impAddress, window::complain);
      ScratchVisits visits = new ScratchVisits(folder, Clock.SYSTEM);
      window.open(backend.session, backend.ports, Clock.SYSTEM, launch.showing(visits, demo));
      Runtime.getRuntime().addShutdownHook(new Thread(visits::close));
      Thread.setDefaultUncaughtExceptionHandler(
          (thread, e) -> window.complain(Faults.describeInWindow(e)));
      window.awaitClose();
      return backend.stop();
    } catch (IOException e) {
      return fail(launch, Trouble.reason(e));
    } catch (CompletionException | IllegalStateException e) {
      return fail(launch, Faults.describe(Objects.requireNonNullElse(e.getCause(), e)));
    }
  }

  private static int fail(Launch launch, String reason) {
    launch.errors().accept(reason);
    TerminalWindow.showFailure(reason);
    return 1;
  }
}
