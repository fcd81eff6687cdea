package ll2741.cms.exec;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import ll2741.cms.scan.Tokens;
import ll2741.code.Repertoire;

/** Interprets one file of commands and control words. */
public final class Exec {
  /** Bounds the recursion of &IF within &IF, &ERROR within &ERROR and &READ within &READ. */
  private static final int MAX_DEPTH = 12;

  private enum Typeout {
    ON,
    OFF,
    ERROR,
    ALL
  }

  private final ExecServices cms;
  private final ExecFlow flow;
  private final ExecVariables variables;
  private Typeout typeout = Typeout.ON;
  private Tokens onError = new Tokens("&CONTINUE");
  private int exitCode;
  private int depth;

  private Exec(ExecServices cms, String name, List<String> lines) {
    this.cms = cms;
    flow = new ExecFlow(lines);
    variables = new ExecVariables(name);
  }

  /**
   * Runs the lines, and returns the exit code. The message of an error names the EXEC and the line.
   */
  public static int run(ExecServices cms, String name, List<String> lines, Tokens arguments)
      throws ExecError {
    Exec exec = new Exec(cms, name, lines);
    exec.setArguments(arguments);
    try {
      return exec.executeAll();
    } catch (ExecError e) {
      throw new ExecError(
          e.code(), e.text() + "\nIN " + name + " EXEC LINE " + exec.flow.lineNumber());
    }
  }

  private void setArguments(Tokens words) {
    cms.cut(words);
    variables.setArguments(words);
  }

  private int executeAll() throws ExecError {
    for (String line = flow.advance(); line != null; line = flow.advance()) {
      cms.poll();
      Tokens words = new Tokens(line);
      if (typeout == Typeout.ALL && words.get(0).matches("[&-].*")) {
        cms.type(line);
      }
      execute(words.get(0).startsWith("-") ? words.rest() : words);
    }
    return exitCode;
  }

  private void execute(Tokens statement) throws ExecError {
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
      runCommand(command);
    }
    depth--;
  }

  /** Runs a control word. Returns false if {@code word} is not one. */
  private boolean control(String word, Tokens operands) throws ExecError {
    switch (word) {
      case "&COMMENT", "&CONTINUE" -> {}
      case "&ARGS" -> setArguments(substituted(operands));
      case "&BEGSTACK" -> stackBlock(operands.get(0).equals("LIFO"));
      case "&ERROR" -> onError = operands;
      case "&EXIT" -> {
        exitCode = variables.number(operands.get(0, "0"));
        flow.finish();
      }
      case "&GOTO" -> flow.goTo(substituted(operands).get(0));
      case "&IF" -> {
        if (variables.test(operands.whole())) {
          execute(operands.rest().rest().rest());
        }
      }
      case "&LOOP" -> loop(operands);
      case "&PRINT" -> cms.type(variables.substitute(operands.toString()));
      case "&READ" -> read(operands);
      case "&SKIP" -> flow.skip(variables.number(operands.get(0, "1")));
      case "&SPACE" -> {
        for (int i = variables.number(operands.get(0, "1")); i > 0; i--) {
          cms.type("");
        }
      }
      case "&STACK" -> {
        Tokens text = operands.get(0).matches("[LF]IFO") ? operands.rest() : operands;
        stack(variables.substitute(text.toString()), operands.get(0).equals("LIFO"));
      }
      case "&TYPEOUT" -> typeout = typeout(substituted(operands).get(0));
      default -> {
        return false;
      }
    }
    return true;
  }

  private Tokens substituted(Tokens words) throws ExecError {
    return new Tokens(variables.substitute(words.toString()));
  }

  private static Typeout typeout(String word) throws ExecError {
    try {
      return Typeout.valueOf(word);
    } catch (IllegalArgumentException e) {
      throw ExecVariables.badArgument();
    }
  }

  private void runCommand(String command) throws ExecError {
    if (command.isEmpty()) {
      return;
    }
    if (typeout == Typeout.ON || typeout == Typeout.ALL) {
      cms.type(command);
    }
    int code = cms.execute(command);
    variables.setLastCode(code);
    if (code != 0) {
      if (typeout == Typeout.ERROR) {
        cms.type(command);
      }
      cms.type("!!! " + cms.errorCode(code) + " !!!");
      execute(onError);
    }
  }

  /** Repeats a number of times, or until a condition holds. */
  private void loop(Tokens operands) throws ExecError {
    List<String> limit = operands.rest().whole();
    String extent = substituted(operands).get(0);
    if (limit.size() == 1) {
      AtomicInteger iterations = new AtomicInteger(variables.number(limit.get(0)));
      flow.loop(extent, () -> iterations.getAndDecrement() > 0);
    } else {
      flow.loop(extent, () -> !variables.test(limit));
    }
  }

  private void read(Tokens operands) throws ExecError {
    switch (operands.get(0)) {
      case "ARGS" -> setArguments(new Tokens(cms.read()));
      case "VARS" -> {
        Tokens values = new Tokens(cms.read());
        cms.cut(values);
        List<String> names = operands.rest().whole();
        for (int i = 0; i < names.size(); i++) {
          variables.set(names.get(i), values.get(i));
        }
      }
      default -> {
        for (int i = variables.number(operands.get(0, "1")); i > 0; i--) {
          execute(new Tokens(cms.read()));
        }
      }
    }
  }

  /** Stacks the lines down to &ENDSTACK, just as they are. */
  private void stackBlock(boolean lifo) throws ExecError {
    for (String line = flow.advance(); line != null; line = flow.advance()) {
      if (endsStack(line)) {
        return;
      }
      stack(line, lifo);
    }
  }

  static boolean endsStack(String line) {
    return Repertoire.upper(line).matches(" *&END ?STACK *");
  }

  private void stack(String line, boolean lifo) throws ExecError {
    if (line.length() > Tokens.MAX_LINE || !cms.stack(line, lifo)) {
      throw new ExecError(7, "THE CONSOLE STACK IS FULL");
    }
  }
}
