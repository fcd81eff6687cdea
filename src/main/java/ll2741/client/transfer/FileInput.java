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
import ll2741.code.Numbers;
import ll2741.code.Repertoire;
import ll2741.code.TextFile;
import ll2741.code.TextLines;
import ll2741.telnet.Code;
import org.jspecify.annotations.Nullable;

/** Sends lines from a file in place of the keyboard, for the INPUT control and for Send File. */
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

  /** How many of a file's lines have been sent. */
  public record Progress(String file, long sent, long lines) {}

  private final Cms cms;
  private final FileNames names;
  private final Receiver host;
  private final Supplier<String> control;

  /** The file of the last INPUT control, which {@code INPUT *} resumes. */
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

  /** Runs the INPUT control. */
  public void control(Tokens operands) throws CommandError, IOException {
    stop();
    if (operands.size() > 2) {
      throw new CommandError(1, "INVALID INPUT OPERAND " + operands.get(2));
    }
    if (operands.isEmpty()) {
      return;
    }
    FileId id = choose(operands);
    TextFile file = find(cms, id);
    long skip = operands.get(0).equals("*") && id.equals(lastFile) ? lastFileLinesSent : 0;
    start(file, this::carries, skip);
    lastFile = id;
    isFromInputControl = true;
    encoder =
        line -> Termout.read(Repertoire.plain(line), control.get(), id.type().equals(Termout.TYPE));
  }

  /**
   * Runs the INPUT control.
   *
   * @deprecated use {@link #control(Tokens)}
   */
  @Deprecated
  public void control(Words operands) throws CommandError, IOException {
    control(new Tokens(operands.toString()));
  }

  /** Returns the CMS file that a control has named. */
  static TextFile find(Cms cms, FileId id) throws CommandError, IOException {
    return cms.find(id).orElseThrow(() -> new CommandError(1, "FILE " + id + " NOT FOUND")).text();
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

  /** Starts Send File, which sends the lines without interpreting the control character. */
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

  /**
   * Returns the codes of the next line. At the end of the file it stops the input, and returns
   * null.
   */
  public @Nullable Codes next() throws IOException {
    // This connection's OUTPUT may be adding to the file, so only the lines that were checked are
    // sent.
    String line = lines == null || isExhausted() ? null : lines.next();
    if (line == null) {
      finish();
      return null;
    }
    return encoder.apply(line);
  }

  /** Returns true if the last line has been sent. */
  public boolean isExhausted() {
    return lines != null && lines.count() >= total;
  }

  private void finish() {
    stop();
    lastFileLinesSent = isFromInputControl ? 0 : lastFileLinesSent;
  }

  /**
   * Stops the input, and returns the number of the first line that was not sent, or 0 if no input
   * was active.
   */
  public long stop() {
    return stop(false);
  }

  /** As {@link #stop()}, but a last line that was cut short does not count as sent. */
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

  /**
   * Returns the progress, rounded down to about a hundredth so that the window is not updated for
   * every line.
   */
  public Optional<Progress> progress() {
    long step = Math.max(1, total / 100);
    return Optional.ofNullable(lines)
        .map(open -> new Progress(name, open.count() / step * step, total));
  }

  public String summary() {
    return "Sent " + name + ": " + Numbers.count(total, "line") + ".";
  }
}
