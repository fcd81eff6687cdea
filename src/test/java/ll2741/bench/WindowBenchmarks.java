package ll2741.bench;

import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.KeyboardFocusManager;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import java.util.stream.LongStream;
import javax.swing.RepaintManager;
import ll2741.cli.Rig;
import ll2741.client.Profile;
import ll2741.client.Request;
import ll2741.client.SessionOptions;
import ll2741.client.TelnetOperands;
import ll2741.code.Codes;
import ll2741.code.Element;
import ll2741.time.Clock;
import ll2741.typewriter.Speed;
import ll2741.typewriter.Typewriter;
import ll2741.typewriter.View;
import ll2741.ui.Launch;
import ll2741.ui.TerminalWindow;

/** Benchmarks of the window in this process. A time ends when the X server has drawn the result. */
final class WindowBenchmarks {
  private WindowBenchmarks() {}

  /** Strikes and backspaces, so that no carrier return comes into it. */
  static void pace() {
    Typewriter typewriter = new Typewriter(Clock.SYSTEM, 1);
    typewriter.setSpeed(Speed.IBM_2741);
    typewriter.print(Codes.of("x\b".repeat(444)));
    CompletableFuture<Double> done = new CompletableFuture<>();
    long start = System.nanoTime();
    typewriter.then(() -> done.complete(Benchmarks.millisSince(start)));
    Thread motor = typewriter.startMotor();
    double rate = 888_000 / done.join();
    motor.interrupt();
    Benchmarks.report(
        Math.abs(rate / 14.8 - 1) < 0.01,
        "2741 speed over a minute: %.3f characters a second",
        rate);
  }

  static void window() throws Exception {
    Path home = Benchmarks.newHome();
    TerminalWindow window = new TerminalWindow(home);
    try (Rig rig = new Rig(home, Profile.TELNET, Clock.SYSTEM);
        FloodHost endless = new FloodHost(Integer.MAX_VALUE);
        FloodHost tenfold = new FloodHost(2_500_000)) {
      SessionOptions options =
          new SessionOptions(Optional.empty(), Optional.of("%"), Optional.empty(), false, false);
      window.open(
          rig.session,
          rig.hosting(),
          Clock.SYSTEM,
          new Launch(options, Optional.of(Speed.FULL), false, System.err::println));
      Benchmarks.pause(1500);
      Component paper = find(Frame.getFrames()[0]);
      fill(rig, tenfold);
      time(
          "key to ink",
          i ->
              key(
                  paper,
                  i % 60 < 30 ? KeyEvent.VK_UNDEFINED : KeyEvent.VK_BACK_SPACE,
                  0,
                  (char) ('a' + i % 26)));
      time(
          "train switch",
          i ->
              key(
                  paper,
                  KeyEvent.VK_F1 + i % 5,
                  InputEvent.SHIFT_DOWN_MASK,
                  KeyEvent.CHAR_UNDEFINED));
      time("scroll by a page", i -> key(paper, KeyEvent.VK_PAGE_UP, 0, KeyEvent.CHAR_UNDEFINED));
      attention(rig, paper, endless);
    }
  }

  private static Component find(Component within) {
    if ("paper".equals(within.getName()) || !(within instanceof Container container)) {
      return "paper".equals(within.getName()) ? within : null;
    }
    return Arrays.stream(container.getComponents())
        .map(WindowBenchmarks::find)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private static void connect(Rig rig, FloodHost host) {
    rig.session.request(
        new Request.Telnet(TelnetOperands.parse(List.of("127.0.0.1:" + host.port()))));
  }

  private static void fill(Rig rig, FloodHost host) {
    connect(rig, host);
    while (rig.typewriter.view().printLine() < 2_500_000 || !rig.typewriter.view().invited()) {
      Benchmarks.pause(200);
    }
    Benchmarks.pause(500);
    // The paper ends with the flood, the closing notice, the ready message and a blank line.
    long end = rig.typewriter.view().printLine() - 3;
    long wrong =
        LongStream.rangeClosed(1, 999_990)
            .filter(
                back ->
                    !rig.typewriter
                        .lines(end - back, end - back + 1)
                        .get(0)
                        .text(Element.ASCII)
                        .equals(FloodHost.line(2_500_000 - back)))
            .count();
    Benchmarks.report(wrong == 0, "lines lost or changed, of the flood's last 999,990: %d", wrong);
  }

  private static void key(Component paper, int code, int modifiers, char character) {
    int kind = code == KeyEvent.VK_UNDEFINED ? KeyEvent.KEY_TYPED : KeyEvent.KEY_PRESSED;
    KeyboardFocusManager.getCurrentKeyboardFocusManager()
        .redispatchEvent(paper, new KeyEvent(paper, kind, 0, modifiers, code, character));
  }

  /** From posting some work to the event thread until what it made dirty is on the screen. */
  private static double painted(Runnable work) throws Exception {
    long start = System.nanoTime();
    EventQueue.invokeAndWait(
        () -> {
          work.run();
          RepaintManager.currentManager((Component) null).validateInvalidComponents();
          RepaintManager.currentManager((Component) null).paintDirtyRegions();
          Toolkit.getDefaultToolkit().sync();
        });
    return Benchmarks.millisSince(start);
  }

  private static void time(String what, IntConsumer action) throws Exception {
    List<Double> times = new ArrayList<>();
    for (int i = 0; i < 600; i++) {
      int turn = i;
      times.add(painted(() -> action.accept(turn)));
      Benchmarks.pause(20);
    }
    double p99 = Benchmarks.percentile(times, 99);
    Benchmarks.report(
        p99 < 16,
        "%s with a million lines: median %.1f ms, p99 %.1f ms",
        what,
        Benchmarks.median(times),
        p99);
  }

  /**
   * Times ATTN to the paper's last movement in the next half second. The host never stops sending,
   * so printing starts again when the terminal stops skipping its output, after two seconds.
   */
  private static void attention(Rig rig, Component paper, FloodHost host) throws Exception {
    connect(rig, host);
    for (Speed speed : List.of(Speed.IBM_2741, Speed.FULL)) {
      rig.typewriter.setSpeed(speed);
      List<Double> times = new ArrayList<>();
      for (int i = 0; i < 10; i++) {
        Benchmarks.pause(2500);
        long start = System.nanoTime();
        double stopped =
            painted(
                () ->
                    paper.dispatchEvent(
                        new KeyEvent(
                            paper,
                            KeyEvent.KEY_PRESSED,
                            0,
                            0,
                            KeyEvent.VK_PAUSE,
                            KeyEvent.CHAR_UNDEFINED)));
        for (View last = rig.typewriter.view();
            Benchmarks.millisSince(start) < 500;
            Benchmarks.pause(1)) {
          View now = rig.typewriter.view();
          stopped =
              now.printLine() == last.printLine() && now.column() == last.column()
                  ? stopped
                  : Benchmarks.millisSince(start);
          last = now;
        }
        times.add(stopped);
      }
      double worst = Benchmarks.percentile(times, 100);
      Benchmarks.report(
          worst < 50,
          "ATTN in a flood at %s speed: median %.1f ms, worst of 10 %.1f ms",
          speed.word(),
          Benchmarks.median(times),
          worst);
    }
  }
}
