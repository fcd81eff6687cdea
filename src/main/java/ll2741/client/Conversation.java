package ll2741.client;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import ll2741.cms.Cms;
import ll2741.cms.Words;
import ll2741.code.BadTextException;
import ll2741.code.Codes;
import ll2741.net.Failure;
import ll2741.store.Trouble;
import ll2741.typewriter.Keyed;
import ll2741.typewriter.Typewriter;
import org.jspecify.annotations.Nullable;

/** One open connection of the TELNET command, and the loop that serves it while it is current. */
final class Conversation {
  private static final int LINES_AT_ONCE = 64;

  /** Why the loop ended. */
  enum Outcome {
    QUIT,
    CLOSED,
    CLOSED_BY_HOST
  }

  final String tag;
  final Link link;
  final Turns turns;
  final Input input;
  final Output output;
  final Reception reception;
  final RemoteJobs remoteJobs;

  private final Operator operator;
  private final Typewriter typewriter;
  private final Guide guide;
  private final Controls controls;
  private String control = "";
  private boolean lockedForInput;

  /** A file's next line waits for Lincoln to hide it, even in full duplex. */
  private boolean passwordIsNext;

  private @Nullable Outcome outcome;

  Conversation(Operator operator, Cms cms, Link link, String tag, Duplex duplex) {
    this.operator = operator;
    this.link = link;
    this.tag = tag;
    typewriter = operator.typewriter;
    Stage other = link.site.netrjs() ? Stage.REMOTE_JOBS : Stage.CONNECTED;
    guide = new Guide(link.site.profile().isLincoln() ? Stage.LOGIN : other, Stage.CMS);
    turns = new Turns(operator, link, duplex);
    output = new Output(operator, cms.disk(), () -> control);
    input = new Input(cms, link, output::mark);
    reception = new Reception(operator, link, turns, output, guide);
    remoteJobs = new RemoteJobs(operator, cms, link);
    controls = new Controls(this, operator, cms);
  }

  String control() {
    return control;
  }

  void setControl(String newControl) {
    control = newControl;
    typewriter.setLocalEscape(control);
    if (!control.isEmpty()) {
      operator.lastControl = control;
    }
  }

  /** Serves the connection until the user or the host leaves it. */
  Outcome run(Runnable onChange) throws ConnectError {
    outcome = null;
    operator.cue(guide.stage() == Stage.LOGIN ? Stage.CONNECTING : guide.stage());
    takeKeyboard();
    while (outcome == null) {
      operator.checkStop();
      boolean busy = serveKeyboard() || serveRequest();
      if (outcome == null) {
        busy |= serveHost();
      }
      onChange.run();
      if (!busy && outcome == null) {
        output.flush();
        operator.await(
            Math.min(Math.min(turns.deadline(), reception.deadline()), remoteJobs.deadline()));
      }
    }
    input.stop();
    output.flush();
    return outcome;
  }

  /** Sets the typewriter up for this connection. */
  void takeKeyboard() {
    lockedForInput = false;
    typewriter.setLocalEscape(control);
    reception.begin();
    turns.begin();
  }

  void leave(Outcome why) {
    outcome = why;
  }

  private boolean serveHost() throws ConnectError {
    boolean hold =
        operator.holdOutput
            && !turns.isHalf()
            && !turns.hostEchoes()
            && !input.isActive()
            && typewriter.view().pasteLeft() == 0;
    boolean over = reception.isOver();
    boolean busy = reception.pump(hold);
    if (remoteJobs.pump()) {
      turns.busy();
      busy = true;
    }
    if (over) {
      Optional<Failure> failure =
          link.wasTurnedAway() ? Optional.of(Failure.REFUSED) : link.connection.failure();
      if (failure.isPresent()) {
        throw new ConnectError(failure.get(), link.site);
      }
      outcome = Outcome.CLOSED_BY_HOST;
      return true;
    }
    busy |= feed();
    if (turns.isUsersTurn() && !input.isActive()) {
      turns.offer(guide.stage());
    }
    return busy || reception.isOver();
  }

  private boolean serveKeyboard() throws ConnectError {
    Keyed keyed = typewriter.take();
    if (keyed instanceof Keyed.Entry entry) {
      enter(entry);
    } else if (keyed instanceof Keyed.Keys keys) {
      // The host echoes these, or does not if they are a password. We cannot tell which.
      link.send(KeyCoding.text(keys.text(), keys.coded() ? control : "").take(), true);
    } else if (keyed instanceof Keyed.Attention attention) {
      turns.keyed();
      reception.attention(attention.dropped());
      stopInput();
      callForAttention();
    }
    return keyed != null;
  }

  private void enter(Keyed.Entry entry) throws ConnectError {
    turns.keyed();
    String text = entry.text();
    if (!entry.verbatim() && KeyCoding.isCommand(text, control)) {
      String command = operator.asShown(text.substring(2));
      // An error message would put a hidden line on the paper.
      if (!entry.hidden() || controls.has(command)) {
        controls.obey(command);
      }
    } else if (entry.verbatim() || !text.isEmpty() || turns.sendsNullLines()) {
      Codes codes = entry.verbatim() ? Codes.line(text) : KeyCoding.line(text, control);
      if (IntStream.range(0, codes.length()).allMatch(i -> link.carries(codes.at(i)))) {
        guide.keyed(text);
        send(codes, entry.hidden());
      } else {
        operator.say("NOT SENT: THE LINE HAS A CHARACTER THAT THIS HOST'S CODE LACKS");
      }
    }
    if (!turns.hostEchoes()) {
      output.lineKeyed();
    }
    reception.lineEnded();
    reception.release();
  }

  private void send(Codes codes, boolean hidden) {
    if (!hidden && !link.isHidden()) {
      output.fromUser(codes);
    }
    link.send(codes, hidden);
    turns.sent(codes);
  }

  void callForAttention() {
    link.attention();
    expectAttention();
  }

  void expectAttention() {
    guide.attention(true);
    turns.attention();
  }

  private boolean serveRequest() throws ConnectError {
    Request request = operator.requests.peek();
    if (request instanceof Request.Telnet) {
      // The local CMS will serve it. A connection that was never used is not worth coming back to.
      outcome = link.isUsed() ? Outcome.QUIT : Outcome.CLOSED;
      typewriter.abandonLine();
      typewriter.purge();
      return true;
    }
    if (request == null) {
      return false;
    }
    operator.requests.remove();
    if (request instanceof Request.Control command) {
      controls.obey(command.command());
    } else if (request instanceof Request.SendFile send) {
      sendFile(send.file());
    } else if (request instanceof Request.Capture capture) {
      output.capture(capture.file());
    } else if (request == Request.Action.HIDE_NEXT_LINE) {
      reception.hideNextLine();
    } else {
      externalInterrupt();
    }
    return true;
  }

  /**
   * Stops a file or a transfer if there is one; else gives the user the keyboard and the ribbon.
   */
  private void externalInterrupt() {
    if (!input.isActive()) {
      remoteJobs.interrupt();
      reception.restorePrint();
    }
    stopInput();
    turns.unlock();
  }

  private void sendFile(Path file) {
    try {
      input.sendVerbatim(file);
    } catch (IOException e) {
      operator.listener.problem(
          "Nothing was sent. "
              + (e instanceof BadTextException ? "" : file + ": ")
              + Trouble.reason(e)
              + ".");
    }
  }

  /** Sends the lines of a file that the host is ready for, and says whether there were any. */
  private boolean feed() {
    if (input.isActive() != lockedForInput) {
      lockedForInput = input.isActive();
      if (lockedForInput) {
        typewriter.retract();
      } else {
        turns.setKeyboard();
      }
    }
    int count = 0;
    try {
      while (count < LINES_AT_ONCE
          && input.isActive()
          && (input.isExhausted() || hostTakesALine())) {
        count++;
        Codes line = input.next();
        if (line == null) {
          operator.listener.notice(input.summary());
        } else {
          passwordIsNext =
              guide.stage() == Stage.LOGIN
                  && Words.abbreviates(new Words(line.toString()).get(0), "Login");
          send(line, false);
        }
      }
    } catch (IOException e) {
      operator.say(Cms.explain(e));
      stopInput();
    }
    return count > 0;
  }

  private boolean hostTakesALine() {
    return link.connection.ready() && ((turns.streams() && !passwordIsNext) || turns.isUsersTurn());
  }

  private void stopInput() {
    if (input.isActive()) {
      operator.say("INPUT STOPPED. THE NEXT LINE IS " + input.stop());
    }
  }

  /** Hangs up, and finishes every file. */
  void close() {
    input.stop();
    remoteJobs.close();
    output.close();
    link.connection.close();
  }
}
