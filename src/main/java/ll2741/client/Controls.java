package ll2741.client;

import java.io.IOException;
import java.util.List;
import ll2741.cms.Cms;
import ll2741.cms.CommandError;
import ll2741.cms.scan.Tokens;
import ll2741.code.Ebcdic;
import ll2741.code.Repertoire;
import ll2741.rjs.Device;
import ll2741.telnet.Code;

/** The control commands of RFC 452, whether typed or chosen from a menu. */
final class Controls {
  /** Every control, in the order that {@code ?} lists them. */
  private static final List<String> NAMES =
      List.of(
          "CONTROL CLOSE QUIT EBCDIC ASCII BREAK SYNC ATTN HIDE-YOUR-INPUT NOECHO ECHO CMS INPUT OUTPUT PURGE READER PRINTER PUNCH"
              .split(" "));

  /** The controls that a confined user may use. They affect only the current connection. */
  private static final List<String> ALLOWED_WHEN_CONFINED =
      List.of(
          "CONTROL CLOSE EBCDIC ASCII BREAK SYNC ATTN HIDE-YOUR-INPUT NOECHO ECHO PURGE READER PRINTER PUNCH"
              .split(" "));

  private final Conversation conversation;
  private final UserTerminal terminal;
  private final HostConnection host;
  private final Cms cms;

  Controls(Conversation conversation, UserTerminal terminal, Cms cms) {
    this.conversation = conversation;
    this.terminal = terminal;
    this.cms = cms;
    host = conversation.host;
  }

  /**
   * Returns the control's name in upper case. AATN is accepted since the RFC's text has that typo.
   */
  private static String controlWord(Tokens words) {
    return words.isEmpty()
        ? "?"
        : Repertoire.upper(words.whole().get(0)).replaceFirst("^AATN$", "ATTN");
  }

  boolean has(String command) {
    return NAMES.contains(controlWord(new Tokens(command)));
  }

  void obey(String command) throws ConnectError {
    Tokens words = new Tokens(command);
    String word = controlWord(words);
    try {
      if (word.equals("?")) {
        list();
      } else if (!NAMES.contains(word)) {
        throw new CommandError(1, "?TELNET: " + word + " IS NOT A CONTROL. ? LISTS THEM.");
      } else if (!allowed().contains(word)) {
        throw new CommandError(1, word + " IS CLOSED AT THIS EXHIBIT.");
      } else {
        run(word, words.rest());
      }
    } catch (ConnectError e) {
      throw e;
    } catch (CommandError e) {
      terminal.say(e.text());
    } catch (IOException e) {
      terminal.say(Cms.explain(e));
    }
  }

  private void run(String name, Tokens operands) throws CommandError, IOException {
    switch (name) {
      case "CONTROL" -> control(operands);
      case "CMS" -> cms(operands);
      case "INPUT" -> conversation.fileInput.control(operands);
      case "OUTPUT" -> conversation.fileOutput.control(operands);
      case "READER", "PRINTER", "PUNCH" -> remoteJobs(Device.valueOf(name), operands);
      default -> {
        if (!operands.isEmpty()) {
          throw new CommandError(1, name + " TAKES NO OPERAND");
        }
        runWithoutOperands(name);
      }
    }
  }

  private void runWithoutOperands(String name) throws CommandError {
    switch (name) {
      case "CLOSE" -> conversation.leave(Conversation.Outcome.CLOSED);
      case "QUIT" -> conversation.leave(Conversation.Outcome.QUIT);
      case "EBCDIC", "ASCII" -> translate(Code.valueOf(name));
      case "BREAK" -> sendBreak();
      case "SYNC" -> sync();
      case "ATTN" -> conversation.sendAttention();
      case "HIDE-YOUR-INPUT" -> send(Ebcdic.BYPASS);
      case "NOECHO" -> send(Ebcdic.RESTORE);
      case "ECHO" -> send(Ebcdic.ECHO);
      case "PURGE" -> conversation.hostOutput.purge();
      default -> throw new IllegalArgumentException("no such control: " + name);
    }
  }

  private List<String> allowed() {
    return terminal.isConfined() ? ALLOWED_WHEN_CONFINED : NAMES;
  }

  private void list() {
    List<String> names = allowed();
    terminal.say(String.join(" ", names.subList(0, names.size() / 2)));
    terminal.say(String.join(" ", names.subList(names.size() / 2, names.size())));
  }

  private void control(Tokens operands) throws CommandError {
    if (!Terms.isControl(operands.toString())) {
      throw new CommandError(1, "CONTROL TAKES ONE CHARACTER");
    }
    conversation.setControl(operands.toString());
  }

  private void translate(Code code) throws CommandError {
    if (code == Code.EBCDIC && !host.destination.hasEbcdic()) {
      throw new CommandError(1, "THIS HOST HAS NO EBCDIC");
    }
    if (code != host.code()) {
      conversation.setMode(code, conversation.duplex());
      if (host.destination.profile().isLincoln()) {
        terminal.listener.notice(
            "The terminal now uses " + code + ". Lincoln keeps the code that it was opened with.");
      }
    }
  }

  private void send(int control) throws CommandError {
    if (!host.carries(control)) {
      throw new CommandError(1, "THIS HOST HAS NO SUCH CONTROL");
    }
    conversation.sendControl(control);
  }

  private boolean hasOneSignal() {
    return host.destination.profile().protocol().hasOneSignal();
  }

  private void sendBreak() {
    if (hasOneSignal()) {
      conversation.sendAttention();
    } else {
      conversation.cancelSending();
      host.sendBreak();
      conversation.expectAttention();
    }
  }

  private void sync() throws CommandError {
    if (host.isPlainSsh()) {
      throw new CommandError(1, "SSH HAS NO SYNC");
    }
    if (hasOneSignal()) {
      conversation.sendAttention();
    } else {
      conversation.cancelSending();
      host.sync();
      conversation.turns.synced();
    }
  }

  private void cms(Tokens command) throws CommandError {
    if (command.isEmpty()) {
      throw new CommandError(1, "CMS TAKES A COMMAND");
    }
    conversation.fileOutput.flush();
    terminal.typewriter.abandonLine();
    terminal.restoreTypewriter();
    terminal.setWork("CMS " + command.get(0));
    int code = cms.executeAside(command.toString());
    if (code > 0) {
      terminal.say(Cms.errorCode(code));
    }
    conversation.takeKeyboard();
  }

  private void remoteJobs(Device device, Tokens operands) throws CommandError, IOException {
    conversation.remoteJobs.control(device, operands);
    conversation.stages.opened(device);
    conversation.turns.transferring();
  }
}
