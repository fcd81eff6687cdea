package ll2741.cli;

import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.KeyboardFocusManager;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import ll2741.client.Profile;
import ll2741.client.SessionOptions;
import ll2741.client.TelnetOperands;
import ll2741.demo.Visit;
import ll2741.testing.PaperText;
import ll2741.time.Clock;
import ll2741.typewriter.Speed;
import ll2741.typewriter.Typewriter;
import ll2741.ui.exhibit.Exhibit;
import ll2741.ui.exhibit.ExhibitWindow;

/** An exhibit at full speed, wired as the program wires it, and a view of its latest visit. */
public final class ExhibitRig implements AutoCloseable {
  public final List<String> errors = new CopyOnWriteArrayList<>();
  public final AtomicInteger visits = new AtomicInteger();
  public final AtomicInteger demonstrations = new AtomicInteger();
  public final ExhibitWindow window;
  public final Frame frame;

  private final ExhibitHosts hosts;
  private volatile Visit latest;

  /** The host is a command line's operands, or empty. The clock measures idleness. */
  public ExhibitRig(Path home, String host, Clock clock) {
    Optional<TelnetOperands> given =
        Optional.of(host)
            .filter(words -> !words.isEmpty())
            .map(words -> TelnetOperands.parse(List.of(words.split(" "))));
    hosts = new ExhibitHosts(home, Profile.TELNET, given, Optional.empty(), errors::add);
    SessionOptions session =
        new SessionOptions(given, Optional.empty(), Optional.empty(), false, false)
            .startingWith(() -> TelnetOperands.LINCOLN);
    window =
        ExhibitWindow.open(
            new Exhibit(
                home,
                () -> open(hosts.visits, visits),
                () -> open(hosts.demonstrations, demonstrations),
                session,
                Optional.of(Speed.FULL),
                120 * Clock.SECOND,
                false,
                errors::add),
            clock);
    frame = Arrays.stream(Frame.getFrames()).filter(Frame::isShowing).findFirst().orElseThrow();
  }

  private Visit open(Visit.Opener opener, AtomicInteger count) throws IOException {
    Visit visit = opener.open();
    latest = visit;
    count.incrementAndGet();
    return visit;
  }

  public Typewriter typewriter() {
    return latest.session().typewriter();
  }

  /** The latest visit's home. */
  public Path scratch() {
    return latest.session().diskFolder().getParent();
  }

  public boolean isUsersTurn() {
    return latest != null && typewriter().view().invited() && !typewriter().view().printing();
  }

  public String paper() {
    return latest == null ? "" : PaperText.of(typewriter());
  }

  /** Sends a key's events the way that the system's go, and waits until they are handled. */
  public void key(int code, int modifiers, char character) {
    CompletableFuture.runAsync(
            () -> {
              send(KeyEvent.KEY_PRESSED, code, modifiers, character);
              if (character != KeyEvent.CHAR_UNDEFINED) {
                send(KeyEvent.KEY_TYPED, KeyEvent.VK_UNDEFINED, modifiers, character);
              }
              send(KeyEvent.KEY_RELEASED, code, modifiers, character);
            },
            EventQueue::invokeLater)
        .join();
  }

  public void key(int code) {
    key(code, 0, KeyEvent.CHAR_UNDEFINED);
  }

  /** For the event thread. */
  public void send(int id, int code, int modifiers, char character) {
    KeyboardFocusManager.getCurrentKeyboardFocusManager()
        .dispatchEvent(new KeyEvent(frame, id, 0, modifiers, code, character));
  }

  /** Keys a line and Return. */
  public void enter(String line) {
    line.chars()
        .forEach(each -> key(each == '\t' ? KeyEvent.VK_TAB : KeyEvent.VK_A, 0, (char) each));
    key(KeyEvent.VK_ENTER, 0, '\n');
  }

  /** Leaves as staff do. */
  @Override
  public void close() {
    if (frame.isShowing()) {
      key(
          KeyEvent.VK_X,
          InputEvent.CTRL_DOWN_MASK | InputEvent.ALT_DOWN_MASK | InputEvent.SHIFT_DOWN_MASK,
          KeyEvent.CHAR_UNDEFINED);
    }
    window.awaitClose();
    hosts.close();
  }
}
