package ll2741.client;

import java.util.List;
import java.util.Locale;
import ll2741.cms.CommandError;
import ll2741.code.Ebcdic;
import ll2741.code.Element;
import ll2741.code.Repertoire;
import ll2741.code.ShownLine;
import ll2741.net.Connection;
import ll2741.net.Failure;
import ll2741.net.Question;
import ll2741.time.Clock;
import ll2741.typewriter.Keyed;
import ll2741.typewriter.Order;
import ll2741.typewriter.Typewriter;
import org.jspecify.annotations.Nullable;

/**
 * Waits for a connection to open, and meanwhile puts its questions to the user on the paper. The
 * answers go straight to the connection, so no capture file or line monitor ever sees them.
 */
final class Opening {
  /** No more banners are taken while this many codes are waiting to print. */
  private static final int MAX_BACKLOG = 64 * 1024;

  private final UserTerminal terminal;
  private final Typewriter typewriter;
  private final HostConnection host;
  private @Nullable Question unanswered;

  /** The element to put back if the connection fails. If it opens, the host's own is mounted. */
  private @Nullable Element removed;

  Opening(UserTerminal terminal, HostConnection host) {
    this.terminal = terminal;
    this.host = host;
    typewriter = terminal.typewriter;
  }

  /** Returns when the connection is open. If it throws, it has closed the connection. */
  void await() throws CommandError {
    Connection connection = host.connection;
    boolean opened = false;
    terminal.listener.stage(Stage.CONNECTING);
    try {
      while (connection.state() == Connection.State.OPENING) {
        if (isCancelled()) {
          throw new CommandError(4, "CONNECTION CANCELLED");
        }
        if (!serveQuestion()) {
          terminal.await(Clock.NEVER);
        }
      }
      if (connection.state() == Connection.State.ENDED) {
        throw new ConnectError(connection.failure().orElse(Failure.REFUSED), host);
      }
      opened = true;
    } finally {
      if (!opened) {
        connection.close();
        restoreTypewriter();
      }
    }
  }

  /**
   * Returns true if ATTN or a request for another host cancels the call. A confined user has no
   * local CMS to return to, so for them ATTN only repeats the question.
   */
  private boolean isCancelled() {
    boolean attention = typewriter.takeAttention();
    if (attention && terminal.isConfined() && unanswered != null) {
      ask(unanswered);
    }
    return (attention && !terminal.isConfined())
        || terminal.requests.peek() instanceof Request.Telnet;
  }

  /** Asks the next question, or takes its answer. Returns true if there was anything to do. */
  private boolean serveQuestion() {
    if (unanswered != null) {
      return takeAnswer(unanswered);
    }
    Question next = typewriter.backlog() < MAX_BACKLOG ? host.connection.takeQuestion() : null;
    if (next == null) {
      return false;
    }
    // Only the ASCII element prints every character of a fingerprint or a path, and the APL element
    // would change a password.
    if (removed == null) {
      removed = typewriter.view().element();
      typewriter.mount(Element.ASCII);
    }
    if (next.kind() == Question.Kind.MESSAGE) {
      next.text().lines().map(Opening::printable).forEach(terminal::say);
      next.reply().accept("");
    } else {
      ask(next);
    }
    return true;
  }

  private void ask(Question question) {
    unanswered = question;
    typewriter.discardKeyed();
    List<String> lines = List.of(question.text().split("\r?\n", -1));
    lines.subList(0, lines.size() - 1).forEach(line -> terminal.say(printable(line)));
    terminal.prompt(printable(lines.get(lines.size() - 1)));
    if (question.kind() == Question.Kind.SECRET) {
      typewriter.order(Order.PRINT_OFF);
    } else {
      // Type-ahead is dropped: it may be a password, and must not accept an unseen host key.
      typewriter.then(typewriter::abandonLine);
    }
    terminal.cue(question.kind() == Question.Kind.HOST_KEY ? Stage.SSH_HOST_KEY : Stage.SSH_LOGIN);
    typewriter.order(Order.PROCEED);
  }

  private boolean takeAnswer(Question question) {
    Keyed.Entry entry = typewriter.takeEntry();
    if (entry == null) {
      return false;
    }
    String answer = ascii(entry.text());
    if (question.kind() == Question.Kind.HOST_KEY) {
      answer =
          switch (answer.strip().toLowerCase(Locale.ROOT)) {
            case "y", "yes" -> "yes";
            case "n", "no" -> "no";
            default -> "";
          };
      if (answer.isEmpty()) {
        ask(question);
        return true;
      }
    }
    unanswered = null;
    typewriter.order(Order.PRINT_ON);
    terminal.cue(Stage.CONNECTING);
    question.reply().accept(answer);
    return true;
  }

  private void restoreTypewriter() {
    if (unanswered != null) {
      typewriter.abandonLine();
      terminal.restoreTypewriter();
    }
    if (removed != null) {
      typewriter.mount(removed);
    }
  }

  /** Converts keys to the characters that an ASCII host would get: the not sign becomes a tilde. */
  private static String ascii(String keys) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < keys.length(); i++) {
      int ascii = Ebcdic.toAscii(Repertoire.code(keys.charAt(i)));
      text.append(ascii == Ebcdic.NONE ? keys.charAt(i) : (char) ascii);
    }
    return text.toString();
  }

  /** Removes escape sequences and control codes, since the host is not yet trusted. */
  private static String printable(String line) {
    return Repertoire.graphics(ShownLine.of(line).text());
  }
}
