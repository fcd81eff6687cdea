package ll2741.host;

import ll2741.net.Connection;
import ll2741.time.Clock;
import org.jspecify.annotations.Nullable;

/** One connected user. Other callers' threads read it. */
final class Caller {
  private final Server server;
  private final String peer;
  private final Entrance entrance;
  private volatile @Nullable Account account;
  private volatile boolean takesMessages = true;

  Caller(Connection connection, Entrance entrance, Clock clock) {
    this.entrance = entrance;
    server = new Server(connection, entrance.newDialect(), clock, entrance.isNetwork());
    peer = connection.peer();
  }

  Server server() {
    return server;
  }

  String peer() {
    return peer;
  }

  Entrance entrance() {
    return entrance;
  }

  /** Returns the caller's address, without the port. */
  String origin() {
    return peer.replaceFirst(":\\d+$", "");
  }

  /** Returns the CP userid; empty before login. */
  String userid() {
    Account current = account;
    return current == null ? "" : current.userid();
  }

  void logIn(Account newAccount) {
    account = newAccount;
  }

  boolean takesMessages() {
    return takesMessages;
  }

  void setTakesMessages(boolean takes) {
    takesMessages = takes;
  }
}
