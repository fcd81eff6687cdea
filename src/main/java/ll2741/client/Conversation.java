package ll2741.client;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import ll2741.client.transfer.FileInput;
import ll2741.client.transfer.FileOutput;
import ll2741.client.transfer.RemoteJobs;
import ll2741.client.turn.TurnTaking;
import ll2741.cms.Cms;
import ll2741.cms.scan.Tokens;
import ll2741.code.BadTextException;
import ll2741.code.Codes;
import ll2741.code.ControlCharacter;
import ll2741.code.Ebcdic;
import ll2741.net.Failure;
import ll2741.rjs.Device;
import ll2741.store.Trouble;
import ll2741.telnet.Code;
import ll2741.telnet.Conventions;
import ll2741.time.Clock;
import ll2741.typewriter.Keyed;
import ll2741.typewriter.Typewriter;
import org.jspecify.annotations.Nullable;

/** One open connection of the TELNET command, and the loop that serves it while it is current. */
final class Conversation {
  private static final int MAX_LINES_PER_PASS = 64;

  /** The reason that {@link #run} returned. */
  enum Outcome {
    QUIT,
    CLOSED,
    CLOSED_BY_HOST
  }

  final String tag;
  final HostConnection host;
  final TurnTaking turns;
  final FileInput fileInput;
  final FileOutput fileOutput;
  final HostOutput hostOutput;
  final RemoteJobs remoteJobs;

  private final UserTerminal terminal;
  private final Typewriter typewriter;
  final StageTracker stages;
  private final Controls controls;
  private final CharacterPacer pacer;
  private Duplex duplex;
  private String control = "";
  private Stage reportedStage = Stage.REMOTE_JOBS;
  private boolean lockedForInput;

  /**
   * A file has just sent LOGIN, so its next line must wait for the password prompt, which turns
   * print off. This applies even in full duplex.
   */
  private boolean passwordIsNext;

  private @Nullable Outcome outcome;

  Conversation(UserTerminal terminal, Cms cms, HostConnection host, String tag, Duplex duplex) {
    this.terminal = terminal;
    this.host = host;
    this.tag = tag;
    typewriter = terminal.typewriter;
    Destination to = host.destination;
    this.duplex = duplex;
    boolean isLincoln = to.profile().isLincoln();
    stages =
        isLincoln
            ? StageTracker.forCms(Stage.LOGIN, Stage.CMS)
            : StageTracker.withoutCms(to.netrjs() ? Stage.REMOTE_JOBS : Stage.CONNECTED);
    turns =
        new TurnTaking(
            typewriter,
            terminal.clock,
            to.profile().turnStyle(),
            to.terms().pacingMillis() * Clock.MILLISECOND,
            to.terms().conventions().echo() == Conventions.Echo.HOST);
    setMode(host.code(), duplex);
    fileOutput = new FileOutput(terminal, cms.disk(), this::controlOrLastUsed);
    // An empty line would take CMS's editor out of input mode, so it is sent as a blank.
    fileInput =
        new FileInput(
            terminal,
            cms,
            new FileInput.Receiver(
                host::carries, host::code, to.profile().speaksApl(), isLincoln ? " " : ""),
            this::controlOrLastUsed);
    remoteJobs =
        new RemoteJobs(
            terminal,
            cms,
            new RemoteJobs.Channels(
                to.name(), host.connection, to.netrjs(), to.sockdev(), to.terms().codePage()),
            terminal.bell,
            terminal.clock);
    pacer = new CharacterPacer(terminal.clock, to.terms().characterPacingMillis(), this::transmit);
    hostOutput =
        new HostOutput(
            terminal, host, turns, fileOutput, stages, remoteJobs, this::controlOrLastUsed);
    controls = new Controls(this, terminal, cms);
  }

  String control() {
    return control;
  }

  /** Returns the control character, or the last one used if this connection has none. */
  private String controlOrLastUsed() {
    return control.isEmpty() ? terminal.lastControl : control;
  }

  /**
   * Returns the duplex that the user asked for. The host may override it: see {@link TurnTaking}.
   */
  Duplex duplex() {
    return duplex;
  }

  void setMode(Code code, Duplex newDuplex) {
    duplex = newDuplex;
    host.translate(code);
    turns.setEbcdic(code == Code.EBCDIC);
    turns.setHalfDuplex(duplex == Duplex.HALFDUP);
  }

  void setControl(String newControl) {
    control = newControl;
    typewriter.setLocalEscape(control);
    if (!control.isEmpty()) {
      terminal.lastControl = control;
    }
  }

  /** Serves the connection until the user or the host leaves it. */
  Outcome run(Runnable onChange) throws ConnectError {
    outcome = null;
    terminal.cue(stages.stage() == Stage.LOGIN ? Stage.CONNECTING : stages.stage());
    takeKeyboard();
    while (outcome == null) {
      terminal.checkStop();
      boolean busy = serveKeyboard() || serveRequest();
      if (outcome == null) {
        busy |= serveHost();
      }
      terminal.setWork(work());
      onChange.run();
      if (!busy && outcome == null) {
        fileOutput.flush();
        terminal.await(deadline());
      }
    }
    fileInput.stop();
    fileOutput.flush();
    return outcome;
  }

  private long deadline() {
    return Math.min(
        Math.min(turns.deadline(), pacer.deadline()),
        Math.min(hostOutput.deadline(), remoteJobs.deadline()));
  }

  /** Describes the work that would be lost if the program ended now; empty if there is none. */
  private String work() {
    if (fileInput.isActive()) {
      return "sending a file";
    }
    if (pacer.isSending()) {
      return UserTerminal.SENDING_A_LINE;
    }
    if (host.destination.builtIn() && remoteJobs.isJobRunning()) {
      return "a job at " + host.destination.name();
    }
    boolean builtInHostIsBusy = host.destination.builtIn() && turns.owesPrompt();
    return remoteJobs
        .underWay()
        .map(Device::name)
        .orElse(builtInHostIsBusy ? "a command at " + host.destination.name() : "");
  }

  /** Sets the typewriter up for this connection. */
  void takeKeyboard() {
    lockedForInput = false;
    typewriter.setLocalEscape(control);
    typewriter.setSpecialKeys(host.destination.terms().specialKeys());
    hostOutput.begin();
    turns.begin(host.greetingTime());
  }

  void leave(Outcome why) {
    outcome = why;
  }

  private boolean serveHost() throws ConnectError {
    pacer.sendNextIfDue();
    turns.setSending(pacer.isSending());
    boolean hold =
        terminal.holdOutput
            && !turns.isHalf()
            && !turns.hostEchoes()
            && !fileInput.isActive()
            && typewriter.view().pasteLeft() == 0;
    boolean over = hostOutput.isOver();
    boolean busy = hostOutput.pump(hold);
    if (remoteJobs.pump()) {
      terminal.lastTraffic = terminal.clock.nanos();
      turns.transferring();
      busy = true;
    }
    if (over) {
      Optional<Failure> failure =
          host.closedWithoutTraffic() ? Optional.of(Failure.REFUSED) : host.connection.failure();
      if (failure.isPresent()) {
        throw new ConnectError(failure.get(), host);
      }
      outcome = Outcome.CLOSED_BY_HOST;
      return true;
    }
    busy |= sendFileLines();
    cueBatchStage();
    if (turns.isUsersTurn() && !fileInput.isActive()) {
      turns.offer(() -> terminal.cue(stages.stage(), stages));
    }
    return busy || hostOutput.isOver();
  }

  /** Updates the hint for CCN, which has no prompt to do it at and may send output at any time. */
  private void cueBatchStage() {
    if (host.destination.netrjs() && stages.stage() != reportedStage) {
      reportedStage = stages.stage();
      terminal.cue(reportedStage);
    }
  }

  private boolean serveKeyboard() throws ConnectError {
    Keyed keyed = typewriter.take();
    if (keyed instanceof Keyed.Entry entry) {
      enter(entry);
    } else if (keyed instanceof Keyed.Keys keys) {
      strike(ControlCharacter.text(keys.text(), keys.coded() ? control : "").take());
    } else if (keyed instanceof Keyed.Attention attention) {
      turns.keyed();
      hostOutput.attention(attention.dropped());
      sendAttention();
    }
    return keyed != null;
  }

  private void strike(Codes keys) throws ConnectError {
    Terms terms = host.destination.terms();
    if (terms.interrupt() != terms.erase()
        && keys.endsWith(Ebcdic.fromNetwork(terms.interrupt()))) {
      typewriter.abandonLine();
      hostOutput.attention(typewriter.purge());
      cancelSending();
      turns.attention();
      host.send(keys, true);
    } else {
      // These keys may be a password, and we cannot tell, so the line monitor never shows them.
      pace(keys, true);
    }
  }

  private void enter(Keyed.Entry entry) throws ConnectError {
    turns.keyed();
    String text = entry.text();
    if (!entry.verbatim() && ControlCharacter.isCommand(text, control)) {
      String command = terminal.asShown(text.substring(2));
      // An error message would put a hidden line on the paper.
      if (!entry.hidden() || controls.has(command)) {
        controls.obey(command);
      }
    } else if (entry.verbatim() || !text.isEmpty() || sendsNullLines()) {
      Codes codes = entry.verbatim() ? Codes.line(text) : ControlCharacter.line(text, control);
      if (IntStream.range(0, codes.length()).allMatch(i -> host.carries(codes.at(i)))) {
        stages.keyed(text);
        send(codes, entry.hidden());
      } else {
        terminal.say("NOT SENT: THE LINE HAS A CHARACTER THAT THIS HOST'S CODE LACKS");
      }
    }
    if (!turns.hostEchoes()) {
      fileOutput.lineKeyed();
    }
    hostOutput.lineEnded();
    hostOutput.release();
  }

  private boolean sendsNullLines() {
    return !host.destination
        .profile()
        .protocol()
        .dropsNullLines(host.code(), duplex, turns.hostEchoes());
  }

  private void send(Codes codes, boolean hidden) {
    if (!hidden && !host.isHidden()) {
      fileOutput.fromUser(codes);
    }
    pace(codes, hidden || host.isHidden());
  }

  /** Sends a TELNET control in its place among the characters. */
  void sendControl(int code) {
    pace(Codes.of(code), false);
  }

  private void pace(Codes codes, boolean secret) {
    pacer.send(codes, secret);
    turns.setSending(pacer.isSending());
  }

  private void transmit(Codes codes, boolean secret) {
    host.send(codes, secret);
    turns.sent(codes);
  }

  /** Drops the unsent part of a file and of a paced line, so that a signal can be sent at once. */
  void cancelSending() {
    stopInput(pacer.isSending());
    pacer.cancel();
    turns.setSending(false);
  }

  void sendAttention() {
    cancelSending();
    host.attention();
    expectAttention();
  }

  void expectAttention() {
    stages.attention(true);
    turns.attention();
  }

  private boolean serveRequest() throws ConnectError {
    Request request = terminal.requests.peek();
    if (request instanceof Request.Telnet) {
      // The request stays queued for the local CMS. An unused connection is closed, not kept open.
      outcome = host.isUsed() ? Outcome.QUIT : Outcome.CLOSED;
      typewriter.abandonLine();
      typewriter.purge();
      return true;
    }
    if (request == null) {
      return false;
    }
    terminal.requests.remove();
    if (request instanceof Request.Control command) {
      controls.obey(command.command());
    } else if (request instanceof Request.SendFile send) {
      sendFile(send.file());
    } else if (request instanceof Request.Capture capture) {
      fileOutput.capture(capture.file());
    } else if (request == Request.Action.HIDE_NEXT_LINE) {
      hostOutput.hideNextLine();
    } else {
      externalInterrupt();
    }
    return true;
  }

  /**
   * Stops the file being sent. If there is none, stops remote job transfers and turns print back
   * on. In either case, gives the user the turn.
   */
  private void externalInterrupt() {
    if (!fileInput.isActive()) {
      remoteJobs.interrupt();
      hostOutput.endHiding();
    }
    stopInput(false);
    turns.unlock();
  }

  private void sendFile(Path file) {
    try {
      fileInput.sendVerbatim(file);
    } catch (IOException e) {
      terminal.listener.problem(
          "Nothing was sent. "
              + (e instanceof BadTextException ? "" : file + ": ")
              + Trouble.reason(e)
              + ".");
    }
  }

  /** Sends the lines of a file that the host is ready for. Returns true if there were any. */
  private boolean sendFileLines() {
    if (fileInput.isActive() != lockedForInput) {
      lockedForInput = fileInput.isActive();
      if (lockedForInput) {
        typewriter.retract();
      } else {
        turns.setKeyboard();
      }
    }
    int count = 0;
    try {
      while (count < MAX_LINES_PER_PASS
          && fileInput.isActive()
          && !pacer.isSending()
          && (fileInput.isExhausted() || isReadyForFileLine())) {
        count++;
        Codes line = fileInput.next();
        if (line == null) {
          terminal.listener.notice(fileInput.summary());
        } else {
          passwordIsNext =
              stages.stage() == Stage.LOGIN
                  && Tokens.abbreviates(new Tokens(line.toString()).get(0), "Login");
          send(line, false);
        }
      }
    } catch (IOException e) {
      terminal.say(Cms.explain(e));
      stopInput(false);
    }
    return count > 0;
  }

  private boolean isReadyForFileLine() {
    boolean streams =
        host.destination.followsRfc452()
            && !turns.isHalf()
            && !turns.hostEchoes()
            && !passwordIsNext;
    return host.connection.ready() && (streams || turns.isUsersTurn());
  }

  private void stopInput(boolean lineWasCut) {
    if (fileInput.isActive()) {
      terminal.say("INPUT STOPPED. THE NEXT LINE IS " + fileInput.stop(lineWasCut));
    }
  }

  /** Closes the connection and all of its files. */
  void close() {
    fileInput.stop();
    remoteJobs.close();
    fileOutput.close();
    host.connection.close();
  }
}
