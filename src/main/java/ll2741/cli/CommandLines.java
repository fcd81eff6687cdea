package ll2741.cli;

import java.lang.module.ModuleDescriptor;
import java.util.Arrays;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine;

/** Turns arguments into an {@link Action}. */
final class CommandLines {
  private static final String JAR = "java -jar ll2741.jar";
  private static final Set<String> WINDOWLESS =
      Set.of("--console", "serve", "user", "print", "--help", "-h", "--version", "-V");

  private CommandLines() {}

  /** Guesses, without loading the parser, whether these arguments open a window. */
  static boolean mayOpenWindow(String[] arguments) {
    return Collections.disjoint(Arrays.asList(arguments), WINDOWLESS);
  }

  /** Returns the version, from the jar's manifest or from the installed program's module. */
  private static String version() {
    return Optional.ofNullable(Main.class.getModule().getDescriptor())
        .flatMap(ModuleDescriptor::rawVersion)
        .orElse(Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), ""));
  }

  static Action parse(String[] arguments) throws UsageException {
    // A double click passes no arguments, and should not wait for picocli to load.
    if (arguments.length == 0) {
      return new TerminalAction();
    }
    Action action =
        switch (arguments[0]) {
          case "serve" -> new ServeAction();
          case "user" -> new UserAction();
          case "print" -> new PrintAction();
          default -> new TerminalAction();
        };
    // No option is a date or a database driver, and loading converters for those takes time.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    CommandLine parser =
        new CommandLine(action).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    parser.getCommandSpec().version("LL 2741 " + version());
    try {
      parser.parseArgs(
          Arrays.copyOfRange(
              arguments, action instanceof TerminalAction ? 0 : 1, arguments.length));
    } catch (CommandLine.ParameterException e) {
      throw new UsageException(
          String.valueOf(e.getMessage()).replaceAll(" to \\w+ \\(java\\..*|java\\.[\\w.]+: ", ""));
    }
    if (!parser.isUsageHelpRequested() && !parser.isVersionHelpRequested()) {
      return action;
    }
    return streams -> {
      streams.say(
          parser.isUsageHelpRequested()
              ? parser
                  .getUsageMessage(CommandLine.Help.Ansi.OFF)
                  .stripTrailing()
                  .replace(JAR, System.getProperty("ll2741.command", JAR))
              : parser.getCommandSpec().version()[0]);
      return 0;
    };
  }
}
