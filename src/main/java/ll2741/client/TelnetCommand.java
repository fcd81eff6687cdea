package ll2741.client;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ll2741.cms.Cms;
import ll2741.cms.CmsCommand;
import ll2741.cms.CommandError;
import ll2741.cms.LineEditing;
import ll2741.cms.scan.Tokens;
import ll2741.code.Repertoire;
import ll2741.telnet.Code;
import ll2741.time.Clock;
import ll2741.typewriter.Keyed;
import ll2741.typewriter.Order;
import ll2741.typewriter.Typewriter;
import org.jspecify.annotations.Nullable;

/** TELNET at the local CMS: opens, resumes and closes connections, of which it may hold several. */
final class TelnetCommand implements CmsCommand {
  private static final String FIRST_TAG = "1";
  private static final int MAX_CONNECTIONS = 16;

  /**
   * Replaces the @ of an SSH address on its way through CMS, where @ erases a character. It is the
   * URL encoding of @.
   */
  static final String PROTECTED_AT = "%40";

  private static final Pattern HOST_OPERAND =
      Pattern.compile("(?i)((?:^|#) *telnet +)([^ #]*@[^ #]*)");

  private final UserTerminal terminal;
  private final Typewriter typewriter;
  private final Directory directory;
  private final ElementChoice elements;
  private final SessionOptions options;
  private final Runnable onDisconnect;
  private final List<Conversation> open = new ArrayList<>();
  private @Nullable Conversation current;

  /** The value of {@link #changingStatus} when the listener was last given the status. */
  private List<Object> published = List.of();

  private boolean running;
  private boolean firstIsOver;
  private boolean failed;

  TelnetCommand(
      UserTerminal terminal,
      Directory directory,
      ElementChoice elements,
      SessionOptions options,
      Runnable onDisconnect) {
    this.terminal = terminal;
    this.directory = directory;
    this.elements = elements;
    this.options = options;
    this.onDisconnect = onDisconnect;
    typewriter = terminal.typewriter;
  }

  /** Returns true if any connection has failed to open, or been lost. */
  boolean hasFailed() {
    return failed;
  }

  @Override
  public int run(Cms cms, Tokens words) throws CommandError {
    try {
      return call(cms, words);
    } catch (CommandError e) {
      terminal.discardTypeAheadAtNextPrompt();
      throw e;
    }
  }

  private int call(Cms cms, Tokens words) throws CommandError {
    if (running) {
      throw new CommandError(1, "TELNET IS RUNNING ALREADY. QUIT FIRST.");
    }
    TelnetOperands operands = parse(words);
    running = true;
    try {
      Destination destination = directory.find(operands.host());
      Conversation conversation =
          operands.resume() ? resume(destination, operands) : connect(cms, destination, operands);
      converse(conversation);
      firstIsOver = true;
      return 0;
    } catch (ConnectError e) {
      failed = true;
      onDisconnect.run();
      terminal.listener.problem(e.sentence());
      if (isDone() || (options.scripted() && options.first().isPresent() && !firstIsOver)) {
        terminal.say(e.text());
        throw new UserTerminal.Stop();
      }
      throw e;
    } finally {
      running = false;
    }
  }

  /** Opens one connection and serves it until it ends, for a session that has no local CMS. */
  void runAlone(Cms cms, TelnetOperands operands) {
    try {
      run(cms, new Tokens(operands.toString()));
    } catch (CommandError e) {
      terminal.say(e.text());
    }
  }

  private static TelnetOperands parse(Tokens words) throws CommandError {
    try {
      return TelnetOperands.parse(
          words.whole().stream().map(word -> word.replace(PROTECTED_AT, "@")).toList());
    } catch (IllegalArgumentException e) {
      throw new CommandError(
          1, Repertoire.upper(String.valueOf(e.getMessage())) + ". TYPE HELP TELNET.");
    }
  }

  private boolean isDone() {
    return options.exitOnClose()
        && open.isEmpty()
        && !(terminal.requests.peek() instanceof Request.Telnet);
  }

  private Optional<Conversation> find(String word, String tag) {
    for (Conversation conversation : open) {
      if (conversation.host.destination.word().equalsIgnoreCase(word)
          && conversation.tag.equals(tag)) {
        return Optional.of(conversation);
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the command line with the @ of {@code telnet user@host} escaped. If erasing would leave
   * a known host's name, as in {@code telnet lx@l}, the @ is left to erase.
   */
  String protectSshAddress(String line) {
    if (!line.contains("@")) {
      return line;
    }
    return HOST_OPERAND
        .matcher(line)
        .replaceAll(
            found -> {
              String word = found.group(2);
              boolean erases =
                  !isSshAddress(word) || directory.hasName(new LineEditing().correct(word));
              return Matcher.quoteReplacement(
                  found.group(1) + (erases ? word : word.replace("@", PROTECTED_AT)));
            });
  }

  /**
   * A word with a scheme counts even if it is invalid, so that the error describes what was typed.
   */
  private static boolean isSshAddress(String word) {
    try {
      SshAddress.parse(word);
      return true;
    } catch (IllegalArgumentException e) {
      return word.contains("://");
    }
  }

  /** Returns the operands of a menu request, with an unused tag if the host is already open. */
  TelnetOperands withFreeTag(TelnetOperands operands) {
    int tag = 1;
    while (operands.tag().isEmpty()
        && !operands.resume()
        && find(operands.host(), Integer.toString(tag)).isPresent()) {
      tag++;
    }
    return tag == 1
        ? operands
        : new TelnetOperands(
            operands.host(),
            Optional.of(Integer.toString(tag)),
            false,
            operands.code(),
            operands.duplex());
  }

  private Conversation resume(Destination destination, TelnetOperands operands)
      throws CommandError {
    String tag = operands.tag().orElse(FIRST_TAG);
    Conversation conversation =
        find(destination.word(), tag)
            .orElseThrow(
                () ->
                    new CommandError(
                        3, "NO CONNECTION TO " + label(destination, tag) + " IS OPEN"));
    conversation.setMode(
        code(destination, operands.code().orElse(conversation.host.code())),
        operands.duplex().orElse(conversation.duplex()));
    return conversation;
  }

  private static Code code(Destination destination, Code asked) {
    return destination.hasEbcdic() ? asked : Code.ASCII;
  }

  private static String label(Destination destination, String tag) {
    return Repertoire.upper(destination.name()) + " " + tag;
  }

  private Conversation connect(Cms cms, Destination destination, TelnetOperands operands)
      throws CommandError {
    String tag = operands.tag().orElse(FIRST_TAG);
    if (find(destination.word(), tag).isPresent()) {
      throw new CommandError(
          3, label(destination, tag) + " IS OPEN ALREADY. RESUME IT, OR GIVE ANOTHER TAG.");
    }
    if (open.size() == MAX_CONNECTIONS) {
      throw new CommandError(
          3, MAX_CONNECTIONS + " CONNECTIONS ARE OPEN. RESUME ONE AND CLOSE IT.");
    }
    if (operands.code().equals(Optional.of(Code.EBCDIC)) && !destination.hasEbcdic()) {
      terminal.say("THIS HOST HAS NO EBCDIC. USING ASCII.");
    }
    HostConnection host =
        new HostConnection(
            terminal, destination, code(destination, operands.code().orElse(Code.ASCII)));
    new Opening(terminal, host).await();
    host.open();
    Conversation conversation =
        new Conversation(terminal, cms, host, tag, operands.duplex().orElse(Duplex.FULLDUP));
    open.add(conversation);
    return conversation;
  }

  private void converse(Conversation conversation) throws ConnectError {
    Destination destination = conversation.host.destination;
    Conversation.Outcome outcome = Conversation.Outcome.QUIT;
    current = conversation;
    elements.connectedTo(destination);
    try {
      publish();

      String presetControl =
          conversation.control().isEmpty()
              ? options.control().orElse(destination.terms().control())
              : conversation.control();
      conversation.setControl(destination.followsRfc452() ? askForControl() : presetControl);
      outcome = conversation.run(() -> publishIfChanged(conversation));
    } catch (ConnectError e) {
      outcome = Conversation.Outcome.CLOSED_BY_HOST;
      throw e;
    } finally {
      leave(conversation, outcome);
    }
    if (outcome != Conversation.Outcome.QUIT) {
      terminal.say(
          outcome == Conversation.Outcome.CLOSED
              ? "CONNECTION CLOSED"
              : "CONNECTION CLOSED BY " + Repertoire.upper(destination.name()));
      onDisconnect.run();
      if (isDone()) {
        throw new UserTerminal.Stop();
      }
    }
  }

  private void leave(Conversation conversation, Conversation.Outcome outcome) {
    current = null;
    terminal.setWork("");
    typewriter.abandonLine();
    terminal.restoreTypewriter();
    if (outcome != Conversation.Outcome.QUIT) {
      open.remove(conversation);
      conversation.close();
    }
    if (outcome == Conversation.Outcome.CLOSED_BY_HOST) {
      terminal.discardTypeAheadAtNextPrompt();
    }
    // What was typed ahead for a host that has gone is not for the local CMS to obey.
    while (outcome == Conversation.Outcome.CLOSED_BY_HOST && typewriter.take() != null) {
      terminal.checkStop();
    }
    publish();
  }

  /**
   * Asks the user for the control character. If a menu request arrives first, returns the last one
   * used.
   */
  private String askForControl() {
    if (terminal.isConfined()) {
      return options.control().orElse(terminal.lastControl);
    }
    terminal.say("ENTER CONTROL CHARACTER");
    if (options.control().isPresent()) {
      terminal.echo(options.control().get());
      return options.control().get();
    }
    terminal.cue(Stage.CONTROL_CHARACTER);
    typewriter.order(Order.PROCEED);
    while (terminal.requests.isEmpty()) {
      Keyed keyed = typewriter.take();
      if (keyed instanceof Keyed.Entry entry) {
        String answer = entry.text().strip();
        if (answer.isEmpty() || Terms.isControl(answer)) {
          return answer.isEmpty() ? terminal.lastControl : answer;
        }
        terminal.say("ENTER CONTROL CHARACTER (JUST ONE)");
        terminal.discardEarlyKeys();
      }
      if (keyed == null) {
        terminal.await(Clock.NEVER);
      } else {
        typewriter.order(Order.PROCEED);
      }
    }
    typewriter.abandonLine();
    return terminal.lastControl;
  }

  private void publish() {
    List<TelnetOperands> resumptions = new ArrayList<>();
    for (Conversation conversation : open) {
      resumptions.add(resumption(conversation));
    }
    published = current == null ? List.of() : changingStatus(current);
    terminal.listener.status(
        new Status(
            current == null ? Optional.empty() : Optional.of(describe(current)),
            List.copyOf(resumptions)));
  }

  /** Called on every pass of a conversation's loop, so it builds no status unless one is due. */
  private void publishIfChanged(Conversation conversation) {
    if (!changingStatus(conversation).equals(published)) {
      publish();
    }
  }

  /** Returns the inputs of {@link #describe} that can change while a conversation runs. */
  private static List<Object> changingStatus(Conversation conversation) {
    return List.of(
        conversation.host.code(),
        conversation.duplex(),
        conversation.control(),
        conversation.turns.isHalf(),
        conversation.turns.hostEchoes(),
        conversation.remoteJobs.areOffered(),
        conversation.fileOutput.isCapturing(),
        conversation.fileInput.progress());
  }

  private static TelnetOperands resumption(Conversation conversation) {
    return new TelnetOperands(
        conversation.host.destination.word(),
        Optional.of(conversation.tag),
        true,
        Optional.empty(),
        Optional.empty());
  }

  private static Status.Connected describe(Conversation conversation) {
    Destination destination = conversation.host.destination;

    return new Status.Connected(
        destination.name(),
        destination.title(),
        destination.route(),
        destination.profile(),
        conversation.host.code(),
        conversation.turns.isHalf() ? Duplex.HALFDUP : Duplex.FULLDUP,
        conversation.control(),
        destination.hasEbcdic(),
        conversation.remoteJobs.areOffered(),
        conversation.fileOutput.isCapturing(),
        TelnetOperands.of(destination.word(), conversation.host.code(), conversation.duplex()),
        conversation
            .fileInput
            .progress()
            .map(at -> new Status.Progress(at.file(), at.sent(), at.lines())),
        destination.terms(),
        conversation.turns.hostEchoes());
  }

  void closeAll() {
    open.forEach(Conversation::close);
    open.clear();
  }
}
