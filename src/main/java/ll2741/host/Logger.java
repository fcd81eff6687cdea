package ll2741.host;

import java.io.IOException;
import java.util.Locale;
import ll2741.cms.Attention;
import ll2741.cms.scan.Tokens;
import ll2741.store.Trouble;

/** The LOGGER: greets a caller, and maps a network userid and password to a CP account. */
final class Logger {
  private static final String GUEST_PASSWORD = "ARPA";

  /** The login has failed. The message is CP's reply. */
  private static final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    Refusal(String reply) {
      super(reply, null, false, false);
    }
  }

  private final Host host;
  private final Caller caller;
  private final Server server;
  private int refusals;

  Logger(Host host, Caller caller) {
    this.host = host;
    this.caller = caller;
    server = caller.server();
  }

  /** Runs the login dialogue, and returns the account once the caller has logged in. */
  Account logIn() {
    server.greet();
    while (true) {
      try {
        Tokens words = server.readCommand();
        if (Tokens.abbreviates(words.get(0), "Login") && words.size() > 1) {
          return admit(words.get(1), readPassword());
        }
        if (words.get(0).equals("LOGOUT")) {
          throw new Hangup("left without logging in");
        }
        server.tell(words.isEmpty() ? "CP" : "RESTART");
      } catch (Attention e) {
        server.tell("RESTART");
      } catch (Refusal e) {
        refuse(String.valueOf(e.getMessage()));
      }
    }
  }

  private String readPassword() throws Attention {
    server.tell("ENTER PASSWORD:");
    server.setBypass(true);
    try {
      return server.read();
    } finally {
      server.setBypass(false);
    }
  }

  private Account admit(String userid, String password) throws Refusal {
    Account account = identify(userid, password);
    if (!host.callers().logIn(caller, account)) {
      throw refusal(userid, "USER ALREADY LOGGED IN");
    }
    server.loggedIn();
    host.log(caller.peer(), "logged in as " + account.userid());
    return account;
  }

  private Account identify(String userid, String password) throws Refusal {
    if (userid.equals(Account.NET.userid()) && caller.entrance().guest()) {
      if (!PasswordHash.normalize(password).equals(GUEST_PASSWORD)) {
        throw refusal(userid, "PASSWORD INCORRECT");
      }
      return Account.NET;
    }
    try {
      // An unknown userid is not logged: it may be a password typed too soon.
      LoggerFile.Entry entry =
          host.loggerFile()
              .find(userid)
              .orElseThrow(() -> refusal("an unknown userid", "USER NOT IN DIRECTORY"));
      if (!PasswordHash.matches(entry.hash(), password)) {
        throw refusal(userid, "PASSWORD INCORRECT");
      }
      return entry.account();
    } catch (IOException e) {
      host.log(caller.peer(), "cannot be looked up: " + Trouble.reason(e));
      throw new Refusal("LOGGER FILE CANNOT BE READ");
    }
  }

  private Refusal refusal(String who, String reply) {
    host.log(caller.peer(), "login refused for " + who + ": " + reply.toLowerCase(Locale.ROOT));
    return new Refusal(reply);
  }

  private void refuse(String reply) {
    server.pause(Limits.WRONG_PASSWORD);
    server.tell(reply);
    if (++refusals == Limits.PASSWORD_TRIES) {
      server.tell("TOO MANY TRIES");
      throw new Hangup("failed to log in " + refusals + " times");
    }
    server.tell("RESTART");
  }
}
