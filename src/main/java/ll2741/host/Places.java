package ll2741.host;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The callers on the host, of whom there may be only so many. */
final class Places {
  private final int limit;
  private final Set<Caller> callers = new LinkedHashSet<>();

  Places(int limit) {
    this.limit = limit;
  }

  /** Finds the caller a place, if need be that of one who has been slow to log in. */
  synchronized boolean admit(Caller caller) {
    if (callers.size() >= limit) {
      Optional<Caller> slowest = slowest(caller.arrived());
      if (slowest.isEmpty()) {
        return false;
      }
      callers.remove(slowest.get());
      slowest.get().server().dismiss("LOGIN TIMED OUT", "gave way to another caller");
    }
    return callers.add(caller);
  }

  synchronized boolean hasRoom(long now) {
    return callers.size() < limit || slowest(now).isPresent();
  }

  private Optional<Caller> slowest(long now) {
    return callers.stream()
        .filter(each -> each.entrance().timed() && each.userid().isEmpty())
        .filter(each -> now - each.arrived() >= Limits.PLACE_HELD)
        .findFirst();
  }

  /** False if the account is in use, and is not the guest's. */
  synchronized boolean logIn(Caller caller, Account account) {
    if (!account.isGuest() && !named(account.userid()).isEmpty()) {
      return false;
    }
    caller.logIn(account);
    return true;
  }

  synchronized void leave(Caller caller) {
    callers.remove(caller);
  }

  synchronized List<Caller> all() {
    return List.copyOf(callers);
  }

  /** Those logged in under a userid. */
  List<Caller> named(String userid) {
    return all().stream().filter(caller -> caller.userid().equals(userid)).toList();
  }
}
