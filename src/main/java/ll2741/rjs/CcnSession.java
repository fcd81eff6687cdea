package ll2741.rjs;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import ll2741.cms.FileId;
import ll2741.cms.scan.Tokens;
import ll2741.code.Codes;
import ll2741.code.Ebcdic;
import ll2741.net.Connection;
import ll2741.net.ncp.Call;
import ll2741.store.Trouble;
import ll2741.store.Windows;
import ll2741.telnet.Code;
import ll2741.telnet.Event;
import ll2741.telnet.Server1973;
import ll2741.telnet.ServerDialect;
import ll2741.time.Clock;
import ll2741.time.Doorbell;
import org.jspecify.annotations.Nullable;

/** CCN's session with one remote batch terminal: the console, and its data channels. */
final class CcnSession implements CcnWorker.Listener {
  private static final int MAX_COMMAND = 130;
  private static final int CONTROL_C = 0x03;

  private final Call call;
  private final Code code;
  private final CcnWorker worker;
  private final Clock clock;
  private final Doorbell bell = new Doorbell();
  private final ServerDialect dialect = new Server1973();
  private final Codes.Builder command = new Codes.Builder();
  private final List<CcnWriter> writers = new ArrayList<>();
  private final Queue<String> jobMessages = new ConcurrentLinkedQueue<>();
  private @Nullable CcnReader reader;
  private String terminal = "";
  private boolean compressed;
  private boolean signingOff;
  private boolean quit;

  /**
   * Creates a session. The code is for the reader and printer, since the console is always ASCII.
   */
  CcnSession(Call call, Code code, CcnWorker worker, Clock clock) {
    this.call = call;
    this.code = code;
    this.worker = worker;
    this.clock = clock;
  }

  void run() {
    call.watch(bell);
    say("NRJ876I NETWORK REMOTE JOB SERVICE READY");
    try {
      while (!quit && call.state() != Connection.State.ENDED) {
        // Serve the channels first, so that a command sees the jobs that were sent before it.
        boolean awaitsOutput = serveChannels();
        if (signingOff && reader == null && !awaitsOutput) {
          say("NRJ898I SIGNOFF ACCEPTED");
          break;
        }
        if (!readConsole()) {
          clock.await(bell, Clock.NEVER);
        }
      }
    } catch (IOException e) {
      say("NRJ899I SPOOL ERROR: " + Trouble.reasonInCapitals(e));
    } finally {
      worker.unsubscribe(this);
      writers.forEach(CcnWriter::close);
      call.close();
    }
  }

  @Override
  public void jobEnded(List<String> messages) {
    jobMessages.addAll(messages);
    bell.ring();
  }

  /**
   * Accepts new channels and moves their data. Returns true if a printer or punch channel is
   * sending, or is waiting for a job that has not ended.
   */
  private boolean serveChannels() throws IOException {
    if (terminal.isEmpty()) {
      if (call.refuseChannels()) {
        say("NRJ881I CHANNEL REFUSED: SIGNON FIRST");
      }
      return false;
    }
    if (reader == null) {
      reader =
          Device.READER
              .accept(call)
              .map(
                  channel ->
                      new CcnReader(
                          channel, code, spool(), () -> worker.resume(terminal), this::say))
              .orElse(null);
    }
    if (reader != null && !reader.pump()) {
      reader = null;
      bell.ring();
    }
    // Check this before pumping the writers, so that they find the output of any job that has
    // ended.
    boolean hasJobs = worker.isBusyWith(terminal);
    while (!jobMessages.isEmpty()) {
      say(jobMessages.remove());
    }
    for (Device device : List.of(Device.PRINTER, Device.PUNCH)) {
      device
          .accept(call)
          .ifPresent(
              channel -> writers.add(new CcnWriter(channel, device, code, compressed, spool())));
    }
    for (CcnWriter writer : List.copyOf(writers)) {
      if (!writer.pump()) {
        writer.close();
        writers.remove(writer);
        // Sending has freed room in the spool, so try again any job that was held for lack of it.
        worker.resume(terminal);
      }
    }
    return writers.stream().anyMatch(writer -> hasJobs || writer.isSending());
  }

  private CcnSpool spool() {
    return worker.spool(terminal);
  }

  private boolean readConsole() throws IOException {
    call.allow(call.ready() ? MAX_COMMAND : 0);
    byte[] bytes = call.read();
    for (Event event : dialect.decode(bytes)) {
      if (event instanceof Event.Text text) {
        for (int i = 0; i < text.codes().length(); i++) {
          key(text.codes().at(i));
        }
      }
    }
    return bytes.length > 0;
  }

  private void key(int key) throws IOException {
    quit |= key == CONTROL_C;
    if (key == Ebcdic.NL) {
      execute(new Tokens(command.take().toString()));
    } else {
      command.add(key).cut(MAX_COMMAND);
    }
  }

  private void execute(Tokens words) throws IOException {
    String verb = words.get(0).replaceFirst("^/", "");
    if (words.isEmpty() || signingOff) {
      return;
    }
    if (terminal.isEmpty()) {
      signOn(verb, words.rest());
    } else if (verb.equals("STATUS")) {
      List<String> waiting = spool().status();
      say(
          (waiting.isEmpty()
                  ? "RJS804I TERMINAL %s HAS NO JOBS ACTIVE"
                  : "RJS810I TERMINAL %s HAS THE FOLLOWING JOBS IN RJS")
              .replace("%s", terminal));
      waiting.forEach(job -> say("RJS812I " + job));
    } else if (verb.equals("SIGNOFF")) {
      say("RJS751I TERMINAL " + terminal + " HAS REQUESTED SIGNOFF FROM RJS");
      signingOff = true;
    } else {
      say("RJS700I INVALID COMMAND. VALID COMMANDS ARE STATUS AND SIGNOFF");
    }
  }

  private void signOn(String verb, Tokens operands) {
    if (verb.equals("SIGNON") && Windows.reserves(operands.get(0))) {
      say("NRJ877I INVALID SIGNON. THAT ID IS RESERVED BY WINDOWS");
    } else if (verb.equals("SIGNON") && FileId.fits(operands.get(0))) {
      terminal = operands.get(0);
      compressed = operands.get(1).equals("COMPRESS");
      say("RJS750I TERMINAL " + terminal + " HAS SIGNED ONTO RJS");
      worker.subscribe(terminal, this);
      worker.resume(terminal);
    } else {
      say("NRJ877I INVALID SIGNON. TYPE SIGNON AND AN ID");
    }
  }

  private void say(String line) {
    call.write(dialect.encode(Codes.line(line)));
  }
}
