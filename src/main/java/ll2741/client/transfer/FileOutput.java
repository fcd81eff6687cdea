package ll2741.client.transfer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import ll2741.cms.Cms;
import ll2741.cms.CommandError;
import ll2741.cms.Disk;
import ll2741.cms.FileId;
import ll2741.cms.FileNames;
import ll2741.cms.Words;
import ll2741.cms.scan.Tokens;
import ll2741.code.Codes;
import ll2741.code.Repertoire;
import ll2741.store.Trouble;
import org.jspecify.annotations.Nullable;

/** Copies the host's output to files, for the OUTPUT control and for Capture Output. */
public final class FileOutput {
  private record Options(FileId file, boolean off, boolean term, boolean input, boolean output) {}

  private interface Write<T> {
    void to(T file) throws IOException;
  }

  private final Reporter terminal;
  private final Disk disk;
  private final Supplier<String> control;
  private @Nullable Options options;
  private @Nullable Termout termout;
  private @Nullable Capture capture;

  /** True after OUTPUT OFF: the host's output is neither typed nor filed. */
  private boolean off;

  /**
   * Starts with no file.
   *
   * @param control supplies the control character, which marks a record that has no new line and so
   *     must not be empty
   */
  public FileOutput(Reporter terminal, Disk disk, Supplier<String> control) {
    this.terminal = terminal;
    this.disk = disk;
    this.control = control;
  }

  /** Runs the OUTPUT control. If its operands are wrong, nothing changes. */
  public void control(Tokens operands) throws CommandError, IOException {
    String name = operands.get(0);
    if (operands.size() <= 1 && name.matches("|ON|OFF")) {
      off = name.equals("OFF");
      if (name.isEmpty()) {
        closeTermout();
      }
      return;
    }
    if (name.equals("*") && options == null) {
      throw new CommandError(1, "THERE IS NO OUTPUT FILE TO RESUME");
    }
    Options next =
        options != null && name.equals("*")
            ? options
            : new Options(
                new FileNames(disk, terminal::say).id(operands.typed(0), Termout.TYPE),
                false,
                false,
                false,
                true);
    for (String word : operands.rest().whole()) {
      next = withOption(next, Repertoire.upper(word));
    }
    closeTermout();
    termout = new Termout(disk.append(next.file()));
    options = next;
    off = next.off();
  }

  /**
   * Runs the OUTPUT control.
   *
   * @deprecated use {@link #control(Tokens)}
   */
  @Deprecated
  public void control(Words operands) throws CommandError, IOException {
    control(new Tokens(operands.toString()));
  }

  private static Options withOption(Options old, String word) throws CommandError {
    return switch (word) {
      case "ON", "OFF" ->
          new Options(old.file(), word.equals("OFF"), old.term(), old.input(), old.output());
      case "TERM", "NOTERM" ->
          new Options(old.file(), old.off(), word.equals("TERM"), old.input(), old.output());
      case "INPUT", "INOUT" ->
          new Options(old.file(), old.off(), old.term(), true, word.equals("INOUT"));
      case "NOINPUT", "OUTPUT" -> new Options(old.file(), old.off(), old.term(), false, true);
      default -> throw new CommandError(1, "INVALID OUTPUT OPTION " + word);
    };
  }

  /**
   * Returns true if the host's output is to be typed. NOTERM counts only while that output is being
   * filed.
   */
  public boolean reachesTerminal() {
    return !off && (termout == null || options == null || options.term() || !options.output());
  }

  public void fromHost(Codes codes) {
    if (!off && options != null && options.output()) {
      toTermout(file -> file.add(codes, control.get()));
    }
    toCapture(file -> file.add(codes));
  }

  /**
   * Files a line that the user sent, if the options ask for that. The caller must not pass hidden
   * input.
   */
  public void fromUser(Codes codes) {
    if (options != null && options.input()) {
      endMessage();
      toTermout(file -> file.add(codes, control.get()));
      endMessage();
    }
  }

  /** Ends the captured line, because the user has keyed a line and the carrier has returned. */
  public void lineKeyed() {
    toCapture(Capture::endLine);
  }

  /** Files any unfinished record. This is called when the host has prompted. */
  public void endMessage() {
    toTermout(file -> file.endMessage(control.get()));
  }

  public boolean isCapturing() {
    return capture != null;
  }

  public void capture(Optional<Path> file) {
    lineKeyed();
    flush();
    capture = null;
    try {
      capture = file.isEmpty() ? null : new Capture(file.get());
    } catch (IOException e) {
      terminal.problem(
          "Cannot capture output in " + file.orElseThrow() + ": " + Trouble.reason(e) + ".");
    }
  }

  public void flush() {
    toTermout(Termout::flush);
    toCapture(Capture::flush);
  }

  private void closeTermout() {
    endMessage();
    flush();
    termout = null;
  }

  public void close() {
    closeTermout();
    capture(Optional.empty());
  }

  private void toTermout(Write<Termout> write) {
    try {
      if (termout != null) {
        write.to(termout);
      }
    } catch (IOException e) {
      termout = null;
      terminal.say(Cms.explain(e));
      terminal.say("OUTPUT RESET TO THE TERMINAL");
    }
  }

  private void toCapture(Write<Capture> write) {
    try {
      if (capture != null) {
        write.to(capture);
      }
    } catch (IOException e) {
      capture = null;
      terminal.problem("Capture has stopped: " + Trouble.reason(e) + ".");
    }
  }
}
