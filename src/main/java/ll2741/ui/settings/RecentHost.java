package ll2741.ui.settings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import ll2741.client.Directory;
import ll2741.client.Profile;
import ll2741.client.SavedHost;
import ll2741.client.TelnetOperands;

/** A connection that has been made. The profile matters only for an address that is not saved. */
public record RecentHost(Profile profile, TelnetOperands operands) {
  private static final int KEPT = 8;

  static List<RecentHost> parseAll(String text) {
    return Arrays.stream(text.split(";"))
        .filter(entry -> !entry.isBlank())
        .map(entry -> List.of(entry.strip().split(" +")))
        .map(
            words ->
                new RecentHost(
                    Profile.named(words.get(0)),
                    TelnetOperands.parse(words.subList(1, words.size()))))
        .toList();
  }

  static String formatAll(List<RecentHost> recent) {
    StringJoiner text = new StringJoiner("; ");
    for (RecentHost each : recent) {
      text.add(each.profile.word() + " " + each.operands);
    }
    return text.toString();
  }

  /**
   * Returns the list with this at its head, in place of any earlier connection to the same host.
   */
  public List<RecentHost> before(List<RecentHost> others) {
    List<RecentHost> recent = new ArrayList<>(List.of(this));
    for (RecentHost other : others) {
      if (recent.size() < KEPT && !other.operands.host().equals(operands.host())) {
        recent.add(other);
      }
    }
    return List.copyOf(recent);
  }

  /** Makes sure that TELNET will use the same profile again, and returns its operands. */
  public TelnetOperands prepare(Directory directory) {
    if (SavedHost.isAddress(operands.host())) {
      directory.offer(SavedHost.unnamed(operands.host(), profile));
    }
    return operands;
  }
}
