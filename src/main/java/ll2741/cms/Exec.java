package ll2741.cms;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import ll2741.code.Repertoire;

/** EXEC: obeys a file of commands and control words. */
final class Exec {
  private static final int MAX_NESTING = 19;
  private static final int MAX_LINES = 4096;
  private static final int MAX_BYTES = 256 * 1024;

  /** Bounds the recursion of &IF within &IF, &ERROR within &ERROR and &READ within &READ. */
  private static final int MAX_DEPTH = 12;

  private enum Typeout {
    ON,
    OFF,
    ERROR,
    ALL
  }

  /** Ends every EXEC under way, since each would otherwise go on to call the next again. */
  private static final class TooDeep extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Cms cms;
  private final ExecFlow flow;
  private final ExecVariables variables;
  private Typeout typeout = Typeout.ON;
  private Words onError = new Words("&CONTINUE");
  private int exitCode;
  private int depth;

  private Exec(Cms cms, String name, List<String> lines) {
    this.cms = cms;
    flow = new ExecFlow(lines);
    variables = new ExecVariables(name);
  }

  static int command(Cms cms, Words operands) throws CommandError, IOException {
    if (operands.isEmpty()) {
      throw FileCommands.incorrect("EXEC");
    }
    String name = operands.get(0);
    Deque<String> running = cms.runningExecs();
    if (running.size() == MAX_NESTING) {
      throw new TooDeep();
    }
    Exec exec = new Exec(cms, name, load(cms, name));
    exec.variables.setArguments(operands.rest());
    running.push(name);
    try {
      return exec.run();
    } catch (CommandError e) {
      throw new CommandError(
          e.code(), e.text() + "\nIN " + name + " EXEC LINE " + exec.flow.lineNumber());
    } catch (TooDeep e) {
      if (running.size() > 1) {
        throw e;
      }
      throw new CommandError(5, "EXEC NESTING IS DEEPER THAN " + MAX_NESTING);
    } finally {
      running.pop();
    }
  }

  private static List<String> load(Cms cms, String name) throws CommandError, IOException {
    CmsFile file =
        cms.find(FileId.of(name, "EXEC"))
            .orElseThrow(() -> new CommandError(1, "FILE DOES NOT EXIST"));
    if (file.bytes() > MAX_BYTES || file.text().check() > MAX_LINES) {
      throw new CommandError(6, "AN EXEC MAY HAVE AT MOST " + MAX_LINES + " LINES AND 256K BYTES");
    }
    List<String> lines = new ArrayList<>();
    file.text().forEachLine(line -> lines.add(Repertoire.plain(line)));
    return lines;
  }

  private int run() throws CommandError {
    for (String line = flow.advance(); line != null; line = flow.advance()) {
      cms.console().poll();
      Words words = new Words(line);
      if (typeout == Typeout.ALL && words.get(0).matches("[&-].*")) {
        cms.console().type(line);
      }
      obey(words.get(0).startsWith("-") ? words.rest() : words);
    }
    return exitCode;
  }

  private void obey(Words statement) throws CommandError {
    if (statement.isEmpty() || statement.get(0).startsWith("*")) {
      return;
    }
    if (++depth > MAX_DEPTH) {
      throw ExecVariables.badArgument();
    }
    String first = Repertoire.upper(statement.whole().get(0));
    if (first.startsWith("&") && statement.get(1).equals("=") && !first.equals("&PRINT")) {
      variables.set(first, variables.evaluate(statement.rest().rest().whole()));
    } else if (!control(first, statement.rest())) {
      String command = variables.substitute(statement.toString()).strip();
      if (first.matches("&[A-Z].*") && variables.substitute(first).isEmpty()) {
        throw ExecVariables.badArgument();
      }
      issue(command);
    }
    depth--;
  }

  /** Obeys a control word, and says whether it was one. */
  private boolean control(String word, Words operands) throws CommandError {
    switch (word) {
      case "&COMMENT", "&CONTINUE" -> {}
      case "&ARGS" -> variables.setArguments(substituted(operands));
      case "&BEGSTACK" -> stackBlock(operands.get(0).equals("LIFO"));
      case "&ERROR" -> onError = operands;
      case "&EXIT" -> {
        exitCode = variables.number(operands.get(0, "0"));
        flow.finish();
      }
      case "&GOTO" -> flow.goTo(substituted(operands).get(0));
      case "&IF" -> {
        if (variables.test(operands.whole())) {
          obey(operands.rest().rest().rest());
        }
      }
      case "&LOOP" -> loop(operands);
      case "&PRINT" -> cms.console().type(variables.substitute(operands.toString()));
      case "&READ" -> read(operands);
      case "&SKIP" -> flow.skip(variables.number(operands.get(0, "1")));
      case "&SPACE" -> {
        for (int i = variables.number(operands.get(0, "1")); i > 0; i--) {
          cms.console().type("");
        }
      }
      case "&STACK" -> {
        Words text = operands.get(0).matches("[LF]IFO") ? operands.rest() : operands;
        stack(variables.substitute(text.toString()), operands.get(0).equals("LIFO"));
      }
      case "&TYPEOUT" -> typeout = typeout(substituted(operands).get(0));
      default -> {
        return false;
      }
    }
    return true;
  }

  private Words substituted(Words words) throws CommandError {
    return new Words(variables.substitute(words.toString()));
  }

  private static Typeout typeout(String word) throws CommandError {
    try {
      return Typeout.valueOf(word);
    } catch (IllegalArgumentException e) {
      throw ExecVariables.badArgument();
    }
  }

  private void issue(String command) throws CommandError {
    if (command.isEmpty()) {
      return;
    }
    if (typeout == Typeout.ON || typeout == Typeout.ALL) {
      cms.console().type(command);
    }
    int code = cms.execute(command);
    variables.setLastCode(code);
    if (code != 0) {
      if (typeout == Typeout.ERROR) {
        cms.console().type(command);
      }
      cms.console().type("!!! " + Cms.errorCode(code) + " !!!");
      obey(onError);
    }
  }

  /** Repeats a number of times, or until a condition holds. */
  private void loop(Words operands) throws CommandError {
    List<String> limit = operands.rest().whole();
    String extent = substituted(operands).get(0);
    if (limit.size() == 1) {
      AtomicInteger turns = new AtomicInteger(variables.number(limit.get(0)));
      flow.loop(extent, () -> turns.getAndDecrement() > 0);
    } else {
      flow.loop(extent, () -> !variables.test(limit));
    }
  }

  private void read(Words operands) throws CommandError {
    switch (operands.get(0)) {
      case "ARGS" -> variables.setArguments(new Words(cms.console().read()));
      case "VARS" -> {
        Words values = new Words(cms.console().read());
        List<String> names = operands.rest().whole();
        for (int i = 0; i < names.size(); i++) {
          variables.set(names.get(i), values.get(i));
        }
      }
      default -> {
        for (int i = variables.number(operands.get(0, "1")); i > 0; i--) {
          obey(new Words(cms.console().read()));
        }
      }
    }
  }

  /** Stacks the lines down to &ENDSTACK, just as they are. */
  private void stackBlock(boolean lifo) throws CommandError {
    for (String line = flow.advance(); line != null; line = flow.advance()) {
      if (Repertoire.upper(line).matches(" *&END ?STACK *")) {
        return;
      }
      stack(line, lifo);
    }
  }

  private void stack(String line, boolean lifo) throws CommandError {
    if (line.length() > Console.MAX_LINE || !cms.console().stack(line, lifo)) {
      throw new CommandError(7, "THE CONSOLE STACK IS FULL");
    }
  }
}
