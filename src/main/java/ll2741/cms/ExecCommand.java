package ll2741.cms;

import java.io.IOException;
import java.util.Deque;
import java.util.List;
import ll2741.cms.exec.Exec;
import ll2741.cms.exec.ExecError;
import ll2741.cms.exec.ExecServices;
import ll2741.cms.exec.ExecText;
import ll2741.cms.scan.Tokens;
import ll2741.code.Repertoire;
import ll2741.store.MemoryBudget;

/** EXEC: finds the file, runs it at this console, and limits how deeply EXECs may nest. */
final class ExecCommand implements ExecServices {
  private static final int MAX_NESTING = 19;
  private static final int MAX_LINES = 4096;
  private static final int MAX_BYTES = 256 * 1024;

  /** An upper bound on the memory for an EXEC's variables and its running statements. */
  private static final int WORKING_BYTES = 160 * 1024;

  /**
   * Ends every running EXEC. If only the innermost ended, each of the others might call it again.
   */
  private static final class TooDeep extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Cms cms;

  private ExecCommand(Cms cms) {
    this.cms = cms;
  }

  static int run(Cms cms, Tokens operands) throws CommandError, IOException {
    if (operands.isEmpty()) {
      throw FileCommands.incorrect("EXEC");
    }
    String name = operands.get(0);
    Deque<String> running = cms.execs().running();
    if (running.size() == MAX_NESTING) {
      throw new TooDeep();
    }
    List<String> lines = load(cms, operands.typed(0));
    // A loop keeps the words of its condition, so a line may be held more than once.
    MemoryBudget.Reservation storage =
        cms.memory()
            .reserve(WORKING_BYTES + 4 * lines.stream().mapToLong(MemoryBudget::sizeOf).sum());
    running.push(name);
    try {
      return Exec.run(new ExecCommand(cms), name, lines, operands.rest());
    } catch (ExecError e) {
      throw new CommandError(e.code(), e.text());
    } catch (TooDeep e) {
      if (running.size() > 1) {
        throw e;
      }
      throw new CommandError(5, "EXEC NESTING IS DEEPER THAN " + MAX_NESTING);
    } finally {
      running.pop();
      storage.close();
    }
  }

  private static List<String> load(Cms cms, String name) throws CommandError, IOException {
    CmsFile file = cms.execs().open(name);
    ExecText text = file.bytes() > MAX_BYTES ? null : ExecText.read(file.text());
    if (text == null || text.lines().size() > MAX_LINES) {
      throw new CommandError(6, "AN EXEC MAY HAVE AT MOST " + MAX_LINES + " LINES AND 256K BYTES");
    }
    text.warning().map(Repertoire::upper).ifPresent(cms.console()::type);
    return text.lines();
  }

  @Override
  public String read() {
    return cms.console().read();
  }

  @Override
  public void type(String line) {
    cms.console().type(line);
  }

  @Override
  public void poll() {
    cms.console().poll();
  }

  @Override
  public boolean stack(String line, boolean first) {
    return cms.console().stack(line, first);
  }

  @Override
  public int execute(String command) {
    return cms.execute(command);
  }

  @Override
  public String errorCode(int code) {
    return Cms.errorCode(code);
  }

  @Override
  public void cut(Tokens words) {
    cms.names().rememberCutWords(words.whole());
  }
}
