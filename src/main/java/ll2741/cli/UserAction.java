package ll2741.cli;

import java.io.Console;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import ll2741.code.Repertoire;
import ll2741.host.Account;
import ll2741.host.LoggerFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code user}: adds, removes and lists the users in the LOGGER FILE. */
@CommandLine.Command(
    name = "java -jar ll2741.jar user",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    description = "Adds, removes or lists the host's users. A running server needs no restart.")
final class UserAction implements Action {
  @Parameters(
      index = "0",
      paramLabel = "add|remove|list",
      description =
          "add asks for the password, or reads it from standard input. For a user who exists, it sets a new one.")
  private String verb = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "USERID",
      description = "1 to 8 letters and digits.")
  private String userid = "";

  @Mixin private HomeOption home = new HomeOption();

  @Option(
      names = "--account",
      paramLabel = "USERID",
      description = "The CP account to log in to, if it has another name.")
  private @Nullable String account;

  @Option(
      names = "--records",
      paramLabel = "N",
      description = "The disk's quota, in records of 800 bytes (default 900).")
  private @Nullable Integer records;

  @Override
  public int run(Streams streams) throws UsageException, IOException {
    if (!verb.matches("add|remove|list") || userid.isEmpty() != verb.equals("list")) {
      throw new UsageException("expected user add USERID, user remove USERID or user list");
    }
    String name = Repertoire.upper(userid);
    LoggerFile file = new LoggerFile(home.create());
    try {
      switch (verb) {
        case "add" -> add(file, name, streams);
        case "remove" -> remove(file, name, streams);
        default -> file.entries().forEach(entry -> streams.say(describe(entry)));
      }
      return 0;
    } catch (IllegalArgumentException e) {
      throw new UsageException(e.getMessage());
    }
  }

  private static String describe(LoggerFile.Entry entry) {
    return String.format(
        Locale.ROOT,
        "%-8s  account %-8s  %d records",
        entry.userid(),
        entry.account().userid(),
        entry.account().records());
  }

  private void add(LoggerFile file, String name, Streams streams) throws IOException {
    LoggerFile.checkNewUserid(name);
    Optional<Account> old = file.find(name).map(LoggerFile.Entry::account);
    Account target =
        new Account(
            account == null ? old.map(Account::userid).orElse(name) : Repertoire.upper(account),
            records == null ? old.map(Account::records).orElse(Account.STANDARD_RECORDS) : records);
    file.put(name, target, password(streams));
    streams.say((old.isPresent() ? "Changed " : "Added ") + name);
  }

  private static String password(Streams streams) throws IOException {
    Optional<Console> terminal = streams.terminal().get();
    if (terminal.isEmpty()) {
      return Objects.requireNonNullElse(streams.lines().next(), "");
    }
    char[] password = terminal.get().readPassword("Password: ");
    if (password == null || !Arrays.equals(password, terminal.get().readPassword("Again: "))) {
      throw new IOException("the passwords differ, so nothing was changed");
    }
    return new String(password);
  }

  private static void remove(LoggerFile file, String name, Streams streams) throws IOException {
    LoggerFile.checkNewUserid(name);
    if (!file.remove(name)) {
      throw new IOException("there is no user " + name);
    }
    streams.say("Removed " + name + ". The files on their disk remain.");
  }
}
