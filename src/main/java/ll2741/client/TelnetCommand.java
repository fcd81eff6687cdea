package ll2741.client;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ll2741.cms.Cms;
import ll2741.cms.Command;
import ll2741.cms.CommandError;
import ll2741.cms.Words;
import ll2741.code.Repertoire;
import ll2741.net.Connection;
import ll2741.net.Failure;
import ll2741.telnet.Code;
import ll2741.time.Clock;
import ll2741.typewriter.Keyed;
import ll2741.typewriter.Order;
import ll2741.typewriter.Typewriter;
import org.jspecify.annotations.Nullable;

/** TELNET at the local CMS: opens, resumes and closes connections, of which it may hold several. */
final class TelnetCommand implements Command {
  private static final String FIRST_TAG = "1";
  private static final int MAX_CONNECTIONS = 16;

  private final Operator operator;
  private final Typewriter typewriter;
  private final Directory directory;
  private final Mounting mounting;
  private final SessionOptions options;
  private final Runnable onDisconnect;
  private final List<Conversation> open = new ArrayList<>();
  private @Nullable Conversation current;
  private Status published = Status.LOCAL;
  private boolean running;
  private boolean firstIsOver;
  private boolean failed;

  TelnetCommand(
      Operator operator,
      Directory directory,
      Mounting mounting,
      SessionOptions options,
      Runnable onDisconnect) {
    this.operator = operator;
    this.directory = directory;
    this.mounting = mounting;
    this.options = options;
    this.onDisconnect = onDisconnect;
    typewriter = operator.typewriter;
  }

  /** Whether any connection has failed to open, or been lost. */
  boolean hasFailed() {
    return failed;
  }

  @Override
  public int run(Cms cms, Words words) throws CommandError {
    if (running) {
      throw new CommandError(1, "TELNET IS RUNNING ALREADY. QUIT FIRST.");
    }
    TelnetOperands operands = parse(words);
    running = true;
    try {
      Site site = directory.find(operands.host());
      Conversation talk = operands.resume() ? resume(site, operands) : connect(cms, site, operands);
      converse(talk);
      firstIsOver = true;
      return 0;
    } catch (ConnectError e) {
      failed = true;
      onDisconnect.run();
      operator.listener.problem(e.sentence());
      if (isDone() || (options.scripted() && options.first().isPresent() && !firstIsOver)) {
        operator.say(e.text());
        throw new Operator.Stop();
      }
      throw e;
    } finally {
      running = false;
    }
  }

  private static TelnetOperands parse(Words words) throws CommandError {
    try {
      return TelnetOperands.parse(words.whole());
    } catch (IllegalArgumentException e) {
      throw new CommandError(
          1, Repertoire.upper(String.valueOf(e.getMessage())) + ". TYPE HELP TELNET.");
    }
  }

  private boolean isDone() {
    return options.exitOnClose()
        && open.isEmpty()
        && !(operator.requests.peek() instanceof Request.Telnet);
  }

  private Optional<Conversation> find(String word, String tag) {
    return open.stream()
        .filter(each -> each.link.site.word().equalsIgnoreCase(word) && each.tag.equals(tag))
        .findFirst();
  }

  /** For a connection asked for by menu: a tag that no open connection has, if one is needed. */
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

  private Conversation resume(Site site, TelnetOperands operands) throws CommandError {
    String tag = operands.tag().orElse(FIRST_TAG);
    Conversation talk =
        find(site.word(), tag)
            .orElseThrow(
                () -> new CommandError(3, "NO CONNECTION TO " + label(site, tag) + " IS OPEN"));
    talk.link.translate(code(site, operands.code().orElse(talk.link.code())));
    operands.duplex().ifPresent(talk.turns::setDuplex);
    return talk;
  }

  private static Code code(Site site, Code asked) {
    return site.hasEbcdic() ? asked : Code.ASCII;
  }

  private static String label(Site site, String tag) {
    return Repertoire.upper(site.name()) + " " + tag;
  }

  private Conversation connect(Cms cms, Site site, TelnetOperands operands) throws CommandError {
    String tag = operands.tag().orElse(FIRST_TAG);
    if (find(site.word(), tag).isPresent()) {
      throw new CommandError(
          3, label(site, tag) + " IS OPEN ALREADY. RESUME IT, OR GIVE ANOTHER TAG.");
    }
    if (open.size() == MAX_CONNECTIONS) {
      throw new CommandError(
          3, MAX_CONNECTIONS + " CONNECTIONS ARE OPEN. RESUME ONE AND CLOSE IT.");
    }
    if (operands.code().equals(Optional.of(Code.EBCDIC)) && !site.hasEbcdic()) {
      operator.say("THIS HOST HAS NO EBCDIC. USING ASCII.");
    }
    Link link = new Link(operator, site, code(site, operands.code().orElse(Code.ASCII)));
    awaitOpening(link);
    link.open();
    Conversation talk =
        new Conversation(operator, cms, link, tag, operands.duplex().orElse(Duplex.FULLDUP));
    open.add(talk);
    return talk;
  }

  private void awaitOpening(Link link) throws CommandError {
    boolean opened = false;
    operator.listener.stage(Stage.CONNECTING);
    try {
      while (link.connection.state() == Connection.State.OPENING) {
        if (typewriter.takeAttention() || operator.requests.peek() instanceof Request.Telnet) {
          throw new CommandError(4, "CONNECTION CANCELLED");
        }
        operator.await(Clock.NEVER);
      }
      Optional<Failure> failure = link.connection.failure();
      if (link.connection.state() == Connection.State.ENDED) {
        throw new ConnectError(failure.orElse(Failure.REFUSED), link.site);
      }
      opened = true;
    } finally {
      if (!opened) {
        link.connection.close();
      }
    }
  }

  private void converse(Conversation talk) throws ConnectError {
    Site site = talk.link.site;
    Conversation.Outcome outcome = Conversation.Outcome.QUIT;
    current = talk;
    mounting.connectedTo(site);
    try {
      publish();
      boolean today = site.profile().protocol() == Protocol.RFC_854;
      String standing =
          talk.control().isEmpty()
              ? options.control().orElse(site.terms().control())
              : talk.control();
      talk.setControl(today ? standing : askForControl());
      outcome = talk.run(this::publish);
    } catch (ConnectError e) {
      outcome = Conversation.Outcome.CLOSED_BY_HOST;
      throw e;
    } finally {
      leave(talk, outcome);
    }
    if (outcome != Conversation.Outcome.QUIT) {
      operator.say(
          outcome == Conversation.Outcome.CLOSED
              ? "CONNECTION CLOSED"
              : "CONNECTION CLOSED BY " + Repertoire.upper(site.name()));
      onDisconnect.run();
      if (isDone()) {
        throw new Operator.Stop();
      }
    }
  }

  private void leave(Conversation talk, Conversation.Outcome outcome) {
    current = null;
    typewriter.abandonLine();
    operator.restoreTypewriter();
    if (outcome != Conversation.Outcome.QUIT) {
      open.remove(talk);
      talk.close();
    }
    // What was typed ahead for a host that has gone is not for the local CMS to obey.
    while (outcome == Conversation.Outcome.CLOSED_BY_HOST && typewriter.take() != null) {
      operator.checkStop();
    }
    publish();
  }

  /** A request from a menu does not wait for an answer: it takes the default. */
  private String askForControl() {
    operator.say("ENTER CONTROL CHARACTER");
    if (options.control().isPresent()) {
      operator.echo(options.control().get());
      return options.control().get();
    }
    operator.cue(Stage.CONTROL_CHARACTER);
    typewriter.order(Order.PROCEED);
    while (operator.requests.isEmpty()) {
      Keyed keyed = typewriter.take();
      if (keyed instanceof Keyed.Entry entry) {
        String answer = entry.text().strip();
        if (answer.isEmpty() || Terms.isControl(answer)) {
          return answer.isEmpty() ? operator.lastControl : answer;
        }
        operator.say("ENTER CONTROL CHARACTER (JUST ONE)");
      }
      if (keyed == null) {
        operator.await(Clock.NEVER);
      } else {
        typewriter.order(Order.PROCEED);
      }
    }
    typewriter.abandonLine();
    return operator.lastControl;
  }

  private void publish() {
    Status status =
        new Status(
            Optional.ofNullable(current).map(TelnetCommand::describe),
            open.stream().map(TelnetCommand::resumption).toList());
    if (!status.equals(published)) {
      published = status;
      operator.listener.status(status);
    }
  }

  private static TelnetOperands resumption(Conversation talk) {
    return new TelnetOperands(
        talk.link.site.word(), Optional.of(talk.tag), true, Optional.empty(), Optional.empty());
  }

  private static Status.Connected describe(Conversation talk) {
    Site site = talk.link.site;

    return new Status.Connected(
        site.name(),
        site.title(),
        site.route(),
        site.profile(),
        talk.link.code(),
        talk.turns.isHalf() ? Duplex.HALFDUP : Duplex.FULLDUP,
        talk.control(),
        site.hasEbcdic(),
        talk.remoteJobs.areOffered(),
        talk.output.isCapturing(),
        TelnetOperands.of(site.word(), talk.link.code(), talk.turns.duplex()),
        talk.input.progress());
  }

  void closeAll() {
    open.forEach(Conversation::close);
    open.clear();
  }
}
