package ll2741.host;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import ll2741.time.Clock;

/**
 * The host's callers, up to a limit. Calls from this program's own terminal are counted apart from
 * the network's, so that visitors cannot lock the owner out.
 */
final class Callers {
  private static final int MAX_REMEMBERED_ADDRESSES = 10_000;

  /**
   * When an address first connected without logging in, and when it left. Reconnecting soon does
   * not restart its time to log in.
   */
  private record Attempt(long since, long left) {}

  private final int limit;
  private final Clock clock;

  /** Each caller, and the start of their time to log in. */
  private final Map<Caller, Long> callers = new LinkedHashMap<>();

  private final Map<String, Attempt> attemptsWithoutLogin = new LinkedHashMap<>();

  Callers(int limit, Clock clock) {
    this.limit = limit;
    this.clock = clock;
  }

  /**
   * Adds a caller, and returns false if there is no room. If the host is full, a caller who has
   * been slow to log in is disconnected to make room.
   */
  synchronized boolean admit(Caller caller) {
    if (isFull(caller.entrance())) {
      Optional<Caller> slowest = slowest(caller.entrance());
      if (slowest.isEmpty()) {
        return false;
      }
      callers.remove(slowest.get());
      slowest.get().server().dismiss("LOGIN TIMED OUT", "gave way to another caller");
    }
    long now = clock.nanos();
    Attempt last = attemptsWithoutLogin.get(caller.origin());
    callers.put(
        caller, last != null && now - last.left() < Limits.LOGIN_GRACE ? last.since() : now);
    return true;
  }

  synchronized boolean hasRoom(Entrance entrance) {
    return !isFull(entrance) || slowest(entrance).isPresent();
  }

  private boolean isFull(Entrance entrance) {
    return sharingLimitWith(entrance).count() >= limit;
  }

  private Stream<Caller> sharingLimitWith(Entrance entrance) {
    return callers.keySet().stream()
        .filter(each -> each.entrance().isNetwork() == entrance.isNetwork());
  }

  private Optional<Caller> slowest(Entrance entrance) {
    long now = clock.nanos();
    return sharingLimitWith(entrance)
        .filter(each -> each.entrance().isNetwork() && each.userid().isEmpty())
        .filter(each -> now - callers.getOrDefault(each, now) >= Limits.LOGIN_GRACE)
        .findFirst();
  }

  /** Records a login. Returns false if the account is already in use, unless it is the guest's. */
  synchronized boolean logIn(Caller caller, Account account) {
    if (!account.isGuest() && !named(account.userid()).isEmpty()) {
      return false;
    }
    attemptsWithoutLogin.remove(caller.origin());
    caller.logIn(account);
    return true;
  }

  synchronized void leave(Caller caller) {
    Long since = callers.remove(caller);
    if (since != null && caller.userid().isEmpty()) {
      attemptsWithoutLogin.remove(caller.origin());
      attemptsWithoutLogin.put(caller.origin(), new Attempt(since, clock.nanos()));
      if (attemptsWithoutLogin.size() > MAX_REMEMBERED_ADDRESSES) {
        attemptsWithoutLogin.remove(attemptsWithoutLogin.keySet().iterator().next());
      }
    }
  }

  synchronized List<Caller> all() {
    return List.copyOf(callers.keySet());
  }

  /** Returns the callers who are logged in under a userid. */
  List<Caller> named(String userid) {
    return all().stream().filter(caller -> caller.userid().equals(userid)).toList();
  }
}
