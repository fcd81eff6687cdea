package ll2741.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import ll2741.client.Hosting;
import ll2741.client.Profile;
import ll2741.client.Session;
import ll2741.client.SessionListener;
import ll2741.client.SessionOptions;
import ll2741.client.Stage;
import ll2741.client.Status;
import ll2741.demo.Visit;
import ll2741.ssh.SshEnvironment;
import ll2741.testing.Changes;
import ll2741.testing.ManualClock;
import ll2741.testing.PaperText;
import ll2741.time.Clock;
import ll2741.typewriter.Typewriter;
import ll2741.typewriter.View;

/** A whole terminal with no window, wired as the program wires it, and methods that type at it. */
public final class Rig implements AutoCloseable, SessionListener {
  public final Session session;
  public final Typewriter typewriter;
  public final List<String> problems = new CopyOnWriteArrayList<>();
  public final List<String> advice = new CopyOnWriteArrayList<>();
  public final List<String> notices = new CopyOnWriteArrayList<>();
  public final List<Status.Progress> progress = new CopyOnWriteArrayList<>();
  public final Queue<String> traffic = new ConcurrentLinkedQueue<>();
  public volatile Status status = Status.LOCAL;
  public volatile Stage stage;
  public volatile boolean monitoring;

  private final Backend backend;
  private final Clock clock;
  private Thread motor;
  private long firstUnreadLine;

  public Rig(Path home, Profile profile, Clock clock) {
    this.clock = clock;
    backend = new Backend(home, profile, Typewriter.PAPER_LINES, clock, this::problem);
    session = backend.session;
    typewriter = session.typewriter();
    session.directory().setSshEnvironment(new SshEnvironment(home, home.resolve(".ssh"), ""));
  }

  /** Visits on scratch disks in a home, whose typewriters keep a clock of their own. */
  public static Visit.Opener visits(Path home, Clock pace) {
    return new ScratchVisits(home, pace);
  }

  public Hosting hosting() {
    return backend.ports;
  }

  /** Starts at the local CMS. A control character that is not empty answers TELNET's question. */
  public Rig start(String control) {
    typewriter.observe(stroke -> Changes.announce());
    motor = typewriter.startMotor();
    session.start(
        new SessionOptions(
            Optional.empty(),
            Optional.of(control).filter(each -> !each.isEmpty()),
            Optional.empty(),
            false,
            false),
        this);
    await(view -> view.invited());
    takeNewText();
    return this;
  }

  /** Waits for a state, letting no time pass on a manual clock. */
  public void await(Predicate<View> state) {
    Changes.await(() -> state.test(typewriter.view()), this::tail);
  }

  /** Waits for a state, letting short times pass on a manual clock. */
  public void runUntil(Predicate<View> state) {
    if (clock instanceof ManualClock manual) {
      manual.runUntil(() -> state.test(typewriter.view()), this::tail);
    } else {
      await(state);
    }
  }

  /** Keys a line as soon as the keyboard is unlocked. */
  public void key(String line) {
    await(view -> !view.locked());
    // The typewriter's own lock keeps the answer from printing between these two.
    synchronized (typewriter) {
      assertThat(typewriter.enter(line)).isTrue();
      firstUnreadLine = typewriter.view().printLine();
    }
  }

  /** Keys each line at its turn, and gives what was printed after the last, without times. */
  public String say(String... lines) {
    for (String line : lines) {
      runUntil(View::invited);
      key(line);
    }
    return answer();
  }

  /** Waits for the user's turn, and gives what has been printed since the last look. */
  public String answer() {
    runUntil(view -> view.invited() && !view.printing());
    return takeNewText().replaceAll("T=\\d+\\.\\d\\d/\\d+\\.\\d\\d  [\\d:]{8}\n\n", "T\n");
  }

  private String takeNewText() {
    long from = firstUnreadLine;
    firstUnreadLine = typewriter.view().printLine();
    return PaperText.from(from, typewriter);
  }

  public void awaitPaper(String text) {
    Changes.await(() -> tail().contains(text), () -> text + " in " + tail());
  }

  /** Waits until it is the user's turn, and the paper ends with this text. */
  public void awaitPrompt(String text) {
    await(view -> view.invited() && paper().endsWith(text));
  }

  public String paper() {
    return PaperText.from(0, typewriter);
  }

  private String tail() {
    return PaperText.from(Math.max(0, typewriter.view().printLine() - 60), typewriter);
  }

  /** Connects to the built-in Lincoln in a mode, and logs in as far as CMS. */
  public void logIn(String mode) {
    say("telnet ll " + mode, "login net", "arpa", "ipl cms");
  }

  @Override
  public void status(Status newStatus) {
    newStatus.current().flatMap(Status.Connected::progress).ifPresent(progress::add);
    status = newStatus;
    Changes.announce();
  }

  @Override
  public void stage(Stage newStage) {
    stage = newStage;
    Changes.announce();
  }

  @Override
  public void problem(String sentence) {
    problems.add(sentence);
    Changes.announce();
  }

  @Override
  public void advice(String hint) {
    advice.add(hint);
  }

  @Override
  public void notice(String sentence) {
    notices.add(sentence);
    Changes.announce();
  }

  @Override
  public boolean isMonitoring() {
    return monitoring;
  }

  @Override
  public void traffic(boolean sent, String hex, String words) {
    traffic.add((sent ? "> " : "< ") + hex + " " + words);
    Changes.announce();
  }

  @Override
  public void close() {
    backend.stop();
    if (motor != null) {
      motor.interrupt();
    }
  }
}
