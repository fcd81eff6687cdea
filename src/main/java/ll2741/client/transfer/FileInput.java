package ll2741.client.transfer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import ll2741.cms.Cms;
import ll2741.cms.CommandError;
import ll2741.cms.FileId;
import ll2741.cms.FileNames;
import ll2741.cms.Words;
import ll2741.cms.scan.Tokens;
import ll2741.code.AplText;
import ll2741.code.Codes;
import ll2741.code.Repertoire;
import ll2741.code.TextFile;
import ll2741.code.TextLines;
import ll2741.telnet.Code;
import org.jspecify.annotations.Nullable;

/** Lines from a file in place of the keyboard: the INPUT control, and Send File. */
public final class FileInput {
  /**
   * What the host can be sent.
   *
   * @param carries which codes its connection has a way to send
   * @param code the code now in use
   * @param emptyLine what stands for an empty line of a file that is sent verbatim
   */
  public record Receiver(
      IntPredicate carries, Supplier<Code> code, boolean apl, String emptyLine) {}

  /** How far a file has got. */
  public record Progress(String file, long sent, long lines) {}

  private final Cms cms;
  private final FileNames names;
  private final Receiver host;
  private final Supplier<String> control;

  /** The file of the last INPUT control, and how many of its lines have gone. */
  private @Nullable FileId lastFile;

  private long lastFileLinesSent;

  private @Nullable TextLines lines;
  private Function<String, Codes> encoder = Codes::line;
  private boolean isFromInputControl;
  private String name = "";
  private long total;

  public FileInput(Reporter terminal, Cms cms, Receiver host, Supplier<String> control) {
    this.cms = cms;
    names = new FileNames(cms.disk(), terminal::say);
    this.host = host;
    this.control = control;
  }

  /** The INPUT control. */
  public void control(Tokens operands) throws CommandError, IOException {
    stop();
    if (operands.size() > 2) {
      throw new CommandError(1, "INVALID INPUT OPERAND " + operands.get(2));
    }
    if (operands.isEmpty()) {
      return;
    }
    FileId id = choose(operands);
    TextFile file =
        cms.find(id).orElseThrow(() -> new CommandError(1, "FILE " + id + " NOT FOUND")).text();
    long skip = operands.get(0).equals("*") && id.equals(lastFile) ? lastFileLinesSent : 0;
    start(file, this::carries, skip);
    lastFile = id;
    isFromInputControl = true;
    encoder =
        line -> Termout.read(Repertoire.plain(line), control.get(), id.type().equals(Termout.TYPE));
  }

  /** As {@link #control(Tokens)}. */
  public void control(Words operands) throws CommandError, IOException {
    control(new Tokens(operands.toString()));
  }

  private FileId choose(Tokens operands) throws CommandError, IOException {
    boolean resume = operands.get(0).equals("*");
    if (lastFile == null) {
      if (resume) {
        throw new CommandError(1, "THERE IS NO INPUT FILE TO RESUME");
      }
      return names.id(operands.typed(0), operands.typed(1, "*").replace("*", "TERMIN"));
    }
    String type = operands.typed(1, resume ? "*" : "TERMIN");
    return names.id(
        resume ? lastFile.name() : operands.typed(0), type.equals("*") ? lastFile.type() : type);
  }

  /** Send File. */
  public void sendVerbatim(Path path) throws IOException {
    stop();
    boolean apl = host.apl();
    start(TextFile.of(path), apl ? AplText::has : this::carries, 0);
    isFromInputControl = false;
    encoder =
        line -> Codes.line(apl ? AplText.keys(line) : line.isEmpty() ? host.emptyLine() : line);
  }

  private boolean carries(int character) {
    return Repertoire.has(character) && host.carries().test(Repertoire.code(character));
  }

  private void start(TextFile file, IntPredicate usable, long skip) throws IOException {
    total = file.check(usable, "has no " + (host.apl() ? "APL" : host.code().get()) + " code");
    name = file.name();
    lines = file.lines();
    for (long i = 0; i < skip; i++) {
      lines.next();
    }
  }

  public boolean isActive() {
    return lines != null;
  }

  /** The codes of the next line; null at the end of the file, where the input stops. */
  public @Nullable Codes next() throws IOException {
    // The file may be growing, by this very connection's OUTPUT: only what was checked is sent.
    String line = lines == null || isExhausted() ? null : lines.next();
    if (line == null) {
      finish();
      return null;
    }
    return encoder.apply(line);
  }

  /** Whether the last line has gone. */
  public boolean isExhausted() {
    return lines != null && lines.count() >= total;
  }

  private void finish() {
    stop();
    lastFileLinesSent = isFromInputControl ? 0 : lastFileLinesSent;
  }

  /** Goes back to the keyboard, and gives the number of the line that would have been next. */
  public long stop() {
    return stop(false);
  }

  /** The same, but a last line that was cut short does not count as sent. */
  public long stop(boolean lastLineWasCut) {
    if (lines == null) {
      return 0;
    }
    long sent = Math.max(0, lines.count() - (lastLineWasCut ? 1 : 0));
    lines.close();
    lines = null;
    lastFileLinesSent = isFromInputControl ? sent : lastFileLinesSent;
    return sent + 1;
  }

  /** In steps of about a hundredth, so that a front end is not told of every line. */
  public Optional<Progress> progress() {
    long step = Math.max(1, total / 100);
    return Optional.ofNullable(lines)
        .map(open -> new Progress(name, open.count() / step * step, total));
  }

  public String summary() {
    return "Sent " + name + ": " + total + (total == 1 ? " line." : " lines.");
  }
}
