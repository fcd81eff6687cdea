package ll2741.client;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import ll2741.cms.Cms;
import ll2741.cms.CommandError;
import ll2741.cms.scan.Tokens;
import ll2741.code.Ebcdic;
import ll2741.code.Repertoire;
import ll2741.rjs.Device;
import ll2741.telnet.Code;

/** The control commands of RFC 452, whether typed or chosen from a menu. */
final class Controls {
  private interface Control {
    void run(Tokens operands) throws CommandError, IOException;
  }

  private interface Bare {
    void run() throws CommandError;
  }

  /** The controls that a confined user may use. They affect only the current connection. */
  private static final Set<String> HARMLESS =
      Set.of(
          "CONTROL",
          "CLOSE",
          "EBCDIC",
          "ASCII",
          "BREAK",
          "SYNC",
          "ATTN",
          "HIDE-YOUR-INPUT",
          "NOECHO",
          "ECHO",
          "PURGE",
          "READER",
          "PRINTER",
          "PUNCH",
          "?");

  private final Map<String, Control> controls = new LinkedHashMap<>();
  private final Conversation talk;
  private final UserTerminal terminal;
  private final HostConnection host;
  private final Cms cms;

  Controls(Conversation talk, UserTerminal terminal, Cms cms) {
    this.talk = talk;
    this.terminal = terminal;
    this.cms = cms;
    host = talk.host;
    controls.put("CONTROL", this::control);
    bare("CLOSE", () -> talk.leave(Conversation.Outcome.CLOSED));
    bare("QUIT", () -> talk.leave(Conversation.Outcome.QUIT));
    bare("EBCDIC", () -> translate(Code.EBCDIC));
    bare("ASCII", () -> translate(Code.ASCII));
    bare("BREAK", this::sendBreak);
    bare("SYNC", this::sync);
    bare("ATTN", talk::callForAttention);
    bare("HIDE-YOUR-INPUT", () -> send(Ebcdic.BYPASS));
    bare("NOECHO", () -> send(Ebcdic.RESTORE));
    bare("ECHO", () -> send(Ebcdic.ECHO));
    controls.put("CMS", this::cms);
    controls.put("INPUT", talk.fileInput::control);
    controls.put("OUTPUT", talk.fileOutput::control);
    bare("PURGE", talk.hostOutput::purge);
    for (Device device : Device.values()) {
      controls.put(device.name(), operands -> remoteJobs(device, operands));
    }
  }

  private void bare(String name, Bare control) {
    controls.put(
        name,
        operands -> {
          if (!operands.isEmpty()) {
            throw new CommandError(1, name + " TAKES NO OPERAND");
          }
          control.run();
        });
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
    return controls.containsKey(controlWord(new Tokens(command)));
  }

  void obey(String command) throws ConnectError {
    Tokens words = new Tokens(command);
    String word = controlWord(words);
    Control control = word.equals("?") ? operands -> list() : controls.get(word);
    try {
      if (control == null) {
        throw new CommandError(1, "?TELNET: " + word + " IS NOT A CONTROL. ? LISTS THEM.");
      }
      if (!isAllowed(word)) {
        throw new CommandError(1, word + " IS CLOSED AT THIS EXHIBIT.");
      }
      control.run(words.rest());
    } catch (ConnectError e) {
      throw e;
    } catch (CommandError e) {
      terminal.say(e.text());
    } catch (IOException e) {
      terminal.say(Cms.explain(e));
    }
  }

  private boolean isAllowed(String word) {
    return !terminal.isConfined() || HARMLESS.contains(word);
  }

  private void list() {
    List<String> names = controls.keySet().stream().filter(this::isAllowed).toList();
    terminal.say(String.join(" ", names.subList(0, names.size() / 2)));
    terminal.say(String.join(" ", names.subList(names.size() / 2, names.size())));
  }

  private void control(Tokens operands) throws CommandError {
    if (!Terms.isControl(operands.toString())) {
      throw new CommandError(1, "CONTROL TAKES ONE CHARACTER");
    }
    talk.setControl(operands.toString());
  }

  private void translate(Code code) throws CommandError {
    if (code == Code.EBCDIC && !host.destination.hasEbcdic()) {
      throw new CommandError(1, "THIS HOST HAS NO EBCDIC");
    }
    if (code != host.code()) {
      talk.setMode(code, talk.duplex());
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
    talk.sendControl(control);
  }

  private boolean isAllOne() {
    return host.destination.profile().protocol().hasOneSignal();
  }

  private void sendBreak() {
    if (isAllOne()) {
      talk.callForAttention();
    } else {
      talk.cancelSending();
      host.sendBreak();
      talk.expectAttention();
    }
  }

  private void sync() throws CommandError {
    if (host.lacksTelnet()) {
      throw new CommandError(1, "SSH HAS NO SYNC");
    }
    if (isAllOne()) {
      talk.callForAttention();
    } else {
      talk.cancelSending();
      host.sync();
      talk.turns.synced();
    }
  }

  private void cms(Tokens command) throws CommandError {
    if (command.isEmpty()) {
      throw new CommandError(1, "CMS TAKES A COMMAND");
    }
    talk.fileOutput.flush();
    terminal.typewriter.abandonLine();
    terminal.restoreTypewriter();
    terminal.setWork("CMS " + command.get(0));
    int code = cms.executeAside(command.toString());
    if (code > 0) {
      terminal.say(Cms.errorCode(code));
    }
    talk.takeKeyboard();
  }

  private void remoteJobs(Device device, Tokens operands) throws CommandError, IOException {
    talk.remoteJobs.control(device, operands);
    talk.stages.opened(device);
    talk.turns.transferring();
  }
}
