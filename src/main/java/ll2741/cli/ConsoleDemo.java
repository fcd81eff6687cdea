package ll2741.cli;

import java.io.IOException;
import ll2741.demo.Audience;
import ll2741.demo.Demonstration;
import ll2741.demo.Typist;
import ll2741.demo.Visit;
import ll2741.typewriter.Speed;
import ll2741.typewriter.Typewriter;
import ll2741.typewriter.View;

/** The demonstration with no window: its paper goes to standard output. */
final class ConsoleDemo implements Audience {
  private final Streams streams;
  private final ConsolePaper paper;
  private final Typist typist;
  private volatile boolean failed;

  ConsoleDemo(Visit visit, Speed speed, Streams streams) {
    this.streams = streams;
    Typewriter typewriter = visit.session().typewriter();
    typewriter.setSpeed(speed);
    paper = new ConsolePaper(typewriter, streams.out());
    typist = new Typist(visit, this);
  }

  /** Plays the demonstration, and returns the exit status. */
  int run() throws IOException {
    try {
      typist.play(Demonstration.standard());
    } finally {
      paper.finish();
    }
    return failed ? 1 : 0;
  }

  @Override
  public void printed(View view) {
    paper.copy(view, true);
    // Standard output has been closed.
    if (streams.out().checkError()) {
      typist.stop();
    }
  }

  @Override
  public void problem(String sentence) {
    failed = true;
    streams.error(sentence);
  }
}
