package ll2741.client;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import ll2741.client.transfer.FileOutput;
import ll2741.client.transfer.RemoteJobs;
import ll2741.client.turn.TurnTaking;
import ll2741.code.Codes;
import ll2741.code.Ebcdic;
import ll2741.code.Element;
import ll2741.code.Nearest;
import ll2741.code.Repertoire;
import ll2741.net.Connection;
import ll2741.telnet.Event;
import ll2741.telnet.Signal;
import ll2741.time.Clock;
import ll2741.typewriter.Order;
import ll2741.typewriter.Typewriter;

/**
 * Reads the host's output, acts on its signals, and passes its text to the printer and to files.
 */
final class HostOutput {
  /** The most codes that are read ahead of the printer. */
  private static final int READ_AHEAD = 1 << 20;

  private static final int MAX_PURGED_READS = 256;
  private static final int MAX_HELD = 64 * 1024;
  private static final int UNPRINTED_ALLOWANCE = 8192;

  /** After a pause this long, the host's message is taken to have ended. */
  private static final long END_OF_MESSAGE_PAUSE = 600 * Clock.MILLISECOND;

  /** How long the echo of a hidden line may take to start. */
  private static final long ECHO_TIMEOUT = 5 * END_OF_MESSAGE_PAUSE;

  private final UserTerminal terminal;
  private final Typewriter typewriter;
  private final HostConnection host;
  private final TurnTaking turns;
  private final FileOutput fileOutput;
  private final StageTracker stages;
  private final RemoteJobs remoteJobs;
  private final Supplier<String> controlCharacter;
  private final BacklogSkipper skipper;
  private final Deque<Event> held = new ArrayDeque<>();
  private int heldSize;
  private boolean askedForCharacterSet;
  private boolean purging;
  private boolean printOff;
  private boolean hidingLine;
  private boolean awaitingEcho;
  private boolean wasSending;
  private boolean endsWithReturn;
  private long quietAt = Clock.NEVER;

  HostOutput(
      UserTerminal terminal,
      HostConnection host,
      TurnTaking turns,
      FileOutput fileOutput,
      StageTracker stages,
      RemoteJobs remoteJobs,
      Supplier<String> controlCharacter) {
    this.remoteJobs = remoteJobs;
    this.controlCharacter = controlCharacter;
    this.terminal = terminal;
    this.host = host;
    this.turns = turns;
    this.fileOutput = fileOutput;
    this.stages = stages;
    typewriter = terminal.typewriter;
    skipper = new BacklogSkipper(typewriter, terminal.clock);
  }

  /** Restores this host's print state, when the conversation starts or resumes. */
  void begin() {
    setPrintOff(printOff);
  }

  /**
   * Reads once from the host, and returns true if anything had arrived.
   *
   * @param hold keep text back until {@link #release}, in place of printing it
   */
  boolean pump(boolean hold) throws ConnectError {
    boolean any = readOnce(hold);
    boolean printed = !hold && fileOutput.reachesTerminal() && !skipper.isSkipping();
    host.connection.allow(
        printed ? typewriter.appetite() : heldSize < MAX_HELD ? UNPRINTED_ALLOWANCE : 0);
    return any;
  }

  private boolean readOnce(boolean hold) throws ConnectError {
    for (int i = host.connection.takeInterrupts(); i > 0; i--) {
      held.add(Signal.ATTENTION);
    }
    List<Event> events =
        typewriter.backlog() < READ_AHEAD && heldSize < MAX_HELD ? host.receive() : null;
    long now = terminal.clock.nanos();
    // The wait for a hidden line's echo starts only when its last paced character has gone.
    if (awaitingEcho && (turns.isSending() || wasSending)) {
      quietAt = now + ECHO_TIMEOUT;
    }
    wasSending = turns.isSending();
    boolean quiet = events == null && (now >= quietAt || isOver());
    if (events != null || quiet) {
      quietAt = quiet ? Clock.NEVER : now + END_OF_MESSAGE_PAUSE;
      for (Event event : events == null ? host.flush() : events) {
        held.add(event);
        heldSize += event instanceof Event.Text text ? text.codes().length() : 1;
      }
    }
    if (!hold || isOver() || held.stream().noneMatch(Event.Text.class::isInstance)) {
      release();
      if (quiet) {
        endMessage();
      }
    }
    skipper.tick();
    typewriter.setOutputHeld(!held.isEmpty());
    return events != null;
  }

  boolean isOver() {
    return host.connection.state() == Connection.State.ENDED;
  }

  /** Processes the events that have been held back. */
  void release() throws ConnectError {
    heldSize = 0;
    for (Event event = held.poll(); event != null; event = held.poll()) {
      if (event instanceof Event.Text text) {
        text(host.fromCodePage(text.codes()));
      } else if (event instanceof Signal signal) {
        signal(signal);
      } else if (event instanceof Event.Fault fault) {
        throw new ConnectError(
            Repertoire.upper(fault.reason()),
            "Disconnected from " + host.destination.name() + ": " + fault.reason() + ".");
      }
    }
  }

  private void text(Codes codes) {
    if (awaitingEcho && !turns.isSending() && codes.count(Ebcdic.NL) > 0) {
      String text = codes.toString();
      endHiding();
      text(Codes.of(text.substring(text.indexOf(Repertoire.character(Ebcdic.NL)))));
      return;
    }
    if (!printOff) {
      fileOutput.fromHost(codes);
    }
    turns.heard(codes);
    stages.heard(codes);
    remoteJobs.heard(codes);
    endsWithReturn = codes.endsWith(Ebcdic.CR) && fileOutput.reachesTerminal();
    if (fileOutput.reachesTerminal()) {
      skipper.print(withoutTnSigns(codes), printOff, purging);
    }
    if (host.lacksCharacterSet() && !askedForCharacterSet) {
      askedForCharacterSet = true;
      terminal.listener.notice(
          "This host's text is not UTF-8, so some of it prints as ?. Set its character set under Connection, Connect.");
    }
  }

  /**
   * Replaces characters that only the TN train has with ASCII ones, for an RFC 854 host. They would
   * otherwise print as blanks.
   */
  private Codes withoutTnSigns(Codes codes) {
    return host.destination.followsRfc452() || typewriter.view().element() == Element.TN
        ? codes
        : Nearest.withoutTn(codes);
  }

  private void signal(Signal signal) {
    switch (signal) {
      case PROMPT -> prompt();
      case RETRACT -> turns.retract();
      case BREAK -> {
        if (turns.isEbcdicHalf()) {
          prompt();
        } else {
          endMessage();
          terminal.say("BREAK RECEIVED");
        }
      }
      case DATA_MARK -> {
        turns.dataMark();
        terminal.say("DATA MARK RECEIVED");
        if (!host.connection.hasInterrupt()) {
          terminal.say("INTERRUPT RECEIVED");
        }
      }
      // Only the data mark retracts a prompt. An interrupt travels apart from the data, so it may
      // arrive before the prompt that it retracts, or after the next one.
      case ATTENTION -> terminal.say("INTERRUPT RECEIVED");
      case ABORT_OUTPUT -> typewriter.purge();
      case ECHO -> terminal.say("ECHO RECEIVED");
      case HIDE_YOUR_INPUT, NOECHO -> setPrintOff(signal == Signal.HIDE_YOUR_INPUT);
      case HOST_ECHOES, TERMINAL_ECHOES -> turns.setHostEchoes(signal == Signal.HOST_ECHOES);
      case RED, BLACK -> typewriter.order(signal == Signal.RED ? Order.RED : Order.BLACK);
      default -> {}
    }
  }

  private void prompt() {
    fileOutput.endMessage();
    endMessage();
    turns.prompt();
  }

  /**
   * Called at a prompt or a pause. A 2741 cannot return without a line feed, so RFC 452 shows a
   * message's closing CR as a line that holds only the control character.
   */
  private void endMessage() {
    skipper.end();
    if (awaitingEcho && !turns.isSending()) {
      endHiding();
    }
    if (endsWithReturn
        && host.destination.followsRfc452()
        && !typewriter.view().element().honoursAsciiControls()) {
      typewriter.print(Codes.NEW_LINE);
      typewriter.print(Codes.line(controlCharacter.get()));
    }
    endsWithReturn = false;
  }

  private void setPrintOff(boolean off) {
    printOff = off;
    typewriter.order(off ? Order.PRINT_OFF : Order.PRINT_ON);
  }

  /** Turns print off until the next line has been sent, and any echo of it has come back. */
  void hideNextLine() {
    hidingLine = true;
    host.setHidden(true);
    setPrintOff(true);
  }

  /** Called when the user ends a line, with Return or with ATTN. */
  void lineEnded() {
    if (hidingLine && turns.hostEchoes()) {
      awaitingEcho = true;
      quietAt = terminal.clock.nanos() + ECHO_TIMEOUT;
    } else if (hidingLine) {
      endHiding();
    }
  }

  /** Turns print back on, even if it was the host that turned it off. */
  void endHiding() {
    hidingLine = false;
    awaitingEcho = false;
    host.setHidden(false);
    setPrintOff(false);
  }

  /** Discards all that has been received and not printed. A capture file still gets it. */
  void purge() throws ConnectError {
    typewriter.purge();
    purging = true;
    try {
      // The reads are limited, because a host that floods over TCP would never let this loop end.
      int reads = 0;
      while (readOnce(false) && reads < MAX_PURGED_READS) {
        reads++;
      }
    } finally {
      purging = false;
    }
  }

  /**
   * Called for the ATTN key, which dropped {@code dropped} codes. Skips the rest of a flood too.
   */
  void attention(int dropped) throws ConnectError {
    int backlog = dropped + typewriter.backlog();
    purge();
    if (turns.mayHaveMore()) {
      skipper.startIfFarAhead(backlog);
    }
    if (!turns.hostPrompts()) {
      skipper.schedulePromptRepeat(dropped);
    }
    lineEnded();
  }

  long deadline() {
    return Math.min(quietAt, skipper.deadline());
  }
}
