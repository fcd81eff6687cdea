package ll2741.ui;

import java.awt.EventQueue;
import java.util.Optional;
import java.util.function.Supplier;
import ll2741.client.SessionListener;
import ll2741.client.Stage;
import ll2741.client.Status;
import ll2741.ui.dialog.LineTap;
import ll2741.ui.panel.HintLine;
import ll2741.ui.settings.RecentHost;
import ll2741.ui.settings.Settings;
import ll2741.ui.state.TerminalState;

/** Receives the session's events, on any thread, and passes each to the part that shows it. */
final class SessionRelay implements SessionListener {
  private final TerminalState state;
  private final Supplier<HintLine> hints;
  private final LineTap tap;
  private final Settings settings;
  private final Launch launch;
  private final Runnable onEnd;
  private volatile Optional<String> control = Optional.empty();

  /** {@code hints} is called only on the event thread, after that thread has built the window. */
  SessionRelay(
      TerminalState state,
      Supplier<HintLine> hints,
      LineTap tap,
      Settings settings,
      Launch launch,
      Runnable onEnd) {
    this.state = state;
    this.hints = hints;
    this.tap = tap;
    this.settings = settings;
    this.launch = launch;
    this.onEnd = onEnd;
  }

  @Override
  public void status(Status status) {
    Optional<Status.Connected> host = status.current();
    Optional<String> before = control;
    control = host.map(Status.Connected::control);
    if (host.isPresent() && !control.equals(before)) {
      EventQueue.invokeLater(() -> remember(host.get()));
    }
    state.setStatus(status);
  }

  private void remember(Status.Connected host) {
    settings.recent.set(new RecentHost(host.profile(), host.again()).before(settings.recent.get()));
    if (!host.control().isEmpty() && launch.session().control().isEmpty()) {
      settings.control.set(host.control());
    }
  }

  @Override
  public void stage(Stage stage) {
    state.setStage(stage);
  }

  @Override
  public void notice(String sentence) {
    EventQueue.invokeLater(() -> hints.get().notice(sentence));
  }

  @Override
  public void advice(String hint) {
    EventQueue.invokeLater(() -> hints.get().advise(hint));
  }

  @Override
  public void problem(String sentence) {
    launch.errors().accept(sentence);
    EventQueue.invokeLater(() -> hints.get().problem(sentence));
  }

  @Override
  public boolean isMonitoring() {
    return tap.isOpen();
  }

  @Override
  public void traffic(boolean sent, String hex, String words) {
    tap.add(sent, hex, words);
  }

  @Override
  public void ended() {
    EventQueue.invokeLater(onEnd);
  }
}
